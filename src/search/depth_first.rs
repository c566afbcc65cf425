//! The search itself. It keeps one branch and no tree, and can stop after any node.

use serde::Serialize;

use super::grid::Grid;
use super::{Problem, Shape};
use crate::engine::{Cause, Leftmost, Network, Store, run_to_fixpoint};
use crate::model::{Domain, Interval};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    pub cell: usize,
    pub value: i32,
    /// If not, the value is ruled out, and is the least or the greatest.
    pub is_taken: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The turn, in the order of branching, of the first cell that is still open.
    Open(usize),
    Solution,
    Failure(Cause),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Totals {
    pub solutions: u64,
    /// The root is a node too.
    pub nodes: u64,
    pub failures: u64,
}

/// A matrix under propagation.
#[derive(Clone)]
pub struct MatrixState {
    pub grid: Grid,
    pub store: Store,
    agenda: Leftmost,
    /// The cells, in the order of branching. A cell's place here is its *turn*.
    branching_order: Vec<usize>,
}

impl MatrixState {
    pub fn new(problem: &Problem, shape: Shape) -> Self {
        let grid = Grid::new(problem, shape);
        let (store, agenda) = grid.start(problem);
        Self { grid, store, agenda, branching_order: problem.branching.cells(shape) }
    }

    /// The least value of each cell.
    pub fn matrix(&self) -> Vec<i32> {
        (0..self.grid.shape.cells()).map(|cell| self.store.bounds(cell).min).collect()
    }

    pub fn cell_domains(&self) -> Vec<Domain> {
        (0..self.grid.shape.cells()).map(|cell| self.store.domains().get(cell)).collect()
    }

    /// Takes a decision on an open cell (none at the root) and propagates. No cell before
    /// the turn `first_open` may be open.
    pub fn enter(&mut self, decision: Option<Decision>, first_open: usize) -> Outcome {
        if let Some(Decision { cell, value, is_taken }) = decision {
            let kept = match self.store.bounds(cell) {
                _ if is_taken => Interval::single(value),
                bounds if bounds.min == value => Interval { min: value + 1, ..bounds },
                bounds => Interval { max: value - 1, ..bounds },
            };
            self.store.narrow(cell, kept, Cause::DECISION);
            self.grid.wake_watchers(cell, &mut self.agenda);
        }
        if let Err(conflict) = run_to_fixpoint(&self.grid, &mut self.store, &mut self.agenda) {
            self.agenda.clear();
            return Outcome::Failure(conflict);
        }
        let open = (first_open..self.branching_order.len())
            .find(|&turn| self.store.bounds(self.branching_order[turn]).value().is_none());
        open.map_or(Outcome::Solution, Outcome::Open)
    }
}

/// A decision that is yet to be tried, and the state to try it from.
#[derive(Clone, Copy)]
pub struct Branch {
    pub decision: Option<Decision>,
    turn: usize,
    pub mark: usize,
    pub depth: usize,
}

/// It gives the first open cell its least value, or its greatest if descending, and then the rest.
#[derive(Clone)]
pub struct Search {
    pub(super) state: MatrixState,
    untried: Vec<Branch>,
    descending: bool,
    pub totals: Totals,
}

impl Search {
    pub fn new(problem: &Problem, shape: Shape) -> Self {
        let root = Branch { decision: None, turn: 0, mark: 0, depth: 0 };
        Self {
            state: MatrixState::new(problem, shape),
            untried: vec![root],
            descending: problem.descending,
            totals: Totals::default(),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.untried.is_empty()
    }

    /// Visits up to `nodes` more nodes.
    pub fn advance(&mut self, nodes: u64) {
        for _ in 0..nodes {
            if self.visit().is_none() {
                return;
            }
        }
    }

    pub(super) fn visit(&mut self) -> Option<(Branch, Outcome)> {
        let branch = self.untried.pop()?;
        self.state.store.undo_to(branch.mark);
        let outcome = self.state.enter(branch.decision, branch.turn);
        self.totals.nodes += 1;
        match outcome {
            Outcome::Solution => self.totals.solutions += 1,
            Outcome::Failure(_) => self.totals.failures += 1,
            Outcome::Open(turn) => self.split(turn, branch.depth + 1),
        }
        Some((branch, outcome))
    }

    /// Adds the two branches on the cell whose turn it is.
    fn split(&mut self, turn: usize, depth: usize) {
        let cell = self.state.branching_order[turn];
        let Interval { min, max } = self.state.store.bounds(cell);
        let value = if self.descending { max } else { min };
        let mark = self.state.store.mark();
        let branch = |decision| Branch { decision: Some(decision), turn, mark, depth };
        let take = Decision { cell, value, is_taken: true };
        let rule_out = Decision { is_taken: false, ..take };
        // The last is tried first.
        self.untried.extend([branch(rule_out), branch(take)]);
    }
}
