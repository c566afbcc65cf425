//! In how many ways the 0/1 variables can be set for fixed A and B, read from the left.

use std::cmp::Ordering;

use super::prover::{Property, shortest_word};
use crate::engine::Stage;
use crate::model::{Options, Relation};

/// Every pair of bits. A clause that only compares sees no more than this of any fixed pair.
const PAIRS: [[i32; 2]; 4] = [[0, 0], [0, 1], [1, 0], [1, 1]];
/// Stands for any count of settings above one.
const MANY: u8 = 2;

/// What is remembered of the pairs so far.
#[derive(Clone, Copy, PartialEq)]
struct State {
    is_empty: bool,
    order: Ordering,
    /// For each value of the latest α, the settings that end in it.
    ways: [u8; 2],
}

/// The clauses of ≤lex or <lex, on vectors of one length.
pub struct Settings<'a> {
    options: &'a Options,
    /// What they are judged by.
    order: Relation,
    pairs: &'static [[i32; 2]],
}

impl<'a> Settings<'a> {
    /// For vectors within `0..values`.
    pub fn new(options: &'a Options, values: u32) -> Self {
        let pairs = if values > 1 { &PAIRS[..] } else { &PAIRS[..1] };
        Self { options, order: options.relation(), pairs }
    }

    /// Whether they accept exactly the vectors that stand in `order`.
    pub fn encode(&self, order: Relation) -> bool {
        let judged = Self { order, ..*self };
        judged.counterexample(Property::KeepsSolutions).is_none()
            && judged.counterexample(Property::RejectsOthers).is_none()
    }

    /// The pairs of a shortest A and B that refute `property`, which is not about GAC.
    pub fn counterexample(&self, property: Property) -> Option<Vec<[i32; 2]>> {
        self.shortest(|state| self.refutes(state, property))
    }

    /// The same, but empty only if no other will do, since empty vectors show a reader little.
    pub fn example(&self, property: Property) -> Option<Vec<[i32; 2]>> {
        self.shortest(|state| !state.is_empty && self.refutes(state, property))
            .or_else(|| self.refutes(self.start(), property).then(Vec::new))
    }

    fn shortest(&self, is_goal: impl Fn(State) -> bool) -> Option<Vec<[i32; 2]>> {
        let moves = |state| self.pairs.iter().map(|&pair| (pair, self.read(state, pair))).collect();
        shortest_word([self.start()], moves, is_goal)
    }

    fn start(&self) -> State {
        let ways = [0, 1].map(|alpha| self.allows_alone(Stage::Start, alpha).into());
        State { is_empty: true, order: Ordering::Equal, ways }
    }

    fn read(&self, state: State, pair @ [a, b]: [i32; 2]) -> State {
        let fits = |before, after| allows(self.options, Stage::Middle, before, pair, after);
        let ways_to = |after| state.count(|before| fits(before, after));
        State { is_empty: false, order: state.order.then(a.cmp(&b)), ways: [0, 1].map(ways_to) }
    }

    fn refutes(&self, state: State, property: Property) -> bool {
        let is_ordered = self.order.allows(state.order);
        let settings = state.count(|alpha| self.allows_alone(Stage::End, alpha));
        match property {
            Property::KeepsSolutions => is_ordered && settings == 0,
            Property::RejectsOthers => !is_ordered && settings > 0,
            Property::CountsOnce => is_ordered && settings == MANY,
            Property::Gac => unreachable!("fixed vectors say nothing of GAC"),
        }
    }

    /// For the start or the end, whose clauses speak of one α.
    fn allows_alone(&self, stage: Stage, alpha: i32) -> bool {
        allows(self.options, stage, alpha, [0, 0], alpha)
    }
}

/// Whether every clause of `stage` is true of these values.
pub fn allows(options: &Options, stage: Stage, before: i32, pair: [i32; 2], after: i32) -> bool {
    let mut clauses = options.posted_clauses().filter(|it| Stage::of_scope(it.scope) == stage);
    clauses.all(|clause| clause.literals().any(|literal| literal.holds(before, pair, after)))
}

impl State {
    /// The settings whose latest α is allowed.
    fn count(self, is_allowed: impl Fn(i32) -> bool) -> u8 {
        let allowed = (0..).zip(self.ways).filter(|&(alpha, _)| is_allowed(alpha));
        allowed.map(|(_, ways)| ways).sum::<u8>().min(MANY)
    }
}
