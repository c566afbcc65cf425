//! The unit rule, asked in advance about everything that a position can look like.
//!
//! This is only for speed: revising all the clauses of a position becomes one look-up.

use super::{Ruling, unit_rule};
use crate::model::{Encoding, Interval, Literal, MAX_CLAUSES};

const STATES: usize = 128;

/// Seven bits say all that a clause needs to know about a position: whether the pair can be less,
/// equal or greater, and whether the α on each side can be 0 or 1.
#[derive(Clone, Copy)]
pub struct Outcomes(u8);

impl Outcomes {
    pub fn new(pair: u8, before: Interval, after: Interval) -> Self {
        let alpha = |bounds: Interval| ((bounds.min ^ 1) | bounds.max << 1) as u8;
        Self(pair | alpha(before) << 3 | alpha(after) << 5)
    }

    pub fn allow(self, literal: Literal) -> bool {
        self.0 & Self::bits(literal) != 0
    }

    fn bits(literal: Literal) -> u8 {
        match literal {
            Literal::Pair(relation) => relation as u8,
            Literal::Before(value) => 8 << value,
            Literal::After(value) => 32 << value,
        }
    }

    fn index(self) -> usize {
        usize::from(self.0) % STATES
    }
}

/// A [`Ruling::Enforce`].
#[derive(Clone, Copy, Debug)]
pub struct Firing {
    pub number: u8,
    pub literal: Literal,
    /// A bit for each clause that may be ready once the literal is enforced.
    pub ready_next: u16,
}

#[derive(Debug)]
pub struct Lookup {
    ready: [u16; STATES],
    firings: [[Option<Firing>; MAX_CLAUSES]; STATES],
}

impl Lookup {
    pub fn new(encoding: &Encoding) -> Self {
        let mut lookup = Self { ready: [0; STATES], firings: [[None; MAX_CLAUSES]; STATES] };
        for outcomes in (0..STATES as u8).map(Outcomes) {
            for (row, clause) in encoding.clauses.iter().enumerate() {
                let firing = match unit_rule(clause, |literal| outcomes.allow(literal)) {
                    Ruling::Satisfied(_) | Ruling::Wait(_) => continue,
                    Ruling::Conflict => None,
                    Ruling::Enforce(number, literal) => {
                        let ready_next = lookup.ready_after(outcomes, literal);
                        Some(Firing { number: number as u8, literal, ready_next })
                    }
                };
                lookup.ready[outcomes.index()] |= 1 << row;
                lookup.firings[outcomes.index()][row] = firing;
            }
        }
        lookup
    }

    /// A bit for each row of the encoding that has a literal to enforce, or is in conflict.
    pub fn ready(&self, outcomes: Outcomes) -> u16 {
        self.ready[outcomes.index()]
    }

    /// What a ready row does; `None` is a conflict.
    pub fn firing(&self, outcomes: Outcomes, row: usize) -> Option<Firing> {
        self.firings[outcomes.index()][row]
    }

    /// Fixing an α clears a bit, so the outcomes that follow are already in the table. What a
    /// pair can do once it is pruned depends on its domains, so then any clause may be ready.
    fn ready_after(&self, outcomes: Outcomes, literal: Literal) -> u16 {
        match literal {
            Literal::Pair(_) => u16::MAX,
            _ => self.ready(Outcomes(outcomes.0 & !Outcomes::bits(literal.negated()))),
        }
    }
}
