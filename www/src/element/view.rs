//! The page's own picture, sentence and transport, with nothing else that a room could not read.

use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use gaclex::unstable::explain::{Reasons, Replay, Tone};
use yew::prelude::*;

use super::state::{Action, ShownLiveBoard};
use crate::board::{self, BoardPicture, ClickRules, Overlay, ShownBoard, StepInWords};
use crate::encoding::FlawWarning;
use crate::layout::Layout;
use crate::steps::{Move, Player, Transport, segments};
use crate::widgets::{Button, Glossary, Icon, maths, on, prose, remark, use_narrowed};

/// What the host has asked for, and what its box allows.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Looks {
    pub has_controls: bool,
    /// For a slide whose question the sentence would give away.
    pub is_still: bool,
    pub is_narrow: bool,
}

#[derive(PartialEq, Properties)]
pub struct RootProps {
    /// Or what was wrong with the link.
    pub shown: Result<ShownLiveBoard, Vec<String>>,
    pub looks: Looks,
    pub send: Callback<Action>,
}

#[component]
pub fn Root(RootProps { shown, looks, send }: &RootProps) -> Html {
    let to_board = use_narrowed::<board::Action, _>(send);
    let shown = match shown {
        Ok(shown) => shown,
        Err(problems) => return refusal(problems),
    };
    let board = &shown.watched.board;
    let asked_step = shown.step_in_question().filter(|&step| step != board.cursor.step);
    let layout = Layout { is_slide: true, is_narrow: looks.is_narrow, ..Layout::default() };
    let rules = ClickRules {
        // The answer is a sentence about α.
        can_ask: board.style.reveal == Reveal::All,
        can_type: false,
        ..shown.watched.click_rules(layout)
    };
    html! {
        <ContextProvider<Layout> context={layout}>
            { top_line(shown, send) }
            <FlawWarning options={board.options().clone()} />
            <BoardPicture
                name="Board"
                replay={board.replay()}
                step={board.cursor.step}
                style={BoardStyle { asked_step, is_narrow: looks.is_narrow, ..board.style }}
                {rules}
                overlay={overlay(shown)}
                send={to_board}
            />
            if !looks.is_still || shown.question.is_some() {
                <StepInWords
                    board={board.clone()}
                    {asked_step}
                    question={None::<&str>}
                    invitation={None::<&str>}
                    hides_total=false
                    hides_verdict={asked_step.is_some()}
                    lit={Vec::new()}
                    on_light={Callback::noop()}
                />
            }
            if looks.has_controls {
                { controls(board, shown.is_playing, send) }
            }
            <Glossary />
        </ContextProvider<Layout>>
    }
}

fn refusal(problems: &[String]) -> Html {
    html! {
        <div class="refusal" role="alert">
            <p class="question">{ "This board cannot be shown." }</p>
            { for problems.iter().map(|problem| html! { <p>{ prose(problem) }</p> }) }
        </div>
    }
}

/// What is being propagated, or else what the latest click came to.
fn top_line(shown: &ShownLiveBoard, send: &Callback<Action>) -> Html {
    let board = &shown.watched.board;
    html! {
        <div class="top-line">
            <div role="status">
                if let Some(why) = &board.refusal {
                    { remark(Tone::Caution, why) }
                } else if let Some(question) = question(shown) {
                    <p class="question">{ question }</p>
                } else {
                    <p class="muted">
                        { maths(&board.instance().options.order()) }
                        { shown.watched.departure().as_deref().map(prose) }
                    </p>
                }
            </div>
            if shown.step_in_question().is_some() {
                <Button
                    icon={Icon::Close}
                    name="Close the answer"
                    class="button quiet square"
                    onclick={on(send, Action::StopAsking)}
                />
            } else if shown.is_changed {
                <Button
                    icon={Icon::Undo}
                    text="Restore"
                    class="button quiet"
                    onclick={on(send, Action::Restore)}
                />
            }
        </div>
    }
}

fn question(shown: &ShownLiveBoard) -> Option<String> {
    let (variable, value) = shown.question.filter(|_| shown.step_in_question().is_some())?;
    let board = &shown.watched.board;
    let name = board.trace.slots().label(variable, board.options().encoding.symbol);
    Some(format!("Why did {name} lose {value}?"))
}

fn overlay(shown: &ShownLiveBoard) -> Overlay {
    let board = &shown.watched.board;
    let support = |(variable, value)| Supports::at(board.moment()).witness(variable, value);
    Overlay {
        selected: shown.question,
        reasons: shown.step_in_question().map(|step| Reasons::under(&board.trace, step)),
        support: shown.question.or(board.ring).and_then(support),
        ..Overlay::default()
    }
}

fn controls(board: &ShownBoard, is_playing: bool, send: &Callback<Action>) -> Html {
    let is_seen = |step| step <= board.furthest && board.shows_step(step);
    let badge = |step| board.trace.badge(step).filter(|_| is_seen(step));
    let words = board.trace.choices_made().map(|choice| choice.text());
    let choices: Vec<_> = board.trace.history().choice_steps().zip(words).collect();
    let on_toggle = on(send, Action::TogglePlay);
    html! {
        <ContextProvider<Player> context={Player { is_playing, on_toggle, ..Player::default() }}>
            <Transport
                cursor={board.cursor}
                segments={segments(board.cursor, &choices, &badge)}
                on_move={send.reform(|to: Move| to.into())}
            />
        </ContextProvider<Player>>
    }
}
