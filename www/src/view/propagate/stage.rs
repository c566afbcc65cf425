//! The board of the workspace, its sentence and its transport. A slide shows the same stage.

use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::{Reasons, Replay, Tone, losses};
use gaclex::unstable::words::counted;
use yew::prelude::*;

use crate::content::EXAMPLES;
use crate::state::{Action, Layout, Mode, Shared, Subject, Workspace};
use crate::view::board::{self, Board, Click, Overlay};
use crate::view::editor::Editor;
use crate::view::narration::{self, StepInWords};
use crate::view::size_tools::SizeTools;
use crate::view::timeline;
use crate::view::transport::{Playback, Transport};
use crate::view::widgets::{block, live, maths, paragraph, remark, span, when};

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub workspace: Shared<Workspace>,
    #[prop_or_default]
    pub reasons: Option<Reasons>,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let StageProps { workspace, reasons, layout, playback, send } = props;
    let lit = use_state_eq(Vec::new);
    let on_light = use_callback(lit.setter(), |variables, lit| lit.set(variables));
    let mode =
        Some(workspace.study.mode).filter(|&mode| layout.shows_panel_of(mode)).unwrap_or_default();
    let reasons = reasons.as_ref().filter(|_| mode == Mode::Why);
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
        reasons: reasons.cloned(),
        witness,
        offers: (mode == Mode::ByHand).then(|| workspace.clone()),
        hides_alpha: workspace.hides_alpha,
        lit: (*lit).clone(),
    };
    let marks = |step| {
        let is_hidden =
            mode.hides_future() && step > workspace.cursor.step || !workspace.shows(step);
        workspace
            .trace
            .badge(step)
            .filter(|_| !is_hidden && reasons.is_none_or(|reasons| reasons.may_include(step)))
    };
    let (cursor, options) = (workspace.cursor, workspace.trace.options());
    let example =
        workspace.example.filter(|_| !mode.hides_future()).map(|number| EXAMPLES[number].watch);
    let opening = block(
        "opening",
        [
            maths(&options.order()),
            when(layout.shows_details(), || span("", example.unwrap_or_default())),
        ],
    );
    html! {
        <div class="stage">
            <div class="card table">
                if !layout.is_presenting && !layout.is_embedded {
                    <Editor fields={workspace.draft.fields.clone()} {options} has_examples={!layout.is_slide} {send} />
                }
                <Board name="Board" replay={workspace.replay()} step={cursor.step} values={workspace.draft.values}
                    centre={workspace.centre()} {overlay} on_light={&on_light} {send} />
                { footer(workspace, *layout, mode, send) }
            </div>
            if workspace.hides_alpha {
                { result(workspace) }
            } else {
                <StepInWords replay={workspace.replay()} step={cursor.step} {opening} closing={closing(workspace)}
                    hides_total={mode.hides_future()} lit={(*lit).clone()} {on_light} />
            }
            if !layout.is_presenting {
                <Transport {cursor} marks={timeline::marks(cursor, marks)} playback={*playback} {send} />
            }
        </div>
    }
}

fn footer(
    workspace: &Shared<Workspace>,
    layout: Layout,
    mode: Mode,
    send: &Callback<Action>,
) -> Html {
    let symbol = workspace.trace.options().encoding.symbol;
    let invitation = match mode {
        _ if layout.is_presenting => String::new(),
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
                    when(!layout.is_presenting, || board::legend(has_unsupported)),
                ],
            ),
            when(layout.shows_details(), || html! { <SizeTools {workspace} {send} /> }),
        ],
    )
}

/// For a slide that comes before α is introduced, and so cannot tell the steps.
fn result(workspace: &Workspace) -> Html {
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
    narration::frame(0, heading, closing(workspace), opening, paragraph("sentence", &sentence))
}

fn closing(workspace: &Workspace) -> Html {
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
