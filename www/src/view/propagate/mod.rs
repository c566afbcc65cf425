//! The Propagate view: the stage on the left, and the panel of the current mode on the right.

mod by_hand;
mod graph;
mod log;
mod predict;
mod proof;
mod stage;
mod what_if;
mod why;

use gaclex::internal::{Options, Order, Reasons, Tone, capitalised};
pub use proof::pattern;
pub use stage::view as stage;
pub use what_if::encodings;
use yew::prelude::*;

use super::widgets::{Button, all, block, card, group, live, number_field, remark, span, when};
use super::{Ui, constraints};
use crate::state::{Edit, Mode, StudyAction, Subject, Workspace};

pub fn view(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let reasons = workspace.step_in_question().map(|step| Reasons::under(&workspace.trace, step));
    let side = || {
        let tab = |mode: Mode| {
            Button::text(mode.title())
                .class("tab")
                .pressed(mode == workspace.study.mode)
                .sends(ui, StudyAction::Enter(mode))
        };
        let panel = match workspace.study.mode {
            Mode::Watch => card("", "Constraints", [constraints::list(ui, &|_| true, false)]),
            Mode::Why => why::view(ui, reasons.as_ref()),
            Mode::WhatIf => what_if::view(ui),
            Mode::ByHand => by_hand::view(ui),
            Mode::Predict => predict::view(ui),
            Mode::Proof => proof::view(ui),
        };
        let has_more = workspace.study.mode != Mode::WhatIf && !ui.state.is_embedded;
        let modes = || group("modes", "Mode", all(Mode::ALL.map(tab)));
        let log = when(has_more, || log::view(ui, reasons.as_ref()));
        block(
            "side",
            [
                when(!ui.state.is_embedded, modes),
                when(has_more, || way_back(ui, "banner")),
                block("panels", [panel, log]),
            ],
        )
    };
    html! { <>{ stage(ui, reasons.as_ref()) }{ when(ui.state.shows_mode(), side) }</> }
}

/// How the run departs from the paper's, if it does.
pub fn departure(workspace: &Workspace) -> Option<String> {
    let (options, is_fixed) = (workspace.trace.options(), workspace.trace.has_fixed_alpha());
    let order = match workspace.schedule.order {
        _ if workspace.study.mode == Mode::ByHand => "",
        Order::Leftmost => "",
        Order::FirstInFirstOut => ", first in first out",
        Order::Random { .. } => ", in a random order",
    };
    let fixed = if is_fixed {
        format!(", with {} fixed by hand", options.encoding.symbol)
    } else {
        String::new()
    };
    let is_altered = Options { strict: false, ..options } != Options::default();
    (is_altered || is_fixed || !order.is_empty())
        .then(|| capitalised(format!("{}{fixed}{order}.", options.description())))
}

fn way_back(ui: Ui, class: &'static str) -> Html {
    departure(ui.workspace()).map_or_else(Html::default, |text| {
        block(class, [span("small", &text), Button::text("Reset").sends(ui, Edit::Restore)])
    })
}

fn feedback(ui: Ui) -> Html {
    let said = ui.workspace().study.feedback.as_ref();
    live(
        "feedback",
        said.map_or_else(Html::default, |said| {
            remark(if said.is_right { Tone::Gac } else { Tone::Caution }, &said.text)
        }),
    )
}

/// A bar has no chip for each value, so the value is typed.
fn value_picker(ui: Ui) -> Html {
    match ui.workspace().study.subject {
        Some(Subject::Value(variable, value))
            if !variable.is_alpha() && !ui.workspace().draft.has_chips() =>
        {
            let typed = move |text: std::rc::Rc<str>| {
                Some(StudyAction::Choose(Subject::Value(variable, text.parse().ok()?)).into())
            };
            block(
                "wide",
                [number_field(
                    ui,
                    &format!("Value of {variable}"),
                    value.to_string().into(),
                    Box::new(typed),
                )],
            )
        }
        _ => Html::default(),
    }
}
