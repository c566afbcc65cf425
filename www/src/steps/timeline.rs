//! A segment for each step of a run, with a slider over them.

use std::cmp::Ordering;
use std::ops::Range;

use gaclex::unstable::explain::Badge;
use yew::prelude::*;

use super::{Cursor, Move};
use crate::widgets::{on, slider, use_after_paint};

/// A longer run is sampled.
const MAX_SEGMENTS: usize = 48;
/// More segments than this are too thin for labels on any screen.
const MAX_LABELS: usize = 30;
/// Only the latest choices are sure of a segment, and only the very latest are spelled out.
const MAX_CHOICES: usize = 12;
const MAX_SPELLED: usize = 3;

#[derive(Clone, PartialEq)]
pub struct Segment {
    step: usize,
    /// `None` is a blank: not yet reached, unrelated, or of no constraint.
    badge: Option<Badge>,
    choice: Option<String>,
}

/// `choices` has the step of each, and its words. The steps between them share the room alike.
pub fn segments(
    cursor: Cursor,
    choices: &[(usize, String)],
    badge: &dyn Fn(usize) -> Option<Badge>,
) -> Vec<Segment> {
    let choices = latest(choices, MAX_CHOICES);
    let spelled = latest(choices, MAX_SPELLED);
    let choice_steps = || choices.iter().map(|&(step, _)| step);
    let starts = [0].into_iter().chain(choice_steps());
    let ends = choice_steps().chain([cursor.last + 1]);
    let fits = cursor.last < MAX_SEGMENTS;
    let room = if fits { MAX_SEGMENTS } else { MAX_SEGMENTS / (choices.len() + 1) };
    let segment = |step| {
        let badge = badge(step);
        let choice = spelled.iter().find(|(other, _)| *other == step && badge.is_some());
        Segment { step, badge, choice: choice.map(|(_, words)| words.clone()) }
    };
    let stretches = starts.zip(ends).map(|(start, end)| start..end);
    stretches.flat_map(|steps| sample(steps, room, cursor.step)).map(segment).collect()
}

fn latest<T>(items: &[T], count: usize) -> &[T] {
    &items[items.len().saturating_sub(count)..]
}

/// At most `room` of `steps`, evenly spread, with `current` standing for the part that holds it.
fn sample(steps: Range<usize>, room: usize, current: usize) -> impl Iterator<Item = usize> {
    let count = steps.len().min(room);
    let start_of = move |part: usize| steps.start + (part * steps.len()).div_ceil(count);
    (0..count).map(move |part| {
        let part = start_of(part)..start_of(part + 1);
        if part.contains(&current) { current } else { part.start }
    })
}

#[derive(PartialEq, Properties)]
pub struct TimelineProps {
    pub name: AttrValue,
    pub cursor: Cursor,
    pub segments: Vec<Segment>,
    pub on_move: Callback<Move>,
}

/// The slider moves at once, and the segments once the board has been painted.
#[component]
pub fn Timeline(TimelineProps { name, cursor, segments, on_move }: &TimelineProps) -> Html {
    let class = classes!("timeline", is_uneven(segments).then_some("uneven"));
    let style = format!("--count:{}", segments.len());
    let (current, segments) = use_after_paint((cursor.step, segments.clone()));
    html! {
        <div {class} {style}>
            <Segments {current} {segments} {on_move} />
            { slider(name, cursor.step, cursor.last, &on_move.reform(Move::To)) }
        </div>
    }
}

/// A slider has even notches, so with uneven segments it is left to the keyboard.
fn is_uneven(segments: &[Segment]) -> bool {
    segments.iter().any(|segment| segment.badge == Some(Badge::CHOICE))
}

#[derive(PartialEq, Properties)]
struct SegmentsProps {
    current: usize,
    segments: Vec<Segment>,
    on_move: Callback<Move>,
}

#[component]
fn Segments(SegmentsProps { current, segments, on_move }: &SegmentsProps) -> Html {
    let is_dense = segments.len() > MAX_LABELS;
    let is_uneven = is_uneven(segments);
    let segment = |Segment { step, badge, choice }: &Segment| {
        let colour = badge.map_or("blank".to_owned(), |badge| format!("c{}", badge.colour));
        let time = match step.cmp(current) {
            Ordering::Less => "past",
            Ordering::Equal => "now",
            Ordering::Greater => "future",
        };
        let labelled = badge.filter(|badge| !is_dense && *badge != Badge::CHOICE);
        let label = choice.as_deref().or(labelled.map(|badge| badge.label));
        let class = classes!("segment", colour, time, choice.as_ref().map(|_| "choice"));
        let onclick = is_uneven.then(|| on(on_move, Move::To(*step)));
        html! { <span {class} {onclick}>{ label.unwrap_or_default() }</span> }
    };
    html! {
        <div class={is_dense.then_some("dense")} aria-hidden="true">
            { for segments.iter().map(segment) }
        </div>
    }
}
