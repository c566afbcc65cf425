//! How the work grows with the length of the vectors, and with the width of their domains.

use super::Method;
use crate::model::{Domain, Instance, Interval, Options};
use crate::words::joined;

/// The length at which families are ranked.
const TRIAL_LENGTH: usize = 10;

/// An instance for each length: a first pair, one that is repeated, and a last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family([[Interval; 2]; 3]);

impl Family {
    pub const SEARCH: &str = "Each method runs under ≤lex on the costliest family that a search found for it, among those with one pair repeated between a first and a last, and values from 0 to 2.";

    /// Every repeated pair is tried with every last, and the costliest of those with every first.
    pub fn worst_for(method: Method) -> Self {
        let intervals: Vec<_> = (0..3)
            .flat_map(|max| (0..=max).rev().map(move |min| Interval::new(min, max)))
            .collect();
        let pairs: Vec<_> =
            intervals.iter().flat_map(|&a| intervals.iter().map(move |&b| [a, b])).collect();
        let rules = method.rules(&Options::default());
        let cheapness = |family: &Self| {
            std::cmp::Reverse(method.run_with(rules.clone(), &family.at(TRIAL_LENGTH)).cost.looks)
        };
        let families = pairs
            .iter()
            .flat_map(|&middle| pairs.iter().map(move |&last| Self([middle, middle, last])));
        let worst = families.min_by_key(cheapness).expect("there are families");
        let Self([_, middle, last]) = worst;
        [worst]
            .into_iter()
            .chain(pairs.iter().map(|&first| Self([first, middle, last])))
            .min_by_key(cheapness)
            .unwrap_or(worst)
    }

    /// A's domains are all `0..top`, and B's are 0, so that every position is pruned.
    pub fn of_width(top: i32) -> Self {
        Self([[Interval::new(0, top), Interval::single(0)]; 3])
    }

    pub fn at(self, n: usize) -> Instance {
        let pair = |p| self.0[if p == n { 2 } else { usize::from(p > 1) }];
        let [a, b] = [0, 1].map(|side| (1..=n).map(|p| Domain::from(pair(p)[side])).collect());
        Instance { a, b, ..Instance::default() }
    }

    /// From n = 1.
    pub fn looks(self, method: Method, longest: usize) -> Vec<u64> {
        let rules = method.rules(&Options::default());
        (1..=longest).map(|n| method.run_with(rules.clone(), &self.at(n)).cost.looks).collect()
    }

    /// Such as `1 1 … 1 against _ _ … _`.
    pub fn description(self) -> String {
        let side = |side: usize| {
            let [first, middle, last] = self.0.map(|pair| Domain::from(pair[side]));
            format!("{first} {middle} … {middle} {last}")
        };
        joined([0, 1].map(side), " against ")
    }
}
