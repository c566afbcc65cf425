//! The language in which an encoding is written.

use super::{Options, Relation, Side, Variable};
use crate::words::joined;

/// A statement about one position p, or about the α just before or just after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Literal {
    /// α[p−1] has this value.
    Before(i32),
    /// `α[p]` has this value.
    After(i32),
    /// `A[p]` stands in this relation to `B[p]`.
    Pair(Relation),
    /// `A[p]` or `B[p]`, which is a bit, has this value.
    Bit(Side, i32),
}

impl Literal {
    pub fn negated(self) -> Self {
        match self {
            Self::Before(value) => Self::Before(1 - value),
            Self::After(value) => Self::After(1 - value),
            Self::Pair(relation) => Self::Pair(relation.negated()),
            Self::Bit(side, value) => Self::Bit(side, 1 - value),
        }
    }

    pub fn is_pair(self) -> bool {
        matches!(self, Self::Pair(_))
    }

    pub fn is_alpha(self) -> bool {
        matches!(self, Self::Before(_) | Self::After(_))
    }

    /// Whether it is true of a pair's values, and those of the α before and after it.
    pub fn holds(self, before: i32, pair @ [a, b]: [i32; 2], after: i32) -> bool {
        match self {
            Self::Before(value) => before == value,
            Self::After(value) => after == value,
            Self::Pair(relation) => relation.holds(a, b),
            Self::Bit(side, value) => side.of(pair) == value,
        }
    }

    pub fn variables(self, position: usize) -> Vec<Variable> {
        match self {
            Self::Before(_) => vec![Variable::Alpha(position - 1)],
            Self::After(_) => vec![Variable::Alpha(position)],
            Self::Pair(_) => vec![Variable::A(position), Variable::B(position)],
            Self::Bit(side, _) => vec![side.at(position)],
        }
    }

    /// With a real index, such as `α[2] = 1`.
    pub fn text(self, symbol: &str, position: usize) -> String {
        self.write(symbol, &position.saturating_sub(1).to_string(), &position.to_string())
    }

    /// `previous` is the index p − 1, and `own` is p.
    fn write(self, symbol: &str, previous: &str, own: &str) -> String {
        match self {
            Self::Before(value) => format!("{symbol}[{previous}] = {value}"),
            Self::After(value) => format!("{symbol}[{own}] = {value}"),
            Self::Pair(relation) => format!("A[{own}] {} B[{own}]", relation.symbol()),
            Self::Bit(side, value) => format!("{}[{own}] = {value}", side.name()),
        }
    }
}

/// Where a clause is posted, and how its author indexes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Once, at p = 0.
    Start,
    /// At every position, for i from 0 to n − 1, so that p = i + 1.
    FromZero,
    /// At every position, for i from 1 to n, so that p = i.
    FromOne,
    /// Once, at p = n + 1: only where a tie is forbidden, only where it is allowed, or always.
    End { strict: Option<bool> },
}

/// All the premises together imply at least one conclusion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clause {
    /// That of its line, which the clauses of one formula share.
    pub number: u8,
    /// Its letter among them, if there are several.
    pub part: Option<char>,
    pub scope: Scope,
    pub premises: Vec<Literal>,
    pub conclusions: Vec<Literal>,
    /// What it says, in a few words, if it is built in.
    pub gist: String,
}

impl Clause {
    /// `(4)`, or `(4b)` for the second clause of a formula.
    pub fn label(&self) -> String {
        format!("({}{})", self.number, String::from_iter(self.part))
    }

    /// The premises, then the conclusions, as they are written.
    pub fn terms(&self) -> impl Iterator<Item = Literal> + '_ {
        self.premises.iter().chain(&self.conclusions).copied()
    }

    /// The same terms as a disjunction: each premise is negated.
    pub fn literals(&self) -> impl Iterator<Item = Literal> + '_ {
        self.premises
            .iter()
            .map(|premise| premise.negated())
            .chain(self.conclusions.iter().copied())
    }

    /// Whether the term with this number stands before the ⇒.
    pub fn is_premise(&self, term: usize) -> bool {
        term < self.premises.len()
    }

    /// The connective that is written after term `term`, if another follows.
    pub fn connective_after(&self, term: usize) -> Option<&'static str> {
        match term + 1 {
            next if next < self.premises.len() => Some("∧"),
            next if next == self.premises.len() => Some("⇒"),
            next if next < self.premises.len() + self.conclusions.len() => Some("∨"),
            _ => None,
        }
    }

    /// Each term with a symbolic index, such as `α[i+1] = 0`.
    pub fn general_terms(&self, symbol: &str) -> Vec<String> {
        let [previous, own] = match self.scope {
            Scope::Start => ["0", "0"],
            Scope::FromZero => ["i", "i+1"],
            Scope::FromOne => ["i−1", "i"],
            Scope::End { .. } => ["n", "n"],
        };
        self.terms().map(|term| term.write(symbol, previous, own)).collect()
    }

    /// The whole of it with a symbolic index.
    pub fn general_formula(&self, symbol: &str) -> String {
        self.formula(&self.general_terms(symbol))
    }

    /// `terms` with the connectives between them.
    pub fn formula(&self, terms: &[String]) -> String {
        let with_connective = |(index, term): (usize, &String)| match self.connective_after(index) {
            Some(connective) => format!("{term} {connective}"),
            None => term.clone(),
        };
        joined(terms.iter().enumerate().map(with_connective), " ")
    }

    /// How far the author's index i lies before the position p.
    pub fn index_offset(&self) -> usize {
        match self.scope {
            Scope::Start | Scope::FromOne => 0,
            Scope::FromZero | Scope::End { .. } => 1,
        }
    }

    pub fn positions(&self, n: usize) -> std::ops::RangeInclusive<usize> {
        match self.scope {
            Scope::Start => 0..=0,
            Scope::FromZero | Scope::FromOne => 1..=n,
            Scope::End { .. } => n + 1..=n + 1,
        }
    }

    /// Whether it is posted at every position, and not just once.
    pub fn is_repeated(&self) -> bool {
        matches!(self.scope, Scope::FromZero | Scope::FromOne)
    }

    /// What follows it in the text of an encoding, with its space.
    pub fn condition(&self) -> &'static str {
        match self.scope {
            Scope::End { strict: Some(true) } => " if strict",
            Scope::End { strict: Some(false) } => " unless strict",
            _ => "",
        }
    }

    pub(super) fn mirrored(&self) -> Self {
        let mirror = |literal: &Literal| match *literal {
            Literal::Pair(relation) => Literal::Pair(relation.mirrored()),
            Literal::Bit(side, value) => Literal::Bit(side.other(), value),
            alpha => alpha,
        };
        Self {
            premises: self.premises.iter().map(mirror).collect(),
            conclusions: self.conclusions.iter().map(mirror).collect(),
            ..self.clone()
        }
    }

    pub fn fits_order(&self, strict: bool) -> bool {
        self.scope != Scope::End { strict: Some(!strict) }
    }

    pub fn is_posted(&self, options: &Options) -> bool {
        self.fits_order(options.forbids_tie()) && !options.is_off(self.number)
    }
}
