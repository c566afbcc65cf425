//! The network for one pair of vectors. Site p is position p, from 0 to n + 1.

use std::cell::Cell;

use super::{Agenda, Cause, Network, Revised, Rules, Site, Stage, Store, Task};
use crate::model::{Clause, Encoding, Options, Slots, Variable};

/// One posted constraint, such as (4) at i = 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constraint {
    pub position: usize,
    /// Its row in the encoding's table.
    pub row: usize,
}

impl Constraint {
    /// Constraint (`number`) with the author's index, if an instance of length `n` posts it.
    /// Of a formula, it is the first clause.
    pub fn numbered(number: u8, index: usize, options: &Options, n: usize) -> Option<Self> {
        let is_it = |clause: &Clause| clause.number == number && clause.is_posted(options);
        let row = options.table().clauses.iter().position(is_it)?;
        let clause = &options.table().clauses[row];
        let position = index.checked_add(clause.index_offset())?;
        clause.positions(n).contains(&position).then_some(Self { position, row })
    }

    /// The clause with this letter in the same formula, of which `self` is the first.
    pub fn with_part(self, part: char, encoding: &Encoding) -> Option<Self> {
        let first = self.clause(encoding);
        let is_it = |clause: &Clause| {
            clause.number == first.number
                && clause.scope == first.scope
                && clause.part == Some(part)
        };
        Some(Self { row: encoding.clauses.iter().position(is_it)?, ..self })
    }

    pub fn all_at(position: usize, options: &Options, n: usize) -> impl Iterator<Item = Self> {
        let is_here = move |clause: &Clause| {
            clause.is_posted(options) && clause.positions(n).contains(&position)
        };
        let clauses = options.table().clauses.iter().enumerate();
        clauses
            .filter(move |(_, clause)| is_here(clause))
            .map(move |(row, _)| Self { position, row })
    }

    pub fn clause(self, encoding: &Encoding) -> &Clause {
        &encoding.clauses[self.row]
    }

    /// The author's i.
    pub fn index(self, encoding: &Encoding) -> usize {
        self.position - self.clause(encoding).index_offset()
    }

    /// Such as `(4) at i = 2`. A constraint that is posted once needs no index.
    pub fn name(self, encoding: &Encoding) -> String {
        let clause = self.clause(encoding);
        if !clause.is_repeated() {
            clause.label()
        } else {
            format!("{} at i = {}", clause.label(), self.index(encoding))
        }
    }

    pub(crate) fn task(self) -> Task {
        Task { site: self.position, clauses: 1 << self.row }
    }
}

impl From<Cause> for Constraint {
    fn from(cause: Cause) -> Self {
        Self { position: cause.site(), row: cause.clause() }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Work {
    /// Checks of one constraint against the domains.
    pub revisions: u64,
    /// Looks at one pair, however many constraints they serve.
    pub looks: u64,
}

pub struct Chain<'a> {
    rules: &'a Rules,
    n: usize,
    lengths: [usize; 2],
    /// If any variable is repeated.
    shared: Option<&'a Slots>,
    /// By stage, how often all its constraints were revised; and how often a single one was.
    visits: [Cell<u64>; 3],
    singles: Cell<u64>,
}

impl<'a> Chain<'a> {
    pub fn new(rules: &'a Rules, slots: &'a Slots) -> Self {
        let shared = slots.names.has_repeats().then_some(slots);
        Self {
            rules,
            n: slots.n(),
            lengths: slots.lengths,
            shared,
            visits: Default::default(),
            singles: Cell::new(0),
        }
    }

    pub fn work(&self) -> Work {
        let visits = |stage| self.visits[stage as usize].get();
        let revisions_at = |stage| visits(stage) * u64::from(self.rules.posted(stage).count_ones());
        let in_visits: u64 =
            [Stage::Start, Stage::Middle, Stage::End].map(revisions_at).iter().sum();
        let singles = self.singles.get();
        Work { revisions: in_visits + singles, looks: visits(Stage::Middle) + singles }
    }

    /// No constraint mentions a position that only the longer vector has.
    #[inline(always)]
    fn wake_pair(&self, place: Variable, agenda: &mut impl Agenda) {
        if place.index() <= self.n {
            agenda.wake(place.index());
        }
    }

    #[inline(always)]
    fn site(&self, position: usize) -> Site {
        let alpha = |index| Variable::Alpha(index).slot(self.lengths);
        let stage = Stage::of(position, self.n);
        match stage {
            Stage::Start => Site::lone(stage, alpha(0)),
            Stage::End => Site::lone(stage, alpha(self.n)),
            Stage::Middle => {
                let [a, b] = [Variable::A(position), Variable::B(position)];
                let pair = match self.shared {
                    None => [a.slot(self.lengths), b.slot(self.lengths)],
                    Some(slots) => [slots.of(a), slots.of(b)],
                };
                Site { stage, before: alpha(position - 1), after: alpha(position), pair }
            }
        }
    }
}

impl Network for Chain<'_> {
    #[inline(always)] // In the benchmark this saves a tenth of a chain.
    fn revise(&self, task: Task, store: &mut Store) -> Result<Revised, Cause> {
        let site = self.site(task.site);
        let count = if task.clauses == Task::ALL_CLAUSES {
            &self.visits[site.stage as usize]
        } else {
            &self.singles
        };
        count.set(count.get() + 1);
        self.rules.revise(&site, task, store)
    }

    fn wake_watchers(&self, slot: usize, agenda: &mut impl Agenda) {
        match (Variable::in_slot(slot, self.lengths), self.shared) {
            (Variable::Alpha(index), _) => {
                agenda.wake(index);
                agenda.wake(index + 1);
            }
            (variable, None) => self.wake_pair(variable, agenda),
            (variable, Some(slots)) => {
                for place in slots.names.places(variable) {
                    self.wake_pair(place, agenda);
                }
            }
        }
    }
}
