//! A segment for each step of a run, with a slider over them.

use gaclex::unstable::explain::Badge;
use yew::prelude::*;

use super::widgets::slider;
use crate::state::{Cursor, Move};

/// A longer run is sampled.
const MAX_SEGMENTS: usize = 48;
/// More segments than this are too thin for labels.
const MAX_LABELS: usize = 30;

/// How each segment looks. `None` is a blank: hidden, unrelated, or of no constraint.
pub fn marks(cursor: Cursor, mark: impl Fn(usize) -> Option<Badge>) -> Vec<Option<Badge>> {
    let count = (cursor.last + 1).min(MAX_SEGMENTS);
    let step = |number: usize| {
        if number == segment_of(cursor, count) {
            cursor.step
        } else {
            (number * (cursor.last + 1)).div_ceil(count)
        }
    };
    (0..count).map(step).map(mark).collect()
}

fn segment_of(cursor: Cursor, count: usize) -> usize {
    cursor.step * count / (cursor.last + 1)
}

#[derive(PartialEq, Properties)]
pub struct TimelineProps {
    pub name: AttrValue,
    pub cursor: Cursor,
    pub marks: Vec<Option<Badge>>,
    pub on_move: Callback<Move>,
}

#[component]
pub fn Timeline(props: &TimelineProps) -> Html {
    let TimelineProps { name, cursor, marks, on_move } = props;
    let (count, current) = (marks.len(), segment_of(*cursor, marks.len()));
    let segment = |(number, mark): (usize, &Option<Badge>)| {
        let colour = mark.map_or("blank".to_owned(), |badge| format!("c{}", badge.colour));
        let time = ["past", "now", "future"][(number.cmp(&current) as i8 + 1) as usize];
        html! { <span class={format!("segment {colour} {time}")}>{ mark.filter(|_| count <= MAX_LABELS).map_or(' ', |badge| badge.label) }</span> }
    };
    html! {
        <div class="timeline" style={format!("--count:{count}")}>
            <div aria-hidden="true">{ for marks.iter().enumerate().map(segment) }</div>
            { slider(name, cursor.step, cursor.last, &on_move.reform(Move::To)) }
        </div>
    }
}
