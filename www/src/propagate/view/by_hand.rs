//! The learner chooses which constraint to revise.

use gaclex::unstable::compare::ends_alike;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::{Scene, Status, Tone};
use gaclex::unstable::words::counted;
use gaclex::{Trace, propagate};
use yew::prelude::*;

use super::{PanelProps, feedback};
use crate::board::{self, ShownBoard};
use crate::browser::fresh_seed;
use crate::propagate::Action;
use crate::widgets::{Button, Card, Entry, Menu, explained, on, remark};

/// Positions around the board's centre in which waiting constraints are looked for.
const POSITIONS_SEARCHED: usize = 40;

const CHOICE_IS_NEXT: &str =
    "This is a fixpoint, so no constraint can fire. Next makes your choice.";

#[component]
pub(super) fn ByHand(PanelProps { shown, send, .. }: &PanelProps) -> Html {
    let board = &shown.board;
    let has_stopped = board.moment().has_stopped();
    let is_refused = shown.feedback().is_some_and(|feedback| !feedback.is_right);
    html! {
        <Card class="by-hand" title="Revise the constraints yourself">
            <div class="exchange">
                { feedback(shown) }
                <div class="answer" role="status">
                    if let Some(hinted) = shown.hinted() {
                        <p>
                            { "The filled ones can fire. " }
                            { explained(&shown.status_in_words(hinted)) }
                        </p>
                    } else if board.cursor.is_at_end() {
                        { outcome(board) }
                    } else if has_stopped {
                        <p>{ explained(CHOICE_IS_NEXT) }</p>
                    } else if !is_refused {
                        <p>{ explained(&waiting(board)) }</p>
                    }
                </div>
            </div>
            <div class="row">
                <Button text="Hint" is_idle={has_stopped} onclick={on(send, Action::Hint)} />
                { order_menu(board.run.schedule.order, send) }
            </div>
        </Card>
    }
}

/// How many can fire, but not which: that is the exercise, here and in Predict.
fn waiting(board: &ShownBoard) -> String {
    let ShownBoard { trace, cursor, .. } = board;
    let n = trace.length();
    let near = Scene::window(n, board.centre(), POSITIONS_SEARCHED);
    let count = (near.start - 1..=near.end)
        .flat_map(|position| Constraint::all_at(position, trace.options(), n))
        .filter(|&constraint| Status::at(trace, cursor.step, constraint).is_waiting())
        .count();
    format!(
        "{} can fire{}. Try a number on the board: it fires, or shows why it cannot.",
        counted(count, "constraint"),
        if near.len() < n { " near here" } else { "" }
    )
}

fn outcome(board: &ShownBoard) -> Html {
    if board.run.is_leftmost() {
        let sentence = "That was leftmost first, which gives the order of the paper's example. \
                        Go back to any step, and pick another constraint.";
        return html! { <p>{ sentence }</p> };
    }
    let trace = &board.trace;
    let leftmost = propagate(&board.instance_with_choices());
    let steps = |trace: &Trace| counted(trace.last_step() - trace.choices_made().len(), "step");
    let (tone, end) = match ends_alike(trace.history(), leftmost.history()) {
        true if trace.failed() => (Tone::Gac, "fails too"),
        true => (Tone::Gac, "reaches the same fixpoint"),
        false => (Tone::Failure, "ends differently"),
    };
    remark(
        tone,
        &format!("Done in {}. Leftmost first {end}, in {}.", steps(trace), steps(&leftmost)),
    )
}

fn order_menu(current: Order, send: &Callback<Action>) -> Html {
    let reorder = |order| Action::from(board::Action::Reorder(order));
    let entry = |name: &str, order| Entry::new(name, order == current, on(send, reorder(order)));
    let random = match current {
        Order::Random { seed } => entry(&format!("random, seed {seed}"), current),
        _ => entry("random", Order::Random { seed: 1 }),
    };
    let entries = vec![
        entry("leftmost first", Order::Leftmost),
        entry("first in, first out", Order::FirstInFirstOut),
        random,
    ];
    let reseed = send.reform(move |_| reorder(Order::Random { seed: fresh_seed() }));
    html! {
        <>
            <Menu label="Order for Next" {entries} />
            if matches!(current, Order::Random { .. }) {
                <Button text="New seed" onclick={reseed} />
            }
        </>
    }
}
