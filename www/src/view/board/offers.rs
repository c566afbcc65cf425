//! A button for each constraint, between the vectors and α, for revising them by hand.

use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::picture::{OFFER, Plan, Rect};
use gaclex::unstable::explain::{Badge, Status};
use yew::prelude::*;

use super::shapes::{area, button};
use crate::state::{Action, StudyAction, Workspace};
use crate::view::widgets::on;

pub fn view(workspace: &Workspace, plan: &Plan, send: &Callback<Action>) -> Html {
    let (options, n) = (workspace.trace.options(), workspace.trace.length());
    let group = |position: usize| {
        let constraints: Vec<_> = Constraint::all_at(position, options, n).collect();
        let columns = constraints.len().div_ceil(2).max(1) as i32;
        // The start and the end stand just outside their posts, clear of their neighbours.
        let (x, top) = match position {
            0 => (plan.boundary(0) - 9, plan.ties),
            _ if position > n => (plan.boundary(n) + 9, plan.ties),
            _ => (plan.middle(position), plan.ties - OFFER / 2),
        };
        let place = move |number: i32| {
            (x + (2 * (number % columns) + 1 - columns) * OFFER / 2, top + number / columns * OFFER)
        };
        (0..)
            .zip(constraints)
            .map(move |(number, constraint)| offer(workspace, constraint, place(number), send))
    };
    let ends = [
        (plan.positions.start == 1).then_some(0),
        (plan.positions.start..=plan.positions.end).contains(&(n + 1)).then_some(n + 1),
    ];
    ends[0]
        .into_iter()
        .chain(plan.positions.clone().filter(|&position| position <= n))
        .chain(ends[1])
        .flat_map(group)
        .collect()
}

/// Filled if the constraint can fire, and hollow if not.
fn offer(
    workspace: &Workspace,
    constraint: Constraint,
    (x, y): (i32, i32),
    send: &Callback<Action>,
) -> Html {
    let encoding = &workspace.trace.options().encoding;
    let (number, name) = (constraint.clause(encoding).number, constraint.name(encoding));
    let is_waiting = Status::at(&workspace.trace, workspace.cursor.step, constraint).is_waiting();
    let class = classes!(
        format!("offer c{}", Badge::numbered(number, encoding).colour),
        is_waiting.then_some("waiting"),
        (workspace.study.hinted == Some(constraint)).then_some("chosen")
    );
    let name = format!("Revise {name}{}", if is_waiting { ", waiting" } else { "" });
    html! {
        <g {class}>
            { area("disc", Rect::around((x, y), OFFER - 4, OFFER - 4), OFFER / 2) }
            <text class="bold" x={x.to_string()} y={y.to_string()} font-size="13" aria-hidden="true">{ number }</text>
            { button(Rect::around((x, y), OFFER, OFFER), name, on(send, StudyAction::Revise(constraint))) }
        </g>
    }
}
