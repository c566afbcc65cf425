#![allow(clippy::unwrap_used)]

mod freshness;
mod links;
mod released;
mod work;

use yew::prelude::*;

use super::Page;
use super::view::{self, Outlets};
use crate::lecture::Lecture;

#[derive(PartialEq, Properties)]
struct RootProps {
    page: Html,
}

#[component]
fn Root(props: &RootProps) -> Html {
    props.page.clone()
}

impl Page {
    pub fn markup(&self) -> String {
        let page = view::page(self, "http://localhost/", &Outlets::default());
        let renderer = yew::LocalServerRenderer::<Root>::with_props(RootProps { page });
        futures::executor::block_on(renderer.hydratable(false).render())
    }

    pub fn lecture(&self) -> &Lecture {
        &self.lecture
    }
}
