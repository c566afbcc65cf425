//! A recorded search, for stepping through. A node keeps its decision and not its matrix.

use std::ops::Range;

use super::depth_first::MatrixState;
use super::{Decision, Outcome, Problem, Search, Shape};
use crate::check::Supports;
use crate::engine::{Cause, Store, propagate};
use crate::model::Instance;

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
            let firings = firings(&search.state, branch.mark).len();
            tree.add(ancestors.last().copied(), branch.decision, outcome, firings);
            ancestors.push(tree.nodes.len() - 1);
        }
        tree.is_cut_short = !search.is_finished();
        tree
    }

    /// One branch, chosen by hand. It skips a cell that is already fixed, and ends at a failure.
    pub fn along(problem: Problem, shape: Shape, decisions: &[Decision]) -> Self {
        let mut tree =
            Self { problem, shape, nodes: Vec::new(), is_by_hand: true, is_cut_short: false };
        let mut state = MatrixState::new(&tree.problem, shape);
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
            let parent = tree.nodes.len().checked_sub(1);
            tree.add(parent, decision, outcome, firings(&state, mark).len());
            if !matches!(outcome, Outcome::Open(_)) {
                break;
            }
        }
        tree
    }

    /// A search that ran to its end has one step more, which sums it up.
    pub fn last_step(&self) -> usize {
        let Some(last) = self.nodes.last() else { return 0 };
        if self.is_by_hand || self.is_cut_short { last.steps.end - 1 } else { last.steps.end }
    }

    pub fn solutions(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.nodes.len()).filter(|&node| self.nodes[node].outcome == Outcome::Solution)
    }

    pub fn failures(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.nodes.len())
            .filter(|&node| matches!(self.nodes[node].outcome, Outcome::Failure(_)))
    }

    /// Propagates again along the branch, down to the end of `node`.
    pub(super) fn state_at(&self, node: usize) -> MatrixState {
        let mut state = self.state_before(node);
        state.enter(self.nodes[node].decision, 0);
        state
    }

    /// The same, up to just before the node's own decision.
    pub(super) fn state_before(&self, node: usize) -> MatrixState {
        let mut state = MatrixState::new(&self.problem, self.shape);
        let path = self.path_to(node);
        for &ancestor in &path[..path.len() - 1] {
            state.enter(self.nodes[ancestor].decision, 0);
        }
        state
    }

    /// The values of a node that is a solution.
    pub fn matrix_at(&self, node: usize) -> Vec<i32> {
        self.state_at(node).matrix()
    }

    /// The pair on which the encoding left, without support, a value that led to this failure.
    pub fn miss_behind(&self, failure: usize) -> Option<Instance> {
        let mut state = MatrixState::new(&self.problem, self.shape);
        for node in self.path_to(failure) {
            let before = state.store.clone();
            let decision = self.nodes[node].decision;
            state.enter(decision, 0);
            if let Some(Decision { cell, .. }) = decision
                && let Some(pair) = pair_without_support(&state, cell, &before)
            {
                return Some(pair);
            }
        }
        None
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
        let mut count = 1 + firings;
        if follows_backtrack {
            count += 1;
        }
        if !matches!(outcome, Outcome::Open(_)) {
            count += 1;
        }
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
pub fn firings(state: &MatrixState, mark: usize) -> Vec<Range<usize>> {
    let mut firings = Vec::new();
    let mut start = mark;
    for run in state.store.trail()[mark..].chunk_by(|first, second| first.cause == second.cause) {
        let end = start + run.len();
        if run[0].cause != Cause::DECISION && run[0].slot() < state.grid.shape.cells() {
            firings.push(start..end);
        }
        start = end;
    }
    firings
}

/// The first pair, as it stood `before`, that supported none of the values that `cell` has now.
fn pair_without_support(state: &MatrixState, cell: usize, before: &Store) -> Option<Instance> {
    let left = state.store.domains().get(cell);
    for (number, chain) in state.grid.chains.iter().enumerate() {
        let variables: Vec<_> = chain.variables_of(cell).collect();
        if variables.is_empty() {
            continue;
        }
        let pair = state.grid.pair(number, before);
        let trace = propagate(&pair);
        let supports = Supports::at(trace.at(0));
        let mut unsupported = variables.iter().filter_map(|&place| supports.unsupported(place));
        if unsupported.any(|values| left.without(&values).is_none()) {
            return Some(pair);
        }
    }
    None
}
