//! What each ordering and each encoding leaves of the whole search.

use gaclex::internal::grouped;
use yew::prelude::*;

use crate::state::SearchAction;
use crate::view::Ui;
use crate::view::widgets::{Button, block, card, live, paragraph, table};

pub fn view(ui: Ui) -> Html {
    let tallies = &ui.desk().searching.tallies;
    let rows = tallies.rows.iter().map(|tally| {
        let totals = tally.search().map(|search| search.totals).unwrap_or_default();
        let so_far = if tally.is_finished() { "" } else { "≥ " };
        let counts = [totals.solutions, totals.nodes, totals.failures]
            .map(|count| format!("{so_far}{}", grouped(count)));
        let is_ordered = tally.problem.ordering != gaclex::internal::Ordering::None;
        let names = [
            tally.problem.ordering.title(),
            if is_ordered { tally.problem.encoding.title } else { "" },
        ];
        names.map(Html::from).into_iter().chain(counts.map(Html::from)).collect()
    });
    let (status, button) = match (tallies.is_finished(), tallies.is_running()) {
        (true, _) => ("Every search ran to its end.", Html::default()),
        (_, true) => ("Counting…", Button::text("Stop").sends(ui, SearchAction::Count(false))),
        _ => (
            "Paused: a figure with ≥ is not final.",
            Button::text("Keep counting").sends(ui, SearchAction::Count(true)),
        ),
    };
    card(
        "",
        "What ordering saves",
        [
            table(
                "Totals",
                &["Ordering", "Encoding", "Solutions", "Nodes", "Failures"],
                rows.collect(),
            ),
            block("row spread", [live("", paragraph("muted", status)), button]),
        ],
    )
}
