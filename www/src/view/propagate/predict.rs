//! The learner says which value goes next, and by which constraint.

use gaclex::internal::{Badge, Clause, Exercise, Level};
use yew::prelude::*;

use super::{feedback, value_picker};
use crate::browser::fresh_seed;
use crate::state::{StudyAction, Subject};
use crate::view::widgets::{Button, badge, block, card, ending, group, paragraph, span};
use crate::view::{Ui, constraints};

pub fn view(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let title = workspace.study.exercise.map_or("What happens next?".to_owned(), |exercise| {
        format!("{} exercise {}: what happens next?", exercise.level.name(), exercise.seed)
    });
    let start = |level: Level| {
        Button::text(level.name()).calls(ui.send.reform(move |_| {
            StudyAction::StartExercise(Exercise { level, seed: fresh_seed() }).into()
        }))
    };
    let levels = [span("muted", "New exercise")].into_iter().chain(Level::ALL.map(start));
    card(
        "",
        &title,
        [
            if workspace.cursor.is_at_end() { ending(&workspace.ending) } else { question(ui) },
            feedback(ui),
            group("row", "New exercise", levels.collect()),
        ],
    )
}

fn question(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let options = workspace.trace.options();
    let prompt = match workspace.study.subject {
        Some(Subject::Value(variable, value)) => format!(
            "{} loses {value}, by which constraint?",
            variable.label(options.encoding.symbol)
        ),
        Some(Subject::Conflict) => "Which constraint is broken?".to_owned(),
        None => "Click a value on the board, and then the constraint that removes it.".to_owned(),
    };
    let answer = |clause: &Clause| {
        let content = html! { <>{ badge(Badge::numbered(clause.number)) }{ constraints::formula(clause, options.encoding.symbol) }</> };
        Button::new(content).class("pick").sends(ui, StudyAction::Blame(clause.number))
    };
    let posted = options.encoding.clauses.iter().filter(|clause| clause.is_posted(options));
    let fails =
        Button::text("It fails").pressed(workspace.study.subject == Some(Subject::Conflict));
    html! {
        <>
            { block("row spread prompt", [paragraph("", &prompt), fails.sends(ui, StudyAction::Choose(Subject::Conflict))]) }
            { value_picker(ui) }
            { group("picks", "By which constraint", posted.map(answer).collect()) }
        </>
    }
}
