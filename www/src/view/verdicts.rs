//! The four verdicts on an encoding, each proved for every length or refuted by an instance.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Options;
use yew::prelude::*;

use super::widgets::{Button, list, remark};
use crate::state::{Action, Move};

#[derive(PartialEq, Properties)]
pub struct VerdictsProps {
    pub options: Options,
    pub send: Callback<Action>,
}

#[component]
pub fn Verdicts(VerdictsProps { options, send }: &VerdictsProps) -> Html {
    let proved = Proved::of(*options, None);
    let verdict = |property: Property| match proved.counterexample(property) {
        None => remark(Tone::Gac, &format!("{}: proved for every length.", property.title())),
        Some(instance) => html! {
            <>
                { remark(Tone::Failure, &format!("{}: no.", property.title())) }
                <p class="refuted">{ counterexample(instance, send) }{ " " }{ property.fault(options.encoding.symbol) }{ "." }</p>
            </>
        },
    };
    list("verdicts", Property::ALL.map(verdict).into())
}

/// A button that opens it on the board.
pub fn counterexample(instance: &Instance, send: &Callback<Action>) -> Html {
    let [a, b] =
        [0, 1].map(|side| instance.written(side).trim_matches(['[', ']']).replace(' ', ", "));
    let words = format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol());
    Button::new(super::widgets::maths(&words))
        .class("button instance")
        .sends(send, Action::OpenInstance(Rc::new(instance.clone()), Move::Last))
}
