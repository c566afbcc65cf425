//! The tasks that Write your own sets.

use std::sync::Arc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::model::{Encoding, Options};
use gaclex::unstable::words::joined;

use super::OwnEncoding;

/// What the editor opens on. The paper's whole text would hold the answers to the challenges.
pub const FIRST_DRAFT: &str = "\
# α[i] = 1 says that A and B agree up to position i.
(1) α[0] = 1
(2) α[i] = 0 => α[i+1] = 0
(3) α[i] = 1 => A[i] = B[i]
# Nothing yet puts them in order. Go on from here.
";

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

    /// It points the way, and names no clause.
    pub fn hint(self) -> &'static str {
        match self {
            Self::MissingFive => {
                "After a prefix that agrees, the next pair either ties or decides, and the paper's \
                 (3) and (4) wait to hear which. What is true of that pair either way?"
            }
            Self::RepairAnd => {
                "Where the prefix stops agreeing, one clause of AND-CSE gives ≤ and another gives \
                 ≠. Each is enforced alone. What do they come to together?"
            }
            Self::Fewest => {
                "Not every clause of the paper's is there to prune A and B. Take one out, and see \
                 which verdict goes with it."
            }
        }
    }

    /// The first thing that keeps `encoding` from meeting it, as part of a sentence.
    pub fn shortfall(self, encoding: &Arc<Encoding>) -> Option<String> {
        if encoding.is_for_bits() {
            return Some("it is for bits only, and must take any domains".to_owned());
        }
        let is_asked = |property| self != Self::Fewest || property != Property::CountsOnce;
        for strict in [false, true] {
            let options = Options { strict, encoding: encoding.clone(), ..Options::default() };
            let proved = Proved::of(&options, None);
            let is_lost = |&property: &Property| is_asked(property) && !proved.holds(property);
            if let Some(lost) = Property::ALL.into_iter().find(is_lost) {
                return Some(format!("“{}” fails under {}", lost.title(), options.order()));
            }
        }
        let count = encoding.clauses.len();
        (self == Self::Fewest && count > FEWEST_KNOWN).then(|| format!("it has {count} clauses"))
    }
}

impl OwnEncoding {
    /// Whether to say which clauses can go would be to give a challenge's answer.
    pub fn is_sparing_a_challenge(&self) -> bool {
        self.challenge == Some(Challenge::Fewest) && self.encoding.clauses.len() > FEWEST_KNOWN
    }

    pub fn is_readable(&self) -> bool {
        self.mistake.is_none()
    }
}
