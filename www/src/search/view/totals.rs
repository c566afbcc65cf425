//! What each ordering and each encoding leaves of the whole search.

use yew::prelude::*;

use super::TabContext;
use crate::search::Action;
use crate::search::totals::{HEADINGS, Totals};
use crate::widgets::{Button, Card, Table, on};

pub fn view(totals: &Totals, TabContext { shown, send, .. }: &TabContext) -> Html {
    let rows = totals.rows().into_iter().map(|row| row.into_iter().map(Html::from).collect());
    let status = if totals.is_finished() {
        "Every search ran to its end."
    } else if totals.is_running() {
        "Counting…"
    } else {
        "Paused: a figure with ≥ is not final."
    };
    html! {
        <Card title={shown.problem.title_without_ordering()}>
            <Table
                name="Totals"
                headings={Vec::from(HEADINGS.map(str::to_owned))}
                rows={Vec::from_iter(rows)}
            />
            <div class="row spread">
                <p class="muted" role="status">{ status }</p>
                if totals.is_running() {
                    <Button text="Stop" onclick={on(send, Action::PauseCounting)} />
                } else if !totals.is_finished() {
                    <Button text="Keep counting" onclick={on(send, Action::ResumeCounting)} />
                }
            </div>
        </Card>
    }
}
