//! Arc consistency on clauses, which is one rule: if the domains make every literal false, that is
//! a conflict, and if they make all but one false, that one is enforced.
//!
//! It never prunes on a clause with two open literals, even if both are about the same pair.

use std::sync::Arc;

use super::{Cause, Literal, Relation, Revised, Scope, Store, Task};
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
        self.0 & Self::bits(literal) != 0
    }

    pub fn force(self, literal: Literal) -> bool {
        !self.allow(literal.negated())
    }

    #[inline(always)]
    fn bits(literal: Literal) -> u8 {
        match literal {
            Literal::Pair(relation) => relation as u8,
            Literal::Before(value) => 8 << value,
            Literal::After(value) => 32 << value,
        }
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
    /// By outcomes and clause, what a ready clause does; `None` is a conflict.
    firings: Arc<[[Option<Firing>; MAX_CLAUSES]; 128]>,
}

#[derive(Clone, Copy, Debug)]
struct Firing {
    /// The one open literal, and its number in the clause.
    literal: Literal,
    number: u8,
    /// A bit for each clause that may be ready once that literal is enforced.
    ready_next: u8,
}

impl Rules {
    pub fn new(options: Options) -> Self {
        let (mut posted, mut ready, mut firings) = ([0; 3], [0; 128], [[None; MAX_CLAUSES]; 128]);
        // Fixing a post clears a bit of the outcomes, so those that follow are already tabulated.
        for bits in 0..128 {
            let outcomes = Outcomes(bits as u8);
            for (row, clause) in options.encoding.clauses.iter().enumerate() {
                let mut open = (0..).zip(clause.literals()).filter(|open| outcomes.allow(open.1));
                match (open.next(), open.next()) {
                    (None, _) => {}
                    (Some((number, literal)), None) if !outcomes.force(literal) => {
                        let ready_next = match literal {
                            Literal::Pair(_) => u8::MAX,
                            _ => ready[bits & !usize::from(Outcomes::bits(literal.negated()))],
                        };
                        firings[bits][row] = Some(Firing { literal, number, ready_next });
                    }
                    _ => continue,
                }
                ready[bits] |= 1 << row;
            }
        }
        for (row, clause) in options.encoding.clauses.iter().enumerate() {
            let stage = match clause.scope {
                Scope::Start => Stage::Start,
                Scope::FromZero | Scope::FromOne => Stage::Middle,
                Scope::End { .. } => Stage::End,
            };
            posted[stage as usize] |= u8::from(clause.is_posted(options)) << row;
        }
        Self { options, posted, ready, firings: Arc::new(firings) }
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
    pub fn revise(&self, site: &Site, task: Task, store: &mut Store) -> Result<Revised, Cause> {
        let outcomes = usize::from(self.outcomes(site, store).0);
        let posted = self.posted(site.stage);
        let mut ready = self.ready[outcomes] & posted & task.clauses;
        while ready != 0 {
            let row = ready.trailing_zeros() as usize;
            ready &= ready - 1;
            let Some(Firing { number, literal, ready_next }) = self.firings[outcomes][row] else {
                return Err(Cause::new(task.site, row, MAX_LITERALS));
            };
            let (cause, mark) = (Cause::new(task.site, row, number.into()), store.mark());
            match literal {
                Literal::Before(value) => store.fix_bit(site.before, value, cause),
                Literal::After(value) => store.fix_bit(site.after, value, cause),
                Literal::Pair(relation) => {
                    let bounds_only = self.options.bounds;
                    relation.enforce(store, site.pair, bounds_only, cause).map_err(|_| cause)?;
                    if store.mark() == mark {
                        continue;
                    }
                }
            }
            let is_at_rest = ready_next & posted == 0;
            return Ok(if is_at_rest { Revised::AtRest } else { Revised::MayPruneAgain });
        }
        Ok(Revised::MayPruneAgain)
    }
}
