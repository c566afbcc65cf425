//! What there is to say about a step of a search, and about a cell.

use super::grid::Purpose;
use super::sum::REACHED;
use super::{Decision, Frame, Happening, Origin, Shape, Tree};
use crate::words::{capitalised, counted, listed};

fn place(shape: Shape, cell: usize) -> String {
    format!("({},\u{a0}{})", shape.place(cell).0, shape.place(cell).1)
}

impl Frame {
    pub fn sentence(&self, tree: &Tree) -> String {
        let place = |cell| place(tree.shape, cell);
        match (self.happening, tree.nodes[self.node].decision, self.active) {
            (Happening::Decision, Some(Decision { cell, value, .. }), _) if tree.is_by_hand => {
                format!("You set cell {} to {value}.", place(cell))
            }
            (Happening::Decision, Some(Decision { cell, value, is_taken: true }), _) => {
                format!(
                    "No constraint can prune on its own, so search tries {value} in cell {}.",
                    place(cell)
                )
            }
            (Happening::Decision, Some(Decision { cell, value, .. }), _) => {
                format!("Search now rules out {value} for cell {}.", place(cell))
            }
            (Happening::Backtrack, Some(Decision { cell, value, .. }), _) => format!(
                "Everything under {value} in cell {} has been tried, so search undoes it.",
                place(cell)
            ),
            (Happening::Pruning, _, Some(origin)) => {
                format!("{}, so {}.", self.reason(origin), self.losses())
            }
            (Happening::Failure, _, Some(origin)) => self.failure(origin),
            (Happening::Solution, ..) => {
                "Every cell is fixed, and no constraint is broken: a solution.".to_owned()
            }
            (Happening::Done, ..) => {
                let shown = if tree.solutions().next().is_some() {
                    " The last solution is shown."
                } else {
                    ""
                };
                format!(
                    "Search is complete: {} and {}, in {}.{shown}",
                    counted(tree.solutions().count(), "solution"),
                    counted(tree.failures().count(), "failure"),
                    counted(tree.nodes.len(), "node")
                )
            }
            _ => format!(
                "Search fills the matrix in {}, and the constraints prune after each decision.",
                tree.problem.branching.title()
            ),
        }
    }

    pub fn about_cell(&self, cell: usize) -> String {
        let (name, own) = (place(self.state.grid.shape, cell), &self.cells[cell]);
        match (own.origin, own.domain.value()) {
            (Some(origin), _) => {
                format!("Cell {name} was last pruned for this reason. {}.", self.reason(origin))
            }
            (None, Some(value))
                if self.state.store.trail().iter().any(|entry| entry.slot() == cell) =>
            {
                format!("Cell {name} is {value} by a decision.")
            }
            (None, Some(value)) => format!("Cell {name} was {value} from the start."),
            (None, None) => format!("Cell {name} is still open."),
        }
    }

    fn losses(&self) -> String {
        let loss = |cell: usize| {
            let values: Vec<_> =
                self.cells[cell].lost.as_ref()?.items().map(|item| item.to_string()).collect();
            Some(format!("cell {} loses {}", place(self.state.grid.shape, cell), listed(&values)))
        };
        let losses: Vec<_> = (0..self.cells.len()).filter_map(loss).collect();
        if losses.len() > 2 { format!("{} cells are fixed", losses.len()) } else { listed(&losses) }
    }

    /// Why the constraint fired, as the start of a sentence.
    fn reason(&self, origin: Origin) -> String {
        match self.state.grid.purpose(origin.cause) {
            Purpose::Order { chain, position } => {
                format!(
                    "{} must be in order: constraint ({}) fires at position {position}",
                    capitalised(self.state.grid.chains[chain].name()),
                    origin.badge.label
                )
            }
            Purpose::Sum { lines, target } => {
                let words = match (
                    lines.numbers[0] != lines.numbers[1],
                    origin.cause.clause() == REACHED,
                ) {
                    (true, true) => "already share",
                    (true, false) => "need every column that is left to share",
                    (false, true) => "already has its",
                    (false, false) => "needs every open cell to reach",
                };
                format!("{} {words} {}", capitalised(lines.name()), counted(target, "one"))
            }
        }
    }

    fn failure(&self, origin: Origin) -> String {
        match self.state.grid.purpose(origin.cause) {
            Purpose::Order { chain, .. } => format!(
                "Constraint ({}) is broken on {}, so this branch fails.",
                origin.badge.label,
                self.state.grid.chains[chain].name()
            ),
            Purpose::Sum { lines, target } => {
                let (name, verb, ones) = (
                    capitalised(lines.name()),
                    if lines.numbers[0] == lines.numbers[1] { "have" } else { "share" },
                    counted(target, "one"),
                );
                if origin.cause.clause() == REACHED {
                    format!("{name} would {verb} more than {ones}.")
                } else {
                    format!("{name} can no longer {verb} {ones}.")
                }
            }
        }
    }
}
