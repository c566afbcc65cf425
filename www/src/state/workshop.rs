//! An encoding that someone is writing, and the challenges that they can take up.

use std::rc::Rc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::model::{Encoding, Mistake, Options};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    MissingFive,
    RepairAnd,
    Fewest,
}

impl Challenge {
    pub const ALL: [Self; 3] = [Self::MissingFive, Self::RepairAnd, Self::Fewest];
    /// The paper's own, without (2) and (3).
    const FEWEST_KNOWN: usize = 4;

    /// Its name in links, and its title.
    pub fn names(self) -> (&'static str, &'static str) {
        [
            ("five", "Find the missing (5)"),
            ("and", "Repair AND-CSE"),
            ("fewest", "Use the fewest clauses"),
        ][self as usize]
    }

    pub fn task(self) -> String {
        match self {
            Self::MissingFive => "One clause is gone. Add one that wins all four verdicts back, under both ≤lex and <lex.".to_owned(),
            Self::RepairAnd => "It is right, but it prunes too little. Win all four verdicts, under both ≤lex and <lex.".to_owned(),
            Self::Fewest => format!("Stay right and reach GAC under both ≤lex and <lex, with {} clauses or fewer. A solution may be counted twice.", Self::FEWEST_KNOWN),
        }
    }

    pub fn opening(self) -> String {
        let lines = Encoding::built_in()[if self == Self::RepairAnd { 2 } else { 0 }].to_string();
        lines
            .lines()
            .filter(|line| self != Self::MissingFive || !line.starts_with("(5)"))
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn is_met_by(self, encoding: std::sync::Arc<Encoding>) -> bool {
        let wins = |strict| {
            let proved = Proved::of(
                &Options { strict, encoding: encoding.clone(), ..Options::default() },
                None,
            );
            Property::ALL.into_iter().all(|property| {
                proved.holds(property) || self == Self::Fewest && property == Property::CountsOnce
            })
        };
        (self != Self::Fewest || encoding.clauses.len() <= Self::FEWEST_KNOWN)
            && wins(false)
            && wins(true)
    }
}

#[derive(Clone, PartialEq)]
pub struct Workshop {
    pub text: Rc<str>,
    /// The last that could be read.
    pub encoding: std::sync::Arc<Encoding>,
    pub mistake: Option<Mistake>,
    pub challenge: Option<Challenge>,
}

impl Workshop {
    pub fn starting_from(encoding: &Encoding) -> Self {
        let text = encoding.to_string();
        Self {
            encoding: Encoding::written(&text).expect("what is printed can be read"),
            text: text.into(),
            mistake: None,
            challenge: None,
        }
    }

    pub fn write(&mut self, text: Rc<str>) {
        self.mistake = Encoding::written(&text).map(|encoding| self.encoding = encoding).err();
        self.text = text;
    }
}
