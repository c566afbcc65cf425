//! Asking for a smallest instance on which two methods differ.

use gaclex::unstable::compare::Method;
use yew::prelude::*;

use crate::state::{Action, ExperimentAction, Experiments, Shared};
use crate::view::widgets::{Button, block, card, live, menu, paragraph, progress};

#[derive(PartialEq, Properties)]
pub struct DifferenceProps {
    pub experiments: Shared<Experiments>,
    pub on_screen: Vec<Method>,
    pub offered: Vec<Method>,
    pub send: Callback<Action>,
}

#[component]
pub fn Difference(props: &DifferenceProps) -> Html {
    let DifferenceProps { experiments, on_screen, offered, send } = props;
    let pair = experiments.pair(on_screen);
    let choose = |which: usize, label| {
        let choice = |method: Method| {
            (
                method.title().to_owned(),
                method == pair[which],
                ExperimentAction::Contrast(which, method).into(),
            )
        };
        menu(send, label, offered.iter().cloned().map(choice).collect())
    };
    let running = experiments.difference.as_ref().filter(|search| !search.is_finished());
    let finished = experiments.difference.as_ref().filter(|search| search.is_finished());
    let button = match running {
        Some(_) => Button::text("Stop looking").sends(send, ExperimentAction::StopFinding),
        None => Button::text("Find a difference")
            .class("button primary")
            .sends(send, ExperimentAction::FindDifference),
    };
    card(
        "",
        "Where do two of them part?",
        [
            block("row", [choose(0, "Between"), choose(1, "and"), button]),
            running.map_or_else(Html::default, |search| {
                progress("Instances tried", search.done, search.total)
            }),
            live(
                "answer",
                finished.map_or_else(Html::default, |search| paragraph("", &search.finding())),
            ),
        ],
    )
}
