//! The log in the paper's style. A long one shows only the rows around the current step.

use gaclex::unstable::explain::{Badge, Ground, LogRow, Reasons, Replay, Scene};
use gaclex::unstable::words::{capitalised, grouped, joined};
use yew::prelude::*;

use crate::state::{Action, Move, Shared, Study, Workspace};
use crate::view::widgets::{
    Button, badge, block, card, maths, on, paragraph, scroller, span, truth, when,
};

const MAX_ROWS: usize = 24;
/// Entries of an array in a row.
const ROW_WIDTH: usize = 8;

#[derive(PartialEq, Properties)]
pub struct LogProps {
    pub workspace: Shared<Workspace>,
    pub reasons: Option<Reasons>,
    pub is_printing: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Log(props: &LogProps) -> Html {
    let LogProps { workspace, reasons, is_printing, send } = props;
    let current = workspace.cursor.step;
    let last = if *is_printing && !workspace.study.mode.hides_future() {
        workspace.cursor.last
    } else {
        workspace.last_seen(workspace.study.mode)
    };
    let shown = Scene::window(last, current, if *is_printing { 20 * MAX_ROWS } else { MAX_ROWS });
    // The panel above takes its height from these, so the current row is found again when they change.
    let Study { mode, subject, feedback, .. } = &workspace.study;
    let follow = format!("{current} {mode:?} {subject:?} {feedback:?}");
    let row = |step| {
        let is_dim = reasons.as_ref().map_or(step > current, |reasons| !reasons.may_include(step));
        html! {
            <Entry key={step} {step} row={LogRow::of(&workspace.trace, step, ROW_WIDTH)} mark={workspace.trace.badge(step).unwrap_or(Badge::NONE)} {is_dim}
                is_current={step == current} follow={(step == current.max(1)).then(|| follow.clone())} {send} />
        }
    };
    let more = |count: usize, word, step| {
        when(count > 0, || {
            Button::text(&format!("{} {word}", grouped(count)))
                .class("more")
                .sends(send, Move::To(step))
        })
    };
    let rows = html! {
        <>
            { more(shown.start - 1, "earlier", shown.start - 1) }
            <ol>{ for shown.clone().map(row) }</ol>
            { more(last + 1 - shown.end, "later", shown.end) }
        </>
    };
    let empty = || paragraph("muted", "Each step is listed here once you reach it.");
    card("log", "Steps", [if last == 0 { empty() } else { scroller("Log", rows) }])
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    step: usize,
    row: LogRow,
    mark: Badge,
    is_dim: bool,
    is_current: bool,
    follow: Option<String>,
    send: Callback<Action>,
}

#[component]
fn Entry(EntryProps { step, row, mark, is_dim, is_current, follow, send }: &EntryProps) -> Html {
    let arrays = row.arrays.iter().map(|(name, domains)| maths(&format!("{name}: {domains}")));
    let because = match &row.ground {
        Ground::Choice(choice) => choice.text(),
        Ground::Constraint { manner, because, .. } if because.is_empty() => manner.to_string(),
        Ground::Constraint { because, .. } => joined(because, ", "),
    };
    html! {
        <li>
            <button type="button" class={format!("c{}{}", mark.colour, if *is_dim { " unrelated" } else { "" })}
                title={capitalised(row.justification())} aria-current={truth(*is_current)}
                data-follow={follow.clone()} onclick={on(send, Move::To(*step))}>
                { badge(*mark) }
                { block("arrays", arrays.chain(row.arrays.is_empty().then(|| span("failed", "conflict")))) }
                { span("because", &because) }
            </button>
        </li>
    }
}
