//! The learner chooses which constraint to revise.

use gaclex::internal::{
    Constraint, Order, Replay, Scene, Schedule, Status, Tone, counted, ends_alike,
};
use yew::prelude::*;

use super::feedback;
use crate::browser::fresh_seed;
use crate::state::StudyAction;
use crate::view::Ui;
use crate::view::board::revise_button;
use crate::view::widgets::{Button, block, card, group, live, menu, paragraph, remark, when};

/// Positions around the board's centre in which waiting constraints are looked for.
const REACH: usize = 40;
const MAX_LISTED: usize = 12;

pub fn view(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let (trace, step) = (&workspace.trace, workspace.cursor.step);
    let hint = workspace.study.hinted.map_or_else(Html::default, |constraint| {
        paragraph("", &Status::at(trace, step, constraint).sentence(trace, step, constraint))
    });
    card(
        "",
        "Revise the constraints yourself",
        [
            if workspace.cursor.is_at_end() { finished(ui) } else { waiting(ui) },
            feedback(ui),
            live("answer", hint),
            block(
                "row",
                [
                    Button::text("Hint")
                        .idle_if(workspace.cursor.is_at_end())
                        .sends(ui, StudyAction::Hint),
                    orders(ui),
                ],
            ),
        ],
    )
}

fn waiting(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let (trace, n) = (&workspace.trace, workspace.trace.length());
    let near = Scene::window(n, workspace.centre(), REACH);
    let constraints = (near.start - 1..=near.end)
        .flat_map(|position| Constraint::all_at(position, trace.options(), n));
    let waiting: Vec<_> = constraints
        .filter(|&constraint| Status::at(trace, workspace.cursor.step, constraint).is_waiting())
        .collect();
    let place = if near.len() < n { " near here" } else { "" };
    let buttons =
        waiting.iter().take(MAX_LISTED).map(|&constraint| revise_button(ui, constraint, true));
    html! {
        <>
            { paragraph("", &format!("{} can fire{place}. Pick one, or try a hollow one on the board to see why it cannot.", counted(waiting.len(), "constraint"))) }
            { group("row queue", "Waiting constraints", buttons.collect()) }
        </>
    }
}

fn finished(ui: Ui) -> Html {
    let trace = &ui.workspace().trace;
    if ui.workspace().schedule == Schedule::default() {
        return paragraph(
            "",
            "That was the paper's order. Go back to any step, and pick another constraint.",
        );
    }
    let usual = gaclex::propagate(ui.workspace().instance());
    let (ours, theirs) = (counted(trace.last_step(), "step"), counted(usual.last_step(), "step"));
    let (tone, end) = match (ends_alike(trace, &usual), trace.failed()) {
        (true, true) => (Tone::Gac, "fails too"),
        (true, false) => (Tone::Gac, "reaches the same fixpoint"),
        (false, _) => (Tone::Failure, "ends differently"),
    };
    remark(tone, &format!("Done in {ours}. The paper's order {end}, in {theirs}."))
}

fn orders(ui: Ui) -> Html {
    let current = ui.workspace().schedule.order;
    let seed = match current {
        Order::Random { seed } => Some(seed),
        Order::Leftmost | Order::FirstInFirstOut => None,
    };
    let random = seed.map_or("random".to_owned(), |seed| format!("random, seed {seed}"));
    let orders = [
        ("the paper's".to_owned(), Order::Leftmost),
        ("first in, first out".to_owned(), Order::FirstInFirstOut),
        (random, Order::Random { seed: seed.unwrap_or(1) }),
    ];
    let choices =
        orders.map(|(name, order)| (name, order == current, StudyAction::Reorder(order).into()));
    let reseed =
        ui.send.reform(|_| StudyAction::Reorder(Order::Random { seed: fresh_seed() }).into());
    html! { <>{ menu(ui, "Order for Next", choices.into()) }{ when(seed.is_some(), || Button::text("New seed").calls(reseed)) }</> }
}
