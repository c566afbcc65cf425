//! The matrix at one step of a recorded search.

use super::depth_first::State;
use super::grid::Purpose;
use super::tree::firings;
use super::{Lines, Outcome, Tree};
use crate::engine::{Cause, propagate};
use crate::explain::Badge;
use crate::model::{Domain, Instance, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Happening {
    Start,
    Decision,
    Pruning,
    Failure,
    Solution,
    Backtrack,
    /// The whole search is over. The matrix is its last solution, if it has any.
    Done,
}

/// The constraint that pruned a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub lines: Option<Lines>,
    pub badge: Badge,
    /// Where its firing began on the trail.
    mark: usize,
    pub(super) cause: Cause,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FrameCell {
    pub domain: Domain,
    /// What last pruned it. `None` if nothing has, or a decision.
    pub origin: Option<Origin>,
    /// What this step took.
    pub lost: Option<Domain>,
}

pub struct Frame {
    pub node: usize,
    pub happening: Happening,
    pub cells: Vec<FrameCell>,
    /// The constraint that fires or fails at this step.
    pub active: Option<Origin>,
    pub(super) state: State,
}

impl Frame {
    pub fn at(tree: &Tree, step: usize) -> Self {
        let is_done = step >= tree.nodes[tree.nodes.len() - 1].steps.end;
        let number =
            if is_done { tree.solutions().next_back().unwrap_or(0) } else { tree.node_at(step) };
        let (node, (mut state, entered)) = (&tree.nodes[number], tree.state_at(number));
        let (firings, end) = (firings(&state, entered), state.store.mark());
        let (happening, fresh) =
            match (step - node.steps.start).checked_sub(usize::from(node.follows_backtrack)) {
                _ if is_done => (Happening::Done, end..end),
                None => (Happening::Backtrack, entered..entered),
                Some(0) if node.decision.is_none() => (Happening::Start, 0..0),
                Some(0) => (Happening::Decision, entered..entered + 1),
                Some(count) if count <= firings.len() => {
                    (Happening::Pruning, firings[count - 1].clone())
                }
                Some(_) if node.outcome == Outcome::Solution => (Happening::Solution, end..end),
                Some(_) => (Happening::Failure, end..end),
            };
        state.store.undo_to(fresh.end);
        let mut before = state.store.clone();
        before.undo_to(fresh.start);
        let cell = |cell| {
            let domain = state.store.domains().get(cell);
            FrameCell { lost: before.domains().get(cell).without(&domain), domain, origin: None }
        };
        let mut frame = Self {
            node: number,
            happening,
            cells: (0..tree.shape.cells()).map(cell).collect(),
            active: None,
            state,
        };
        frame.find_origins(fresh.start);
        if let (Happening::Failure, Outcome::Failure(cause)) = (happening, node.outcome) {
            frame.active = Some(frame.origin(cause, end));
        }
        frame
    }

    fn find_origins(&mut self, fresh: usize) {
        let mut mark = 0;
        for run in self.state.store.trail().chunk_by(|first, second| first.cause == second.cause) {
            let origin = (run[0].cause != Cause::DECISION).then(|| self.origin(run[0].cause, mark));
            for entry in run.iter().filter(|entry| entry.slot() < self.state.grid.shape.cells()) {
                self.cells[entry.slot()].origin = origin;
                self.active = origin.filter(|_| mark >= fresh);
            }
            mark += run.len();
        }
    }

    fn origin(&self, cause: Cause, mark: usize) -> Origin {
        let grid = &self.state.grid;
        let (lines, badge) = match grid.purpose(cause) {
            Purpose::Order { chain, .. } => (
                grid.chains[chain].lines,
                Badge::numbered(
                    grid.rules.options.encoding.clauses[cause.clause()].number,
                    &grid.rules.options.encoding,
                ),
            ),
            Purpose::Sum { lines, .. } => (Some(lines), Badge::SUM),
        };
        Origin { lines, badge, mark, cause }
    }

    /// For a cell that the order pruned: that constraint as A and B, as they stood just before, and
    /// the step of their own trace that prunes it.
    pub fn pair_behind(&self, cell: usize) -> Option<(Instance, usize)> {
        let (origin, grid) = (self.cells.get(cell)?.origin?, &self.state.grid);
        let Purpose::Order { chain, position } = grid.purpose(origin.cause) else { return None };
        let mut store = self.state.store.clone();
        store.undo_to(origin.mark);
        let variable = if grid.chains[chain].sides[0][position - 1] == cell {
            Variable::A(position)
        } else {
            Variable::B(position)
        };
        let (instance, lost) = (
            grid.pair(chain, &store),
            store.domains().get(cell).without(&self.cells[cell].domain)?,
        );
        let trace = propagate(&instance);
        let step = trace.end().step_that_pruned(variable, lost.min()).unwrap_or(trace.last_step());
        Some((instance, step))
    }
}
