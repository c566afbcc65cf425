//! Any variable's domain at any moment, read from the trail. No snapshot is kept.

use std::sync::OnceLock;

use super::Store;
use crate::model::{Domain, Interval};

const NONE: u32 = u32::MAX;

/// A store that is no longer changing.
#[derive(Clone, Debug)]
pub struct History {
    store: Store,
    /// Built on first use: a caller that wants only the result never pays for it.
    links: OnceLock<Links>,
}

/// The trail's entries, threaded by variable.
#[derive(Clone, Debug)]
struct Links {
    first_of_slot: Vec<u32>,
    next_of_entry: Vec<u32>,
}

impl History {
    pub fn new(store: Store) -> Self {
        Self { store, links: OnceLock::new() }
    }

    pub fn store(&self) -> &Store {
        &self.store
    }

    /// The numbers of the trail's entries that pruned `slot`, earliest first.
    pub fn entries_of(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        let links = self.links.get_or_init(|| Links::of(&self.store));
        let entry = |link: u32| (link != NONE).then_some(link as usize);
        std::iter::successors(entry(links.first_of_slot[slot]), move |&at| {
            entry(links.next_of_entry[at])
        })
    }

    #[inline(always)]
    pub fn bounds_at(&self, slot: usize, mark: usize) -> Interval {
        if mark < self.store.mark() {
            self.earlier_bounds(slot, mark)
        } else {
            self.store.bounds(slot)
        }
    }

    fn earlier_bounds(&self, slot: usize, mark: usize) -> Interval {
        let next = self.entries_since(slot, mark).next();
        next.map_or(self.store.bounds(slot), |entry| self.store.bounds_before(entry))
    }

    /// The final domain, with the variable's prunings since `mark` undone.
    pub fn domain_at(&self, slot: usize, mark: usize) -> Domain {
        let domains = self.store.domains();
        let gaps = self.entries_since(slot, mark).find_map(|entry| self.store.gaps_before(entry));
        domains.assemble(self.bounds_at(slot, mark), gaps.unwrap_or(domains.span(slot)))
    }

    pub fn removed_by(&self, entry: usize) -> Domain {
        let slot = self.store.trail()[entry].slot();
        let (before, after) = (self.domain_at(slot, entry), self.domain_at(slot, entry + 1));
        before.without(&after).expect("the trail records only real prunings")
    }

    fn entries_since(&self, slot: usize, mark: usize) -> impl Iterator<Item = usize> + '_ {
        let entries = (mark < self.store.mark()).then(|| self.entries_of(slot));
        entries.into_iter().flatten().filter(move |&entry| entry >= mark)
    }
}

impl Links {
    fn of(store: &Store) -> Self {
        let mut first_of_slot = vec![NONE; store.domains().len()];
        let mut next_of_entry = vec![NONE; store.mark()];
        for (number, entry) in store.trail().iter().enumerate().rev() {
            next_of_entry[number] =
                std::mem::replace(&mut first_of_slot[entry.slot()], number as u32);
        }
        Self { first_of_slot, next_of_entry }
    }
}
