//! In how many ways the 0/1 variables can be set for fixed A and B, read from the left.

use std::cmp::Ordering;

use super::prover::{Property, shortest_word};
use crate::engine::Stage;
use crate::model::{Domain, Literal, Options};

#[derive(Clone, Copy, PartialEq)]
struct State {
    order: Ordering,
    /// For each value of the latest post, the settings that end in it. Two stands for more.
    ways: [u8; 2],
}

pub fn counterexample(
    property: Property,
    options: &Options,
    values: u32,
) -> Option<Vec<[Domain; 2]>> {
    let holds = |stage, [before, after]: [i32; 2], [a, b]: [i32; 2]| {
        let is_true = |literal| match literal {
            Literal::Before(value) => before == value,
            Literal::After(value) => after == value,
            Literal::Pair(relation) => relation.holds(a, b),
        };
        options
            .posted_clauses()
            .filter(|clause| Stage::of_scope(clause.scope) == stage)
            .all(|clause| clause.literals().any(is_true))
    };
    let ways = |state: State, allows: &dyn Fn(i32) -> bool| {
        (0..2).filter(|&post| allows(post)).map(|post| state.ways[post as usize]).sum::<u8>().min(2)
    };
    // A clause sees of a fixed pair only whether it is equal, less or greater.
    let pairs = &[[0, 0], [0, 1], [1, 0]][..if values > 1 { 3 } else { 1 }];
    let read = |state: State, pair: [i32; 2]| State {
        order: state.order.then(pair[0].cmp(&pair[1])),
        ways: [0, 1]
            .map(|after| ways(state, &|before| holds(Stage::Middle, [before, after], pair))),
    };
    let is_counterexample = |state: State| {
        let (is_ordered, settings) = (
            options.relation().holds(state.order as i32, 0),
            ways(state, &|post| holds(Stage::End, [post; 2], [0; 2])),
        );
        match property {
            Property::KeepsSolutions => is_ordered && settings == 0,
            Property::RejectsOthers => !is_ordered && settings > 0,
            _ => is_ordered && settings > 1,
        }
    };
    let start = State {
        order: Ordering::Equal,
        ways: [0, 1].map(|post| holds(Stage::Start, [post; 2], [0; 2]).into()),
    };
    shortest_word(
        [start],
        |state| pairs.iter().map(|&pair| (pair.map(Domain::from), read(state, pair))).collect(),
        is_counterexample,
    )
}
