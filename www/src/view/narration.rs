//! One step in words: its formula with real indices, and its sentence.

use gaclex::Variable;
use gaclex::unstable::explain::{Replay, Term, place_in};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use super::widgets::{block, explained, maths, on, span, when};
use crate::state::Shared;

#[derive(PartialEq, Properties)]
pub struct StepInWordsProps {
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    /// Stands where the formula would, for a step that has none.
    pub opening: Html,
    /// Stands where the effect would.
    pub invitation: Option<String>,
    /// Beside the heading.
    pub closing: Html,
    pub hides_total: bool,
    /// The variables under the pointer, here or on the board.
    pub lit: Vec<Variable>,
    pub on_light: Callback<Vec<Variable>>,
}

#[component]
pub fn StepInWords(props: &StepInWordsProps) -> Html {
    let StepInWordsProps { replay, step, opening, invitation, closing, hides_total, lit, on_light } =
        props;
    let narration = replay.narrate(*step);
    let history = replay.history();
    let place = if *hides_total {
        capitalised(history.label(*step).to_string())
    } else {
        place_in(history, *step)
    };
    let heading = format!("{place} · {}", narration.heading);
    let effect = invitation.as_ref().unwrap_or(&narration.effect);
    let formula = if narration.terms.is_empty() {
        opening.clone()
    } else {
        block("formula", narration.terms.iter().map(|term| self::term(term, lit, on_light)))
    };
    let sentence = html! { <p class="sentence">{ explained(&narration.sentence) }{ " " }<strong>{ explained(effect) }</strong></p> };
    let colour = replay.badge(*step).map_or(0, |badge| badge.colour);
    frame(colour, &heading, closing.clone(), formula, sentence)
}

/// The Search view tells its steps in the same frame.
pub fn frame(colour: u8, heading: &str, closing: Html, formula: Html, sentence: Html) -> Html {
    html! {
        <div class={format!("card narration c{colour}")} role="status">
            { block("heading", [html! { <span class="muted">{ explained(heading) }</span> }, closing]) }
            { formula }
            { sentence }
        </div>
    }
}

fn term(term: &Term, lit: &[Variable], on_light: &Callback<Vec<Variable>>) -> Html {
    let is_lit = term.variables.iter().any(|variable| lit.contains(variable));
    html! {
        <span class="clause">
            <span class={classes!("term", term.role.is_enforced().then_some("enforced"), is_lit.then_some("lit"))} tabindex="0"
                onmouseenter={on(on_light, term.variables.clone())} onmouseleave={on(on_light, Vec::new())} onfocus={on(on_light, term.variables.clone())} onblur={on(on_light, Vec::new())}>
                { maths(&term.text) }{ " " }<small>{ term.role.caption() }</small>
            </span>
            { when(term.connective.is_some(), || span("maths connective", term.connective.unwrap_or_default())) }
        </span>
    }
}
