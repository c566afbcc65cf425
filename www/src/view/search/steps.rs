//! The search, step by step: its tree, and what is said and offered under it.

use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::search::pictures::{TreePicture, fano_plane};
use gaclex::unstable::search::{Frame, Happening, MAX_NODES, Outcome, Problem, Tree};
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::trees::tree;
use crate::state::{Action, Move, SearchAction, Searching, TREE_KEY};
use crate::view::board::shapes::framed;
use crate::view::widgets::{Button, block, card, on, paragraph, remark, when};

pub fn tree_card(
    searching: &Searching,
    frame: &Frame,
    has_controls: bool,
    send: &Callback<Action>,
) -> Html {
    let recorded = &searching.tree;
    let jump = if recorded.is_by_hand {
        Button::text("Back to the search").sends(send, SearchAction::Automatic)
    } else {
        Button::text("Next solution")
            .idle_if(searching.next_solution().is_none())
            .sends(send, SearchAction::NextSolution)
    };
    let press = |node: usize| Some(on(send, Move::To(recorded.nodes[node].steps.end - 1)));
    card(
        "table forest",
        if recorded.is_by_hand { "Your decisions" } else { "Search tree" },
        [
            tree(&TreePicture::at(recorded, frame), press, Html::default()),
            when(has_controls, || block("footer", [paragraph("key", TREE_KEY), jump])),
        ],
    )
}

/// The solution that is on screen or is being sought.
pub fn plane(searching: &Searching, frame: &Frame) -> Option<Html> {
    let recorded = &searching.tree;
    let node = recorded
        .solutions()
        .find(|&node| node >= frame.node)
        .or(recorded.solutions().next_back())
        .filter(|_| recorded.problem.model == Problem::default().model)?;
    let drawing =
        fano_plane(&recorded.matrix_at(node), |cell| frame.cells[cell].domain.value() == Some(1))?;
    Some(card(
        "table plane",
        "As points and lines",
        [
            framed("The Fano plane", &drawing, Html::default()),
            paragraph("muted small", "Each row is a point, and each column a line through three."),
        ],
    ))
}

/// The timeline marks where each branch has ended.
pub fn mark(tree: &Tree, step: usize) -> Option<Badge> {
    match tree.nodes[tree.node_at(step)].outcome {
        Outcome::Solution => Some(Badge { colour: 3, label: "✓" }),
        Outcome::Failure(_) => Some(Badge { colour: Badge::UNSUPPORTED.colour, label: "×" }),
        Outcome::Open(_) => (step > 0).then_some(Badge { colour: 0, label: " " }),
    }
}

pub fn heading(searching: &Searching, frame: &Frame) -> String {
    let happening = match frame.happening {
        Happening::Start => "start",
        Happening::Decision => "decision",
        Happening::Pruning => "pruning",
        Happening::Failure => "failure",
        Happening::Solution => "solution",
        Happening::Backtrack => "backtrack",
        Happening::Done => "the end",
    };
    format!(
        "Step {} of {} · {happening}",
        grouped(searching.cursor.step),
        grouped(searching.cursor.last)
    )
}

/// What can be done with the cell that was asked about.
pub fn offers(searching: &Searching, frame: &Frame, send: &Callback<Action>) -> Html {
    let Some(cell) = searching.explained else {
        let is_cut = searching.tree.is_cut_short && searching.cursor.is_at_end();
        return if is_cut {
            remark(
                Tone::Caution,
                &format!("Only the first {} nodes are recorded.", grouped(MAX_NODES)),
            )
        } else {
            paragraph("muted", "Press a cell to ask why, or to set it.")
        };
    };
    let (own, recorded) = (&frame.cells[cell], &searching.tree);
    let set = |value| {
        Button::text(&format!("Set it to {value}"))
            .sends(send, SearchAction::Set(cell, Some(value)))
    };
    let is_decided = own.origin.is_none()
        && own.domain.value().is_some()
        && recorded.problem.domain(cell).value().is_none();
    let buttons = own.domain.ranges().flatten().filter(|_| own.domain.value().is_none()).map(set);
    let free =
        is_decided.then(|| Button::text("Free it").sends(send, SearchAction::Set(cell, None)));
    let pair = own
        .origin
        .filter(|origin| origin.badge != Badge::SUM)
        .map(|_| Button::text("Open that pair").sends(send, Action::OpenPair(cell)));
    block("row", buttons.chain(free).chain(pair))
}
