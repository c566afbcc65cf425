//! What each ordering and each encoding leaves of the whole search.

use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::state::{Action, SearchAction, Shared, Tallies};
use crate::view::widgets::{Button, block, card, live, paragraph, table};

#[derive(PartialEq, Properties)]
pub struct TotalsProps {
    pub tallies: Shared<Tallies>,
    pub send: Callback<Action>,
}

#[component]
pub fn Totals(props: &TotalsProps) -> Html {
    let TotalsProps { tallies, send } = props;
    let rows = tallies.rows.iter().map(|tally| {
        let totals = tally.search().map(|search| search.totals).unwrap_or_default();
        let so_far = if tally.is_finished() { "" } else { "≥ " };
        let counts = [totals.solutions, totals.nodes, totals.failures]
            .map(|count| format!("{so_far}{}", grouped(count)));
        let is_ordered = tally.problem.ordering != gaclex::unstable::search::Ordering::None;
        let names = [
            tally.problem.ordering.title(),
            if is_ordered { tally.problem.encoding.title } else { "" },
        ];
        names.map(Html::from).into_iter().chain(counts.map(Html::from)).collect()
    });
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
