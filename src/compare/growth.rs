//! How an encoding's work grows with the length of the vectors, and the width of their domains.

use std::cmp::Reverse;
use std::sync::Arc;

use crate::engine::{Rules, Trace};
use crate::model::{Domain, Encoding, Instance, Interval, Options, Side};

/// The length at which families are ranked.
const TRIAL_LENGTH: usize = 10;

type Pair = [Interval; 2];

/// An instance for each length: a first pair, one that is repeated, and a last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Family {
    first: Pair,
    middle: Pair,
    last: Pair,
}

impl Family {
    pub const SEARCH: &str = "Each encoding runs under ≤lex on the costliest family that a search \
        found for it, among those with one pair repeated between a first and a last, and values \
        from 0 to 2, or bits if it takes no more.";

    /// Every repeated pair is tried with every last, and the costliest of those with every first.
    pub fn worst_for(encoding: &Arc<Encoding>) -> Self {
        let rules = rules_of(encoding);
        let pairs = small_pairs(if encoding.is_for_bits() { 1 } else { 2 });
        let cheapness = |family: &Self| Reverse(family.looks_at(TRIAL_LENGTH, &rules));
        let families = pairs.iter().flat_map(|&middle| {
            pairs.iter().map(move |&last| Self { first: middle, middle, last })
        });
        let worst = families.min_by_key(cheapness).expect("there are families");
        let with_other_firsts = pairs.iter().map(|&first| Self { first, ..worst });
        [worst].into_iter().chain(with_other_firsts).min_by_key(cheapness).unwrap_or(worst)
    }

    /// A's domains are all `0..top`, and B's are 0, so that every position is pruned.
    pub fn of_width(top: i32) -> Self {
        let pair = [Interval::new(0, top), Interval::single(0)];
        Self { first: pair, middle: pair, last: pair }
    }

    pub fn at(self, n: usize) -> Instance {
        let pair = |p| match p {
            _ if p == n => self.last,
            1 => self.first,
            _ => self.middle,
        };
        let vector = |side: Side| (1..=n).map(|p| Domain::from(side.of(pair(p)))).collect();
        Instance { a: vector(Side::A), b: vector(Side::B), ..Instance::default() }
    }

    /// From n = 1.
    pub fn looks(self, encoding: &Arc<Encoding>, longest: usize) -> Vec<u64> {
        let rules = rules_of(encoding);
        (1..=longest).map(|n| self.looks_at(n, &rules)).collect()
    }

    /// Such as `1 1 … 1 against _ _ … _`.
    pub fn description(self) -> String {
        let written = |side: Side| {
            let [first, middle, last] =
                [self.first, self.middle, self.last].map(|pair| Domain::from(side.of(pair)));
            format!("{first} {middle} … {middle} {last}")
        };
        format!("{} against {}", written(Side::A), written(Side::B))
    }

    fn looks_at(self, n: usize, rules: &Rules) -> u64 {
        Trace::with_rules(&self.at(n), rules.clone()).look_count()
    }
}

fn rules_of(encoding: &Arc<Encoding>) -> Rules {
    Rules::new(Options::default().with_encoding(encoding))
}

/// Every pair of intervals within `0..top`.
fn small_pairs(top: i32) -> Vec<Pair> {
    let intervals =
        || (0..=top).flat_map(|max| (0..=max).rev().map(move |min| Interval::new(min, max)));
    intervals().flat_map(|a| intervals().map(move |b| [a, b])).collect()
}
