//! A worksheet or its key, as the browser prints it.

use gaclex::Trace;
use gaclex::unstable::explain::picture::{BoardStyle, Picture};
use gaclex::unstable::explain::{Ending, LogRow};
use gaclex::unstable::model::{Interval, Options};
use gaclex::unstable::output::{Sheet, Worksheet as Exercises};
use gaclex::unstable::words::joined;
use yew::prelude::*;

use super::Worksheet;
use crate::encoding::{Constraints, FlawWarning};
use crate::widgets::prose;
use crate::widgets::shapes::framed;

#[derive(PartialEq, Properties)]
pub struct PrintedSheetProps {
    pub worksheet: Worksheet,
    pub sheet: Sheet,
    pub seed: u32,
}

#[component]
pub fn PrintedSheet(PrintedSheetProps { worksheet, sheet, seed }: &PrintedSheetProps) -> Html {
    let exercises = worksheet.exercises(*seed).map_or(Vec::new(), |all| all.exercises);
    html! {
        <>
            if *sheet == Sheet::Key {
                <h2>{ "Answer key" }</h2>
                <p>{ Exercises::KEY }</p>
            } else {
                <h2>{ "Worksheet" }</h2>
                <p>{ Exercises::TASK }</p>
                <Constraints options={Options::default()} only={vec![1, 2, 3, 4, 5]} />
            }
            { for exercises.iter().map(|(heading, trace)| exercise(heading, trace, *sheet)) }
        </>
    }
}

fn exercise(heading: &str, trace: &Trace, sheet: Sheet) -> Html {
    let options = trace.options();
    let bounds = trace.slots().positions().map(|variable| trace.at(0).bounds(variable));
    let style = BoardStyle::new(bounds.fold(Interval::BIT, Interval::hull), None);
    let step = if sheet == Sheet::Key { trace.last_step() } else { 0 };
    let board = Picture::of(trace, step, style, Exercises::MAX_LENGTH).drawing();
    html! {
        <section class="handout">
            <h2>{ prose(&format!("{heading}: {}", options.order())) }</h2>
            { framed(heading, &board, Html::default()) }
            if sheet == Sheet::Key {
                <div class="answer small">
                    <ul>{ for (1..=trace.last_step()).map(|step| answer(trace, step)) }</ul>
                    <p>{ prose(&Ending::of(trace).text) }</p>
                    <FlawWarning options={options.clone()} />
                </div>
            } else if *options != Options::default() {
                <Constraints options={options.clone()} />
            }
        </section>
    }
}

fn answer(trace: &Trace, step: usize) -> Html {
    let row = LogRow::of(trace, step, 2 * Exercises::MAX_LENGTH);
    let arrays =
        joined(row.arrays.iter().map(|(name, domains)| format!("{name}: {domains};")), " ");
    html! { <li>{ prose(&format!("{step}. {arrays} {}", row.justification())) }</li> }
}
