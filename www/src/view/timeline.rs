//! A segment for each step of a run, with a slider over them.

use gaclex::unstable::explain::Badge;
use yew::prelude::*;

use super::widgets::{on, slider};
use crate::state::{Cursor, Move};

/// A longer run is sampled.
const MAX_SEGMENTS: usize = 48;
/// More segments than this are too thin for labels.
const MAX_LABELS: usize = 30;
/// Only the latest choices are sure of a segment, and only the very latest are spelled out.
const MAX_CHOICES: usize = 12;
const MAX_SPELLED: usize = 3;

#[derive(Clone, PartialEq)]
pub struct Segment {
    step: usize,
    /// `None` is a blank: not yet reached, unrelated, or of no constraint.
    mark: Option<Badge>,
    choice: Option<String>,
}

/// `choices` has the step of each, and its words. The steps between them share the room alike.
pub fn segments(
    cursor: Cursor,
    choices: &[(usize, String)],
    mark: impl Fn(usize) -> Option<Badge>,
) -> Vec<Segment> {
    let choices = &choices[choices.len().saturating_sub(MAX_CHOICES)..];
    let starts = [0].into_iter().chain(choices.iter().map(|&(step, _)| step));
    let ends = choices.iter().map(|&(step, _)| step).chain([cursor.last + 1]);
    let room =
        if cursor.last < MAX_SEGMENTS { MAX_SEGMENTS } else { MAX_SEGMENTS / (choices.len() + 1) };
    let sample = |(start, end): (usize, usize)| {
        let count = (end - start).min(room);
        let bound = move |number: usize| start + (number * (end - start)).div_ceil(count);
        let is_current = move |number| (bound(number)..bound(number + 1)).contains(&cursor.step);
        (0..count).map(move |number| if is_current(number) { cursor.step } else { bound(number) })
    };
    let spelled = &choices[choices.len().saturating_sub(MAX_SPELLED)..];
    let segment = |step| {
        let (mark, words) = (mark(step), spelled.iter().find(|choice| choice.0 == step));
        Segment {
            step,
            mark,
            choice: words.filter(|_| mark.is_some()).map(|choice| choice.1.clone()),
        }
    };
    starts.zip(ends).flat_map(sample).map(segment).collect()
}

#[derive(PartialEq, Properties)]
pub struct TimelineProps {
    pub name: AttrValue,
    pub cursor: Cursor,
    pub segments: Vec<Segment>,
    pub on_move: Callback<Move>,
}

#[component]
pub fn Timeline(props: &TimelineProps) -> Html {
    let TimelineProps { name, cursor, segments, on_move } = props;
    let count = segments.len();
    // A slider has even notches, so with uneven segments it is left to the keyboard.
    let is_uneven = segments.iter().any(|segment| segment.mark == Some(Badge::CHOICE));
    let segment = |Segment { step, mark, choice }: &Segment| {
        let colour = mark.map_or("blank".to_owned(), |badge| format!("c{}", badge.colour));
        let time = ["past", "now", "future"][(step.cmp(&cursor.step) as i8 + 1) as usize];
        let label = mark
            .filter(|badge| count <= MAX_LABELS && *badge != Badge::CHOICE)
            .map_or("", |badge| badge.label);
        html! {
            <span class={classes!("segment", colour, time, choice.as_ref().map(|_| "choice"))} onclick={is_uneven.then(|| on(on_move, Move::To(*step)))}>
                { choice.as_deref().unwrap_or(label) }
            </span>
        }
    };
    html! {
        <div class={classes!("timeline", is_uneven.then_some("uneven"))} style={format!("--count:{count}")}>
            <div aria-hidden="true">{ for segments.iter().map(segment) }</div>
            { slider(name, cursor.step, cursor.last, &on_move.reform(Move::To)) }
        </div>
    }
}
