//! Multiplying a formula out into clauses, with no new variables.

use super::mistake::{Mistake, MistakeKind, Span};
use super::syntax::{Atom, Formula, Index};
use super::{MAX_RAW_CLAUSES, MAX_RAW_LITERALS};
use crate::model::Literal;

/// A literal of a disjunction, before its place in a position is known.
#[derive(Clone)]
pub struct Term {
    /// For a 0/1 variable, always `After`.
    pub literal: Literal,
    pub index: Index,
    pub span: Span,
    /// Whether it comes from the left of an arrow, and so is shown there, denied.
    pub is_premise: bool,
}

pub type Disjunction = Vec<Term>;
type Clauses = Result<Vec<Disjunction>, Mistake>;

impl Term {
    pub fn new(literal: Literal, index: Index, span: Span) -> Self {
        Self { literal, index, span, is_premise: false }
    }

    pub fn negated(self) -> Self {
        Self { literal: self.literal.negated(), ..self }
    }

    fn says(&self, literal: Literal, index: Index) -> bool {
        self.literal == literal && self.index == index
    }
}

pub struct Multiplier<'a> {
    /// The clauses that say that an atom is true, or that it is false.
    pub of_atom: &'a mut dyn FnMut(&Atom, bool) -> Clauses,
    /// Of the whole line.
    pub span: &'a Span,
}

impl Multiplier<'_> {
    /// The clauses that say that `formula` is true, or that it is false.
    ///
    /// No part has more clauses than the whole, so a limit on every part also bounds the work.
    pub fn clauses(&mut self, formula: &Formula, is_true: bool) -> Clauses {
        match (formula, is_true) {
            (Formula::Atom(atom), _) => (self.of_atom)(atom, is_true),
            (Formula::Not(denied), _) => self.clauses(denied, !is_true),
            (Formula::And(parts), true) | (Formula::Or(parts), false) => {
                parts.iter().try_fold(Vec::new(), |earlier, part| {
                    let clauses = self.clauses(part, is_true)?;
                    self.both(earlier, clauses)
                })
            }
            (Formula::Or(parts), true) | (Formula::And(parts), false) => {
                parts.iter().try_fold(vec![Vec::new()], |earlier, part| {
                    let clauses = self.clauses(part, is_true)?;
                    self.either(&earlier, &clauses)
                })
            }
            (Formula::Implies(sides), true) => self.implication(&sides[0], &sides[1], true),
            (Formula::Implies(sides), false) => {
                let premise = self.clauses(&sides[0], true)?;
                let conclusion = self.clauses(&sides[1], false)?;
                self.both(premise, conclusion)
            }
            (Formula::Iff(sides), true) => {
                let forward = self.implication(&sides[0], &sides[1], true)?;
                let backward = self.implication(&sides[1], &sides[0], true)?;
                self.both(forward, backward)
            }
            (Formula::Iff(sides), false) => {
                let not_both = self.implication(&sides[0], &sides[1], false)?;
                let left = self.clauses(&sides[0], true)?;
                let right = self.clauses(&sides[1], true)?;
                self.both(not_both, self.either(&left, &right)?)
            }
        }
    }

    /// If `premise` is true, then `conclusion` is true, or then it is false.
    fn implication(&mut self, premise: &Formula, conclusion: &Formula, is_true: bool) -> Clauses {
        let mut denied = self.clauses(premise, false)?;
        for term in denied.iter_mut().flatten() {
            term.is_premise = true;
        }
        let concluded = self.clauses(conclusion, is_true)?;
        self.either(&denied, &concluded)
    }

    fn both(&self, mut left: Vec<Disjunction>, right: Vec<Disjunction>) -> Clauses {
        self.check(left.len() + right.len(), MAX_RAW_CLAUSES, "clauses")?;
        left.extend(right);
        Ok(left)
    }

    fn either(&self, left: &[Disjunction], right: &[Disjunction]) -> Clauses {
        let longest = |clauses: &[Disjunction]| clauses.iter().map(Vec::len).max().unwrap_or(0);
        self.check(left.len() * right.len(), MAX_RAW_CLAUSES, "clauses")?;
        self.check(longest(left) + longest(right), MAX_RAW_LITERALS, "literals in a clause")?;
        let mut product = Vec::new();
        for first in left {
            product.extend(right.iter().map(|second| [&first[..], second].concat()));
        }
        Ok(product)
    }

    fn check(&self, count: usize, limit: usize, what: &str) -> Result<(), Mistake> {
        if count <= limit {
            return Ok(());
        }
        let cause = format!("this formula multiplies out past the limit of {limit} {what}.");
        Err(Mistake::new(MistakeKind::TooLarge, self.span, cause))
    }
}

/// Without repeated literals, clauses that are always true, and clauses that contain another.
/// A line that is one clause already is left as it was written.
pub fn tidied(clauses: Vec<Disjunction>) -> Vec<Disjunction> {
    if clauses.len() == 1 {
        return clauses;
    }
    let mut kept: Vec<Disjunction> = Vec::new();
    for clause in clauses.into_iter().map(without_repeats) {
        if !is_always_true(&clause) && !kept.iter().any(|other| contains(&clause, other)) {
            kept.retain(|other| !contains(other, &clause));
            kept.push(clause);
        }
    }
    kept
}

/// Of a premise and a conclusion that say the same, the conclusion stays: a clause needs one.
fn without_repeats(clause: Disjunction) -> Disjunction {
    let mut kept = Disjunction::new();
    for term in clause {
        match kept.iter_mut().find(|other| other.says(term.literal, term.index)) {
            Some(other) => other.is_premise &= term.is_premise,
            None => kept.push(term),
        }
    }
    kept
}

fn is_always_true(clause: &[Term]) -> bool {
    clause.iter().any(|term| has(clause, term.literal.negated(), term.index))
}

fn contains(clause: &[Term], part: &[Term]) -> bool {
    part.iter().all(|term| has(clause, term.literal, term.index))
}

fn has(clause: &[Term], literal: Literal, index: Index) -> bool {
    clause.iter().any(|term| term.says(literal, index))
}
