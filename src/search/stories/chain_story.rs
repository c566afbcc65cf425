//! What propagating each pair of rows leaves, beside what the whole chain of rows allows.

use crate::explain::Tone;
use crate::model::Domain;
use crate::search::{Axis, BrokenConstraint, Lines, Ordering, Outcome, Tree, unused_values};
use crate::words::{capitalised, counted};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChainStory {
    /// For each cell, after propagation and before any decision.
    pub domains: Vec<Domain>,
    /// For each cell, its values that no solution of the chain uses. They are drawn in red.
    pub unused: Vec<Option<Domain>>,
    pub finding: ChainFinding,
    posted: Posted,
    /// Whether propagation took a value that the chain alone could use: by another constraint,
    /// or by a faulty encoding.
    has_lost_solutions: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChainFinding {
    /// No row is ordered with the next.
    NoChain,
    Failed(BrokenConstraint),
    ChainIsGac,
    /// The first two rows that have a value without support even as a pair.
    PairIsNotGac(Lines),
    /// Every pair is GAC, and the chain is not.
    OnlyPairsAreGac,
}

/// The constraints on the rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Posted {
    OneRow,
    NoOrdering,
    LexLeader,
    PairsOnly,
    PairsAndOthers,
}

impl ChainStory {
    pub fn of(tree: &Tree) -> Self {
        let root = tree.state_at(0);
        let mut story = Self {
            domains: root.cell_domains(),
            unused: vec![None; tree.shape.cells()],
            finding: ChainFinding::NoChain,
            posted: Posted::in_tree(tree),
            has_lost_solutions: false,
        };
        if !matches!(story.posted, Posted::PairsOnly | Posted::PairsAndOthers) {
            return story;
        }
        let mut usable = usable_at_start(tree).into_iter();
        if let Outcome::Failure(conflict) = tree.nodes[0].outcome {
            story.finding = ChainFinding::Failed(BrokenConstraint::of(&root.grid, conflict));
            story.has_lost_solutions = usable.any(|values| values.is_some());
            return story;
        }
        story.has_lost_solutions = usable
            .zip(&story.domains)
            .any(|(usable, left)| usable.is_some_and(|usable| usable.without(left).is_some()));
        story.unused = unused_in_rows(tree, &story.domains);
        story.finding = if story.unused_count() == 0 {
            ChainFinding::ChainIsGac
        } else if let Some(rows) = first_pair_short_of_gac(tree, &story.domains) {
            ChainFinding::PairIsNotGac(rows)
        } else {
            ChainFinding::OnlyPairsAreGac
        };
        story
    }

    pub fn heading(&self) -> &'static str {
        match self.finding {
            ChainFinding::NoChain => "There is no chain",
            ChainFinding::Failed(_) => "Propagation fails",
            ChainFinding::ChainIsGac => "Here the whole chain is GAC",
            ChainFinding::PairIsNotGac(_) => "Here a pair is not GAC",
            ChainFinding::OnlyPairsAreGac => "GAC on every pair is not GAC on the chain",
        }
    }

    pub fn sentence(&self) -> String {
        let is_pairs_only = self.posted == Posted::PairsOnly;
        match self.finding {
            ChainFinding::NoChain => {
                "No constraint is posted on a row and the next, so there is no chain to check."
                    .to_owned()
            }
            ChainFinding::Failed(broken) if !is_pairs_only => {
                format!("Propagation already fails: {}.", broken.phrase())
            }
            ChainFinding::Failed(_) if self.has_lost_solutions => {
                "Propagating the pairs fails, yet the whole chain has a solution.".to_owned()
            }
            ChainFinding::Failed(_) => "Propagating the pairs already fails.".to_owned(),
            ChainFinding::ChainIsGac => format!(
                "Every value that {} is in some solution of the whole chain of rows.",
                if is_pairs_only { "the pairs leave" } else { "propagation leaves" }
            ),
            ChainFinding::PairIsNotGac(rows) => format!(
                "{} are not GAC even as a pair. {}.",
                capitalised(rows.name()),
                capitalised(self.unused_phrase())
            ),
            ChainFinding::OnlyPairsAreGac => {
                format!("No pair of rows can prune any more. Yet {}.", self.unused_phrase())
            }
        }
    }

    pub fn tone(&self) -> Tone {
        match self.finding {
            ChainFinding::ChainIsGac => Tone::Gac,
            ChainFinding::Failed(_) => Tone::Failure,
            ChainFinding::NoChain
            | ChainFinding::PairIsNotGac(_)
            | ChainFinding::OnlyPairsAreGac => Tone::Caution,
        }
    }

    /// What is asked of the rows.
    pub fn rule(&self) -> &'static str {
        match self.posted {
            Posted::OneRow => "There is only one row, so there is no pair of rows to order.",
            Posted::NoOrdering => "The rows are not ordered.",
            Posted::LexLeader => {
                "Lex-leader orders the whole matrix with each of its images, and not each row \
                 with the next."
            }
            Posted::PairsOnly => {
                "Each row must be in order with the next, and each such pair is propagated on \
                 its own."
            }
            Posted::PairsAndOthers => {
                "Each row must be in order with the next, and each such pair is propagated on \
                 its own. Other constraints may prune too."
            }
        }
    }

    fn unused_count(&self) -> u64 {
        self.unused.iter().flatten().map(Domain::size).sum()
    }

    fn unused_phrase(&self) -> String {
        let scope = if self.has_lost_solutions { " within these domains" } else { "" };
        let values = counted(self.unused_count(), "value");
        format!("no solution of the whole chain{scope} uses the {values} in red")
    }
}

impl Posted {
    fn in_tree(Tree { problem, shape, .. }: &Tree) -> Self {
        match problem.ordering {
            _ if shape.rows == 1 => Self::OneRow,
            Ordering::None => Self::NoOrdering,
            Ordering::Leader => Self::LexLeader,
            _ if shape.sums.is_some() => Self::PairsAndOthers,
            Ordering::Both if shape.columns > 1 => Self::PairsAndOthers,
            Ordering::Both | Ordering::Rows => Self::PairsOnly,
        }
    }
}

/// For each of `cells`, which are whole rows in the problem's order.
fn unused_in_rows(tree: &Tree, cells: &[Domain]) -> Vec<Option<Domain>> {
    let mut rows: Vec<_> = cells.chunks(tree.shape.columns).collect();
    if tree.problem.descending {
        rows.reverse();
    }
    let mut unused = unused_values(&rows, tree.problem.strict);
    if tree.problem.descending {
        unused.reverse();
    }
    unused.concat()
}

/// For each cell, the starting values that some solution of the chain uses.
fn usable_at_start(tree: &Tree) -> Vec<Option<Domain>> {
    let start: Vec<_> = (0..tree.shape.cells()).map(|cell| tree.problem.domain(cell)).collect();
    let unused = unused_in_rows(tree, &start);
    let usable = |(domain, unused): (Domain, Option<Domain>)| match unused {
        Some(unused) => domain.without(&unused),
        None => Some(domain),
    };
    start.into_iter().zip(unused).map(usable).collect()
}

fn first_pair_short_of_gac(tree: &Tree, domains: &[Domain]) -> Option<Lines> {
    let columns = tree.shape.columns;
    let is_short_of_gac = |&upper: &usize| {
        let pair = &domains[upper * columns..(upper + 2) * columns];
        unused_in_rows(tree, pair).iter().any(Option::is_some)
    };
    let upper = (0..tree.shape.rows - 1).find(is_short_of_gac)?;
    Some(Lines { axis: Axis::Row, numbers: [upper, upper + 1] })
}
