//! What there is to say about a step of a search, and about a cell.

use super::grid::Purpose;
use super::sum::Pressure;
use super::{BrokenConstraint, Decision, Disorder, Frame, Happening, Origin, Tree};
use crate::words::{capitalised, counted, listed};

impl Frame {
    pub fn sentence(&self, tree: &Tree) -> String {
        match (self.happening, tree.nodes[self.node].decision, self.active) {
            (Happening::Decision, Some(decision), _) => self.decision(decision, tree),
            (Happening::Backtrack, Some(Decision { cell, value, .. }), _) => format!(
                "Everything under {value} in cell {} has been tried, so search undoes it.",
                self.cell_name(cell)
            ),
            (Happening::Pruning, _, Some(origin)) => {
                format!("{}, so {}.", self.reason(origin), self.losses())
            }
            (Happening::Failure, _, Some(origin)) => self.failure(origin),
            (Happening::Solution, ..) => self.solution(tree),
            (Happening::Done, ..) => summary(tree),
            _ => opening(tree),
        }
    }

    pub fn about_cell(&self, cell: usize) -> String {
        let name = self.cell_name(cell);
        if let Some(origin) = self.cells[cell].origin {
            let reason = self.reason(origin);
            return format!("Cell {name} was last pruned for this reason. {reason}.");
        }
        let has_changed = self.state.store.trail().iter().any(|entry| entry.slot() == cell);
        match self.cells[cell].domain.value() {
            Some(value) if has_changed => format!("Cell {name} is {value} by a decision."),
            Some(value) => format!("Cell {name} was {value} from the start."),
            None => format!("Cell {name} is still open."),
        }
    }

    fn cell_name(&self, cell: usize) -> String {
        let (row, column) = self.state.grid.shape.place(cell);
        format!("({row},\u{a0}{column})")
    }

    fn decision(&self, Decision { cell, value, is_taken }: Decision, tree: &Tree) -> String {
        let cell = self.cell_name(cell);
        match (tree.is_by_hand, is_taken) {
            (true, true) => format!("You set cell {cell} to {value}."),
            (true, false) => format!("You rule out {value} for cell {cell}."),
            // A weak encoding may leave values that its constraint could prune.
            (false, true) => {
                format!("Propagation prunes no more, so search tries {value} in cell {cell}.")
            }
            (false, false) => format!("Search now rules out {value} for cell {cell}."),
        }
    }

    fn losses(&self) -> String {
        let loss = |cell: usize| {
            let lost = self.cells[cell].lost.as_ref()?;
            let values: Vec<_> = lost.items().map(|item| item.to_string()).collect();
            Some(format!("cell {} loses {}", self.cell_name(cell), listed(&values)))
        };
        let losses: Vec<_> = (0..self.cells.len()).filter_map(loss).collect();
        // Only a sum prunes more than two cells at once, and its cells are bits.
        if losses.len() > 2 { format!("{} cells are fixed", losses.len()) } else { listed(&losses) }
    }

    /// Why the constraint fired, as the start of a sentence.
    fn reason(&self, origin: Origin) -> String {
        let grid = &self.state.grid;
        match grid.purpose(origin.cause) {
            Purpose::Order { chain, position } => {
                let number = grid.clause_number(origin.cause);
                let lines = grid.chains[chain].name();
                // Someone's own clause may prune what the order allows.
                if grid.rules.options.encoding.is_own() {
                    format!("Constraint ({number}) fires on {lines} at position {position}")
                } else {
                    format!(
                        "{} must be in order: constraint ({number}) fires at position {position}",
                        capitalised(lines)
                    )
                }
            }
            Purpose::Sum { lines, target } => {
                let words = match Pressure::of(origin.cause) {
                    Pressure::TargetReached if lines.is_single() => "already has its",
                    Pressure::TargetReached => "already share",
                    Pressure::AllNeeded if lines.is_single() => "needs every open cell to reach",
                    Pressure::AllNeeded => "need every column that is left to share",
                };
                format!("{} {words} {}", capitalised(lines.name()), counted(target, "one"))
            }
        }
    }

    fn failure(&self, origin: Origin) -> String {
        let broken = BrokenConstraint::of(&self.state.grid, origin.cause);
        let consequence = match broken {
            _ if self.node == 0 => ", before any decision",
            BrokenConstraint::Clause { .. } => ", so this branch fails",
            BrokenConstraint::TooManyOnes { .. } | BrokenConstraint::TooFewOnes { .. } => "",
        };
        format!("{}{consequence}.", capitalised(broken.phrase()))
    }

    fn solution(&self, tree: &Tree) -> String {
        match Disorder::of(&tree.problem, &self.state.grid.chains, &self.state.matrix()) {
            None => "Every cell is fixed, and no constraint is broken: a solution.".to_owned(),
            Some(disorder) => format!(
                "Every cell is fixed, and the encoding takes this for a solution. Yet {}.",
                disorder.phrase()
            ),
        }
    }
}

fn opening(tree: &Tree) -> String {
    let Tree { problem, shape, .. } = tree;
    if (0..shape.cells()).all(|cell| problem.domain(cell).value().is_some()) {
        return "Every cell is fixed from the start, so there is nothing to decide.".to_owned();
    }
    let filling = if tree.is_by_hand {
        "You fill the matrix in".to_owned()
    } else {
        format!("Search fills the matrix in {}", problem.branching.title())
    };
    if problem.constraint_count(*shape) == 0 && shape.sums.is_none() {
        format!("{filling}, and there is no constraint to prune it.")
    } else {
        format!("{filling}, and the constraints prune what they can after each decision.")
    }
}

fn summary(tree: &Tree) -> String {
    let solutions = tree.solutions().count();
    let shown = if solutions > 0 { " The last solution is shown." } else { "" };
    format!(
        "Search is complete: {} and {}, in {}.{shown}",
        counted(solutions, "solution"),
        counted(tree.failures().count(), "failure"),
        counted(tree.nodes.len(), "node")
    )
}
