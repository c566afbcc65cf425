//! What each method costs on this instance, and on wider domains.

use std::sync::Arc;

use gaclex::unstable::compare::{Family, Method};
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::compare::{Lane, ShownCompare};
use crate::encoding::FlawWarning;
use crate::widgets::{Card, Table, explained, prose};

const HEADINGS: [&str; 7] =
    ["Method", "Variables", "Constraints", "Looks", "Prunings", "in A and B", "GAC"];
const WHAT_A_LOOK_IS: &str = "A look is one revision of the clauses on one pair.";
const POINTERS_HAVE_NONE: &str = " The two pointers have no clauses, so their work is not counted.";

/// The length and the greatest values at which width is tried.
const LENGTH: usize = 20;
const GREATEST_VALUES: [i32; 3] = [1, 1_000, 1_000_000_000];

pub fn costs(shown: &ShownCompare) -> Html {
    let order = shown.board.options().order();
    let naive = shown.runs.as_ref().map(|runs| {
        let count = &runs.naive_tuples;
        format!("Tuples that one naive constraint for {order} would enumerate: {count}.")
    });
    let warning = |lane: &Lane| {
        html! { <FlawWarning options={lane.of.run.replay.history().options.clone()} /> }
    };
    html! {
        <Card title="What each costs here">
            <Table
                name="Costs"
                headings={Vec::from(HEADINGS.map(str::to_owned))}
                rows={Vec::from_iter(shown.lanes.iter().map(row))}
            />
            { for shown.lanes.iter().map(warning) }
            <p>{ prose(&naive.unwrap_or_default()) }</p>
            <p class="muted small">
                { WHAT_A_LOOK_IS }
                if shown.methods.contains(&Method::Pointers) {
                    { POINTERS_HAVE_NONE }
                }
            </p>
        </Card>
    }
}

fn row(Lane { of, .. }: &Lane) -> Vec<Html> {
    let cost = of.run.cost;
    let (in_vectors, in_all) = of.run.prunings();
    let reaches_gac = if of.ending.tone == Tone::Caution { "no" } else { "yes" };
    vec![
        of.method.title().into(),
        grouped(cost.variables).into(),
        grouped(cost.constraints).into(),
        cost.looks.map_or("–".to_owned(), grouped).into(),
        grouped(in_all).into(),
        grouped(in_vectors).into(),
        reaches_gac.into(),
    ]
}

#[derive(PartialEq, Properties)]
pub struct WidthsProps {
    pub encodings: Vec<Arc<Encoding>>,
}

#[component]
pub fn Widths(WidthsProps { encodings }: &WidthsProps) -> Html {
    let row = |encoding: &Arc<Encoding>| {
        let run = |top| Method::Clauses(encoding.clone()).run(&Family::of_width(top).at(LENGTH));
        let looks = GREATEST_VALUES.map(|top| match top {
            2.. if encoding.is_for_bits() => "bits only".into(),
            _ => grouped(run(top).cost.looks.unwrap_or(0)).into(),
        });
        [Html::from(encoding.title)].into_iter().chain(looks).collect()
    };
    let widths = GREATEST_VALUES.map(|top| format!("0..{}", grouped(top)));
    let headings = ["Method".to_owned()].into_iter().chain(widths);
    let note = format!(
        "Looks under ≤lex, when all {LENGTH} of A have that domain and B is all 0. \
         A look at a range reads only its two ends; holes cost more."
    );
    html! {
        <Card title="Work against the width of the domains">
            <Table
                name="Looks by width"
                headings={Vec::from_iter(headings)}
                rows={Vec::from_iter(encodings.iter().map(row))}
            />
            <p class="muted small">{ explained(&note) }</p>
        </Card>
    }
}
