//! A button for each constraint, between the vectors and α, for revising them by hand.

use gaclex::Trace;
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::picture::{Offers, Plan, Rect};
use gaclex::unstable::explain::{Badge, Status};
use yew::prelude::*;

use crate::derived::Shared;
use crate::widgets::on;
use crate::widgets::shapes::{area, grid_button};

#[derive(Clone, PartialEq)]
pub struct Revisions {
    pub trace: Shared<Trace>,
    /// The one to take next. Only a hint tells which can fire.
    pub hinted: Option<Constraint>,
    pub on_revise: Callback<Constraint>,
}

impl Revisions {
    pub(super) fn offers(&self) -> Offers {
        let count = |position| self.all_at(position).len();
        Offers { at_a_pair: count(1), at_an_end: count(0).max(count(self.trace.length() + 1)) }
    }

    pub(super) fn buttons(&self, step: usize, plan: &Plan) -> Html {
        let n = self.trace.length();
        let first = if plan.positions.start == 1 { 0 } else { plan.positions.start };
        let last = if plan.positions.end > n { n + 1 } else { plan.positions.end - 1 };
        let groups = (first..=last).map(|position| self.group(step, position, plan));
        html! { <g role="row">{ for groups }</g> }
    }

    fn all_at(&self, position: usize) -> Vec<Constraint> {
        Constraint::all_at(position, self.trace.options(), self.trace.length()).collect()
    }

    fn group(&self, step: usize, position: usize, plan: &Plan) -> Html {
        let constraints = self.all_at(position);
        let placed = plan.offers(position, constraints.len()).into_iter().zip(&constraints);
        html! {
            if !constraints.is_empty() {
                <g role="gridcell">
                    { for placed.map(|(place, &constraint)| self.button(step, constraint, place)) }
                </g>
            }
        }
    }

    fn button(&self, step: usize, constraint: Constraint, place: Rect) -> Html {
        let encoding = &self.trace.options().encoding;
        let clause = constraint.clause(encoding);
        let can_fire = || Status::at(&self.trace, step, constraint).is_waiting();
        let is_filled = self.hinted.is_some() && can_fire();
        let class = classes!(
            format!("offer c{}", Badge::numbered(clause.number, encoding).colour),
            is_filled.then_some("waiting"),
            (self.hinted == Some(constraint)).then_some("chosen")
        );
        let state = if is_filled { ", which can fire" } else { "" };
        let name = format!("Revise {}{state}", constraint.name(encoding));
        let label = clause.label();
        let (x, y) = place.centre();
        html! {
            <g {class}>
                { area("disc", Rect::around((x, y), place.width - 4, place.height - 7), 9) }
                <text
                    class="bold"
                    x={x.to_string()}
                    y={y.to_string()}
                    font-size={if label.len() > 3 { "11" } else { "13" }}
                    aria-hidden="true"
                >
                    { label }
                </text>
                { grid_button(place, name, on(&self.on_revise, constraint)) }
            </g>
        }
    }
}
