//! The tasks that Write your own sets.

use std::sync::Arc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::unstable::words::joined;

/// The paper's own, without (2) and (3).
const FEWEST_KNOWN: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    MissingFive,
    RepairAnd,
    Fewest,
}

impl Challenge {
    pub const ALL: [Self; 3] = [Self::MissingFive, Self::RepairAnd, Self::Fewest];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::MissingFive => "five",
            Self::RepairAnd => "and",
            Self::Fewest => "fewest",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::MissingFive => "Find the missing (5)",
            Self::RepairAnd => "Repair AND-CSE",
            Self::Fewest => "Use the fewest clauses",
        }
    }

    /// It speaks of the opening text as past, since it stays on screen while that is edited.
    pub fn task(self) -> String {
        match self {
            Self::MissingFive => "The paper's (5) was taken out. \
                Add a clause that wins all four verdicts back, under both ≤lex and <lex."
                .to_owned(),
            Self::RepairAnd => "AND-CSE is right, but it prunes too little. \
                Win all four verdicts, under both ≤lex and <lex."
                .to_owned(),
            Self::Fewest => format!(
                "Stay right and reach GAC under both ≤lex and <lex, \
                 with {FEWEST_KNOWN} clauses or fewer. A solution may be counted twice."
            ),
        }
    }

    pub fn opening(self) -> String {
        let alpha = Encoding::alpha().to_string();
        match self {
            Self::MissingFive => {
                joined(alpha.lines().filter(|line| !line.starts_with("(5)")), "\n")
            }
            Self::RepairAnd => Encoding::named("and").expect("it is built in").to_string(),
            Self::Fewest => alpha,
        }
    }

    pub fn is_met_by(self, encoding: &Arc<Encoding>) -> bool {
        let is_asked = |property| self != Self::Fewest || property != Property::CountsOnce;
        let wins = |strict| {
            let options = Options { strict, encoding: encoding.clone(), ..Options::default() };
            let proved = Proved::of(&options, None);
            Property::ALL.into_iter().all(|property| proved.holds(property) || !is_asked(property))
        };
        let is_short_enough = self != Self::Fewest || encoding.clauses.len() <= FEWEST_KNOWN;
        is_short_enough && !encoding.is_for_bits() && [false, true].into_iter().all(wins)
    }
}
