//! Which values have a support, from the definition of the order alone.
//!
//! A[i] = v has a support exactly when A at its minima, with v at i, is in order with B at its
//! maxima; likewise for B.

use std::cmp::Ordering;

use crate::engine::Moment;
use crate::model::{Domain, Interval, Variable};

pub struct Supports<'a> {
    moment: Moment<'a>,
    /// The first position at which min A differs from max B, or n + 1.
    first_difference: usize,
    has_solution: bool,
    /// Whether the positions after that one can be in order, so that it may be a tie.
    tie_is_allowed: bool,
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
        let (n, strict) = (moment.length(), moment.history.strict());
        let first_difference_from = |start: usize| {
            let compare =
                |p| moment.bounds(Variable::A(p)).min.cmp(&moment.bounds(Variable::B(p)).max);
            let difference = (start..=n).map(|p| (p, compare(p))).find(|(_, order)| order.is_ne());
            difference.map_or((n + 1, !strict), |(p, order)| (p, order == Ordering::Less))
        };
        let (first_difference, has_solution) = first_difference_from(1);
        let tie_is_allowed = first_difference_from(first_difference + 1).1;
        Self { moment, first_difference, has_solution, tie_is_allowed }
    }

    /// A value of A or B has a support exactly when it lies in this interval.
    fn limits(&self, variable: Variable) -> Option<Interval> {
        let p = variable.index();
        if variable.is_alpha() || self.has_solution && p > self.first_difference {
            return Some(Interval::ALL);
        }
        let margin = i32::from(p == self.first_difference && !self.tie_is_allowed);
        self.has_solution.then(|| match variable {
            Variable::A(_) => {
                Interval { max: self.moment.bounds(Variable::B(p)).max - margin, ..Interval::ALL }
            }
            _ => Interval { min: self.moment.bounds(Variable::A(p)).min + margin, ..Interval::ALL },
        })
    }

    pub fn unsupported(&self, variable: Variable) -> Option<Domain> {
        let bounds = self.moment.bounds(variable);
        match self.limits(variable) {
            Some(limits) if limits.meet(bounds) == bounds => None,
            Some(limits) => self.moment.domain(variable).without(&limits.into()),
            None => Some(self.moment.domain(variable)),
        }
    }

    /// Every variable that has values without support, with those values, from the left.
    pub fn all_unsupported(&self) -> impl Iterator<Item = (Variable, Domain)> + '_ {
        let last = if self.has_solution { self.first_difference } else { usize::MAX };
        let variables =
            (1..=last.min(self.moment.length())).flat_map(|p| [Variable::A(p), Variable::B(p)]);
        variables.filter_map(|variable| Some((variable, self.unsupported(variable)?)))
    }

    pub fn verdict(&self) -> Verdict {
        if !self.has_solution {
            return Verdict::NoSolution;
        }
        match self.all_unsupported().map(|(_, values)| values.size()).sum() {
            0 => Verdict::Gac,
            count => Verdict::Unsupported(count),
        }
    }

    /// A complete A and B in order that give `value` to `variable`, if there are any.
    pub fn witness(&self, variable: Variable, value: i32) -> Option<[Vec<i32>; 2]> {
        let is_supported =
            self.moment.domain(variable).contains(value) && self.limits(variable)?.contains(value);
        let pick = |other: Variable, extreme: fn(Interval) -> i32| {
            if other == variable { value } else { extreme(self.moment.bounds(other)) }
        };
        let positions = || 1..=self.moment.length();
        (is_supported && !variable.is_alpha()).then(|| {
            [
                positions().map(|p| pick(Variable::A(p), |bounds| bounds.min)).collect(),
                positions().map(|p| pick(Variable::B(p), |bounds| bounds.max)).collect(),
            ]
        })
    }
}
