//! The row between the vectors and α: the firing constraint, the constraints on offer, or pointers.

use std::ops::Range;

use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::{Focus, Pointers, Scene, Status};
use yew::prelude::*;

use super::{BoardProps, at};
use crate::state::{Action, StudyAction, Workspace};
use crate::view::widgets::{Button, path, span};

/// The outline round the pair that the firing constraint compares.
pub fn highlight(scene: &Scene, first: usize) -> Html {
    let shown = first..first + scene.columns.len();
    let firing = scene.firing.filter(|(focus, _)| focus.pair && shown.contains(&focus.position));
    firing.map_or_else(Html::default, |(focus, badge)| {
        let class =
            classes!(format!("highlight c{}", badge.colour), scene.is_conflict.then_some("broken"));
        at(class, 2 * (focus.position - first) + 1, 2, Html::default())
    })
}

pub fn view(scene: &Scene, window: &Range<usize>, board: &BoardProps) -> Html {
    match (scene.pointers, &board.overlay.offers) {
        (Some(pointers), _) => self::pointers(pointers, window),
        (_, Some(workspace)) => offers(workspace, window, &board.send),
        _ => firing(scene, window).unwrap_or_default(),
    }
}

/// The first of the two tracks for a position. The start and the end stand over their one post.
fn track(position: usize, window: &Range<usize>, is_lone: bool) -> Option<usize> {
    match position {
        _ if !is_lone => window.contains(&position).then(|| 2 * (position - window.start) + 1),
        0 => (window.start == 1).then_some(0),
        _ => (position == window.end).then(|| 2 * window.len()),
    }
}

fn firing(scene: &Scene, window: &Range<usize>) -> Option<Html> {
    let (Focus { position, before, after, pair }, badge) = scene.firing?;
    let is_lone = !pair && before != after;
    let strokes = [
        (is_lone, "M50 20V40"),
        (pair, "M50 0V20"),
        (before && !is_lone, "M50 20H18Q0 20 0 40"),
        (after && !is_lone, "M50 20H82Q100 20 100 40"),
    ];
    let outline = strokes.iter().filter(|stroke| stroke.0).map(|stroke| stroke.1).collect();
    let text = format!("({}){}", badge.label, if scene.is_conflict { " fails" } else { "" });
    let content = html! {
        <>
            <svg viewBox="0 0 100 40" preserveAspectRatio="none" aria-hidden="true">{ path("", outline) }</svg>
            { span("pill", &text) }
        </>
    };
    Some(at(
        classes!(format!("tie c{}", badge.colour), is_lone.then_some("lone")),
        track(position, window, is_lone)?,
        2,
        content,
    ))
}

fn offers(workspace: &Workspace, window: &Range<usize>, send: &Callback<Action>) -> Html {
    let n = workspace.instance().length();
    let offer = |position| {
        let is_lone = position == 0 || position > n;
        // The start and the end take the outer half of their post, to keep clear of the rest.
        let first_track = track(position, window, is_lone)? + usize::from(position > n);
        let constraints = Constraint::all_at(position, workspace.trace.options(), n);
        let buttons =
            constraints.map(|constraint| revise_button(workspace, constraint, false, send));
        Some(at(classes!("offers"), first_track, if is_lone { 1 } else { 2 }, buttons.collect()))
    };
    (window.start - 1..=window.end).filter_map(offer).collect()
}

/// Filled if the constraint can fire, and hollow if not.
pub fn revise_button(
    workspace: &Workspace,
    constraint: Constraint,
    is_spelled_out: bool,
    send: &Callback<Action>,
) -> Html {
    let encoding = workspace.trace.options().encoding;
    let (number, name) = (constraint.clause(encoding).number, constraint.name(encoding));
    let is_waiting = Status::at(&workspace.trace, workspace.cursor.step, constraint).is_waiting();
    let hinted = if workspace.study.hinted == Some(constraint) { " chosen" } else { "" };
    let class = format!("offer c{number}{}{hinted}", if is_waiting { " waiting" } else { "" });
    let button = if is_spelled_out {
        Button::text(&name)
    } else {
        Button::text(&number.to_string())
            .read_as(&format!("Revise {name}{}", if is_waiting { ", waiting" } else { "" }))
    };
    button.class(class).sends(send, StudyAction::Revise(constraint))
}

fn pointers(pointers: Pointers, window: &Range<usize>) -> Html {
    let pointer = |position: Option<usize>, class, name| {
        let position =
            position.filter(|position| (window.start..=window.end).contains(position))?;
        let tracks = if position == window.end { 1 } else { 2 };
        Some(at(
            classes!("pointer", class),
            2 * (position - window.start) + 1,
            tracks,
            span("pill", name),
        ))
    };
    let second_row = if pointers.first == pointers.second { "lower" } else { "" };
    [pointer(pointers.first, "", "first"), pointer(pointers.second, second_row, "second")]
        .into_iter()
        .flatten()
        .collect()
}
