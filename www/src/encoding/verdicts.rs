//! The four verdicts on an encoding, each proved for every length or refuted by an instance.

use std::rc::Rc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::{Finding, Flaw, Needs, Tone};
use gaclex::unstable::model::{Options, Side};
use gaclex::unstable::words::{capitalised, listed};
use gaclex::{Error, Instance};
use yew::prelude::*;

use crate::derived::Shared;
use crate::navigation::{Destination, use_navigator};
use crate::steps::Move;
use crate::widgets::{Button, maths, on, prose, remark};

#[derive(PartialEq, Properties)]
pub struct VerdictsProps {
    pub options: Options,
}

/// For a small panel: what fails comes first, and what holds is one sentence.
#[component]
pub fn Verdicts(VerdictsProps { options }: &VerdictsProps) -> Html {
    let proved = Proved::of(options, None);
    let mut lines = Vec::new();
    let mut holding = Vec::new();
    for property in Property::ALL {
        match Finding::of(&proved, property) {
            Finding::Proved => holding.push(property),
            Finding::Refuted { instance, fault } => lines.push(html! {
                <li>
                    { denial(property) }
                    <p class="refuted">
                        <Counterexample instance={instance.clone()} />
                        { format!(" {fault}. ") }
                        { on_bits(&proved, property) }
                    </p>
                </li>
            }),
        }
    }
    if !holding.is_empty() {
        lines.push(html! { <li>{ assurance(&holding, &proved) }</li> });
    }
    html! { <ul class="verdicts">{ for lines }</ul> }
}

#[derive(PartialEq, Properties)]
pub struct VerdictListProps {
    pub proved: Shared<Proved>,
    /// The verdict whose counterexample is on the board beside it.
    pub on_board: Option<Property>,
    pub hides_needs: bool,
    pub on_ask: Callback<Property>,
}

/// For a writer: a line for each verdict, with the clauses that it needs or its counterexample.
#[component]
pub fn VerdictList(props: &VerdictListProps) -> Html {
    let VerdictListProps { proved, on_board, hides_needs, on_ask } = props;
    let needs = use_memo((proved.clone(), *hides_needs), |(proved, hides_needs)| {
        (!hides_needs).then(|| Needs::of(proved))
    });
    let needs = (*needs).as_ref();
    let line = |property| match Finding::of(proved, property) {
        Finding::Proved => html! {
            <li class="row">
                { assurance(&[property], proved) }
                <span class="muted small">
                    { needs.and_then(|needs| needs.sentence(property)) }
                </span>
            </li>
        },
        Finding::Refuted { instance, .. } => html! {
            <li class="row">
                { denial(property) }
                <Button
                    class="button instance"
                    is_pressed={*on_board == Some(property)}
                    onclick={on(on_ask, property)}
                >
                    { maths(&in_brackets(instance)) }
                </Button>
                <span class="muted small">{ on_bits(proved, property) }</span>
            </li>
        },
    };
    html! {
        <>
            <ul class="verdicts">{ for Property::ALL.map(line) }</ul>
            if let Some(diagnosis) = Flaw::of(proved.options()).and_then(|flaw| flaw.diagnosis()) {
                { remark(Tone::Caution, &diagnosis) }
            }
            if let Some(spare) = needs.and_then(Needs::spare_sentence) {
                <p class="small">{ prose(&spare) }</p>
            }
        </>
    }
}

fn denial(property: Property) -> Html {
    remark(Tone::Failure, &format!("{}: no.", property.title()))
}

/// Of a verdict that is refuted.
fn on_bits(proved: &Proved, property: Property) -> Option<&'static str> {
    let holds = Proved::of(proved.options(), Some(2)).holds_in_words(property);
    holds.then_some("On bits alone it holds.")
}

fn assurance(properties: &[Property], proved: &Proved) -> Html {
    let phrase = |property: &Property| {
        let (initial, rest) = property.title().split_at(1);
        initial.to_lowercase() + rest
    };
    let phrases: Vec<_> = properties.iter().map(phrase).collect();
    let sentence = capitalised(format!("{}: {}.", listed(&phrases), proved.claim()));
    remark(Tone::Gac, &sentence)
}

#[derive(PartialEq, Properties)]
pub struct CounterexampleProps {
    pub instance: Instance,
}

/// A button that opens it on the board.
#[component]
pub fn Counterexample(CounterexampleProps { instance }: &CounterexampleProps) -> Html {
    let navigator = use_navigator();
    let destination = Destination::Instance(Rc::new(instance.clone()), Move::Last);
    html! {
        <Button class="button instance" onclick={on(&navigator, destination)}>
            { maths(&in_brackets(instance)) }
        </Button>
    }
}

/// Such as `⟨0, 1⟩ ≤lex ⟨1, 0⟩`.
pub fn in_brackets(instance: &Instance) -> String {
    let [a, b] =
        Side::BOTH.map(|side| instance.written(side).trim_matches(['[', ']']).replace(' ', ", "));
    format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol())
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
    // The refusal's own mend would mislead: an edit of the domains keeps the α encoding.
    let mend = "Write your own opens an encoding on domains that it can take.";
    let why = capitalised(refusal.clone().with_mend(mend).to_string());
    Error::of_kind(refusal.kind(), format!("The α encoding stands in here. {why}"))
}
