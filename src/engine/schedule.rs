//! Other orders than the paper's: a queue, a random draw, and a learner's own picks.

use std::collections::VecDeque;

use super::{Agenda, Constraint, Store, Task};
use crate::model::Options;
use crate::random::Random;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Leftmost,
    FirstInFirstOut,
    Random {
        seed: u32,
    },
}

/// The constraint that a learner chose for a step. Steps count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    pub step: usize,
    pub constraint: Constraint,
}

/// The picks, in the order of their steps, and the order for every other step.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule {
    pub order: Order,
    pub picks: Vec<Pick>,
}

/// A queue of single constraints, as in AC-3. It starts with all of (1), then of (2), and so on.
pub struct Queue<'a> {
    waiting: VecDeque<Constraint>,
    /// By position, a bit for each row that is in the queue.
    queued: Vec<u16>,
    random: Option<Random>,
    options: &'a Options,
}

impl<'a> Queue<'a> {
    pub fn full(options: &'a Options, n: usize, random: Option<Random>) -> Self {
        let mut queue = Self { waiting: VecDeque::new(), queued: vec![0; n + 2], random, options };
        let posted = options
            .encoding
            .clauses
            .iter()
            .enumerate()
            .filter(|(_, clause)| clause.is_posted(options));
        for (row, clause) in posted {
            for position in clause.positions(n) {
                queue.add(Constraint { position, row });
            }
        }
        queue
    }

    fn add(&mut self, constraint: Constraint) {
        if self.queued[constraint.position] & 1 << constraint.row == 0 {
            self.queued[constraint.position] |= 1 << constraint.row;
            self.waiting.push_back(constraint);
        }
    }
}

impl Agenda for Queue<'_> {
    fn wake(&mut self, site: usize) {
        let n = self.queued.len() - 2;
        for constraint in Constraint::all_at(site, self.options, n) {
            self.add(constraint);
        }
    }

    fn next_task(&mut self, _: &Store) -> Option<Task> {
        let last = self.waiting.len().checked_sub(1)?;
        let chosen = self.random.as_mut().map_or(0, |random| random.below(last + 1));
        let constraint = self.waiting.swap_remove_front(chosen)?;
        self.queued[constraint.position] &= !(1 << constraint.row);
        Some(constraint.task())
    }
}

/// Offers each pick when its step comes, and leaves the rest to another agenda.
pub struct WithPicks<'a> {
    others: &'a mut dyn Agenda,
    picks: &'a [Pick],
    steps_taken: usize,
    last_mark: Option<usize>,
}

impl<'a> WithPicks<'a> {
    pub fn new(picks: &'a [Pick], steps_taken: usize, others: &'a mut dyn Agenda) -> Self {
        let picks = &picks[picks.iter().take_while(|pick| pick.step <= steps_taken).count()..];
        Self { others, picks, steps_taken, last_mark: None }
    }
}

impl Agenda for WithPicks<'_> {
    fn wake(&mut self, site: usize) {
        self.others.wake(site);
    }

    fn next_task(&mut self, store: &Store) -> Option<Task> {
        if self.last_mark.is_some_and(|last| store.mark() > last) {
            self.steps_taken += 1;
        }
        self.last_mark = Some(store.mark());
        match self.picks {
            [pick, later @ ..] if pick.step == self.steps_taken + 1 => {
                self.picks = later;
                Some(pick.constraint.task())
            }
            _ => self.others.next_task(store),
        }
    }
}
