//! Revising one position: looking up what the unit rule says there, and doing it to the store.

use std::sync::Arc;

use super::lookup::{Firing, Lookup, Outcomes};
use super::{Cause, Revised, Store, Task, pair};
use crate::model::{Literal, Options, Scope};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Start,
    Middle,
    End,
}

impl Stage {
    pub fn of_scope(scope: Scope) -> Self {
        match scope {
            Scope::Start => Self::Start,
            Scope::FromZero | Scope::FromOne => Self::Middle,
            Scope::End { .. } => Self::End,
        }
    }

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
    pub fn lone(stage: Stage, post: usize) -> Self {
        Self { stage, before: post, after: post, pair: [post; 2] }
    }
}

/// An encoding under some options, ready to run.
#[derive(Clone, Debug)]
pub struct Rules {
    pub options: Options,
    /// By stage, a bit for each clause that is posted there.
    posted: [u16; 3],
    lookup: Arc<Lookup>,
}

impl Rules {
    pub fn new(options: Options) -> Self {
        let mut posted = [0; 3];
        for (row, clause) in options.table().clauses.iter().enumerate() {
            let stage = Stage::of_scope(clause.scope);
            posted[stage as usize] |= u16::from(clause.is_posted(&options)) << row;
        }
        let lookup = Arc::new(Lookup::new(options.table()));
        Self { options, posted, lookup }
    }

    /// The same, without reasoning on bounds only.
    pub fn on_whole_domains(&self) -> Self {
        let mut rules = self.clone();
        rules.options.bounds = false;
        rules
    }

    /// A bit for each row of the table that is posted at `stage`.
    pub fn posted(&self, stage: Stage) -> u16 {
        self.posted[stage as usize]
    }

    #[inline]
    pub fn outcomes(&self, site: &Site, store: &Store) -> Outcomes {
        let pair = pair::outcomes(store, site.pair[0], site.pair[1], self.options.bounds);
        Outcomes::new(pair, store.bounds(site.before), store.bounds(site.after))
    }

    /// Fires the first of the task's clauses that can prune, if any can. An error is a conflict.
    #[inline(always)] // In the benchmark this saves a tenth of a search.
    pub fn revise(&self, site: &Site, task: Task, store: &mut Store) -> Result<Revised, Cause> {
        let (outcomes, posted) = (self.outcomes(site, store), self.posted(site.stage));
        let mut ready = self.lookup.ready(outcomes) & posted & task.clauses;
        while ready != 0 {
            let row = ready.trailing_zeros() as usize;
            ready &= ready - 1;
            let firing = self.lookup.firing(outcomes, row);
            let Firing { number, literal, ready_next } =
                firing.ok_or(Cause::new(task.site, row, 0))?;
            let (cause, mark) = (Cause::new(task.site, row, number.into()), store.mark());
            match literal {
                Literal::Before(value) => store.fix_bit(site.before, value, cause),
                Literal::After(value) => store.fix_bit(site.after, value, cause),
                Literal::Pair(relation) => {
                    let bounds_only = self.options.bounds;
                    pair::enforce(relation, store, site.pair, bounds_only, cause)
                        .map_err(|_| cause)?;
                    // Every value had a partner, so it is the next clause's turn.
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
