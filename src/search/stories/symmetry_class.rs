//! A matrix and all its twins, parted by the definition of the order.

use itertools::Itertools;

use crate::search::{Chain, Limits, Problem, Shape, class_of};
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SymmetryClass {
    pub kept: Vec<Vec<i32>>,
    pub stopped: Vec<Vec<i32>>,
    ordering: Enforcement,
    /// Whether every cell starts with the same domain.
    has_symmetric_start: bool,
}

/// What is known of how search treats a matrix that is out of order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Enforcement {
    NoOrdering,
    /// A built-in encoding stops exactly those.
    Exact,
    /// Someone's own may not, so the sentences keep to the definition.
    Unknown,
}

impl SymmetryClass {
    /// `None` if it could have too many twins to list.
    pub fn of(problem: &Problem, shape: Shape, matrix: &[i32]) -> Option<Self> {
        if shape.permutations() > Limits::PAGE.permutations {
            return None;
        }
        let chains = Chain::all(problem, shape);
        let is_in_order =
            |twin: &Vec<i32>| chains.iter().all(|chain| chain.holds(twin, problem.strict));
        let (kept, stopped) = class_of(matrix, shape).into_iter().partition(is_in_order);
        let ordering = if chains.is_empty() {
            Enforcement::NoOrdering
        } else if problem.encoding.is_own() {
            Enforcement::Unknown
        } else {
            Enforcement::Exact
        };
        let has_symmetric_start = problem.start.iter().all_equal();
        Some(Self { kept, stopped, ordering, has_symmetric_start })
    }

    pub fn size_sentence(&self) -> String {
        let size = self.kept.len() + self.stopped.len();
        if size == 1 {
            return "No swap changes it, so it has no twin.".to_owned();
        }
        let moral = if self.has_symmetric_start {
            "In a problem that treats all rows alike and all columns alike, they are all \
             solutions or none is, so search needs only one."
        } else {
            "The cells start with different domains, so a twin of a solution need not be one."
        };
        format!("Swaps turn it into {} different matrices. {moral}", grouped(size))
    }

    pub fn kept_sentence(&self) -> String {
        let count = self.kept.len();
        match self.ordering {
            Enforcement::NoOrdering => "No lex constraint is posted.".to_owned(),
            Enforcement::Exact => format!("The ordering lets {count} through."),
            Enforcement::Unknown => format!("{count} {} in order.", is_or_are(count)),
        }
    }

    pub fn stopped_sentence(&self) -> String {
        let count = self.stopped.len();
        match self.ordering {
            Enforcement::NoOrdering => "None is stopped.".to_owned(),
            Enforcement::Exact => format!("It stops {count}."),
            Enforcement::Unknown => format!("{count} {} out of order.", is_or_are(count)),
        }
    }
}

pub(super) fn is_or_are(count: usize) -> &'static str {
    if count == 1 { "is" } else { "are" }
}
