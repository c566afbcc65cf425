//! Arc consistency on clauses, which is one rule: if the domains make every literal false, that is
//! a conflict, and if they make all but one false, that one is enforced.
//!
//! It never prunes on a clause with two open literals, even if both are about the same pair.

use super::{Cause, Literal, Relation, Scope, Store, Task};
use crate::model::Options;

const MAX_CLAUSES: usize = 8;
const MAX_LITERALS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Start,
    Middle,
    End,
}

impl Stage {
    #[inline(always)]
    pub fn of(position: usize, n: usize) -> Self {
        match position {
            0 => Self::Start,
            _ if position > n => Self::End,
            _ => Self::Middle,
        }
    }
}

/// One position of one chain: the slots of its variables. A variable that the stage lacks may be
/// any 0/1 slot, since none of its clauses mentions it.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub stage: Stage,
    pub before: usize,
    pub after: usize,
    pub pair: [usize; 2],
}

impl Site {
    /// The start or the end of a chain, which has one post and no pair.
    #[inline(always)]
    pub fn lone(stage: Stage, post: usize) -> Self {
        Self { stage, before: post, after: post, pair: [post; 2] }
    }
}

/// Seven bits say all that a clause needs to know about a site: whether the pair can be less,
/// equal or greater, and whether each of the two posts can be 0 or 1.
#[derive(Clone, Copy)]
pub struct Outcomes(u8);

impl Outcomes {
    #[inline(always)]
    pub fn allow(self, literal: Literal) -> bool {
        let bits = match literal {
            Literal::Pair(relation) => relation as u8,
            Literal::Before(value) => 8 << value,
            Literal::After(value) => 32 << value,
        };
        self.0 & bits != 0
    }

    pub fn force(self, literal: Literal) -> bool {
        !self.allow(literal.negated())
    }
}

/// An encoding's table, with the rule worked out in advance for all 128 outcomes.
#[derive(Clone, Debug)]
pub struct Rules {
    pub options: Options,
    /// By stage, a bit for each clause that is posted there.
    posted: [u8; 3],
    /// By outcomes, a bit for each clause that is unsatisfied and has at most one open literal.
    ready: [u8; 128],
    /// By outcomes and clause, the number of that literal; past the end if there is none.
    last_open: [[u8; MAX_CLAUSES]; 128],
    literals: [[Option<Literal>; MAX_LITERALS]; MAX_CLAUSES],
}

impl Rules {
    pub fn new(options: Options) -> Self {
        let mut rules = Self {
            options,
            posted: [0; 3],
            ready: [0; 128],
            last_open: [[MAX_LITERALS as u8; MAX_CLAUSES]; 128],
            literals: [[None; MAX_LITERALS]; MAX_CLAUSES],
        };
        for (row, clause) in options.encoding.clauses.iter().enumerate() {
            let stage = match clause.scope {
                Scope::Start => Stage::Start,
                Scope::FromZero | Scope::FromOne => Stage::Middle,
                Scope::End { .. } => Stage::End,
            };
            rules.posted[stage as usize] |= u8::from(clause.is_posted(options)) << row;
            for (number, literal) in clause.literals().enumerate() {
                rules.literals[row][number] = Some(literal);
            }
            for bits in 0..128 {
                let outcomes = Outcomes(bits as u8);
                let mut open =
                    clause.literals().enumerate().filter(|&(_, literal)| outcomes.allow(literal));
                match (open.next(), open.next()) {
                    (None, _) => {}
                    (Some((number, literal)), None) if !outcomes.force(literal) => {
                        rules.last_open[bits][row] = number as u8;
                    }
                    _ => continue,
                }
                rules.ready[bits] |= 1 << row;
            }
        }
        rules
    }

    /// A bit for each row of the table that is posted at `stage`.
    #[inline(always)]
    pub fn posted(&self, stage: Stage) -> u8 {
        self.posted[stage as usize]
    }

    #[inline(always)]
    pub fn outcomes(&self, site: &Site, store: &Store) -> Outcomes {
        let post = |slot| {
            let bounds = store.bounds(slot);
            ((bounds.min ^ 1) | bounds.max << 1) as u8
        };
        let pair = Relation::outcomes(store, site.pair[0], site.pair[1], self.options.bounds);
        Outcomes((pair | post(site.before) << 3 | post(site.after) << 5) & 127)
    }

    /// Fires the first of the task's clauses that can prune, if any can. An error is a conflict.
    #[inline(always)]
    pub fn revise(&self, site: &Site, task: Task, store: &mut Store) -> Result<(), Cause> {
        let outcomes = usize::from(self.outcomes(site, store).0);
        let mut ready = self.ready[outcomes] & self.posted(site.stage) & task.clauses;
        let mark = store.mark();
        while ready != 0 && store.mark() == mark {
            let row = ready.trailing_zeros() as usize;
            ready &= ready - 1;
            let number = usize::from(self.last_open[outcomes][row]);
            let cause = Cause::new(task.site, row, number);
            match self.literals[row].get(number).copied().flatten().ok_or(cause)? {
                Literal::Before(value) => store.fix_bit(site.before, value, cause),
                Literal::After(value) => store.fix_bit(site.after, value, cause),
                Literal::Pair(relation) => {
                    relation
                        .enforce(store, site.pair, self.options.bounds, cause)
                        .map_err(|_| cause)?;
                }
            }
        }
        Ok(())
    }
}
