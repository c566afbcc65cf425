//! The matrix at one step of a recorded search, and what to say about it.

use super::depth_first::State;
use super::grid::Purpose;
use super::sum::REACHED;
use super::tree::firings;
use super::{Decision, Lines, Outcome, Tree};
use crate::engine::{Cause, propagate};
use crate::explain::Badge;
use crate::model::{Domain, Instance, Variable};
use crate::words::{capitalised, counted, listed};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Happening {
    Start,
    Decision,
    Pruning,
    Failure,
    Solution,
    Backtrack,
}

/// The constraint that fixed a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    pub lines: Lines,
    pub badge: Badge,
    /// Where its firing began on the trail.
    mark: usize,
    cause: Cause,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FrameCell {
    pub value: Option<i32>,
    /// `None` for an open cell and for a decision.
    pub origin: Option<Origin>,
    /// Whether this step fixed it.
    pub is_new: bool,
}

pub struct Frame {
    pub node: usize,
    pub happening: Happening,
    pub cells: Vec<FrameCell>,
    /// The constraint that fires or fails at this step.
    pub active: Option<Origin>,
    pub sentence: String,
    state: State,
}

impl Frame {
    /// Propagates again along the branch, which is never longer than the matrix has cells.
    pub fn at(tree: &Tree, step: usize) -> Self {
        let number = tree.node_at(step);
        let node = &tree.nodes[number];
        let mut state = State::new(tree.problem, tree.shape);
        let mut entered = 0;
        for ancestor in tree.path_to(number) {
            entered = state.store.mark();
            state.enter(tree.nodes[ancestor].decision, 0);
        }
        let (firings, end) = (firings(&state, entered), state.store.mark());
        let (happening, fresh) =
            match (step - node.steps.start).checked_sub(usize::from(node.follows_backtrack)) {
                None => (Happening::Backtrack, entered..entered),
                Some(0) if node.decision.is_none() => (Happening::Start, 0..0),
                Some(0) => (Happening::Decision, entered..entered + 1),
                Some(count) if count <= firings.len() => {
                    (Happening::Pruning, firings[count - 1].clone())
                }
                Some(_) if node.outcome == Outcome::Solution => (Happening::Solution, end..end),
                Some(_) => (Happening::Failure, end..end),
            };
        let mut frame = Self {
            node: number,
            happening,
            cells: vec![FrameCell::default(); tree.shape.cells()],
            active: None,
            sentence: String::new(),
            state,
        };
        frame.fill_cells(fresh);
        if let (Happening::Failure, Outcome::Failure(cause)) = (happening, node.outcome) {
            frame.active = Some(frame.origin(cause, end));
        }
        frame.sentence = frame.tell(tree, node.decision);
        frame
    }

    fn fill_cells(&mut self, fresh: std::ops::Range<usize>) {
        let mut mark = 0;
        for run in self.state.store.trail()[..fresh.end]
            .chunk_by(|first, second| first.cause == second.cause)
        {
            let origin = (run[0].cause != Cause::DECISION).then(|| self.origin(run[0].cause, mark));
            for (number, entry) in
                (mark..).zip(run).filter(|(_, entry)| entry.slot() < self.state.grid.shape.cells())
            {
                let is_new = fresh.contains(&number);
                self.cells[entry.slot()] = FrameCell {
                    value: self.state.store.bounds(entry.slot()).value(),
                    origin,
                    is_new,
                };
                self.active = origin.filter(|_| is_new);
            }
            mark += run.len();
        }
    }

    fn origin(&self, cause: Cause, mark: usize) -> Origin {
        let (lines, badge) = match self.state.grid.purpose(cause) {
            Purpose::Order { lines, .. } => (
                lines,
                Badge::numbered(
                    self.state.grid.rules.options.encoding.clauses[cause.clause()].number,
                ),
            ),
            Purpose::Sum { lines, .. } => (
                lines,
                Badge {
                    colour: 0,
                    label: if lines.numbers[0] == lines.numbers[1] { "Σ" } else { "λ" },
                },
            ),
        };
        Origin { lines, badge, mark, cause }
    }

    fn tell(&self, tree: &Tree, decision: Option<Decision>) -> String {
        let place =
            |cell| format!("({},\u{a0}{})", tree.shape.place(cell).0, tree.shape.place(cell).1);
        match (self.happening, decision, self.active) {
            (Happening::Decision, Some(Decision { cell, value }), _) if tree.is_by_hand => {
                format!("You set cell {} to {value}.", place(cell))
            }
            (Happening::Decision, Some(Decision { cell, value }), _) => format!(
                "Nothing more can be pruned, so search tries {value} in the first open cell, {}.",
                place(cell)
            ),
            (Happening::Backtrack, Some(Decision { cell, value }), _) => format!(
                "Everything under {} in cell {} has been tried, so search undoes it.",
                1 - value,
                place(cell)
            ),
            (Happening::Pruning, _, Some(origin)) => {
                let with_value = |value| {
                    let cells = self
                        .cells
                        .iter()
                        .enumerate()
                        .filter(|(_, cell)| cell.is_new && cell.value == Some(value));
                    let places: Vec<_> = cells.map(|(cell, _)| place(cell)).collect();
                    match places.len() {
                        0 => None,
                        1 => Some(format!("cell {} becomes {value}", places[0])),
                        2 | 3 => Some(format!("cells {} become {value}", listed(&places))),
                        count => Some(format!("{count} cells become {value}")),
                    }
                };
                format!(
                    "{}, so {}.",
                    self.reason(origin),
                    listed(&[0, 1].into_iter().filter_map(with_value).collect::<Vec<_>>())
                )
            }
            (Happening::Failure, _, Some(origin)) => self.failure(origin),
            (Happening::Solution, ..) => {
                "Every cell is fixed and every constraint holds: a solution.".to_owned()
            }
            _ => match tree.shape.sums {
                Some([r, k, lambda]) => format!(
                    "Each row needs {}, each column {k}, and any two rows must share exactly {lambda}.",
                    counted(r, "one")
                ),
                None => format!(
                    "The cells are free, with {}. Swapping two rows or two columns of a matrix gives a symmetric twin.",
                    tree.problem.ordering.title()
                ),
            },
        }
    }

    /// Why the constraint fired, as the start of a sentence.
    pub fn reason(&self, origin: Origin) -> String {
        let (name, is_pair) = (capitalised(origin.lines.name()), origin.badge.label == "λ");
        match (self.state.grid.purpose(origin.cause), origin.cause.clause() == REACHED) {
            (Purpose::Order { position, .. }, _) => format!(
                "{name} must be in order: constraint ({}) fires at position {position}",
                origin.badge.label
            ),
            (Purpose::Sum { target, .. }, true) if is_pair => {
                format!("{name} already share {}", counted(target, "one"))
            }
            (Purpose::Sum { target, .. }, false) if is_pair => {
                format!("{name} need every column that is left to share {}", counted(target, "one"))
            }
            (Purpose::Sum { target, .. }, true) => {
                format!("{name} already has its {}", counted(target, "one"))
            }
            (Purpose::Sum { target, .. }, false) => {
                format!("{name} needs every open cell to reach {}", counted(target, "one"))
            }
        }
    }

    fn failure(&self, origin: Origin) -> String {
        let name = capitalised(origin.lines.name());
        let verb = if origin.badge.label == "λ" { "share" } else { "have" };
        match (self.state.grid.purpose(origin.cause), origin.cause.clause() == REACHED) {
            (Purpose::Order { .. }, _) => format!(
                "{name} can no longer be in order: constraint ({}) is broken.",
                origin.badge.label
            ),
            (Purpose::Sum { target, .. }, true) => {
                format!("{name} would {verb} more than {}.", counted(target, "one"))
            }
            (Purpose::Sum { target, .. }, false) => {
                format!("{name} can no longer {verb} {}.", counted(target, "one"))
            }
        }
    }

    /// For a cell that the order fixed: its two lines as A and B, as they stood just before, and
    /// the step of their own trace that fixes it.
    pub fn pair_behind(&self, cell: usize) -> Option<(Instance, usize)> {
        let FrameCell { value: Some(value), origin: Some(origin), .. } = self.cells[cell] else {
            return None;
        };
        let Purpose::Order { lines, position } = self.state.grid.purpose(origin.cause) else {
            return None;
        };
        let mut store = self.state.store.clone();
        store.undo_to(origin.mark);
        let lines = self.state.grid.lines(lines);
        let [a, b] =
            lines.map(|line| line.cells().map(|cell| Domain::from(store.bounds(cell))).collect());
        let instance =
            Instance { a, b, options: self.state.grid.rules.options, ..Instance::default() };
        let variable = if lines[0].cells().any(|other| other == cell) {
            Variable::A(position)
        } else {
            Variable::B(position)
        };
        let trace = propagate(&instance);
        let end = trace.end();
        Some((instance, end.step_that_pruned(variable, 1 - value).unwrap_or(end.step)))
    }
}
