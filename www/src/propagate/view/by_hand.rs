//! The learner chooses which constraint to revise.

use gaclex::unstable::compare::ends_alike;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::{Badge, Scene, Status, Tone};
use gaclex::unstable::words::counted;
use gaclex::{Trace, propagate};
use yew::prelude::*;

use super::{PanelProps, marked};
use crate::board::{self, ShownBoard};
use crate::browser::fresh_seed;
use crate::propagate::{Action, ShownPropagate};
use crate::widgets::{Button, Card, Entry, Menu, explained, on, remark};

/// Positions around the board's centre in which waiting constraints are looked for.
const POSITIONS_SEARCHED: usize = 40;
const MAX_LISTED: usize = 12;

const CHOICE_IS_NEXT: &str =
    "This is a fixpoint, so no constraint can fire. Next makes your choice.";

#[component]
pub(super) fn ByHand(PanelProps { shown, send, .. }: &PanelProps) -> Html {
    let board = &shown.board;
    let has_stopped = board.moment().has_stopped();
    html! {
        <Card title="Revise the constraints yourself">
            if board.cursor.is_at_end() {
                { outcome(board) }
            } else if has_stopped {
                <p>{ explained(CHOICE_IS_NEXT) }</p>
            } else {
                { waiting(shown, send) }
            }
            <div class="feedback" role="status">{ shown.feedback().as_ref().map(marked) }</div>
            <div class="answer" role="status">
                if let Some(hinted) = shown.hinted() {
                    <p>{ explained(&shown.status_in_words(hinted)) }</p>
                }
            </div>
            <div class="row">
                <Button text="Hint" is_idle={has_stopped} onclick={on(send, Action::Hint)} />
                { order_menu(board.run.schedule.order, send) }
            </div>
        </Card>
    }
}

fn waiting(shown: &ShownPropagate, send: &Callback<Action>) -> Html {
    let ShownBoard { trace, cursor, .. } = &shown.board;
    let n = trace.length();
    let near = Scene::window(n, shown.board.centre(), POSITIONS_SEARCHED);
    let waiting: Vec<_> = (near.start - 1..=near.end)
        .flat_map(|position| Constraint::all_at(position, trace.options(), n))
        .filter(|&constraint| Status::at(trace, cursor.step, constraint).is_waiting())
        .collect();
    let sentence = format!(
        "{} can fire{}. Pick one, or try a hollow one on the board to see why it cannot.",
        counted(waiting.len(), "constraint"),
        if near.len() < n { " near here" } else { "" }
    );
    let encoding = &trace.options().encoding;
    let button = |&constraint: &Constraint| {
        let colour = Badge::numbered(constraint.clause(encoding).number, encoding).colour;
        let hinted = if shown.hinted() == Some(constraint) { " chosen" } else { "" };
        html! {
            <Button
                text={constraint.name(encoding)}
                class={format!("waiting c{colour}{hinted}")}
                onclick={on(send, Action::Revise(constraint))}
            />
        }
    };
    html! {
        <>
            <p>{ sentence }</p>
            <div class="row queue" role="group" aria-label="Waiting constraints">
                { for waiting.iter().take(MAX_LISTED).map(button) }
            </div>
        </>
    }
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
