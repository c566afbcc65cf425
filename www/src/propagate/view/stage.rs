//! The board, its sentence and its transport. A slide shows the same stage.

use gaclex::Variable;
use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use gaclex::unstable::explain::{Reasons, Replay};
use yew::prelude::*;

use crate::board::{
    self, BoardPicture, ClickPurpose, Draft, Editor, Hint, Invitation, Overlay, Pointer, Revisions,
    StepInWords, Tools,
};
use crate::derived::Shared;
use crate::encoding::FlawWarning;
use crate::layout::{Layout, use_layout};
use crate::propagate::{Action, Example, Mode, ShownPropagate};
use crate::steps::{Move, Segment, Transport, segments};
use crate::widgets::{Icon, icon, on, use_narrowed};

/// Past this length, the hint does not look for an open variable.
const LONGEST_SEARCHED: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub shown: Shared<ShownPropagate>,
    pub reasons: Option<Reasons>,
    /// Only the board is drawn, with no way to step it.
    pub is_still: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Stage(StageProps { shown, reasons, is_still, send }: &StageProps) -> Html {
    let layout = use_layout();
    let lit = use_state_eq(Vec::new);
    let on_light = use_callback(lit.setter(), |variables, lit| lit.set(variables));
    let pointer = use_state_eq(|| None::<Pointer>);
    let on_point = use_callback(pointer.setter(), |pointed, pointer| pointer.set(pointed));
    let to_board = use_narrowed::<board::Action, _>(send);
    let on_move = use_narrowed::<Move, _>(send);

    let board = &shown.board;
    let step = board.cursor.step;
    let style = BoardStyle { is_narrow: layout.is_narrow, ..shown.style() };
    let rules = shown.click_rules(layout);
    let has_controls = !layout.is_presenting && !is_still;
    let pointed = pointer.map(|pointer| pointer.target.variable);
    let overlay = Overlay {
        reasons: reasons.clone(),
        lit: [(*lit).clone(), namesakes(shown, pointed), objected(shown)].concat(),
        ..overlay(shown, send)
    };
    let typed = shown
        .selected_value()
        .filter(|(variable, _)| !variable.is_alpha() && !style.shows_each_value());
    let hint = html! {
        <Hint
            replay={board.replay()}
            {step}
            {style}
            {rules}
            pointer={*pointer}
            {typed}
            refusal={board.refusal.clone()}
            invitation={invitation(shown, layout)}
            send={&to_board}
        />
    };
    html! {
        <div class="stage">
            <div class="card table">
                if has_controls && !layout.is_embedded {
                    <Editor board={board.clone()} send={&to_board} />
                }
                <FlawWarning
                    options={board.options().clone()}
                />
                <BoardPicture
                    name="Board"
                    replay={board.replay()}
                    {step}
                    {style}
                    {rules}
                    {overlay}
                    {on_point}
                    send={&to_board}
                />
                if has_controls {
                    <Tools
                        board={board.clone()}
                        on_rewind={(step > 0).then(|| on(send, Move::First))}
                        send={&to_board}
                    >
                        { hint }
                    </Tools>
                } else {
                    <div class="footer">{ hint }</div>
                }
            </div>
            if !is_still {
                <StepInWords
                    board={board.clone()}
                    asked_step={style.asked_step}
                    question={question(shown, layout)}
                    invitation={press_next(shown, layout)}
                    hides_total={shown.mode.is_practice()}
                    hides_verdict={shown.is_being_guessed()}
                    lit={Vec::from_iter(lit.iter().copied().chain(pointed))}
                    {on_light}
                >
                    if is_first_screen(shown, layout) {
                        <a class="way-in" href="#view=lecture&short=1">
                            { "New to this? Start with the lecture" }
                            { icon(Icon::Next) }
                        </a>
                    }
                </StepInWords>
            }
            if has_controls && shown.mode != Mode::Predict {
                <Transport
                    cursor={board.cursor}
                    segments={timeline(shown, reasons.as_ref())}
                    {on_move}
                />
            }
        </div>
    }
}

fn overlay(shown: &ShownPropagate, send: &Callback<Action>) -> Overlay {
    let board = &shown.board;
    let selected = shown.selected_value();
    let ringed = selected.filter(|_| shown.mode == Mode::Why).or(board.ring);
    let support = |(variable, value)| Supports::at(board.moment()).witness(variable, value);
    let revisions = (shown.mode == Mode::ByHand).then(|| Revisions {
        trace: board.trace.clone(),
        hinted: shown.hinted(),
        on_revise: send.reform(Action::Revise),
    });
    Overlay { selected, support: ringed.and_then(support), revisions, ..Overlay::default() }
}

/// The variables of the terms that show why an answer was wrong.
fn objected(shown: &ShownPropagate) -> Vec<Variable> {
    let stressed = shown.terms_objected().into_iter().filter(|term| term.role.is_stressed());
    stressed.flat_map(|term| term.variables).collect()
}

/// All the positions of a variable that stands at more than one.
fn namesakes(shown: &ShownPropagate, variable: Option<Variable>) -> Vec<Variable> {
    let places = variable.map(|variable| shown.board.trace.slots().names.places(variable));
    places.filter(|places| places.len() > 1).unwrap_or_default()
}

fn question(shown: &ShownPropagate, layout: Layout) -> Option<&'static str> {
    if layout.is_slide || !shown.board.cursor.is_at_start() {
        return None;
    }
    match Example::on_board(&shown.board.run) {
        Some(example) if !shown.mode.is_practice() => Some(example.watch),
        _ => Some("Which of their values can A and B really take?"),
    }
}

fn is_waiting_for_next(shown: &ShownPropagate, layout: Layout) -> bool {
    let cursor = shown.board.cursor;
    cursor.is_at_start()
        && !cursor.is_at_end()
        && shown.mode == Mode::Watch
        && layout.shows_details()
}

/// What someone sees who came by no link.
fn is_first_screen(shown: &ShownPropagate, layout: Layout) -> bool {
    is_waiting_for_next(shown, layout) && shown.board.instance() == Draft::default().instance()
}

fn press_next(shown: &ShownPropagate, layout: Layout) -> Option<&'static str> {
    let is_due = is_waiting_for_next(shown, layout) && !is_first_screen(shown, layout);
    is_due.then_some("Press Next to prune their domains, a step at a time.")
}

fn invitation(shown: &ShownPropagate, layout: Layout) -> Invitation {
    let moment = shown.board.moment();
    let rules = shown.click_rules(layout);
    let slots = &moment.history.slots;
    let is_fixed = |variable| moment.bounds(variable).value().is_some();
    let is_all_fixed = || slots.longest() <= LONGEST_SEARCHED && slots.positions().all(is_fixed);
    let text = |text: &str| Invitation::Text(text.to_owned());
    match rules.purpose {
        _ if layout.is_presenting || shown.board.style.reveal < Reveal::All => Invitation::Nothing,
        ClickPurpose::Guess if !shown.is_being_guessed() => Invitation::Nothing,
        ClickPurpose::Nothing => Invitation::Click("a constraint's number to revise it."),
        ClickPurpose::Choose if moment.is_conflict() && moment.choice_count() > 0 => {
            text("Search would backtrack here. Take back a choice by pressing its value again.")
        }
        ClickPurpose::Choose if moment.is_conflict() => {
            text("There is nothing to choose. The domains can be changed at the start.")
        }
        ClickPurpose::Choose | ClickPurpose::ChooseAtFixpoint if is_all_fixed() => text(
            "A and B are fixed, so there is nothing to choose. \
             Their domains can be changed at the start.",
        ),
        ClickPurpose::Choose if rules.edits_alpha => Invitation::Click(
            "an open value of A or B to choose it, \
             or one in the bottom row to fix it from the start.",
        ),
        _ => Invitation::Usual,
    }
}

fn timeline(shown: &ShownPropagate, reasons: Option<&Reasons>) -> Vec<Segment> {
    let board = &shown.board;
    let last_seen = shown.last_seen();
    let badge = |step| {
        let is_related = reasons.is_none_or(|reasons| reasons.may_include(step));
        board
            .trace
            .badge(step)
            .filter(|_| step <= last_seen && board.shows_step(step) && is_related)
    };
    let words = board.trace.choices_made().map(|choice| choice.text());
    let choices: Vec<_> = board.trace.history().choice_steps().zip(words).collect();
    segments(board.cursor, &choices, &badge)
}
