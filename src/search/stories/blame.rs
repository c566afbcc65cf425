//! Why search came to a failure.

use crate::check::{Supports, Verdict};
use crate::engine::propagate;
use crate::model::{Domain, Encoding, Instance};
use crate::search::grid::chain_name;
use crate::search::{BrokenConstraint, Lines, MAX_NODES, Outcome, Problem, Search, Tree};
use crate::words::capitalised;

#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(clippy::large_enum_variant, reason = "one is made at a time, and none is stored")]
pub enum Blame {
    /// Some solution in order agrees with every decision on the branch.
    LostSolution,
    FailedAtRoot(BrokenConstraint),
    /// On this pair the encoding left a value without support, and search took it.
    MissedValue(Instance),
    /// This pair had no solution even before the decision. A chain of lex-leader has no lines.
    MissedFailure(Option<Lines>),
    /// The branch has no solution, though each constraint alone has one.
    SeveralConstraints,
    /// Each constraint alone has a solution, and the search for one of them all was given up.
    Unsettled,
}

/// What α finds under the decisions of a branch that failed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SecondOpinion {
    Solution,
    NoSolution,
    GaveUp,
}

impl Blame {
    /// `failure` must be one of [`Tree::failures`].
    pub fn of(tree: &Tree, failure: usize) -> Self {
        let second_opinion = second_opinion(tree, failure);
        if second_opinion == SecondOpinion::Solution {
            return Self::LostSolution;
        }
        let node = &tree.nodes[failure];
        let Some(parent) = node.parent else {
            let Outcome::Failure(conflict) = node.outcome else {
                panic!("only a failure has something to blame");
            };
            let root = tree.state_at(failure);
            return Self::FailedAtRoot(BrokenConstraint::of(&root.grid, conflict));
        };
        if let Some(pair) = tree.miss_behind(failure) {
            return Self::MissedValue(pair);
        }
        let before = tree.state_at(parent);
        for (number, chain) in before.grid.chains.iter().enumerate() {
            if has_no_solution(&before.grid.pair(number, &before.store)) {
                return Self::MissedFailure(chain.lines);
            }
        }
        match second_opinion {
            SecondOpinion::GaveUp => Self::Unsettled,
            _ => Self::SeveralConstraints,
        }
    }

    pub fn sentence(&self) -> String {
        match self {
            Self::LostSolution => {
                "That failure is wrong: there is a solution there, and the encoding lost it."
                    .to_owned()
            }
            Self::FailedAtRoot(broken) => {
                format!("That failure comes before any decision: {}.", broken.phrase())
            }
            Self::MissedValue(_) => {
                "The encoding left a value without support, and search walked into it.".to_owned()
            }
            Self::MissedFailure(lines) => format!(
                "{} could not be in order even before that decision, and the encoding missed it.",
                capitalised(chain_name(*lines))
            ),
            Self::SeveralConstraints => "That failure comes from several constraints together. \
                 No one pair could have foreseen it."
                .to_owned(),
            Self::Unsettled => "No one pair rules that branch out. It would take too long to \
                 find whether the encoding lost a solution there."
                .to_owned(),
        }
    }
}

fn has_no_solution(pair: &Instance) -> bool {
    let trace = propagate(pair);
    Supports::at(trace.at(0)).verdict() == Verdict::NoSolution
}

fn second_opinion(tree: &Tree, failure: usize) -> SecondOpinion {
    // Those that are built in are proved to keep every solution.
    if !tree.problem.encoding.is_own() {
        return SecondOpinion::NoSolution;
    }
    let start = domains_as_decided(tree, failure);
    let problem = Problem { start, encoding: Encoding::alpha(), ..tree.problem.clone() };
    let mut search = Search::new(&problem, tree.shape);
    for _ in 0..MAX_NODES {
        search.advance(1);
        if search.totals.solutions > 0 {
            return SecondOpinion::Solution;
        }
        if search.is_finished() {
            return SecondOpinion::NoSolution;
        }
    }
    SecondOpinion::GaveUp
}

/// The starting domains, narrowed by the decisions down to `node` and by no propagation.
fn domains_as_decided(tree: &Tree, node: usize) -> Vec<Domain> {
    let mut domains: Vec<_> =
        (0..tree.shape.cells()).map(|cell| tree.problem.domain(cell)).collect();
    for ancestor in tree.path_to(node) {
        let Some(decision) = tree.nodes[ancestor].decision else { continue };
        let value = Domain::from(decision.value);
        let domain = &mut domains[decision.cell];
        *domain = if decision.is_taken {
            value
        } else {
            domain.without(&value).expect("a decision is made on an open cell")
        };
    }
    domains
}
