//! The board on the left, and the panel of the current mode on the right.

mod by_hand;
mod graph;
mod log;
mod predict;
mod proof;
mod stage;
mod what_if;
mod why;

use gaclex::unstable::explain::{Reasons, Tone};
use yew::prelude::*;

use self::by_hand::ByHand;
use self::log::Log;
use self::predict::Predict;
use self::proof::ProofPanel;
pub use self::proof::pattern;
use self::stage::Stage;
use self::what_if::WhatIf;
use self::why::Why;
use super::attempt::Feedback;
use super::{Action, Mode, ShownPropagate};
use crate::board::{Edit, Formula};
use crate::derived::Shared;
use crate::encoding::Constraints;
use crate::layout::use_layout;
use crate::steps::Move;
use crate::widgets::{Button, Card, on, prose, remark};

#[derive(PartialEq, Properties)]
pub struct PropagateViewProps {
    pub shown: Shared<ShownPropagate>,
    /// For a slide whose steps would give its question away.
    pub is_still: bool,
    pub send: Callback<Action>,
}

/// What each mode's panel is given.
#[derive(PartialEq, Properties)]
struct PanelProps {
    shown: Shared<ShownPropagate>,
    /// The chain behind the step that Why? is explaining.
    #[prop_or_default]
    reasons: Option<Reasons>,
    send: Callback<Action>,
}

#[component]
pub fn PropagateView(PropagateViewProps { shown, is_still, send }: &PropagateViewProps) -> Html {
    let has_details = use_layout().shows_details();
    let mode = shown.mode;
    let board = &shown.board;
    let reasons = shown.step_in_question().map(|step| Reasons::under(&board.trace, step));
    let has_log = has_details && mode != Mode::WhatIf;
    let panel = match mode {
        Mode::Watch => html! {
            <Card class="posted" title="Constraints">
                <Constraints options={board.options().clone()} firing={board.firing()} />
            </Card>
        },
        Mode::Why => html! { <Why {shown} reasons={reasons.clone()} {send} /> },
        Mode::WhatIf => html! { <WhatIf {shown} {send} /> },
        Mode::ByHand => html! { <ByHand {shown} {send} /> },
        Mode::Predict => html! { <Predict {shown} {send} /> },
        Mode::Proof => html! { <ProofPanel {shown} {send} /> },
    };
    html! {
        <>
            // They come first, for the keyboard and on a phone, as they switch all the rest.
            if has_details {
                <ModeTabs {mode} {send} />
            }
            <Stage
                {shown}
                {is_still}
                reasons={reasons.clone()}
                {send}
            />
            // Presented, embedded or on a slide, it keeps the panel that one was looking at.
            if has_details || mode != Mode::Watch {
                <div class="side">
                    if has_log {
                        { departure(shown, "banner", send) }
                    }
                    <div
                        class="panels"
                    >
                        { panel }
                        if has_log {
                            <Log {shown} {reasons} {send} />
                        }
                    </div>
                </div>
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ModeTabsProps {
    mode: Mode,
    send: Callback<Action>,
}

#[component]
fn ModeTabs(ModeTabsProps { mode, send }: &ModeTabsProps) -> Html {
    let tab = |other: Mode| {
        html! {
            <Button
                text={other.title()}
                class="tab"
                is_pressed={other == *mode}
                onclick={on(send, Action::Enter(other))}
            />
        }
    };
    html! {
        <div class="switches">
            <div class="modes" role="group" aria-label="Mode">
                { for [Mode::Watch, Mode::Why, Mode::WhatIf].map(tab) }
                <Button
                    text="Practise"
                    class="tab"
                    is_pressed={mode.is_practice()}
                    onclick={on(send, Action::Enter(Mode::Predict))}
                />
                { tab(Mode::Proof) }
            </div>
            if mode.is_practice() {
                <div class="modes ways" role="group" aria-label="Way to practise">
                    { for [Mode::Predict, Mode::ByHand].map(tab) }
                </div>
            }
        </div>
    }
}

/// How the run departs from the paper's, with the way back.
fn departure(shown: &ShownPropagate, class: &'static str, send: &Callback<Action>) -> Html {
    html! {
        if let Some(text) = shown.departure() {
            <div {class}>
                <span class="small">{ prose(&text) }</span>
                <Button text="Reset" onclick={on(send, Edit::Reset)} />
            </div>
        }
    }
}

fn marked(feedback: &Feedback) -> Html {
    remark(if feedback.is_right { Tone::Gac } else { Tone::Caution }, &feedback.text)
}

/// The reply to the latest answer. The board rings the variables of its terms.
fn feedback(shown: &ShownPropagate) -> Html {
    let terms = shown.terms_objected();
    html! {
        <div class="feedback c0" role="status">
            { shown.feedback().as_ref().map(marked) }
            if !terms.is_empty() {
                <Formula {terms} />
            }
        </div>
    }
}

/// For a panel that speaks only of where propagation stops.
fn go_to_stop(shown: &ShownPropagate, send: &Callback<Action>) -> Html {
    let stop = shown.board.moment().next_stop();
    let text = if stop.is_conflict() { "Go to the failure" } else { "Go to the fixpoint" };
    html! { <Button {text} onclick={on(send, Move::To(stop.step))} /> }
}
