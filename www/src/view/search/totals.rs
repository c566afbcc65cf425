//! What each ordering and each encoding leaves of the whole search.

use yew::prelude::*;

use crate::state::{Action, SearchAction, Shared, Tallies};
use crate::view::widgets::{Button, block, card, live, paragraph, table};

#[derive(PartialEq, Properties)]
pub struct TotalsProps {
    pub tallies: Shared<Tallies>,
    pub title: String,
    pub send: Callback<Action>,
}

#[component]
pub fn Totals(TotalsProps { tallies, title, send }: &TotalsProps) -> Html {
    let cells = tallies.table();
    let (headings, rows) = (
        cells[0].iter().map(String::as_str).collect::<Vec<_>>(),
        cells[1..].iter().map(|row| row.iter().map(Html::from).collect()),
    );
    let (status, button) = match (tallies.is_finished(), tallies.is_running()) {
        (true, _) => ("Every search ran to its end.", Html::default()),
        (_, true) => ("Counting…", Button::text("Stop").sends(send, SearchAction::Count(false))),
        _ => (
            "Paused: a figure with ≥ is not final.",
            Button::text("Keep counting").sends(send, SearchAction::Count(true)),
        ),
    };
    card(
        "",
        title,
        [
            table("Totals", &headings, rows.collect()),
            block("row spread", [live("", paragraph("muted", status)), button]),
        ],
    )
}
