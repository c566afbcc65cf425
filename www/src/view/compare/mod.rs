//! The Compare view: one instance, several methods, and experiments on many instances.

mod census;
mod difference;
mod growth;

use gaclex::internal::{Method, Moment, Tone, capitalised, grouped};
pub use growth::view as growth;
use yew::prelude::*;

use super::board::{self, Board, Click, Overlay};
use super::widgets::{
    Button, all, block, card, ending, group, live, paragraph, remark, span, table, when,
};
use super::{Ui, editor, transport};
use crate::state::{DeskAction, Lane};

pub fn view(ui: Ui) -> Html {
    if !ui.state.shows_details() {
        return stage(ui);
    }
    let plot = card(
        "",
        "Work against n",
        [growth(&ui.desk().comparison.methods), paragraph("muted small", growth::METHOD)],
    );
    html! {
        <>
            { setup(ui) }
            { lanes(ui) }
            { block("pair", [block("stack", [costs(ui), difference::view(ui)]), plot]) }
            { census::view(ui) }
        </>
    }
}

/// The boards alone, for a slide or a projector.
pub fn stage(ui: Ui) -> Html {
    block("stage", [lanes(ui)])
}

fn setup(ui: Ui) -> Html {
    let (chosen, workspace) = (&ui.desk().comparison.methods, ui.workspace());
    let toggle = |method: Method| {
        let is_chosen = chosen.contains(&method);
        let button =
            Button::text(method.title()).pressed(is_chosen).idle_if(is_chosen && chosen.len() == 2);
        button.sends(ui, DeskAction::ToggleMethod(method))
    };
    let instance = workspace.instance();
    let is_altered =
        !instance.fixed_alpha.is_empty() || instance.options.off != 0 || instance.options.bounds;
    let hint = match &workspace.refusal {
        Some(refusal) => remark(Tone::Caution, refusal),
        None => when(is_altered, || {
            paragraph(
                "",
                "Each method runs whole here: what was changed under What if? is left out.",
            )
        }),
    };
    block(
        "card setup",
        [
            editor::fields(ui),
            block(
                "row spread",
                [
                    group(
                        "row",
                        "Methods",
                        [span("muted", "Methods")]
                            .into_iter()
                            .chain(Method::all().map(toggle))
                            .collect(),
                    ),
                    editor::tools(ui),
                ],
            ),
            block("key", [live("hint", hint), board::legend(true)]),
        ],
    )
}

fn lanes(ui: Ui) -> Html {
    block(
        "lanes",
        ui.desk()
            .comparison
            .lanes
            .iter()
            .enumerate()
            .map(|(number, method)| lane(ui, number, method)),
    )
}

fn lane(ui: Ui, number: usize, lane: &Lane) -> Html {
    let (replay, title, workspace) = (&*lane.run.replay, lane.method.title(), ui.workspace());
    let (step, narration) = (lane.cursor.step, replay.narrate(lane.cursor.step));
    let board = Board {
        name: &format!("Board of {title}"),
        moment: Moment::new(replay, step),
        values: workspace.draft.values,
        centre: workspace.pan.or(replay.focus(step).map(|focus| focus.position)).unwrap_or(0),
        overlay: Overlay { click: Click::EditVectors, ..Overlay::default() },
    };
    let told = [
        paragraph(
            "muted small",
            &format!(
                "Step {} of {} · {}",
                grouped(step),
                grouped(lane.cursor.last),
                narration.heading
            ),
        ),
        span("maths", &narration.formula()),
        paragraph("sentence", &narration.prose()),
        when(lane.cursor.is_at_end(), || ending(&lane.ending)),
    ];
    card(
        "lane",
        &capitalised(format!("{title}{}", lane.method.encoding().map_or("", |_| " encoding"))),
        [
            paragraph("credit muted small", lane.method.credit()),
            board.view(ui),
            when(!ui.state.is_presenting, || {
                transport::of_lane(ui, number, title, lane.cursor, replay)
            }),
            live("told", all(told)),
        ],
    )
}

fn costs(ui: Ui) -> Html {
    let comparison = &ui.desk().comparison;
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
    let order = ui.workspace().instance().options.order();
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
