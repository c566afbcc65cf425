//! The learner says which value is removed next and by which constraint, or that none does.

use gaclex::unstable::explain::{Badge, Exercise, Guess, Level};
use gaclex::unstable::model::Clause;
use yew::prelude::*;

use super::{PanelProps, feedback, marked};
use crate::board::ShownBoard;
use crate::browser::fresh_seed;
use crate::encoding::formula;
use crate::navigation::{Dialog, Navigator, use_navigator};
use crate::propagate::attempt::{Answer, Feedback, GivenAnswer};
use crate::propagate::state::Selection;
use crate::propagate::{Action, ShownPropagate};
use crate::steps::Move;
use crate::widgets::{Button, Card, Icon, badge, on};

/// The longest prompt. The others keep its room, so that the constraints stay where they are.
const PROMPT: &str = "Pick a value that is removed next, then the constraint that removes it.";

#[component]
pub(super) fn Predict(PanelProps { shown, send, .. }: &PanelProps) -> Html {
    let navigator = use_navigator();
    let title = match shown.exercise {
        Some(Exercise { level, seed }) => format!("{} exercise {seed}", level.name()),
        None => "What happens next?".to_owned(),
    };
    let start = |level: Level| {
        let onclick =
            send.reform(move |_| Action::StartExercise(Exercise { level, seed: fresh_seed() }));
        html! { <Button text={level.name()} class="button quiet" {onclick} /> }
    };
    html! {
        <Card class="predict" {title}>
            if shown.is_answer_due() {
                { question(shown, send) }
            } else {
                { review(shown, send, &navigator) }
            }
            { feedback(shown) }
            <div class="row" role="group" aria-label="New exercise">
                <span class="muted small">{ "New exercise" }</span>
                { for Level::ALL.map(start) }
            </div>
        </Card>
    }
}

fn guess_in_words(guess: Guess, board: &ShownBoard) -> String {
    match guess {
        Guess::Loses(variable, value) => {
            format!("{value} is removed from {}", variable.label(board.options().encoding.symbol))
        }
        Guess::Failure => "It fails".to_owned(),
    }
}

fn question(shown: &ShownPropagate, send: &Callback<Action>) -> Html {
    let board = &shown.board;
    let encoding = &board.options().encoding;
    let prompt = match shown.selection {
        Some(Selection::Value(variable, value)) => {
            let guess = guess_in_words(Guess::Loses(variable, value), board);
            format!("{guess}, by which constraint?")
        }
        Some(Selection::Failure) => "Which constraint is broken?".to_owned(),
        None => PROMPT.to_owned(),
    };
    let constraint = |clauses: &[Clause]| {
        let number = clauses[0].number;
        html! {
            <Button class="pick" onclick={on(send, Action::NameConstraint(number))}>
                { badge(Badge::numbered(number, encoding)) }
                { formula(clauses, encoding.symbol) }
            </Button>
        }
    };
    let show_me =
        if board.moment().is_fixpoint() { Action::SayNothingMore } else { Move::Next.into() };
    html! {
        <>
            <p class="prompt question" data-room={PROMPT}>
                <span>{ prompt }</span>
            </p>
            <div class="picks" role="group" aria-label="By which constraint">
                { for board.options().posted_formulas().map(constraint) }
            </div>
            <div class="row claims">
                <Button text="Nothing more is removed" onclick={on(send, Action::SayNothingMore)} />
                <Button
                    text="It fails"
                    is_pressed={shown.selection == Some(Selection::Failure)}
                    onclick={on(send, Action::GuessFailure)}
                />
                <Button text="Show me" class="button quiet" onclick={on(send, show_me)} />
            </div>
        </>
    }
}

/// The result, and what was answered at the step on the board.
fn review(shown: &ShownPropagate, send: &Callback<Action>, navigator: &Navigator) -> Html {
    let board = &shown.board;
    let step = board.cursor.step;
    let result = shown.attempt.result(&board.trace);
    // An answer that has only just been given has its feedback below.
    let is_listed = |given: &&GivenAnswer| given.after_step == step && shown.reply.is_none();
    let answers = shown.attempt.0.iter().filter(is_listed);
    html! {
        <div class="answer">
            <div class="question">
                if result.is_right {
                    { marked(&result) }
                } else {
                    <p>{ &result.text }</p>
                }
            </div>
            <div class="row">
                <Button
                    icon={Icon::Back}
                    name="Previous step"
                    is_idle={step == 0}
                    onclick={on(send, Move::Back)}
                />
                <Button
                    icon={Icon::Next}
                    name="Next step"
                    is_idle={step >= shown.due_step()}
                    onclick={on(send, Move::Next)}
                />
                if shown.is_attempt_over() {
                    <Button text="Hand it in" onclick={on(navigator, Dialog::Link)} />
                    <Button text="Try again" onclick={on(send, Action::TryAgain)} />
                } else {
                    <Button
                        text="Go on"
                        class="button primary"
                        onclick={on(send, Move::To(shown.due_step()))}
                    />
                }
            </div>
            <ul class="answer">{ for answers.map(|&given| past_answer(given, board)) }</ul>
            <p class="muted small">
                { "What you hand in is a link that replays every answer. It is not tamper-proof." }
            </p>
        </div>
    }
}

fn past_answer(given: GivenAnswer, board: &ShownBoard) -> Html {
    let feedback = given.feedback(&board.trace);
    let text = &feedback.text;
    let text = match given.answer {
        Answer::Guess { guess, constraint } => {
            format!("“{}, by ({constraint}).” {text}", guess_in_words(guess, board))
        }
        Answer::NothingMore => format!("“Nothing more is removed.” {text}"),
        Answer::Shown { .. } => text.clone(),
    };
    html! { <li>{ marked(&Feedback { text, ..feedback }) }</li> }
}
