//! Asking for a smallest instance on which two methods differ.

use gaclex::internal::Method;
use yew::prelude::*;

use crate::state::ExperimentAction;
use crate::view::Ui;
use crate::view::widgets::{Button, block, card, live, menu, paragraph, progress};

pub fn view(ui: Ui) -> Html {
    let experiments = &ui.state.experiments;
    let pair = experiments.pair(ui.desk());
    let choose = |which: usize, label| {
        let choice = |method: Method| {
            (
                method.title().to_owned(),
                method == pair[which],
                ExperimentAction::Contrast(which, method).into(),
            )
        };
        menu(ui, label, Method::all().map(choice).collect())
    };
    let running = experiments.difference.as_ref().filter(|search| !search.is_finished());
    let finished = experiments.difference.as_ref().filter(|search| search.is_finished());
    let button = match running {
        Some(_) => Button::text("Stop looking").sends(ui, ExperimentAction::StopFinding),
        None => Button::text("Find a difference")
            .class("button primary")
            .sends(ui, ExperimentAction::FindDifference),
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
