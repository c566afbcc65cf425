//! A way to say A ≤lex B with clauses: one that is built in, or someone's own.

use std::fmt;
use std::sync::{Arc, LazyLock};

use super::clause_text::{Mistake, Table, read_table};
use super::encodings::{BUILT_IN, BuiltIn};
use super::{Clause, Scope};
use crate::Error;
use crate::words::{ascii, joined, quoted};

/// What it says about A and B when the 0/1 variable with index i is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    /// They agree on positions 1 to i.
    EqualPrefix,
    /// The positions after i are in order.
    OrderedTail,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Encoding {
    /// Its name in JSON, in links and on the command line.
    pub name: &'static str,
    pub title: &'static str,
    pub credit: &'static str,
    /// The letter for its 0/1 variables.
    pub symbol: &'static str,
    /// Nothing is assumed of someone's own.
    pub meaning: Option<Meaning>,
    /// In the order in which they are tried at a position.
    pub clauses: Vec<Clause>,
    /// The same for ≥lex and >lex.
    mirror: Option<Box<Self>>,
}

static ENCODINGS: LazyLock<[Arc<Encoding>; 4]> = LazyLock::new(|| {
    BUILT_IN.map(|BuiltIn { name, title, credit, meaning, text }| {
        let Table { symbol, clauses } = read_table(text).expect("the tests read each of them");
        let meaning = Some(meaning);
        let encoding = Encoding { name, title, credit, symbol, meaning, clauses, mirror: None };
        Arc::new(encoding.with_mirror())
    })
});

impl Encoding {
    pub const OWN: &str = "own";

    /// The paper's.
    pub fn alpha() -> Arc<Self> {
        Arc::clone(&ENCODINGS[0])
    }

    pub fn built_in() -> &'static [Arc<Self>] {
        &*ENCODINGS
    }

    pub fn named(name: &str) -> Result<Arc<Self>, Error> {
        ENCODINGS.iter().find(|encoding| encoding.name == name).cloned().ok_or_else(|| {
            let known = joined(ENCODINGS.iter().map(|encoding| encoding.name), ", ");
            Error::new(format!("there is no encoding {}. Choose from {known}.", quoted(name)))
        })
    }

    /// Someone's own, with a clause on each line.
    pub fn written(text: &str) -> Result<Arc<Self>, Mistake> {
        let Table { symbol, mut clauses } = read_table(text)?;
        for clause in &mut clauses {
            clause.gist.clear();
        }
        let own = Self {
            name: Self::OWN,
            title: "custom",
            credit: "written by hand",
            symbol,
            meaning: None,
            clauses,
            mirror: None,
        };
        Ok(Arc::new(own.with_mirror()))
    }

    /// The reverse of [`Self::spelling`].
    pub fn read(spelling: &str) -> Result<Arc<Self>, Error> {
        if spelling.contains('[') { Ok(Self::written(spelling)?) } else { Self::named(spelling) }
    }

    /// What stands for it in a file or a link: its name, or else its whole text.
    pub fn spelling(&self) -> String {
        if self.is_own() { self.to_string() } else { self.name.to_owned() }
    }

    pub fn is_alpha(&self) -> bool {
        self.name == "alpha"
    }

    pub fn is_own(&self) -> bool {
        self.name == Self::OWN
    }

    /// The numbers of the constraints that can be switched off. A closing one cannot.
    pub fn switchable(&self) -> impl Iterator<Item = u8> + '_ {
        self.clauses
            .iter()
            .filter(|clause| !matches!(clause.scope, Scope::End { .. }))
            .map(|clause| clause.number)
    }

    pub(super) fn mirrored(&self) -> &Self {
        self.mirror.as_deref().unwrap_or(self)
    }

    fn with_mirror(self) -> Self {
        let clauses = self.clauses.iter().map(Clause::mirrored).collect();
        Self { mirror: Some(Box::new(Self { clauses, ..self.clone() })), ..self }
    }
}

/// The text that [`Encoding::written`] reads, in signs that any keyboard has.
impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let line = |clause: &Clause| {
            let formula = clause.formula(&clause.general_terms(self.symbol));
            let condition = match clause.scope {
                Scope::End { strict: Some(true) } => " if strict",
                Scope::End { strict: Some(false) } => " unless strict",
                _ => "",
            };
            let formula = formula.replace('∧', "&").replace('∨', "|").replace('⇒', "=>");
            format!("({}) {}{condition}", clause.number, ascii(&formula).replace("alpha", "α"))
        };
        f.write_str(&joined(self.clauses.iter().map(line), "\n"))
    }
}
