//! The proof of Theorem 1, for the fixpoint on the board.

use gaclex::unstable::explain::{Guarantee, Proof, Tone};
use yew::prelude::*;

use crate::state::{Action, Move, Shared, Workspace};
use crate::view::widgets::{Button, block, card, list, maths, paragraph, remark, span};

#[derive(PartialEq, Properties)]
pub struct ProofPanelProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn ProofPanel(props: &ProofPanelProps) -> Html {
    let ProofPanelProps { workspace, send } = props;
    card("", "The proof, on this instance", [content(workspace, send)])
}

pub fn pattern(proof: &Proof) -> Html {
    block(
        "pattern",
        [maths(&format!("α = {}", proof.alpha())), span("muted", "fits"), maths(proof.pattern)],
    )
}

fn content(workspace: &Workspace, send: &Callback<Action>) -> Html {
    if workspace.rest.is_none() {
        return block(
            "answer",
            [
                paragraph("", "The proof starts from the fixpoint."),
                Button::text("Go to the fixpoint")
                    .sends(send, Move::To(workspace.moment().next_stop().step)),
            ],
        );
    }
    let guarantee = |guarantee: &Guarantee| html! { <><strong>{ guarantee.place() }{ ". " }</strong>{ &guarantee.text }</> };
    match Proof::at(&workspace.trace, workspace.cursor.step) {
        Ok(proof) => block(
            "answer",
            [
                pattern(&proof),
                paragraph("", proof.case),
                list("guarantees", proof.guarantees.iter().map(guarantee).collect()),
                paragraph("muted small", "◇ is an open α, ⁺ is one or more, and * is any number."),
            ],
        ),
        Err(why) => remark(Tone::Caution, &why),
    }
}
