//! The board of the workspace, its sentence and its transport. A slide shows the same stage.

use gaclex::internal::{Reasons, Replay, Supports, Tone, counted, losses};
use yew::prelude::*;

use crate::content::EXAMPLES;
use crate::state::{Mode, Subject};
use crate::view::board::{self, Board, Click, Overlay};
use crate::view::narration::{self, Extras};
use crate::view::widgets::{block, live, maths, paragraph, remark, span, when};
use crate::view::{Ui, editor, transport};

pub fn view(ui: Ui, reasons: Option<&Reasons>) -> Html {
    let (state, workspace) = (ui.state, ui.workspace());
    let mode = if state.shows_mode() { workspace.study.mode } else { Mode::Watch };
    let chosen = match workspace.study.subject {
        Some(Subject::Value(variable, value)) if mode == workspace.study.mode => {
            Some((variable, value))
        }
        _ => None,
    };
    let witness = chosen
        .filter(|_| mode == Mode::Why)
        .and_then(|(variable, value)| Supports::at(workspace.moment()).witness(variable, value));
    let overlay = Overlay {
        click: match mode {
            Mode::Watch | Mode::Proof => Click::EditVectors,
            Mode::WhatIf => Click::EditAll,
            Mode::Why | Mode::Predict => Click::Choose,
            Mode::ByHand => Click::Nothing,
        },
        chosen,
        reasons: reasons.filter(|_| mode == Mode::Why),
        witness: witness.as_ref(),
        offers_constraints: mode == Mode::ByHand,
        hides_alpha: workspace.hides_alpha,
    };
    let reasons = overlay.reasons;
    let board = Board {
        name: "Board",
        moment: workspace.moment(),
        values: workspace.draft.values,
        centre: workspace.centre(),
        overlay,
    };
    let marks = |step| {
        let is_hidden =
            mode.hides_future() && step > workspace.cursor.step || !workspace.shows(step);
        workspace
            .trace
            .badge(step)
            .filter(|_| !is_hidden && reasons.is_none_or(|reasons| reasons.may_include(step)))
    };
    let has_fields = !state.is_presenting && !state.is_embedded;
    block(
        "stage",
        [
            block(
                "card table",
                [when(has_fields, || editor::fields(ui)), board.view(ui), footer(ui, mode)],
            ),
            if workspace.hides_alpha { result(ui) } else { told(ui, mode) },
            when(!state.is_presenting, || transport::view(ui, &marks)),
        ],
    )
}

fn footer(ui: Ui, mode: Mode) -> Html {
    let workspace = ui.workspace();
    let symbol = workspace.trace.options().encoding.symbol;
    let invitation = match mode {
        _ if ui.state.is_presenting => String::new(),
        Mode::Why => "Click a value to ask why it is gone, or why it stays.".to_owned(),
        Mode::Predict => "Click the value that you think goes next.".to_owned(),
        Mode::ByHand => "Click a numbered constraint to revise it.".to_owned(),
        _ if !workspace.draft.has_chips() => {
            "These domains are wide, so change them in the fields.".to_owned()
        }
        Mode::WhatIf => format!("Click a value of A, B or {symbol} to remove or add it."),
        Mode::Watch | Mode::Proof => "Click a value of A or B to remove or add it.".to_owned(),
    };
    let hint = workspace
        .refusal
        .as_ref()
        .map_or_else(|| paragraph("", &invitation), |refusal| remark(Tone::Caution, refusal));
    let has_unsupported = workspace.cursor.is_at_end()
        && workspace.ending.tone == Tone::Caution
        && !workspace.trace.has_fixed_alpha();
    block(
        "footer",
        [
            block(
                "key",
                [
                    live("hint", hint),
                    when(!ui.state.is_presenting, || board::legend(has_unsupported)),
                ],
            ),
            when(ui.state.shows_details(), || editor::tools(ui)),
        ],
    )
}

fn told(ui: Ui, mode: Mode) -> Html {
    let workspace = ui.workspace();
    let example =
        workspace.example.filter(|_| !mode.hides_future()).map(|number| EXAMPLES[number].watch);
    let opening = block(
        "opening",
        [
            maths(&workspace.trace.options().order()),
            when(ui.state.shows_details(), || span("", example.unwrap_or_default())),
        ],
    );
    narration::view(
        ui,
        workspace.moment(),
        Extras { opening, closing: closing(ui), hides_total: mode.hides_future() },
    )
}

/// For a slide that comes before α is introduced, and so cannot tell the steps.
fn result(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let mut prunings = workspace.moment().prunings();
    prunings.retain(|pruning| !pruning.variable.is_alpha());
    let (heading, sentence) = match (workspace.cursor.step, workspace.cursor.is_at_end()) {
        (0, _) => (
            "Before propagation",
            "Each filled chip is a value that its variable may still take.".to_owned(),
        ),
        (_, true) if workspace.trace.failed() => {
            ("After propagation", "No choice of the values puts A and B in order.".to_owned())
        }
        (_, true) if workspace.ending.tone == Tone::Gac => (
            "After propagation",
            format!("{} Every value that is left is in some solution.", losses(&prunings, "")),
        ),
        (_, true) => ("After propagation", losses(&prunings, "")),
        _ => (
            "During propagation",
            format!("{} A later slide shows how a solver finds that out.", losses(&prunings, "")),
        ),
    };
    let opening = block("opening", [maths(&workspace.trace.options().order())]);
    narration::frame(0, heading, closing(ui), opening, paragraph("sentence", &sentence))
}

fn closing(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let count = match &workspace.solutions {
        _ if !workspace.has_count() => String::new(),
        None => " Counting solutions…".to_owned(),
        Some(count) if count.is_short() => {
            format!(" {}.", counted(count.exact().unwrap_or_default(), "solution"))
        }
        Some(count) => format!(" Solutions: {count}."),
    };
    // The slides that hide α come before the words that a verdict uses.
    let has_verdict = !workspace.hides_alpha || count.is_empty();
    let verdict = if has_verdict { &workspace.ending.text[..] } else { "" };
    when(workspace.cursor.is_at_end(), || {
        remark(workspace.ending.tone, &format!("{verdict}{count}"))
    })
}
