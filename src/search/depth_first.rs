//! The search itself. It keeps one branch and no tree, and can stop after any node.

use serde::Serialize;

use super::grid::Grid;
use super::{Problem, Shape};
use crate::engine::{Cause, Leftmost, Network, Store, run_to_fixpoint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decision {
    pub cell: usize,
    pub value: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// This is the first cell that is still open.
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
pub struct State {
    pub grid: Grid,
    pub store: Store,
    agenda: Leftmost,
}

impl State {
    pub fn new(problem: Problem, shape: Shape) -> Self {
        let grid = Grid::new(problem, shape);
        let (store, agenda) = grid.start();
        Self { grid, store, agenda }
    }

    /// Takes a decision on an open cell (none at the root) and propagates. No cell before
    /// `first_open` may be open.
    pub fn enter(&mut self, decision: Option<Decision>, first_open: usize) -> Outcome {
        if let Some(Decision { cell, value }) = decision {
            self.store.fix_bit(cell, value, Cause::DECISION);
            self.grid.wake_watchers(cell, &mut self.agenda);
        }
        if let Err(conflict) = run_to_fixpoint(&self.grid, &mut self.store, &mut self.agenda) {
            self.agenda.clear();
            return Outcome::Failure(conflict);
        }
        let open = (first_open..self.grid.shape.cells())
            .find(|&cell| self.store.bounds(cell).value().is_none());
        open.map_or(Outcome::Solution, Outcome::Open)
    }
}

/// A decision that is yet to be tried, and the state to try it from.
#[derive(Clone, Copy)]
pub struct Branch {
    pub decision: Option<Decision>,
    pub mark: usize,
    pub depth: usize,
}

/// It branches on the first open cell in reading order: 0 first if ascending, 1 if descending.
#[derive(Clone)]
pub struct Search {
    pub(super) state: State,
    untried: Vec<Branch>,
    first_value: i32,
    pub totals: Totals,
}

impl Search {
    pub fn new(problem: Problem, shape: Shape) -> Self {
        let root = Branch { decision: None, mark: 0, depth: 0 };
        Self {
            state: State::new(problem, shape),
            untried: vec![root],
            first_value: problem.descending.into(),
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
        let outcome = self
            .state
            .enter(branch.decision, branch.decision.map_or(0, |decision| decision.cell + 1));
        self.totals.nodes += 1;
        match outcome {
            Outcome::Solution => self.totals.solutions += 1,
            Outcome::Failure(_) => self.totals.failures += 1,
            Outcome::Open(cell) => {
                let (mark, depth) = (self.state.store.mark(), branch.depth + 1);
                let child =
                    |value| Branch { decision: Some(Decision { cell, value }), mark, depth };
                self.untried.extend([child(1 - self.first_value), child(self.first_value)]);
            }
        }
        Some((branch, outcome))
    }
}
