//! The four verdicts on an encoding, each proved for every length or refuted by an instance.

use std::rc::Rc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::{Finding, Flaw, Tone};
use gaclex::unstable::model::{Options, Side};
use gaclex::unstable::words::{capitalised, listed};
use gaclex::{Error, Instance};
use yew::prelude::*;

use crate::navigation::{Destination, use_navigator};
use crate::steps::Move;
use crate::widgets::{Button, maths, on, remark};

#[derive(PartialEq, Properties)]
pub struct VerdictsProps {
    pub options: Options,
    /// For a small panel: what fails comes first, and what holds is one sentence.
    #[prop_or_default]
    pub is_brief: bool,
}

#[component]
pub fn Verdicts(VerdictsProps { options, is_brief }: &VerdictsProps) -> Html {
    let proved = Proved::of(options, None);
    let mut lines = Vec::new();
    let mut holding = Vec::new();
    for property in Property::ALL {
        match Finding::of(&proved, property) {
            Finding::Proved if *is_brief => holding.push(property),
            Finding::Proved => lines.push(assurance(&[property], &proved)),
            Finding::Refuted { instance, fault } => lines.push(html! {
                <li>
                    { remark(Tone::Failure, &format!("{}: no.", property.title())) }
                    <p class="refuted">
                        <Counterexample instance={instance.clone()} />
                        { format!(" {fault}.") }
                    </p>
                </li>
            }),
        }
    }
    if !holding.is_empty() {
        lines.push(assurance(&holding, &proved));
    }
    html! { <ul class="verdicts">{ for lines }</ul> }
}

fn assurance(properties: &[Property], proved: &Proved) -> Html {
    let phrase = |property: &Property| {
        let (initial, rest) = property.title().split_at(1);
        initial.to_lowercase() + rest
    };
    let phrases: Vec<_> = properties.iter().map(phrase).collect();
    let sentence = capitalised(format!("{}: {}.", listed(&phrases), proved.claim()));
    html! { <li>{ remark(Tone::Gac, &sentence) }</li> }
}

#[derive(PartialEq, Properties)]
pub struct CounterexampleProps {
    pub instance: Instance,
}

/// A button that opens it on the board.
#[component]
pub fn Counterexample(CounterexampleProps { instance }: &CounterexampleProps) -> Html {
    let navigator = use_navigator();
    let [a, b] =
        Side::BOTH.map(|side| instance.written(side).trim_matches(['[', ']']).replace(' ', ", "));
    let words = format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol());
    let destination = Destination::Instance(Rc::new(instance.clone()), Move::Last);
    html! {
        <Button class="button instance" onclick={on(&navigator, destination)}>
            { maths(&words) }
        </Button>
    }
}

#[derive(PartialEq, Properties)]
pub struct FlawWarningProps {
    pub options: Options,
}

/// Stands wherever an encoding is used, and says so if it loses or adds solutions.
#[component]
pub fn FlawWarning(FlawWarningProps { options }: &FlawWarningProps) -> Html {
    html! {
        if let Some(flaw) = Flaw::of(options) {
            <div class="flaw">{ remark(Tone::Failure, &flaw.sentence()) }</div>
        }
    }
}

/// What is said where the chosen encoding refuses the domains, and the paper's is shown instead.
pub fn stand_in_for(refusal: &Error) -> Error {
    let why = capitalised(refusal.to_string());
    Error::of_kind(refusal.kind(), format!("The α encoding stands in here. {why}"))
}
