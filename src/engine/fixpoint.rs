//! The propagation loop. The page, the search and the benchmark all run this one.

use super::{Agenda, Cause, Store, Task};

/// Whether a site that has just been revised might prune again as things stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Revised {
    MayPruneAgain,
    AtRest,
}

/// Constraints over a store, grouped into numbered sites.
pub trait Network {
    /// Fires at most one constraint of the task. An error is a conflict.
    fn revise(&self, task: Task, store: &mut Store) -> Result<Revised, Cause>;

    /// Wakes every site that mentions the variable in `slot`.
    fn wake_watchers(&self, slot: usize, agenda: &mut impl Agenda);
}

/// Revises until nothing is waiting, or until a conflict.
#[inline(always)]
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
        if revised == Revised::AtRest {
            agenda.excuse(task.site);
        }
    }
    Ok(())
}
