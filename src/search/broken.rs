//! The constraint on which propagation failed.

use super::Lines;
use super::grid::{Grid, Purpose, chain_name};
use super::sum::Pressure;
use crate::engine::Cause;
use crate::words::counted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenConstraint {
    /// One of the encoding's. A chain of lex-leader has no lines.
    Clause {
        number: u8,
        lines: Option<Lines>,
    },
    TooManyOnes {
        lines: Lines,
        target: usize,
    },
    TooFewOnes {
        lines: Lines,
        target: usize,
    },
}

impl BrokenConstraint {
    pub(super) fn of(grid: &Grid, conflict: Cause) -> Self {
        match grid.purpose(conflict) {
            Purpose::Order { chain, .. } => Self::Clause {
                number: grid.clause_number(conflict),
                lines: grid.chains[chain].lines,
            },
            Purpose::Sum { lines, target } => match Pressure::of(conflict) {
                Pressure::TargetReached => Self::TooManyOnes { lines, target },
                Pressure::AllNeeded => Self::TooFewOnes { lines, target },
            },
        }
    }

    /// Such as `constraint (3) is broken on rows 1 and 2`.
    pub fn phrase(self) -> String {
        let verb = |lines: Lines| if lines.is_single() { "have" } else { "share" };
        match self {
            Self::Clause { number, lines } => {
                format!("constraint ({number}) is broken on {}", chain_name(lines))
            }
            Self::TooManyOnes { lines, target } => {
                let ones = counted(target, "one");
                format!("{} would {} more than {ones}", lines.name(), verb(lines))
            }
            Self::TooFewOnes { lines, target } => {
                let ones = counted(target, "one");
                format!("{} can no longer {} {ones}", lines.name(), verb(lines))
            }
        }
    }
}
