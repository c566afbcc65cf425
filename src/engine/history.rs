//! A run that has ended, from which any domain at any step can be read. No snapshot is kept.

use std::sync::OnceLock;

use super::{Moment, Store};
use crate::model::{Domain, Interval};

const NONE: u32 = u32::MAX;

/// Step 0 is the start, and a conflict is the last step.
#[derive(Clone, Debug)]
pub struct History {
    n: usize,
    strict: bool,
    failed: bool,
    store: Store,
    /// The mark after each step, from step 0. This and the links are built on first use, so a
    /// caller that wants only the result never pays for them.
    marks: OnceLock<Vec<u32>>,
    links: OnceLock<Links>,
}

/// The trail's entries, threaded by variable.
#[derive(Clone, Debug)]
struct Links {
    first_of_slot: Vec<u32>,
    next_of_entry: Vec<u32>,
}

impl History {
    pub(crate) fn new(n: usize, strict: bool, store: Store, failed: bool) -> Self {
        Self { n, strict, failed, store, marks: OnceLock::new(), links: OnceLock::new() }
    }

    /// For a method whose steps cannot be told from the trail, since some prune nothing.
    pub(crate) fn with_marks(self, marks: Vec<u32>) -> Self {
        Self { marks: marks.into(), ..self }
    }

    pub fn length(&self) -> usize {
        self.n
    }

    pub fn strict(&self) -> bool {
        self.strict
    }

    pub fn failed(&self) -> bool {
        self.failed
    }

    pub fn last_step(&self) -> usize {
        self.marks().len() - 1 + usize::from(self.failed)
    }

    pub fn at(&self, step: usize) -> Moment<'_> {
        Moment::new(self, step)
    }

    pub fn end(&self) -> Moment<'_> {
        self.at(self.last_step())
    }

    pub fn store(&self) -> &Store {
        &self.store
    }

    /// Enforcing a literal twice running removes nothing, so a step is a run of equal causes.
    pub(super) fn marks(&self) -> &[u32] {
        self.marks.get_or_init(|| {
            let steps = self.store.trail().chunk_by(|first, second| first.cause == second.cause);
            let ends = steps.scan(0, |mark, step| {
                *mark += step.len() as u32;
                Some(*mark)
            });
            std::iter::once(0).chain(ends).collect()
        })
    }

    pub(super) fn mark_after(&self, step: usize) -> usize {
        self.marks().get(step).map_or(self.store.mark(), |&mark| mark as usize)
    }

    pub(super) fn step_of(&self, entry: usize) -> usize {
        self.marks().partition_point(|&mark| mark as usize <= entry)
    }

    /// The numbers of the trail's entries that pruned `slot`, earliest first.
    pub(super) fn entries_of(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        let links = self.links.get_or_init(|| Links::of(&self.store));
        let entry = |link: u32| (link != NONE).then_some(link as usize);
        std::iter::successors(entry(links.first_of_slot[slot]), move |&at| {
            entry(links.next_of_entry[at])
        })
    }

    pub(super) fn bounds_at(&self, slot: usize, mark: usize) -> Interval {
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
    pub(super) fn domain_at(&self, slot: usize, mark: usize) -> Domain {
        let domains = self.store.domains();
        let gaps = self.entries_since(slot, mark).find_map(|entry| self.store.gaps_before(entry));
        domains.assemble(self.bounds_at(slot, mark), gaps.unwrap_or(domains.span(slot)))
    }

    pub(super) fn removed_by(&self, entry: usize) -> Domain {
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
