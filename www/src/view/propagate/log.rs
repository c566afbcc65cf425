//! The log in the paper's style. A long one shows only the rows around the current step.

use gaclex::unstable::explain::{Badge, LogRow, Reasons, Scene};
use gaclex::unstable::words::{grouped, joined};
use yew::prelude::*;

use crate::state::{Action, Move, Shared, Workspace};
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
    let last = if workspace.study.mode.hides_future() { current } else { workspace.cursor.last };
    let shown = Scene::window(last, current, if *is_printing { 20 * MAX_ROWS } else { MAX_ROWS });
    let row = |step| {
        let row = LogRow::of(&workspace.trace, step, ROW_WIDTH);
        let arrays = row.arrays.iter().map(|(name, domains)| maths(&format!("{name}: {domains}")));
        let because =
            if row.because.is_empty() { row.manner.to_owned() } else { joined(&row.because, ", ") };
        let is_dim = reasons.as_ref().map_or(step > current, |reasons| !reasons.may_include(step));
        html! {
            <li key={step}>
                <button type="button" class={format!("c{}{}", row.number, if is_dim { " unrelated" } else { "" })}
                    title={format!("Step {step}: {}", row.justification())} aria-current={truth(step == current)}
                    data-follow={(step == current.max(1)).then(|| step.to_string())} onclick={on(send, Move::To(step))}>
                    { badge(Badge::numbered(row.number)) }
                    { block("arrays", arrays.chain(row.arrays.is_empty().then(|| span("failed", "conflict")))) }
                    { span("because", &because) }
                </button>
            </li>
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
            { when(last == 0, || paragraph("muted", "No steps so far.")) }
        </>
    };
    card("log", "Steps", [scroller("Log", rows)])
}
