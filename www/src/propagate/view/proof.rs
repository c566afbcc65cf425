//! The proof of Theorem 1, for the fixpoint on the board.

use gaclex::unstable::explain::{Guarantee, Proof, Tone};
use yew::prelude::*;

use super::{PanelProps, go_to_stop};
use crate::board::ShownBoard;
use crate::widgets::{Card, explained, maths, remark};

const NOT_YET: &str = "The proof starts from the fixpoint.";

#[component]
pub(super) fn ProofPanel(PanelProps { shown, send, .. }: &PanelProps) -> Html {
    let board = &shown.board;
    let content = match proof_on(board) {
        Some(Ok(proof)) => in_full(&proof),
        Some(Err(why)) => remark(Tone::Caution, &why),
        None => {
            html! {
                <div class="answer">
                    <p>{ explained(NOT_YET) }</p>
                    { go_to_stop(shown, send) }
                </div>
            }
        }
    };
    html! { <Card title="The proof, on this instance">{ content }</Card> }
}

/// α's pattern alone, for a slide.
pub fn pattern(board: &ShownBoard) -> Html {
    match proof_on(board) {
        Some(Ok(proof)) => pattern_of(&proof),
        Some(Err(why)) => html! { <p>{ explained(&why) }</p> },
        None => html! { <p>{ explained(NOT_YET) }</p> },
    }
}

/// `None` while propagation is under way.
fn proof_on(board: &ShownBoard) -> Option<Result<Proof, String>> {
    board.moment().has_stopped().then(|| Proof::at(&board.trace, board.cursor.step))
}

fn pattern_of(proof: &Proof) -> Html {
    html! {
        <div class="pattern">
            { maths(&format!("α = {}", proof.alpha())) }
            <span class="muted">{ "fits" }</span>
            { maths(proof.pattern) }
        </div>
    }
}

fn in_full(proof: &Proof) -> Html {
    let guarantee = |guarantee: &Guarantee| {
        html! {
            <li>
                <strong>{ guarantee.place() }{ ". " }</strong>
                { &guarantee.text }
            </li>
        }
    };
    html! {
        <div class="answer">
            { pattern_of(proof) }
            <p>{ explained(proof.case) }</p>
            <ul class="guarantees">{ for proof.guarantees.iter().map(guarantee) }</ul>
            <p class="muted small">
                { "◇ is an open α, ⁺ is one or more, and * is any number." }
            </p>
        </div>
    }
}
