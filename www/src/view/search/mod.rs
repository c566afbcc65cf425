//! The Search view: a matrix beside its search tree, and what ordering saves.

mod gallery;
mod matrix;
mod setup;
mod totals;
mod tree;

use gaclex::internal::{Badge, Frame, Happening, MAX_NODES, Outcome, Tone, Tree, counted, grouped};
pub use matrix::view as matrix;
use yew::prelude::*;

use super::widgets::{Button, block, card, paragraph, remark, when};
use super::{Ui, narration, transport};
use crate::state::SearchAction;

pub fn view(ui: Ui) -> Html {
    if !ui.state.shows_details() {
        return stage(ui);
    }
    html! {
        <>
            { block("first-screen", [setup::view(ui), stage(ui)]) }
            { block("pair", [totals::view(ui), gallery::view(ui)]) }
        </>
    }
}

pub fn stage(ui: Ui) -> Html {
    let searching = &ui.desk().searching;
    let (recorded, frame) = (&searching.tree, searching.frame());
    let has_controls = !ui.state.is_presenting;
    let jump = if recorded.is_by_hand {
        Button::text("Back to the search").sends(ui, SearchAction::Automatic)
    } else {
        Button::text("Next solution")
            .idle_if(searching.next_solution().is_none())
            .sends(ui, SearchAction::NextSolution)
    };
    let cap = format!(
        "Only the first {} nodes are recorded. Counting goes past them.",
        grouped(MAX_NODES)
    );
    block(
        "stage",
        [
            block(
                "pair searching",
                [
                    card(
                        "table",
                        &recorded.problem.model.title(),
                        [matrix(ui, searching, &frame), when(has_controls, || matrix::footer(ui))],
                    ),
                    card(
                        "table",
                        if recorded.is_by_hand { "Your decisions" } else { "Search tree" },
                        [
                            tree::view(ui, &frame),
                            when(recorded.is_cut_short, || paragraph("muted small", &cap)),
                            when(has_controls, || {
                                block("footer", [paragraph("key muted small", tree::KEY), jump])
                            }),
                        ],
                    ),
                ],
            ),
            told(ui, &frame),
            when(has_controls, || transport::view(ui, &|step| mark(recorded, step))),
        ],
    )
}

/// The timeline marks where each branch ends.
fn mark(tree: &Tree, step: usize) -> Option<Badge> {
    match tree.nodes[tree.node_at(step)].outcome {
        Outcome::Solution => Some(Badge { colour: 3, label: '✓' }),
        Outcome::Failure(_) => Some(Badge { colour: 7, label: '×' }),
        Outcome::Open(_) => (step > 0).then_some(Badge { colour: 0, label: ' ' }),
    }
}

fn told(ui: Ui, frame: &Frame) -> Html {
    let searching = &ui.desk().searching;
    let (tree, cursor) = (&searching.tree, searching.cursor);
    let happening = match frame.happening {
        Happening::Start => "start",
        Happening::Decision => "decision",
        Happening::Pruning => "pruning",
        Happening::Failure => "failure",
        Happening::Solution => "solution",
        Happening::Backtrack => "backtrack",
    };
    let heading =
        format!("Step {} of {} · {happening}", grouped(cursor.step), grouped(cursor.last));
    let solutions = tree.nodes.iter().filter(|node| node.outcome == Outcome::Solution).count();
    let closing = match (tree.is_by_hand, tree.is_cut_short) {
        _ if !cursor.is_at_end() => Html::default(),
        (true, _) if frame.happening == Happening::Failure => {
            remark(Tone::Failure, "Click one of your own cells to free it.")
        }
        (true, _) => Html::default(),
        (_, true) => remark(Tone::Caution, "The recording stops here."),
        _ => remark(
            Tone::Gac,
            &format!(
                "Search is complete: {} in {}.",
                counted(solutions, "solution"),
                counted(tree.nodes.len(), "node")
            ),
        ),
    };
    let explained = searching
        .explained
        .and_then(|cell| Some((tree.shape.place(cell), frame.cells[cell].origin?)));
    let sentence = explained.map_or(frame.sentence.clone(), |((row, column), origin)| {
        format!("Cell ({row}, {column}) was fixed for this reason. {}.", frame.reason(origin))
    });
    let colour = frame.active.map_or(0, |origin| origin.badge.colour);
    narration::frame(colour, &heading, closing, Html::default(), paragraph("sentence", &sentence))
}
