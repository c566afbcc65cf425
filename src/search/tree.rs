//! A recorded search, for stepping through. A node keeps its decision and not its matrix.

use std::ops::Range;

use super::depth_first::State;
use super::{Decision, Outcome, Problem, Search, Shape};
use crate::check::Supports;
use crate::engine::{Cause, propagate};
use crate::model::{Instance, Variable};

/// The most nodes that are recorded and drawn. Counting has no such limit.
pub const MAX_NODES: usize = 2_000;

/// Its steps are: a backtrack if it is a second child, its decision, each firing that prunes cells,
/// and its outcome if it is a leaf.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub parent: Option<usize>,
    pub decision: Option<Decision>,
    pub outcome: Outcome,
    pub follows_backtrack: bool,
    pub steps: Range<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub problem: Problem,
    pub shape: Shape,
    /// In the order in which they were visited.
    pub nodes: Vec<Node>,
    pub is_by_hand: bool,
    /// Whether the search went on past [`MAX_NODES`].
    pub is_cut_short: bool,
}

impl Tree {
    pub fn search(problem: Problem, shape: Shape) -> Self {
        let mut tree =
            Self { problem, shape, nodes: Vec::new(), is_by_hand: false, is_cut_short: false };
        let mut search = Search::new(&tree.problem, shape);
        let mut ancestors = Vec::new();
        while tree.nodes.len() < MAX_NODES
            && let Some((branch, outcome)) = search.visit()
        {
            ancestors.truncate(branch.depth);
            tree.add(
                ancestors.last().copied(),
                branch.decision,
                outcome,
                firings(&search.state, branch.mark).len(),
            );
            ancestors.push(tree.nodes.len() - 1);
        }
        tree.is_cut_short = !search.is_finished();
        tree
    }

    /// One branch, chosen by hand. It skips a cell that is already fixed, and ends at a failure.
    pub fn along(problem: Problem, shape: Shape, decisions: &[Decision]) -> Self {
        let mut tree =
            Self { problem, shape, nodes: Vec::new(), is_by_hand: true, is_cut_short: false };
        let mut state = State::new(&tree.problem, shape);
        for decision in [None].into_iter().chain(decisions.iter().copied().map(Some)) {
            let is_open_to = |Decision { cell, value, .. }| {
                state.store.bounds(cell).value().is_none()
                    && state.store.domains().get(cell).contains(value)
            };
            if !decision.is_none_or(is_open_to) {
                continue;
            }
            let mark = state.store.mark();
            let outcome = state.enter(decision, 0);
            tree.add(
                tree.nodes.len().checked_sub(1),
                decision,
                outcome,
                firings(&state, mark).len(),
            );
            if !matches!(outcome, Outcome::Open(_)) {
                break;
            }
        }
        tree
    }

    /// A search that ran to its end has one step more, which sums it up.
    pub fn last_step(&self) -> usize {
        self.nodes
            .last()
            .map_or(0, |node| node.steps.end - usize::from(self.is_by_hand || self.is_cut_short))
    }

    pub fn solutions(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].outcome == Outcome::Solution)
    }

    pub fn failures(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.nodes.len())
            .filter(|&node| matches!(self.nodes[node].outcome, Outcome::Failure(_)))
    }

    /// Propagates again along the branch. With it comes the mark before the node's own decision.
    pub(super) fn state_at(&self, node: usize) -> (State, usize) {
        let (mut state, mut entered) = (State::new(&self.problem, self.shape), 0);
        for ancestor in self.path_to(node) {
            entered = state.store.mark();
            state.enter(self.nodes[ancestor].decision, 0);
        }
        (state, entered)
    }

    /// The values of a node that is a solution.
    pub fn matrix_at(&self, node: usize) -> Vec<i32> {
        self.state_at(node).0.matrix()
    }

    /// The pair on which the encoding left, without support, a value that led to this failure.
    pub fn miss_behind(&self, failure: usize) -> Option<Instance> {
        let miss_above = |&node: &usize| {
            let (Decision { cell, .. }, (mut state, entered)) =
                (self.nodes[node].decision?, self.state_at(node));
            let taken = state.store.domains().clone();
            state.store.undo_to(entered);
            let misses = |chain: usize| {
                let (pair, sides) =
                    (state.grid.pair(chain, &state.store), &state.grid.chains[chain].sides);
                let trace = propagate(&pair);
                let supports = Supports::at(trace.at(0));
                let mut places =
                    sides.iter().zip([Variable::A, Variable::B]).filter_map(|(cells, place)| {
                        Some(place(cells.iter().position(|&other| other == cell)? + 1))
                    });
                let was_hopeless = |place| {
                    supports
                        .unsupported(place)
                        .is_some_and(|values| taken.get(cell).without(&values).is_none())
                };
                places.any(was_hopeless).then_some(pair)
            };
            (0..state.grid.chains.len()).find_map(misses)
        };
        self.path_to(failure).iter().find_map(miss_above)
    }

    pub fn node_at(&self, step: usize) -> usize {
        self.nodes.partition_point(|node| node.steps.end <= step).min(self.nodes.len() - 1)
    }

    /// From the root down to `node`.
    pub fn path_to(&self, node: usize) -> Vec<usize> {
        let mut path: Vec<_> =
            std::iter::successors(Some(node), |&node| self.nodes[node].parent).collect();
        path.reverse();
        path
    }

    fn add(
        &mut self,
        parent: Option<usize>,
        decision: Option<Decision>,
        outcome: Outcome,
        firings: usize,
    ) {
        let follows_backtrack = parent.is_some_and(|parent| parent + 1 != self.nodes.len());
        let start = self.nodes.last().map_or(0, |node| node.steps.end);
        let count = usize::from(follows_backtrack)
            + 1
            + firings
            + usize::from(!matches!(outcome, Outcome::Open(_)));
        self.nodes.push(Node {
            parent,
            decision,
            outcome,
            follows_backtrack,
            steps: start..start + count,
        });
    }
}

/// The stretch of the trail made by each firing since `mark` that pruned cells of the matrix.
pub fn firings(state: &State, mark: usize) -> Vec<Range<usize>> {
    let mut start = mark;
    let runs = state.store.trail()[mark..].chunk_by(|first, second| first.cause == second.cause);
    let on_cells = runs.filter_map(|run| {
        start += run.len();
        (run[0].cause != Cause::DECISION && run[0].slot() < state.grid.shape.cells())
            .then(|| start - run.len()..start)
    });
    on_cells.collect()
}
