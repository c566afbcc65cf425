//! The learner says which value goes next and by which constraint, or that none does.

use gaclex::unstable::explain::{Badge, Exercise, Guess, Level, Tone};
use gaclex::unstable::model::Clause;
use yew::prelude::*;

use super::answering::feedback;
use super::seed::fresh_seed;
use crate::state::{Action, Answer, Dialog, Move, Shared, StudyAction, Subject, Workspace};
use crate::view::constraints;
use crate::view::widgets::{
    Button, Icon, badge, block, card, group, list, paragraph, remark, span,
};

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn Predict(PredictProps { workspace, send }: &PredictProps) -> Html {
    let title = workspace.study.exercise.map_or("What happens next?".to_owned(), |exercise| {
        format!("{} exercise {}", exercise.level.name(), exercise.seed)
    });
    let start = |level: Level| {
        Button::text(level.name()).class("button quiet").calls(send.reform(move |_| {
            StudyAction::StartExercise(Exercise { level, seed: fresh_seed() }).into()
        }))
    };
    let is_current = workspace.cursor.step == workspace.frontier();
    card(
        "predict",
        &title,
        [
            if is_current && !workspace.is_attempt_over() {
                question(workspace, send)
            } else {
                review(workspace, send)
            },
            feedback(workspace.study.feedback.as_ref()),
            group(
                "row",
                "New exercise",
                [span("muted small", "New exercise")]
                    .into_iter()
                    .chain(Level::ALL.map(start))
                    .collect(),
            ),
        ],
    )
}

fn guessed(workspace: &Workspace, guess: Guess) -> String {
    match guess {
        Guess::Loses(variable, value) => {
            format!("{} loses {value}", variable.label(workspace.trace.options().encoding.symbol))
        }
        Guess::Failure => "It fails".to_owned(),
    }
}

fn question(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let options = workspace.trace.options();
    let prompt = match workspace.study.subject {
        Some(Subject::Value(variable, value)) => {
            format!("{}, by which constraint?", guessed(workspace, Guess::Loses(variable, value)))
        }
        Some(Subject::Conflict) => "Which constraint is broken?".to_owned(),
        None => "Pick a value that goes next, and then its constraint.".to_owned(),
    };
    let answer = |clause: &Clause| {
        let content = html! { <>{ badge(Badge::numbered(clause.number, &options.encoding)) }{ constraints::formula(clause, options.encoding.symbol) }</> };
        Button::new(content).class("pick").sends(send, StudyAction::Blame(clause.number))
    };
    let show: Action = if workspace.moment().is_fixpoint() {
        StudyAction::SayNothingMore.into()
    } else {
        Move::Next.into()
    };
    html! {
        <>
            { paragraph("prompt question", &prompt) }
            { group("picks", "By which constraint", options.posted_clauses().map(answer).collect()) }
            { block("row", [
                Button::text("Nothing more goes").sends(send, StudyAction::SayNothingMore),
                Button::text("It fails").pressed(workspace.study.subject == Some(Subject::Conflict)).sends(send, StudyAction::Choose(Subject::Conflict)),
                Button::text("Show me").class("button quiet").sends(send, show),
            ]) }
        </>
    }
}

/// The result, and what was answered at the step on the board.
fn review(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let (step, result) = (workspace.cursor.step, workspace.result());
    let said = |&(at, answer): &(usize, Answer)| {
        let marked = answer.marked(&workspace.trace, at);
        let words = match answer {
            Answer::Guess(guess, number) => {
                format!("“{}, by ({number}).” {}", guessed(workspace, guess), marked.text)
            }
            Answer::NothingMore => format!("“Nothing more goes.” {}", marked.text),
            Answer::Shown(_) => marked.text,
        };
        remark(if marked.is_right { Tone::Gac } else { Tone::Caution }, &words)
    };
    let is_here = |entry: &&(usize, Answer)| entry.0 == step && workspace.study.feedback.is_none();
    let replay = [
        Button::icon(Icon::Back, "Previous step").idle_if(step == 0).sends(send, Move::Back),
        Button::icon(Icon::Next, "Next step")
            .idle_if(step >= workspace.frontier())
            .sends(send, Move::Next),
    ];
    let ending = if workspace.is_attempt_over() {
        vec![
            Button::text("Hand it in").sends(send, Dialog::Share),
            Button::text("Try again").sends(send, StudyAction::TryAgain),
        ]
    } else {
        vec![
            Button::text("Go on")
                .class("button primary")
                .sends(send, Move::To(workspace.frontier())),
        ]
    };
    block(
        "answer",
        [
            block(
                "question",
                [if result.is_right {
                    remark(Tone::Gac, &result.text)
                } else {
                    paragraph("", &result.text)
                }],
            ),
            block("row", replay.into_iter().chain(ending)),
            list("answer", workspace.study.attempt.iter().filter(is_here).map(said).collect()),
            paragraph("muted small", "The link replays every answer. It is not tamper-proof."),
        ],
    )
}
