//! A button for each constraint, between the vectors and α, for revising them by hand.

use gaclex::Trace;
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::picture::{OFFER, Plan, Rect};
use gaclex::unstable::explain::{Badge, Status};
use yew::prelude::*;

use crate::derived::Shared;
use crate::widgets::on;
use crate::widgets::shapes::{area, button};

/// How far outside its α the button for the start or the end stands, clear of its neighbours.
const END_MARGIN: i32 = 9;

#[derive(Clone, PartialEq)]
pub struct Revisions {
    pub trace: Shared<Trace>,
    pub hinted: Option<Constraint>,
    pub on_revise: Callback<Constraint>,
}

impl Revisions {
    pub(super) fn buttons(&self, step: usize, plan: &Plan) -> Html {
        let n = self.trace.length();
        let first = if plan.positions.start == 1 { 0 } else { plan.positions.start };
        let last = if plan.positions.end > n { n + 1 } else { plan.positions.end - 1 };
        (first..=last).map(|position| self.group(step, position, plan)).collect()
    }

    /// In up to two rows.
    fn group(&self, step: usize, position: usize, plan: &Plan) -> Html {
        let n = self.trace.length();
        let constraints: Vec<_> = Constraint::all_at(position, self.trace.options(), n).collect();
        let columns = constraints.len().div_ceil(2).max(1) as i32;
        let (middle, top) = match position {
            0 => (plan.boundary(0) - END_MARGIN, plan.ties),
            _ if position > n => (plan.boundary(n) + END_MARGIN, plan.ties),
            _ => (plan.middle(position), plan.ties - OFFER / 2),
        };
        let placed = |(number, constraint): (i32, Constraint)| {
            let x = middle + (2 * (number % columns) + 1 - columns) * OFFER / 2;
            let y = top + number / columns * OFFER;
            self.button(step, constraint, (x, y))
        };
        (0..).zip(constraints).map(placed).collect()
    }

    /// Filled if the constraint can fire, and hollow if not.
    fn button(&self, step: usize, constraint: Constraint, (x, y): (i32, i32)) -> Html {
        let encoding = &self.trace.options().encoding;
        let number = constraint.clause(encoding).number;
        let is_waiting = Status::at(&self.trace, step, constraint).is_waiting();
        let class = classes!(
            format!("offer c{}", Badge::numbered(number, encoding).colour),
            is_waiting.then_some("waiting"),
            (self.hinted == Some(constraint)).then_some("chosen")
        );
        let state = if is_waiting { ", waiting" } else { "" };
        let name = format!("Revise {}{state}", constraint.name(encoding));
        let revise = on(&self.on_revise, constraint);
        html! {
            <g {class}>
                { area("disc", Rect::around((x, y), OFFER - 4, OFFER - 4), OFFER / 2) }
                <text
                    class="bold"
                    x={x.to_string()}
                    y={y.to_string()}
                    font-size="13"
                    aria-hidden="true"
                >
                    { number }
                </text>
                { button(Rect::around((x, y), OFFER, OFFER), name, revise) }
            </g>
        }
    }
}
