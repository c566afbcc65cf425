//! Which values have a support, from the definition of the order alone.
//!
//! A[i] = v has a support exactly when A at its minima, with v at i, is in order with B at its
//! maxima; likewise for B, and the other way round for ≥lex. That needs distinct variables:
//! `merged.rs` does without.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use itertools::Either;

use super::merged;
use crate::engine::Moment;
use crate::model::{Domain, Interval, Side, Variable};

pub struct Supports<'a> {
    moment: Moment<'a>,
    method: Method,
}

enum Method {
    NoSolution,
    Extremes {
        /// The first position at which min A differs from max B, or n + 1.
        first_difference: usize,
        /// Whether the positions after that one can be in order, so that it may be a tie.
        tie_is_allowed: bool,
    },
    Merged(BTreeMap<Variable, Domain>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Every value of A and B has a support.
    Gac,
    /// There are solutions, and this many values are in none of them.
    Unsupported(u64),
    NoSolution,
}

impl<'a> Supports<'a> {
    pub fn at(moment: Moment<'a>) -> Self {
        if moment.history.slots.names.has_repeats() {
            return Self {
                moment,
                method: merged::supported(moment).map_or(Method::NoSolution, Method::Merged),
            };
        }
        let n = moment.length();
        let options = &moment.history.options;
        let compare = |p| {
            let [low, high] = options.sides(p);
            (p, moment.bounds(low).min.cmp(&moment.bounds(high).max))
        };
        let first_difference_from = |start: usize| {
            let difference =
                moment.positions_in_play(start).map(compare).find(|(_, order)| order.is_ne());
            difference
                .map_or((n + 1, !options.forbids_tie()), |(p, order)| (p, order == Ordering::Less))
        };
        let method = match first_difference_from(1) {
            (_, false) => Method::NoSolution,
            (first_difference, _) => Method::Extremes {
                first_difference,
                tie_is_allowed: first_difference_from(first_difference + 1).1,
            },
        };
        Self { moment, method }
    }

    pub fn unsupported(&self, variable: Variable) -> Option<Domain> {
        let moment = self.moment;
        let p = variable.index();
        let supported = match self.method {
            _ if variable.is_alpha() => return None,
            Method::NoSolution => return Some(moment.domain(variable)),
            Method::Merged(ref all) => {
                all[&moment.history.slots.names.first_place(variable)].clone()
            }
            Method::Extremes { first_difference, .. }
                if p > first_difference.min(moment.length()) =>
            {
                return None;
            }
            Method::Extremes { first_difference, tie_is_allowed } => {
                let must_differ = p == first_difference && !tie_is_allowed;
                let margin = i32::from(must_differ);
                let [low, high] = moment.history.options.sides(p);
                let limits = if variable == low {
                    Interval { max: moment.bounds(high).max - margin, ..Interval::ALL }
                } else {
                    Interval { min: moment.bounds(low).min + margin, ..Interval::ALL }
                };
                if limits.meet(moment.bounds(variable)) == moment.bounds(variable) {
                    return None;
                }
                limits.into()
            }
        };
        moment.domain(variable).without(&supported)
    }

    /// Every variable that has values without support, with those values, from the left.
    pub fn all_unsupported(&self) -> impl Iterator<Item = (Variable, Domain)> + '_ {
        let variables = match self.method {
            Method::Extremes { first_difference, .. } => {
                let positions = self.moment.positions_in_play(1);
                let deciding = positions.take_while(move |&p| p <= first_difference);
                Either::Left(deciding.flat_map(|p| Side::BOTH.map(|side| side.at(p))))
            }
            Method::NoSolution | Method::Merged(_) => {
                Either::Right(self.moment.history.slots.distinct())
            }
        };
        variables.filter_map(|variable| Some((variable, self.unsupported(variable)?)))
    }

    pub fn verdict(&self) -> Verdict {
        if let Method::NoSolution = self.method {
            return Verdict::NoSolution;
        }
        match self.all_unsupported().map(|(_, values)| values.size()).sum() {
            0 => Verdict::Gac,
            count => Verdict::Unsupported(count),
        }
    }

    /// A complete A and B in order that give `value` to `variable`, if there are any.
    pub fn witness(&self, variable: Variable, value: i32) -> Option<[Vec<i32>; 2]> {
        let moment = self.moment;
        let is_unsupported =
            self.unsupported(variable).is_some_and(|values| values.contains(value));
        if variable.is_alpha() || is_unsupported || !moment.domain(variable).contains(value) {
            return None;
        } else if let Method::Merged(_) = self.method {
            return merged::witness(moment, variable, value);
        }
        let pick = |other: Variable| match moment.bounds(other) {
            _ if other == variable => value,
            bounds if other == moment.history.options.sides(other.index())[0] => bounds.min,
            bounds => bounds.max,
        };
        Some(Side::BOTH.map(|side| moment.history.slots.vector(side).map(pick).collect()))
    }
}
