//! What is waiting to be revised, and the paper's order of taking it.

use std::collections::BTreeSet;

use super::Store;

/// Some of the clauses at one site: a bit for each row of the encoding's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub site: usize,
    pub clauses: u16,
}

impl Task {
    pub const ALL_CLAUSES: u16 = u16::MAX;

    pub fn whole(site: usize) -> Self {
        Self { site, clauses: Self::ALL_CLAUSES }
    }
}

pub trait Agenda {
    fn wake(&mut self, site: usize);

    /// Wakes site `64 * word + k` for every bit k of `sites`.
    fn wake_word(&mut self, word: usize, sites: u64) {
        for bit in (0..64).filter(|bit| sites >> bit & 1 == 1) {
            self.wake(64 * word + bit);
        }
    }

    /// Spares a site that was woken only by its own pruning. To ignore this is slower, but right.
    fn excuse(&mut self, _site: usize) {}

    fn next_task(&mut self, store: &Store) -> Option<Task>;
}

/// Always the lowest site that is waiting, which gives the order of the paper's example.
///
/// On a chain the scan goes back only as far as prunings have travelled, so it is linear overall.
#[derive(Clone, Debug)]
pub struct Leftmost {
    waiting: Vec<u64>,
    /// No word before this one has a bit set.
    first_word: usize,
}

impl Leftmost {
    /// With all of `sites` waiting.
    pub fn full(sites: usize) -> Self {
        let mut waiting = vec![u64::MAX; sites / 64];
        waiting.push((1 << (sites % 64)) - 1);
        Self { waiting, first_word: 0 }
    }

    pub fn clear(&mut self) {
        self.waiting.fill(0);
    }
}

impl Agenda for Leftmost {
    #[inline(always)]
    fn wake(&mut self, site: usize) {
        self.wake_word(site / 64, 1 << (site % 64));
    }

    #[inline(always)]
    fn wake_word(&mut self, word: usize, sites: u64) {
        self.waiting.as_mut_slice()[word] |= sites;
        self.first_word = self.first_word.min(word);
    }

    fn excuse(&mut self, site: usize) {
        self.waiting.as_mut_slice()[site / 64] &= !(1 << (site % 64));
    }

    fn next_task(&mut self, _: &Store) -> Option<Task> {
        loop {
            let word = self.waiting.get_mut(self.first_word)?;
            if *word != 0 {
                let site = 64 * self.first_word + word.trailing_zeros() as usize;
                *word &= *word - 1;
                return Some(Task::whole(site));
            }
            self.first_word += 1;
        }
    }
}

/// The same order, for the few sites that a choice wakes. It needs no room for all the others.
impl Agenda for BTreeSet<usize> {
    fn wake(&mut self, site: usize) {
        self.insert(site);
    }

    fn excuse(&mut self, site: usize) {
        self.remove(&site);
    }

    fn next_task(&mut self, _: &Store) -> Option<Task> {
        self.pop_first().map(Task::whole)
    }
}
