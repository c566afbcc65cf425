//! A way to say A ≤lex B with clauses: one that is built in, or someone's own.

use std::fmt;
use std::ops::Range;
use std::sync::{Arc, LazyLock};

use super::encodings::{BUILT_IN, BuiltIn};
use super::formulas::{Indices, Mistake, Table};
use super::{Clause, ConstraintSet, Literal, Scope};
use crate::Error;
use crate::error::ErrorKind;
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

/// Someone's own encoding, with what its text alone can tell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translation {
    pub encoding: Arc<Encoding>,
    /// For each of its clauses, the bytes of the formula that it comes from.
    pub sources: Vec<Range<usize>>,
    pub indices: Indices,
}

impl Translation {
    pub fn of(text: &str) -> Result<Self, Mistake> {
        let Table { symbol, mut clauses, sources, indices } = Table::read(text)?;
        for clause in &mut clauses {
            clause.gist.clear();
        }
        let own = Encoding {
            name: Encoding::OWN,
            title: "custom",
            credit: "written by hand",
            symbol,
            meaning: None,
            clauses,
            mirror: None,
        };
        Ok(Self { encoding: Arc::new(own.with_mirror()), sources, indices })
    }
}

static ENCODINGS: LazyLock<[Arc<Encoding>; 5]> = LazyLock::new(|| {
    BUILT_IN.map(|BuiltIn { name, title, credit, meaning, text }| {
        let Table { symbol, clauses, .. } = Table::read(text).expect("the tests read each of them");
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

    /// By its name or its title, in either case. What a title has in brackets can be left out.
    pub fn named(name: &str) -> Result<Arc<Self>, Error> {
        let is_named = |encoding: &&Arc<Self>| {
            let title = encoding.title;
            let short_title = title.split_once(" (").map_or(title, |(before, _)| before);
            [encoding.name, title, short_title].iter().any(|known| known.eq_ignore_ascii_case(name))
        };
        ENCODINGS.iter().find(is_named).cloned().ok_or_else(|| {
            let known = joined(ENCODINGS.iter().map(|encoding| encoding.name), ", ");
            Error::new(format!("there is no encoding {}. Choose from {known}.", quoted(name)))
        })
    }

    /// Someone's own, with a formula on each line.
    pub fn written(text: &str) -> Result<Arc<Self>, Mistake> {
        Ok(Translation::of(text)?.encoding)
    }

    /// The reverse of [`Self::spelling`].
    pub fn read(spelling: &str) -> Result<Arc<Self>, Error> {
        let has_an_index = spelling.contains(['[', '_']);
        if has_an_index { Ok(Self::written(spelling)?) } else { Self::named(spelling) }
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

    /// Whether a clause names a value of A or B, so that it means nothing on wider domains.
    pub fn is_for_bits(&self) -> bool {
        self.clauses.iter().flat_map(Clause::terms).any(|term| matches!(term, Literal::Bit(..)))
    }

    /// Refuses the domains within `0..values`, if they are too wide for it.
    pub fn check_values(&self, values: u32) -> Result<(), Error> {
        if values > 2 && self.is_for_bits() {
            return Err(self.refusal(&format!("{values} values were asked for")));
        }
        Ok(())
    }

    /// `wider` says where there are more than bits.
    pub(super) fn refusal(&self, wider: &str) -> Error {
        let cause = format!(
            "{wider}, but the {} encoding is for bits only: its clauses take A[i] and B[i] to be \
            0 or 1.",
            self.title
        );
        Error::of_kind(ErrorKind::NotBits, cause)
            .with_mend("Keep to 0 and 1, or use an encoding that only compares them.")
    }

    /// The numbers of the constraints that can be switched off. A closing one cannot.
    pub fn switchable(&self) -> impl Iterator<Item = u8> + use<> {
        let open = self.clauses.iter().filter(|clause| !matches!(clause.scope, Scope::End { .. }));
        ConstraintSet::from_iter(open.map(|clause| clause.number)).iter()
    }

    /// The clauses of each line.
    pub fn formulas(&self) -> impl Iterator<Item = &[Clause]> {
        self.clauses.chunk_by(|one, next| one.number == next.number && one.scope == next.scope)
    }

    /// The same, less the clause in `row`.
    pub(crate) fn without(&self, row: usize) -> Arc<Self> {
        let mut clauses = self.clauses.clone();
        clauses.remove(row);
        Arc::new(Self { clauses, mirror: None, ..*self }.with_mirror())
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
        let typed = |clause: &Clause| {
            let formula = clause.general_formula(self.symbol);
            let formula = formula.replace('∧', "&").replace('∨', "|").replace('⇒', "=>");
            let formula = ascii(&formula).replace("alpha", "α");
            if clause.part.is_some() { format!("({formula})") } else { formula }
        };
        let line = |clauses: &[Clause]| {
            let formula = joined(clauses.iter().map(typed), " & ");
            format!("({}) {formula}{}", clauses[0].number, clauses[0].condition())
        };
        f.write_str(&joined(self.formulas().map(line), "\n"))
    }
}
