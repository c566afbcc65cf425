//! The components, drawn to text.

use yew::prelude::*;

use super::{act, opened};
use crate::state::{Action, DeskAction, Dialog, Move, State, View};
use crate::view::{Outlets, page};

#[derive(PartialEq, Properties)]
struct RootProps {
    page: Html,
}

#[component]
fn Root(props: &RootProps) -> Html {
    props.page.clone()
}

pub fn draw(state: &State) -> String {
    let page = page(state, "http://localhost/", &Outlets::default());
    let renderer = yew::LocalServerRenderer::<Root>::with_props(RootProps { page });
    futures::executor::block_on(renderer.hydratable(false).render())
}

#[test]
fn the_props_of_every_view_stand_still_until_its_part_of_the_state_changes() {
    let outlets = Outlets::default();
    for view in [View::Propagate, View::Compare, View::Search] {
        let mut state = opened("step=2");
        state.apply(Action::Show(view));
        let before = page(&state, "", &outlets);
        state.apply(Dialog::Help.into());
        state.apply(Action::Dialog(None));
        assert!(page(&state, "", &outlets) == before, "{view:?}");
        act(&mut state, DeskAction::Go(Move::To(1)));
        assert!(page(&state, "", &outlets) != before, "{view:?}");
    }
}
