//! Supports and counts when a variable is repeated.
//!
//! The solutions fall apart by the position at which A and B first differ. The ties before it merge
//! variables into classes, each with the values that its members share. That position orders two
//! classes, and every other class is free.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::count::pairs_in_order;
use crate::engine::Moment;
use crate::model::{Domain, Interval, Side, Variable};

/// Goes through the ways to be in order, from the left.
struct Ties<'a> {
    moment: Moment<'a>,
    /// By slot: the next slot towards the root of its class, and for a root the class's values.
    parents: Vec<usize>,
    domains: Vec<Domain>,
    /// Every position up to this one is tied.
    tied: usize,
    is_exhausted: bool,
}

/// Some solutions. With a first difference: its two classes, each with the values that it can use.
struct Way(Option<[(usize, Domain); 2]>);

impl<'a> Ties<'a> {
    fn new(moment: Moment<'a>) -> Self {
        let slots = &moment.history.slots;
        let count = slots.lengths.iter().sum();
        let domains = (0..count).map(|slot| moment.domain(slots.variable_in(slot))).collect();
        Self { moment, parents: (0..count).collect(), domains, tied: 0, is_exhausted: false }
    }

    fn class(&mut self, variable: Variable) -> usize {
        let mut slot = self.moment.history.slots.of(variable);
        while self.parents[slot] != slot {
            self.parents[slot] = self.parents[self.parents[slot]];
            slot = self.parents[slot];
        }
        slot
    }

    fn next_pair(&mut self) -> Option<[usize; 2]> {
        let sides = self.moment.history.options.sides(self.tied + 1);
        (self.tied < self.moment.length()).then(|| sides.map(|variable| self.class(variable)))
    }

    /// The solutions that differ straight after the ties, or never if there is no position left.
    fn way(&mut self) -> Option<Way> {
        let Some([low, high]) = self.next_pair() else {
            return (!self.moment.history.options.forbids_tie()).then_some(Way(None));
        };
        let min = self.domains[low].min();
        let max = self.domains[high].max();
        if low == high || min >= max {
            return None;
        }
        let within = |class: usize, min, max| {
            Some((class, self.domains[class].intersection(&Interval::new(min, max).into())?))
        };
        Some(Way(Some([within(low, min, max - 1)?, within(high, min + 1, max)?])))
    }

    fn tie_next(&mut self) {
        let Some([low, high]) = self.next_pair() else {
            self.is_exhausted = true;
            return;
        };
        let Some(shared) = self.domains[low].intersection(&self.domains[high]) else {
            self.is_exhausted = true;
            return;
        };
        self.parents[high] = low;
        self.domains[low] = shared;
        self.tied += 1;
    }

    /// The next way that there is, from the present ties on.
    fn find_way(&mut self) -> Option<Way> {
        while !self.is_exhausted {
            if let Some(way) = self.way() {
                return Some(way);
            }
            self.tie_next();
        }
        None
    }

    fn usable(&mut self, Way(pair): &Way, variable: Variable) -> (Domain, bool) {
        let class = self.class(variable);
        let ordered = pair.iter().flatten().find(|(other, _)| *other == class);
        (ordered.map_or(&self.domains[class], |(_, values)| values).clone(), ordered.is_some())
    }
}

/// For each distinct variable, its values that have a support. `None` if there is no solution.
pub fn supported(moment: Moment) -> Option<BTreeMap<Variable, Domain>> {
    let mut ties = Ties::new(moment);
    let first = ties.find_way()?;
    let usable: Vec<_> = moment
        .history
        .slots
        .distinct()
        .map(|variable| (variable, ties.usable(&first, variable)))
        .collect();
    // Classes only lose values, so a later way adds nothing to one that was free in this. The two
    // that were not are one class from here on.
    let ordered = usable.iter().find(|(_, (_, is_ordered))| *is_ordered);
    let mut later: Option<Domain> = None;
    while let Some(&(member, _)) = ordered {
        ties.tie_next();
        let Some(way) = ties.find_way() else { break };
        let (values, _) = ties.usable(&way, member);
        later = Some(later.map_or(values.clone(), |later| later.union(&values)));
    }
    let whole = |(variable, (values, is_ordered)): (Variable, (Domain, bool))| match &later {
        Some(later) if is_ordered => (variable, values.union(later)),
        _ => (variable, values),
    };
    Some(usable.into_iter().map(whole).collect())
}

/// A solution that gives `value` to `variable`, as the value of each position.
pub fn witness(moment: Moment, variable: Variable, value: i32) -> Option<[Vec<i32>; 2]> {
    let mut ties = Ties::new(moment);
    let class = ties.class(variable);
    ties.domains[class] = ties.domains[class].intersection(&value.into())?;
    let Way(pair) = ties.find_way()?;
    let mut pick = |place| {
        let class = ties.class(place);
        let is_high = pair.as_ref().is_some_and(|[_, (high, _)]| *high == class);
        if is_high { ties.domains[class].max() } else { ties.domains[class].min() }
    };
    Some(Side::BOTH.map(|side| moment.history.slots.vector(side).map(&mut pick).collect()))
}

/// Every way to give the distinct variables values.
pub fn tuples(moment: Moment) -> BigUint {
    moment
        .history
        .slots
        .distinct()
        .map(|variable| BigUint::from(moment.domain(variable).size()))
        .product()
}

pub fn solution_count(moment: Moment) -> BigUint {
    let mut ties = Ties::new(moment);
    let mut tied = tuples(moment);
    let mut count = BigUint::ZERO;
    while let Some([low, high]) = ties.next_pair() {
        if low != high {
            let [low, high] = [low, high].map(|class| &ties.domains[class]);
            let others = tied / low.size() / high.size();
            let (less, equal) = pairs_in_order(low, high);
            count += &others * less;
            tied = others * equal;
        }
        ties.tie_next();
        if ties.is_exhausted {
            return count;
        }
    }
    if moment.history.options.forbids_tie() { count } else { count + tied }
}
