//! The learner says which value goes next, and by which constraint.

use gaclex::unstable::explain::{Badge, Exercise, Level};
use gaclex::unstable::model::Clause;
use yew::prelude::*;

use super::answering::feedback;
use super::seed::fresh_seed;
use crate::state::{Action, Shared, StudyAction, Subject, Workspace};
use crate::view::constraints;
use crate::view::widgets::{Button, badge, block, card, ending, group, paragraph, span};

#[derive(PartialEq, Properties)]
pub struct PredictProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn Predict(props: &PredictProps) -> Html {
    let PredictProps { workspace, send } = props;
    let title = workspace.study.exercise.map_or("What happens next?".to_owned(), |exercise| {
        format!("{} exercise {}: what happens next?", exercise.level.name(), exercise.seed)
    });
    let start = |level: Level| {
        Button::text(level.name()).calls(send.reform(move |_| {
            StudyAction::StartExercise(Exercise { level, seed: fresh_seed() }).into()
        }))
    };
    let levels = [span("muted", "New exercise")].into_iter().chain(Level::ALL.map(start));
    card(
        "",
        &title,
        [
            workspace
                .rest
                .as_ref()
                .map_or_else(|| question(workspace, send), |rest| ending(&rest.ending)),
            feedback(workspace.study.feedback.as_ref()),
            group("row", "New exercise", levels.collect()),
        ],
    )
}

fn question(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let options = workspace.trace.options();
    let prompt = match workspace.study.subject {
        Some(Subject::Value(variable, value)) => format!(
            "{} loses {value}, by which constraint?",
            variable.label(options.table().symbol)
        ),
        Some(Subject::Conflict) => "Which constraint is broken?".to_owned(),
        None => "Click a value on the board, and then the constraint that removes it.".to_owned(),
    };
    let answer = |clause: &Clause| {
        let content = html! { <>{ badge(Badge::numbered(clause.number)) }{ constraints::formula(clause, options.table().symbol) }</> };
        Button::new(content).class("pick").sends(send, StudyAction::Blame(clause.number))
    };
    let posted = options.posted_clauses();
    let fails =
        Button::text("It fails").pressed(workspace.study.subject == Some(Subject::Conflict));
    html! {
        <>
            { block("row spread prompt", [paragraph("", &prompt), fails.sends(send, StudyAction::Choose(Subject::Conflict))]) }
            { group("picks", "By which constraint", posted.map(answer).collect()) }
        </>
    }
}
