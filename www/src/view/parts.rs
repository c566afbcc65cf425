//! The questions that a view answers, one at a time.

use yew::prelude::*;

use super::widgets::{Button, group};
use crate::state::{Action, DeskAction, Part, View};

#[derive(PartialEq, Properties)]
pub struct PartsProps {
    pub view: View,
    pub current: Part,
    pub send: Callback<Action>,
}

#[component]
pub fn Parts(props: &PartsProps) -> Html {
    let PartsProps { view, current, send } = props;
    let tab = |&(part, _, question): &(Part, &str, &str)| {
        Button::text(question)
            .class("tab")
            .pressed(part == *current)
            .sends(send, DeskAction::Open(part))
    };
    group("modes parts", "Questions", view.parts().iter().map(tab).collect())
}
