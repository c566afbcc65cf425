//! The matrix at one step of a recorded search.

use std::ops::Range;

use super::depth_first::MatrixState;
use super::grid::Purpose;
use super::tree::firings;
use super::{Lines, Node, Outcome, Tree};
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
    pub(super) state: MatrixState,
}

impl Frame {
    pub fn at(tree: &Tree, step: usize) -> Self {
        let is_done = step >= tree.nodes[tree.nodes.len() - 1].steps.end;
        let number =
            if is_done { tree.solutions().next_back().unwrap_or(0) } else { tree.node_at(step) };
        let node = &tree.nodes[number];
        let mut state = tree.state_before(number);
        let entered = state.store.mark();
        state.enter(node.decision, 0);
        let end = state.store.mark();
        let (happening, fresh) = if is_done {
            (Happening::Done, end..end)
        } else {
            happening_at(step, node, &state, entered)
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
        match grid.purpose(cause) {
            Purpose::Order { chain, .. } => {
                let badge =
                    Badge::numbered(grid.clause_number(cause), &grid.rules.options.encoding);
                Origin { lines: grid.chains[chain].lines, badge, mark, cause }
            }
            Purpose::Sum { lines, .. } => {
                Origin { lines: Some(lines), badge: Badge::SUM, mark, cause }
            }
        }
    }

    /// For a cell that the order pruned: that constraint as A and B, as they stood just before, and
    /// the step of their own trace that prunes it.
    pub fn pair_behind(&self, cell: usize) -> Option<(Instance, usize)> {
        let origin = self.cells.get(cell)?.origin?;
        let grid = &self.state.grid;
        let Purpose::Order { chain, position } = grid.purpose(origin.cause) else { return None };
        let mut store = self.state.store.clone();
        store.undo_to(origin.mark);
        let variable = if grid.chains[chain].sides[0][position - 1] == cell {
            Variable::A(position)
        } else {
            Variable::B(position)
        };
        let instance = grid.pair(chain, &store);
        let lost = store.domains().get(cell).without(&self.cells[cell].domain)?;
        let trace = propagate(&instance);
        let step = trace.end().step_that_pruned(variable, lost.min()).unwrap_or(trace.last_step());
        Some((instance, step))
    }
}

/// What happens at one of a node's steps, and the stretch of the trail that it adds. `state` is at
/// the end of the node, which began at the mark `entered`.
fn happening_at(
    step: usize,
    node: &Node,
    state: &MatrixState,
    entered: usize,
) -> (Happening, Range<usize>) {
    let mut steps = Vec::new();
    if node.follows_backtrack {
        steps.push((Happening::Backtrack, entered..entered));
    }
    match node.decision {
        Some(_) => steps.push((Happening::Decision, entered..entered + 1)),
        None => steps.push((Happening::Start, 0..0)),
    }
    for firing in firings(state, entered) {
        steps.push((Happening::Pruning, firing));
    }
    let end = state.store.mark();
    match node.outcome {
        Outcome::Solution => steps.push((Happening::Solution, end..end)),
        Outcome::Failure(_) => steps.push((Happening::Failure, end..end)),
        Outcome::Open(_) => {}
    }
    steps.swap_remove(step - node.steps.start)
}
