//! The unit rule, asked in advance about everything that a position can look like.
//!
//! This is only for speed: revising all the clauses of a position becomes one look-up.

use super::{Ruling, unit_rule};
use crate::model::{Encoding, Interval, Literal, MAX_CLAUSES, Relation, Side};

const STATES: usize = 256;

/// What a pair of bits can be, by the values of A and of B.
const ZERO_ONE: u8 = Relation::Less as u8;
const ZERO_ZERO: u8 = Relation::Equal as u8;
const ONE_ZERO: u8 = Relation::Greater as u8;
const ONE_ONE: u8 = 128;

/// Seven bits say all that a clause needs to know about a position: whether the pair can be less,
/// equal or greater, and whether the α on each side can be 0 or 1. In an encoding for bits, an
/// eighth tells a tie at 1 from a tie at 0.
#[derive(Clone, Copy)]
pub struct Outcomes(u8);

impl Outcomes {
    pub fn new(pair: u8, before: Interval, after: Interval) -> Self {
        let alpha = |bounds: Interval| ((bounds.min ^ 1) | bounds.max << 1) as u8;
        Self(pair | alpha(before) << 3 | alpha(after) << 5)
    }

    /// The same for an encoding for bits, where A and B have these bounds.
    pub fn on_bits(self, a: Interval, b: Interval) -> Self {
        let mut split = self.0 & !ZERO_ZERO;
        if a.min == 0 && b.min == 0 {
            split |= ZERO_ZERO;
        }
        if a.max == 1 && b.max == 1 {
            split |= ONE_ONE;
        }
        Self(split)
    }

    pub fn allow(self, literal: Literal) -> bool {
        self.0 & Self::bits(literal) != 0
    }

    fn bits(literal: Literal) -> u8 {
        match literal {
            Literal::Pair(relation) if relation.is_strict() => relation as u8,
            Literal::Pair(relation) => relation as u8 | ONE_ONE,
            Literal::Bit(Side::A, 0) => ZERO_ZERO | ZERO_ONE,
            Literal::Bit(Side::A, _) => ONE_ZERO | ONE_ONE,
            Literal::Bit(Side::B, 0) => ZERO_ZERO | ONE_ZERO,
            Literal::Bit(Side::B, _) => ZERO_ONE | ONE_ONE,
            Literal::Before(value) => 8 << value,
            Literal::After(value) => 32 << value,
        }
    }

    fn index(self) -> usize {
        self.0.into()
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
        let last = if encoding.is_for_bits() { u8::MAX } else { ONE_ONE - 1 };
        for outcomes in (0..=last).map(Outcomes) {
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

    /// Fixing a variable only rules outcomes out, so those that follow are already in the table.
    /// What a compared pair can do once it is pruned depends on its domains, so then any clause
    /// may be ready.
    fn ready_after(&self, outcomes: Outcomes, literal: Literal) -> u16 {
        match literal {
            Literal::Pair(_) => u16::MAX,
            _ => self.ready(Outcomes(outcomes.0 & !Outcomes::bits(literal.negated()))),
        }
    }
}
