//! The menu of examples.

use yew::prelude::*;

use super::tile;
use crate::content::{EXAMPLES, Example};
use crate::state::Action;
use crate::view::widgets::block;

#[derive(PartialEq, Properties)]
pub struct ExamplesProps {
    pub send: Callback<Action>,
}

#[component]
pub fn Examples(props: &ExamplesProps) -> Html {
    let ExamplesProps { send } = props;
    let example = |(number, example): (usize, &Example)| {
        tile(example.title, example.watch).sends(send, Action::OpenExample(number))
    };
    block("tiles", EXAMPLES.iter().enumerate().map(example))
}
