//! One step in words: its formula with real indices, its sentence, and the verdict where it stops.

use gaclex::Variable;
use gaclex::unstable::explain::picture::Reveal;
use gaclex::unstable::explain::{Replay, Tone, asked_place, losses, place_in};
use gaclex::unstable::words::{capitalised, counted};
use yew::prelude::*;

use super::Formula;
use crate::board::ShownBoard;
use crate::board::shown::Solutions;
use crate::widgets::{explained, maths, prose, remark};

#[derive(PartialEq, Properties)]
pub struct NarrationCardProps {
    /// That of the constraint which fires.
    #[prop_or_default]
    pub colour: u8,
    pub heading: AttrValue,
    #[prop_or_default]
    pub beside_heading: Html,
    pub children: Html,
}

/// The Search view tells its steps in the same card.
#[component]
pub fn NarrationCard(props: &NarrationCardProps) -> Html {
    html! {
        <div class={format!("card narration c{}", props.colour)} role="status">
            <div class="heading">
                <span class="muted">{ explained(&props.heading) }</span>
                { props.beside_heading.clone() }
            </div>
            { props.children.clone() }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct StepInWordsProps {
    pub board: ShownBoard,
    /// The step to tell, if it is not the board's.
    pub asked_step: Option<usize>,
    /// Stands beside the order before the first step.
    pub question: Option<&'static str>,
    /// Stands where the effect would.
    pub invitation: Option<&'static str>,
    /// These two are for when they would give an answer away.
    pub hides_total: bool,
    pub hides_verdict: bool,
    /// The variables under the pointer, here or on the board.
    pub lit: Vec<Variable>,
    pub on_light: Callback<Vec<Variable>>,
    /// Follows the sentence.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn StepInWords(props: &StepInWordsProps) -> Html {
    let board = &props.board;
    let verdict = if props.hides_verdict { Html::default() } else { verdict(board) };
    if board.style.reveal < Reveal::All {
        return without_alpha(board, verdict);
    }
    let history = board.trace.history();
    let step = props.asked_step.unwrap_or(board.cursor.step);
    let place = if props.asked_step.is_some() {
        asked_place(history, step)
    } else if props.hides_total {
        capitalised(history.label(step).to_string())
    } else {
        place_in(history, step)
    };
    let narration = board.trace.narrate(step);
    let effect = props.invitation.unwrap_or(&narration.effect);
    html! {
        <NarrationCard
            colour={board.trace.badge(step).map_or(0, |badge| badge.colour)}
            heading={format!("{place} · {}", narration.heading)}
            beside_heading={verdict}
        >
            if narration.terms.is_empty() {
                <div class="opening">
                    { maths(&board.options().order()) }
                    if let Some(question) = props.question {
                        <span>{ prose(question) }</span>
                    }
                </div>
            } else {
                <Formula
                    terms={narration.terms.clone()}
                    lit={props.lit.clone()}
                    on_light={props.on_light.clone()}
                />
            }
            <p class="sentence">
                { explained(&narration.sentence) }
                { " " }
                <strong>{ explained(effect) }</strong>
                { props.children.clone() }
            </p>
        </NarrationCard>
    }
}

fn verdict(board: &ShownBoard) -> Html {
    let Some(verdict) = &board.verdict else { return Html::default() };
    let count = match &board.solutions {
        Solutions::NotCounted => String::new(),
        Solutions::BeingCounted => " Counting solutions…".to_owned(),
        Solutions::Counted(count) if count.is_short() => {
            format!(" {}.", counted(count.exact().unwrap_or_default(), "solution"))
        }
        Solutions::Counted(count) => format!(" Solutions: {}.", **count),
    };
    // The slides that hide α come before the words that a verdict uses.
    let has_words = board.style.reveal == Reveal::All || count.is_empty();
    let words = if has_words { verdict.ending.text.as_str() } else { "" };
    remark(verdict.ending.tone, &format!("{words}{count}"))
}

/// For a slide that comes before α is introduced, and so cannot tell the steps.
fn without_alpha(board: &ShownBoard, verdict: Html) -> Html {
    let mut prunings = board.moment().prunings();
    prunings.retain(|pruning| !pruning.variable.is_alpha());
    let lost = losses(&prunings, board.trace.slots(), "");
    let tone = board.verdict.as_ref().map(|verdict| verdict.ending.tone);
    let (heading, sentence) = match tone {
        _ if board.cursor.is_at_start() => (
            "Before propagation",
            "What is solid is fixed. What is hollow is still open.".to_owned(),
        ),
        _ if board.trace.choice_at(board.cursor.step).is_some() => ("Your choice", lost),
        Some(Tone::Failure) if !board.trace.has_fixed_alpha() => {
            ("After propagation", "None of the values put A and B in order.".to_owned())
        }
        Some(Tone::Gac) => {
            ("After propagation", format!("{lost} Every value that is left is in some solution."))
        }
        Some(_) => ("After propagation", lost),
        None => ("During propagation", lost),
    };
    html! {
        <NarrationCard {heading} beside_heading={verdict}>
            <div class="opening">{ maths(&board.options().order()) }</div>
            <p class="sentence">{ explained(&sentence) }</p>
        </NarrationCard>
    }
}
