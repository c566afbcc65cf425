//! For paper: the whole deck, and a worksheet.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::picture::{BoardStyle, Picture};
use gaclex::unstable::explain::{Ending, LogRow};
use gaclex::unstable::model::Options;
use gaclex::unstable::output::{Sheet, Worksheet};
use gaclex::unstable::words::joined;
use yew::prelude::*;

use super::{pictures, words};
use crate::deck::{Question, Slide};
use crate::state::{Lecture, Move, View, staged};
use crate::view::board::shapes::framed;
use crate::view::board::{Board, Overlay};
use crate::view::constraints::Constraints;
use crate::view::widgets::{block, list, paragraph, prose};

#[derive(PartialEq, Properties)]
pub struct HandoutProps {
    pub lecture: Lecture,
}

#[component]
pub fn Handout(HandoutProps { lecture }: &HandoutProps) -> Html {
    (1..)
        .zip(&lecture.deck().slides)
        .filter(|(_, slide)| lecture.is_on_path(slide))
        .map(|(number, slide)| section(number, slide))
        .collect()
}

/// The slide's words, and its board where a clicker would leave it.
fn section(number: usize, slide: &Slide) -> Html {
    let (mut desk, _) = staged(slide, crate::link::desk_of);
    if !slide.is_still {
        desk.go(if desk.view == View::Search {
            Move::To(desk.searching.first_result())
        } else {
            Move::Last
        });
    }
    let workspace = &desk.workspace;
    let ring = workspace
        .ring
        .filter(|ring| desk.view == View::Propagate && workspace.trace.slots().has(ring.0));
    let boards = || {
        if let Some((variable, value)) = ring {
            let overlay = Overlay {
                witness: Supports::at(workspace.moment()).witness(variable, value),
                ..Overlay::default()
            };
            return html! { <Board name={format!("Board of slide {number}")} replay={workspace.replay()} step={workspace.cursor.step} look={workspace.look()} {overlay} /> };
        }
        block(
            "answer",
            crate::state::figures(&desk, false).iter().map(|figure| {
                framed(
                    &format!("{number}: {}", figure.description),
                    &figure.picture,
                    Html::default(),
                )
            }),
        )
    };
    let asked = |question: &Question| {
        Html::from_iter([
            paragraph("question", &question.ask),
            list("choices", question.choices.iter().map(|choice| prose(choice)).collect()),
        ])
    };
    html! {
        <section class={classes!("handout", words::font_of(slide))}>
            <h2>{ prose(&format!("{number}. {}", slide.title)) }</h2>
            <div class="words">
                { words::nodes(&slide.blocks, usize::MAX) }
                { slide.staging.as_ref().map(|staging| pictures::beside(staging, &desk.workspace)) }
                { slide.question.as_ref().map(asked) }
            </div>
            { slide.staging.as_ref().map(|staging| pictures::in_place(staging, &desk.workspace, usize::MAX).unwrap_or_else(boards)) }
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct PrintedSheetProps {
    pub sheet: Sheet,
    pub own: Vec<Rc<Instance>>,
    pub seed: u32,
}

#[component]
pub fn PrintedSheet(PrintedSheetProps { sheet, own, seed }: &PrintedSheetProps) -> Html {
    let exercises = Worksheet::new(own.iter().map(|instance| &**instance), *seed)
        .map_or(Vec::new(), |worksheet| worksheet.exercises);
    let exercise = |(heading, trace): &(String, gaclex::Trace)| {
        let (options, is_key) = (trace.options(), *sheet == Sheet::Key);
        let values = trace
            .slots()
            .positions()
            .map(|variable| trace.at(0).bounds(variable))
            .fold(gaclex::unstable::model::Interval::BIT, |all, bounds| all.hull(bounds));
        let board = Picture::of(
            trace,
            if is_key { trace.last_step() } else { 0 },
            BoardStyle::new(values, None),
            Worksheet::MAX_LENGTH,
        )
        .drawing();
        let step = |step| {
            let row = LogRow::of(trace, step, 2 * Worksheet::MAX_LENGTH);
            prose(&format!(
                "{step}. {} {}",
                joined(row.arrays.iter().map(|(name, domains)| format!("{name}: {domains};")), " "),
                row.justification()
            ))
        };
        html! {
            <section class="handout">
                <h2>{ heading }{ ": " }{ prose(&options.order()) }</h2>
                { framed(heading, &board, Html::default()) }
                if is_key {
                    { block("answer small", [list("", (1..=trace.last_step()).map(step).collect()), paragraph("", &Ending::of(trace).text)]) }
                } else if *options != Options::default() {
                    <Constraints options={options.clone()} firing={None} />
                }
            </section>
        }
    };
    html! {
        <>
            <h2>{ if *sheet == Sheet::Key { "Answer key" } else { "Worksheet" } }</h2>
            { paragraph("", if *sheet == Sheet::Key { Worksheet::KEY } else { Worksheet::TASK }) }
            if *sheet == Sheet::Questions { <Constraints options={Options::default()} firing={None} only={Some(vec![1, 2, 3, 4, 5])} /> }
            { for exercises.iter().map(exercise) }
        </>
    }
}
