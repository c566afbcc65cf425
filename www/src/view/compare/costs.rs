//! What each method costs on this instance.

use gaclex::unstable::compare::{Family, Method};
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
            cost.looks.unwrap_or(0),
            in_all as u64,
            in_vectors as u64,
        ];
        let cells = [lane.method.title().to_owned()]
            .into_iter()
            .chain(numbers.map(grouped))
            .chain([reaches_gac.to_owned()]);
        cells.map(Html::from).collect()
    };
    let headings = ["Method", "Variables", "Constraints", "Looks", "Prunings", "in A and B", "GAC"];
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
                "A look is one reading of one pair's domains, however many clauses it serves.",
            ),
        ],
    )
}

#[derive(PartialEq, Properties)]
pub struct WidthsProps {
    pub methods: Vec<Method>,
}

#[component]
pub fn Widths(WidthsProps { methods }: &WidthsProps) -> Html {
    const LENGTH: usize = 20;
    const TOPS: [i32; 3] = [1, 1_000, 1_000_000_000];
    let row = |method: &Method| {
        let looks = TOPS.map(|top| {
            grouped(method.run(&Family::of_width(top).at(LENGTH)).cost.looks.unwrap_or(0))
        });
        [method.title().to_owned()].into_iter().chain(looks).map(Html::from).collect()
    };
    let widths = TOPS.map(|top| format!("0..{}", grouped(top)));
    let headings: Vec<_> =
        ["Method"].into_iter().chain(widths.iter().map(String::as_str)).collect();
    let note = format!(
        "Looks, when all {LENGTH} of A have that domain and B is all 0. A look at a range reads only its two ends; holes cost more."
    );
    card(
        "",
        "Work against the width of the domains",
        [
            table("Looks by width", &headings, methods.iter().map(row).collect()),
            paragraph("muted small", &note),
        ],
    )
}
