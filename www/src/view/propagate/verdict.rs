//! What is said where propagation stops.

use gaclex::unstable::explain::picture::Reveal;
use gaclex::unstable::explain::{Tone, losses};
use gaclex::unstable::words::counted;
use yew::prelude::*;

use crate::state::Workspace;
use crate::view::narration;
use crate::view::widgets::{block, maths, paragraph, remark};

/// For a slide that comes before α is introduced, and so cannot tell the steps.
pub fn without_alpha(workspace: &Workspace) -> Html {
    let mut prunings = workspace.moment().prunings();
    prunings.retain(|pruning| !pruning.variable.is_alpha());
    let lost = losses(&prunings, workspace.trace.slots(), "");
    let (heading, sentence) = match workspace.rest.as_ref().map(|rest| rest.ending.tone) {
        _ if workspace.cursor.step == 0 => (
            "Before propagation",
            "What is solid is fixed. What is hollow is still open.".to_owned(),
        ),
        _ if workspace.trace.choice_at(workspace.cursor.step).is_some() => ("Your choice", lost),
        Some(Tone::Failure) => {
            ("After propagation", "None of the values put A and B in order.".to_owned())
        }
        Some(Tone::Gac) => {
            ("After propagation", format!("{lost} Every value that is left is in some solution."))
        }
        Some(Tone::Caution) => ("After propagation", lost),
        None => (
            "During propagation",
            format!("{lost} A later slide shows how a solver finds that out."),
        ),
    };
    let opening = block("opening", [maths(&workspace.trace.options().order())]);
    narration::frame(0, heading, closing(workspace), opening, paragraph("sentence", &sentence))
}

pub fn closing(workspace: &Workspace) -> Html {
    let Some(rest) = workspace.rest.as_ref().filter(|_| !workspace.is_being_guessed()) else {
        return Html::default();
    };
    let count = match &rest.solutions {
        _ if !workspace.has_count() => String::new(),
        None => " Counting solutions…".to_owned(),
        Some(count) if count.is_short() => {
            format!(" {}.", counted(count.exact().unwrap_or_default(), "solution"))
        }
        Some(count) => format!(" Solutions: {count}."),
    };
    // The slides that hide α come before the words that a verdict uses.
    let has_verdict = workspace.reveal == Reveal::All || count.is_empty();
    let verdict = if has_verdict { &rest.ending.text[..] } else { "" };
    remark(rest.ending.tone, &format!("{verdict}{count}"))
}
