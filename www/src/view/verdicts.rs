//! The four verdicts on an encoding, each proved for every length or refuted by an instance.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Options;
use gaclex::unstable::words::{capitalised, listed};
use yew::prelude::*;

use super::widgets::{Button, list, remark};
use crate::state::{Action, Move};

#[derive(PartialEq, Properties)]
pub struct VerdictsProps {
    pub options: Options,
    /// For a small panel: what fails comes first, and what holds is one sentence.
    #[prop_or_default]
    pub is_brief: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Verdicts(VerdictsProps { options, is_brief, send }: &VerdictsProps) -> Html {
    let proved = Proved::of(options, None);
    let refutation = |property: Property| {
        let gaclex::unstable::explain::Finding::Refuted { instance, fault } =
            gaclex::unstable::explain::Finding::of(&proved, property)
        else {
            return None;
        };
        Some(html! {
            <>
                { remark(Tone::Failure, &format!("{}: no.", property.title())) }
                <p class="refuted">{ counterexample(instance, send) }{ " " }{ fault }{ "." }</p>
            </>
        })
    };
    let verdicts = if *is_brief {
        let holding: Vec<_> =
            Property::ALL.into_iter().filter(|&it| refutation(it).is_none()).collect();
        let together = (!holding.is_empty()).then(|| assurance(&holding));
        Property::ALL.into_iter().filter_map(refutation).chain(together).collect()
    } else {
        Property::ALL.map(|it| refutation(it).unwrap_or_else(|| assurance(&[it]))).into()
    };
    list("verdicts", verdicts)
}

fn assurance(properties: &[Property]) -> Html {
    let phrase = |property: &Property| {
        let (initial, rest) = property.title().split_at(1);
        initial.to_lowercase() + rest
    };
    let phrases: Vec<_> = properties.iter().map(phrase).collect();
    remark(Tone::Gac, &capitalised(format!("{}: proved for every length.", listed(&phrases))))
}

/// A button that opens it on the board.
pub fn counterexample(instance: &Instance, send: &Callback<Action>) -> Html {
    let [a, b] = gaclex::unstable::model::Side::BOTH
        .map(|side| instance.written(side).trim_matches(['[', ']']).replace(' ', ", "));
    let words = format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol());
    Button::new(super::widgets::maths(&words))
        .class("button instance")
        .sends(send, Action::OpenInstance(Rc::new(instance.clone()), Move::Last))
}
