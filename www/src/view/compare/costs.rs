//! What each method costs on this instance.

use gaclex::unstable::explain::Tone;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::state::{Comparison, Lane, Shared};
use crate::view::widgets::{card, paragraph, table};

#[derive(PartialEq, Properties)]
pub struct CostsProps {
    pub comparison: Shared<Comparison>,
    pub order: String,
}

#[component]
pub fn Costs(props: &CostsProps) -> Html {
    let CostsProps { comparison, order } = props;
    let row = |lane: &Lane| {
        let (cost, (in_vectors, in_all)) = (lane.run.cost, lane.run.prunings());
        let reaches_gac = if lane.ending.tone == Tone::Caution { "no" } else { "yes" };
        let numbers = [
            cost.variables as u64,
            cost.constraints as u64,
            cost.revisions,
            in_all as u64,
            in_vectors as u64,
        ];
        let cells = [lane.method.title().to_owned()]
            .into_iter()
            .chain(numbers.map(grouped))
            .chain([reaches_gac.to_owned()]);
        cells.map(Html::from).collect()
    };
    let headings =
        ["Method", "Variables", "Constraints", "Revisions", "Prunings", "in A and B", "GAC"];
    let naive = comparison.naive_tuples.as_ref().map_or(String::new(), |count| {
        format!("Tuples that one naive constraint for {order} would enumerate: {count}.")
    });
    card(
        "",
        "What each costs here",
        [
            table("Costs", &headings, comparison.lanes.iter().map(row).collect()),
            paragraph("", &naive),
            paragraph(
                "muted small",
                "A revision checks one constraint against the domains. For the pointers, it is one look at a pair.",
            ),
        ],
    )
}
