//! Revising one position: looking up what the unit rule says there, and doing it to the store.

use std::sync::Arc;

use super::lookup::{Firing, Lookup, Outcomes};
use super::{Cause, Reasoning, Revised, Store, Task, pair};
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
    /// The start or the end of a chain, which has one α and no pair.
    pub fn lone(stage: Stage, alpha: usize) -> Self {
        Self { stage, before: alpha, after: alpha, pair: [alpha; 2] }
    }
}

/// An encoding under some options, ready to run.
#[derive(Clone, Debug)]
pub struct Rules {
    pub options: Options,
    reasoning: Reasoning,
    is_for_bits: bool,
    /// By stage, a bit for each clause that is posted there.
    posted: [u16; 3],
    lookup: Arc<Lookup>,
}

impl Rules {
    pub fn new(options: Options) -> Self {
        let mut posted = [0; 3];
        for (row, clause) in options.table().clauses.iter().enumerate() {
            let stage = Stage::of_scope(clause.scope);
            if clause.is_posted(&options) {
                posted[stage as usize] |= 1 << row;
            }
        }
        let lookup = Arc::new(Lookup::new(options.table()));
        let reasoning =
            if options.bounds { Reasoning::BoundsOnly } else { Reasoning::WholeDomains };
        let is_for_bits = options.encoding.is_for_bits();
        Self { options, reasoning, is_for_bits, posted, lookup }
    }

    /// The same, without reasoning on bounds only.
    pub fn on_whole_domains(&self) -> Self {
        let mut rules = self.clone();
        rules.options.bounds = false;
        rules.reasoning = Reasoning::WholeDomains;
        rules
    }

    /// A bit for each row of the table that is posted at `stage`.
    pub fn posted(&self, stage: Stage) -> u16 {
        self.posted[stage as usize]
    }

    #[inline(always)] // In the benchmark the call costs more than the test for bits does.
    pub fn outcomes(&self, site: &Site, store: &Store) -> Outcomes {
        let [a, b] = site.pair;
        let pair = pair::outcomes(store, a, b, self.reasoning);
        let outcomes = Outcomes::new(pair, store.bounds(site.before), store.bounds(site.after));
        if self.is_for_bits { outcomes.on_bits(store.bounds(a), store.bounds(b)) } else { outcomes }
    }

    /// Fires the first of the task's clauses that can prune, if any can. An error is a conflict.
    #[inline(always)] // In the benchmark this saves a tenth of a search.
    pub fn revise(&self, site: &Site, task: Task, store: &mut Store) -> Result<Revised, Cause> {
        let outcomes = self.outcomes(site, store);
        let posted = self.posted(site.stage);
        let mut ready = self.lookup.ready(outcomes) & posted & task.clauses;
        while ready != 0 {
            let row = ready.trailing_zeros() as usize;
            ready &= ready - 1;
            let firing = self.lookup.firing(outcomes, row);
            let Firing { number, literal, ready_next } =
                firing.ok_or(Cause::new(task.site, row, 0))?;
            let cause = Cause::new(task.site, row, number.into());
            let mark = store.mark();
            match literal {
                Literal::Before(value) => store.fix_bit(site.before, value, cause),
                Literal::After(value) => store.fix_bit(site.after, value, cause),
                Literal::Bit(side, value) => {
                    pair::fix_bit(side.of(site.pair), value, store, cause).map_err(|_| cause)?;
                }
                Literal::Pair(relation) => {
                    pair::enforce(relation, store, site.pair, self.reasoning, cause)
                        .map_err(|_| cause)?;
                    // Every value had a partner, so it is the next clause's turn.
                    if store.mark() == mark {
                        continue;
                    }
                }
            }
            let is_done = ready_next & posted == 0;
            return Ok(if is_done { Revised::AtFixpoint } else { Revised::MayPruneAgain });
        }
        Ok(Revised::MayPruneAgain)
    }
}
