//! In how many ways the 0/1 variables can be set for fixed A and B, read from the left.

use std::cmp::Ordering;

use super::prover::{Property, shortest_word};
use crate::engine::Stage;
use crate::model::{Literal, Options};

/// A clause sees of a fixed pair only whether it is equal, less or greater.
const PAIRS: [[i32; 2]; 3] = [[0, 0], [0, 1], [1, 0]];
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
    pairs: &'static [[i32; 2]],
}

impl<'a> Settings<'a> {
    /// For vectors within `0..values`.
    pub fn new(options: &'a Options, values: u32) -> Self {
        let pairs = if values > 1 { &PAIRS[..] } else { &PAIRS[..1] };
        Self { options, pairs }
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
        let ways_to = |after| state.count(|before| self.allows(Stage::Middle, before, pair, after));
        State { is_empty: false, order: state.order.then(a.cmp(&b)), ways: [0, 1].map(ways_to) }
    }

    fn refutes(&self, state: State, property: Property) -> bool {
        let is_ordered = self.options.relation().allows(state.order);
        let settings = state.count(|alpha| self.allows_alone(Stage::End, alpha));
        match property {
            Property::KeepsSolutions => is_ordered && settings == 0,
            Property::RejectsOthers => !is_ordered && settings > 0,
            Property::CountsOnce => is_ordered && settings == MANY,
            Property::Gac => unreachable!("fixed vectors say nothing of GAC"),
        }
    }

    /// Whether every clause of `stage` is true of these values.
    fn allows(&self, stage: Stage, before: i32, [a, b]: [i32; 2], after: i32) -> bool {
        let is_true = |literal| match literal {
            Literal::Before(value) => before == value,
            Literal::After(value) => after == value,
            Literal::Pair(relation) => relation.holds(a, b),
        };
        self.options
            .posted_clauses()
            .filter(|clause| Stage::of_scope(clause.scope) == stage)
            .all(|clause| clause.literals().any(is_true))
    }

    /// For the start or the end, whose clauses speak of one α.
    fn allows_alone(&self, stage: Stage, alpha: i32) -> bool {
        self.allows(stage, alpha, [0, 0], alpha)
    }
}

impl State {
    /// The settings whose latest α is allowed.
    fn count(self, is_allowed: impl Fn(i32) -> bool) -> u8 {
        let allowed = (0..).zip(self.ways).filter(|&(alpha, _)| is_allowed(alpha));
        allowed.map(|(_, ways)| ways).sum::<u8>().min(MANY)
    }
}
