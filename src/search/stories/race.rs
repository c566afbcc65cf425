//! One search under two encodings, side by side.

use std::mem::discriminant;

use super::Blame;
use crate::model::Instance;
use crate::search::{Node, Tree};
use crate::words::counted;

/// Failures of each tree that are examined for a missed value.
const MAX_EXAMINED: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Race {
    pub finding: RaceFinding,
    opening: String,
    first_misses: [Option<(usize, Instance)>; 2],
}

/// The first of these that is so.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RaceFinding {
    NoOrdering,
    MissedValue,
    SameTree,
    /// The trees are the same as far as they were recorded.
    SameSoFar,
    /// Both searches ended, with different numbers of solutions.
    DifferentCounts,
    DifferentTrees,
}

impl Race {
    /// The trees' problems may differ only in their encodings.
    pub fn of(trees: &[&Tree; 2]) -> Self {
        let first_misses = trees.map(first_miss);
        let [left, right] = trees;
        let finding = if left.problem.constraint_count(left.shape) == 0 {
            RaceFinding::NoOrdering
        } else if first_misses.iter().any(Option::is_some) {
            RaceFinding::MissedValue
        } else {
            compare(left, right)
        };
        let is_one_encoding = left.problem.encoding == right.problem.encoding;
        let opening = format!(
            "The same search {}: {}, branching {}.",
            if is_one_encoding { "twice" } else { "under two encodings" },
            left.problem.title(),
            left.problem.branching.title()
        );
        Self { finding, opening, first_misses }
    }

    /// In the tree numbered `lane`: an early failure, and the pair on which its value was missed.
    pub fn first_miss(&self, lane: usize) -> Option<&(usize, Instance)> {
        self.first_misses[lane].as_ref()
    }

    pub fn sentence(&self) -> String {
        let finding = match self.finding {
            RaceFinding::NoOrdering => {
                "No lex constraint is posted, so the encoding makes no difference."
            }
            RaceFinding::MissedValue => {
                "Where a value is left without support, search walks into it."
            }
            RaceFinding::SameTree => "Here the two trees are the same.",
            RaceFinding::SameSoFar => "The two trees are the same as far as they are recorded.",
            RaceFinding::DifferentCounts => "They do not find the same number of solutions.",
            RaceFinding::DifferentTrees => "Here the two trees differ.",
        };
        format!("{} {finding}", self.opening)
    }
}

/// Such as `45 solutions and 29 failures.`
pub fn score(tree: &Tree) -> String {
    let solutions = counted(tree.solutions().count(), "solution");
    let failures = counted(tree.failures().count(), "failure");
    if tree.is_cut_short {
        let nodes = counted(tree.nodes.len(), "node");
        format!("{solutions} and {failures}, in the first {nodes}.")
    } else {
        format!("{solutions} and {failures}.")
    }
}

fn first_miss(tree: &Tree) -> Option<(usize, Instance)> {
    tree.failures().take(MAX_EXAMINED).find_map(|failure| match Blame::of(tree, failure) {
        Blame::MissedValue(pair) => Some((failure, pair)),
        _ => None,
    })
}

fn compare(left: &Tree, right: &Tree) -> RaceFinding {
    let are_complete = !left.is_cut_short && !right.is_cut_short;
    let are_same = left.nodes.len() == right.nodes.len()
        && left.nodes.iter().zip(&right.nodes).all(|(left, right)| look_alike(left, right));
    if are_same && are_complete {
        RaceFinding::SameTree
    } else if are_same {
        RaceFinding::SameSoFar
    } else if are_complete && left.solutions().count() != right.solutions().count() {
        RaceFinding::DifferentCounts
    } else {
        RaceFinding::DifferentTrees
    }
}

/// Two encodings number their constraints differently, so the cause of a failure is left out.
fn look_alike(left: &Node, right: &Node) -> bool {
    left.decision == right.decision && discriminant(&left.outcome) == discriminant(&right.outcome)
}
