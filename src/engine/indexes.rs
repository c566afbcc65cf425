//! Two indexes of a trail. Each is built on first use, and then kept up as choices come and go.

use std::ops::Range;

use super::Store;

const NONE: u32 = u32::MAX;

/// Where each step ends.
#[derive(Clone, Debug)]
pub struct Steps {
    /// The mark after each step, from step 0.
    pub marks: Vec<u32>,
    /// The steps that are choices, each with the number of firings before it.
    pub choices: Vec<(usize, usize)>,
}

impl Steps {
    /// `choices` has the entries of each choice.
    pub fn of(store: &Store, choices: &[Range<usize>]) -> Self {
        let mut steps = Self { marks: vec![0], choices: Vec::new() };
        steps.catch_up(store, choices);
        steps
    }

    pub fn catch_up(&mut self, store: &Store, choices: &[Range<usize>]) {
        for entries in &choices[self.choices.len()..] {
            self.add_firings(store, entries.start);
            self.choices.push((self.marks.len(), self.firing_count()));
            self.marks.push(entries.end as u32);
        }
        self.add_firings(store, store.mark());
    }

    pub fn drop_last_choice(&mut self) {
        if let Some((step, _)) = self.choices.pop() {
            self.marks.truncate(step);
        }
    }

    pub fn firing_count(&self) -> usize {
        self.marks.len() - 1 - self.choices.len()
    }

    /// Enforcing a literal twice running removes nothing, so a firing is a run of equal causes.
    fn add_firings(&mut self, store: &Store, end: usize) {
        let mut mark = self.marks[self.marks.len() - 1];
        for firing in
            store.trail()[mark as usize..end].chunk_by(|first, second| first.cause == second.cause)
        {
            mark += firing.len() as u32;
            self.marks.push(mark);
        }
    }
}

/// The trail's entries, threaded by variable.
#[derive(Clone, Debug)]
pub struct Threads {
    latest_of_slot: Vec<u32>,
    before_entry: Vec<u32>,
}

impl Threads {
    pub fn of(store: &Store) -> Self {
        let mut threads =
            Self { latest_of_slot: vec![NONE; store.domains().len()], before_entry: Vec::new() };
        threads.catch_up(store);
        threads
    }

    pub fn catch_up(&mut self, store: &Store) {
        for number in self.before_entry.len()..store.mark() {
            let latest = &mut self.latest_of_slot[store.trail()[number].slot()];
            self.before_entry.push(std::mem::replace(latest, number as u32));
        }
    }

    /// Call it while the store still has the entries since `mark`.
    pub fn undo_to(&mut self, mark: usize, store: &Store) {
        for (entry, before) in
            store.trail()[mark..].iter().zip(self.before_entry.drain(mark..)).rev()
        {
            self.latest_of_slot[entry.slot()] = before;
        }
    }

    /// The numbers of the entries that pruned `slot`, latest first.
    pub fn entries_of(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        let entry = |link: u32| (link != NONE).then_some(link as usize);
        std::iter::successors(entry(self.latest_of_slot[slot]), move |&at| {
            entry(self.before_entry[at])
        })
    }
}
