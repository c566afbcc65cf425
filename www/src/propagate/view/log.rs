//! The log in the paper's style. A long one shows only the rows around the current step.

use gaclex::unstable::explain::{Badge, Ground, LogRow, Replay, Scene};
use gaclex::unstable::words::{capitalised, grouped, joined};
use yew::prelude::*;

use super::PanelProps;
use crate::browser::window;
use crate::layout::use_layout;
use crate::propagate::Action;
use crate::steps::Move;
use crate::widgets::{Button, Card, Scroller, badge, maths, on, truth, use_after_paint};

const MAX_ROWS: usize = 24;
const MAX_PRINTED_ROWS: usize = 480;
/// Entries of an array in a row.
const ROW_WIDTH: usize = 8;

/// It waits for the board and its sentence to be painted. A printer does not wait.
#[component]
pub(super) fn Log(PanelProps { shown, reasons, send }: &PanelProps) -> Html {
    let now = (shown.clone(), reasons.clone());
    let painted = use_after_paint(now.clone());
    let (shown, reasons) = if use_layout().is_printing { now } else { painted };
    html! { <Rows {shown} {reasons} {send} /> }
}

#[component]
fn Rows(PanelProps { shown, reasons, send }: &PanelProps) -> Html {
    use_effect(window::follow_marked_elements);
    let is_printing = use_layout().is_printing;
    let trace = &shown.board.trace;
    let current = shown.board.cursor.step;
    let lists_all = is_printing && !shown.mode.is_practice();
    let last = if lists_all { trace.last_step() } else { shown.last_seen() };
    let listed =
        Scene::window(last, current, if is_printing { MAX_PRINTED_ROWS } else { MAX_ROWS });
    // The panel above takes its height from these, so the current row is found again on a change.
    let follow = format!("{current} {:?} {:?} {:?}", shown.mode, shown.selection, shown.reply);
    let row = |step| {
        let is_dim = reasons.as_ref().map_or(step > current, |reasons| !reasons.may_include(step));
        html! {
            <Row
                key={step}
                {step}
                row={LogRow::of(trace, step, ROW_WIDTH)}
                number={trace.badge(step).unwrap_or(Badge::NONE)}
                {is_dim}
                is_current={step == current}
                follow={(step == current.max(1)).then(|| follow.clone())}
                {send}
            />
        }
    };
    let more = |count: usize, word, step| {
        html! {
            if count > 0 {
                <Button
                    text={format!("{} {word}", grouped(count))}
                    class="more"
                    onclick={on(send, Move::To(step))}
                />
            }
        }
    };
    html! {
        <Card class="log" title="Steps">
            if last == 0 {
                <p class="muted">{ "Each step is listed here once you reach it." }</p>
            } else {
                <Scroller name="Log">
                    { more(listed.start - 1, "earlier", listed.start - 1) }
                    <ol>{ for listed.clone().map(row) }</ol>
                    { more(last + 1 - listed.end, "later", listed.end) }
                </Scroller>
            }
        </Card>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    step: usize,
    row: LogRow,
    number: Badge,
    is_dim: bool,
    is_current: bool,
    follow: Option<String>,
    send: Callback<Action>,
}

#[component]
fn Row(RowProps { step, row, number, is_dim, is_current, follow, send }: &RowProps) -> Html {
    let arrays = row.arrays.iter().map(|(name, domains)| maths(&format!("{name}: {domains}")));
    let because = match &row.ground {
        Ground::Choice(choice) => choice.text(),
        Ground::Constraint { manner, because, .. } if because.is_empty() => manner.to_string(),
        Ground::Constraint { because, .. } => joined(because, ", "),
    };
    html! {
        <li>
            <button
                type="button"
                class={classes!(format!("c{}", number.colour), is_dim.then_some("unrelated"))}
                title={capitalised(row.justification())}
                aria-current={truth(*is_current)}
                data-follow={follow.clone()}
                onclick={on(send, Move::To(*step))}
            >
                { badge(*number) }
                <div class="arrays">
                    { for arrays }
                    if row.arrays.is_empty() {
                        <span class="failed">{ "conflict" }</span>
                    }
                </div>
                <span class="because">{ because }</span>
            </button>
        </li>
    }
}
