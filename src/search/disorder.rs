//! How a full matrix breaks the definition of the order, whatever an encoding makes of it.

use super::{Chain, Lines, Problem};
use crate::words::joined;

/// More would not fit in a sentence.
const MAX_NAMED_PAIRS: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Disorder {
    /// Each adjacent pair that is out of order, the rows first.
    Pairs(Vec<Lines>),
    /// Lex-leader wants the least of a class.
    LesserTwin,
    /// Descending, it wants the greatest.
    GreaterTwin,
}

impl Disorder {
    /// `None` if the matrix is in order. `chains` are the problem's.
    pub fn of(problem: &Problem, chains: &[Chain], matrix: &[i32]) -> Option<Self> {
        let mut pairs = Vec::new();
        for chain in chains.iter().filter(|chain| !chain.holds(matrix, problem.strict)) {
            match chain.lines {
                Some(lines) => pairs.push(lines),
                None if problem.descending => return Some(Self::GreaterTwin),
                None => return Some(Self::LesserTwin),
            }
        }
        if pairs.is_empty() { None } else { Some(Self::Pairs(pairs)) }
    }

    /// Such as `rows 1 and 2 are out of order`.
    pub fn phrase(&self) -> String {
        match self {
            Self::Pairs(pairs) => {
                let names = pairs.iter().take(MAX_NAMED_PAIRS).map(|lines| lines.name());
                format!("{} are out of order", joined(names, ", and "))
            }
            Self::LesserTwin => "a twin of it comes first".to_owned(),
            Self::GreaterTwin => "a twin of it is greater".to_owned(),
        }
    }
}
