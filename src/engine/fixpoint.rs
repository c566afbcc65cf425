//! The propagation loop. The page, the search and the benchmark all run this one.
//!
//! The *store* holds the domains, and a *trail* of every pruning with its cause. A *site* is a
//! group of constraints: for two vectors, those of one position. The *agenda* holds the sites that
//! may have something to prune, which at first is all of them. A *task* is one of those sites, a
//! *slot* is a variable's place in the store, and a *mark* is a length of the trail. `revise.rs`
//! does to the store what the unit rule says.
//!
//! The small functions that every revision calls are `#[inline(always)]`, since the page is built
//! for size and would otherwise spend most of its time in calling them.

use super::{Agenda, Cause, Store, Task};

/// Whether a site that has just been revised might prune again as things stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Revised {
    MayPruneAgain,
    AtFixpoint,
}

/// Constraints over a store, grouped into numbered sites.
pub trait Network {
    /// Applies the unit rule to the task's constraints until one prunes. An error is a conflict.
    fn revise(&self, task: Task, store: &mut Store) -> Result<Revised, Cause>;

    /// Wakes every site that mentions the variable in `slot`.
    fn wake_watchers(&self, slot: usize, agenda: &mut impl Agenda);
}

/// Revises until nothing is waiting, which is the fixpoint, or until a conflict.
pub fn run_to_fixpoint(
    network: &impl Network,
    store: &mut Store,
    agenda: &mut impl Agenda,
) -> Result<(), Cause> {
    while let Some(task) = agenda.next_task(store) {
        let mark = store.mark();
        let revised = network.revise(task, store)?;
        for pruning in &store.trail()[mark..] {
            network.wake_watchers(pruning.slot(), agenda);
        }
        if revised == Revised::AtFixpoint {
            agenda.excuse(task.site);
        }
    }
    Ok(())
}
