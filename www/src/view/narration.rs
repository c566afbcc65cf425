//! One step in words: its formula with real indices, and its sentence.

use gaclex::internal::{Moment, Term, grouped};
use yew::prelude::*;

use super::Ui;
use super::widgets::{block, maths, prose, span, when};
use crate::state::Action;

#[derive(Default)]
pub struct Extras {
    /// Stands where the formula would, for a step that has none.
    pub opening: Html,
    /// Beside the heading.
    pub closing: Html,
    pub hides_total: bool,
}

pub fn view(ui: Ui, moment: Moment, extras: Extras) -> Html {
    let narration = moment.replay.narrate(moment.step);
    let total = if extras.hides_total {
        String::new()
    } else {
        format!(" of {}", grouped(moment.replay.last_step()))
    };
    let heading = format!("Step {}{total} · {}", grouped(moment.step), narration.heading);
    let formula = if narration.terms.is_empty() {
        extras.opening
    } else {
        block("formula", narration.terms.iter().map(|term| self::term(ui, term)))
    };
    let sentence = html! { <p class="sentence">{ prose(&narration.sentence) }{ " " }<strong>{ narration.effect }</strong></p> };
    frame(
        moment.replay.badge(moment.step).map_or(0, |badge| badge.colour),
        &heading,
        extras.closing,
        formula,
        sentence,
    )
}

/// The Search view tells its steps in the same frame.
pub fn frame(colour: u8, heading: &str, closing: Html, formula: Html, sentence: Html) -> Html {
    html! {
        <div class={format!("card narration c{colour}")} role="status">
            { block("heading", [span("muted", heading), closing]) }
            { formula }
            { sentence }
        </div>
    }
}

fn term(ui: Ui, term: &Term) -> Html {
    let is_lit = term.variables.iter().any(|variable| ui.state.lit.contains(variable));
    let light = || Action::Light(term.variables.clone()).into();
    let dim = || Action::Light(Vec::new()).into();
    html! {
        <span class="clause">
            <span class={classes!("term", term.role.is_enforced().then_some("enforced"), is_lit.then_some("lit"))} tabindex="0"
                onmouseenter={ui.on(light())} onmouseleave={ui.on(dim())} onfocus={ui.on(light())} onblur={ui.on(dim())}>
                { maths(&term.text) }{ " " }<small>{ term.role.caption() }</small>
            </span>
            { when(term.connective.is_some(), || span("maths connective", term.connective.unwrap_or_default())) }
        </span>
    }
}
