//! A run that has stopped, from which any domain at any step can be read. No snapshot is kept.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::indexes::{Steps, Threads};
use super::{Cause, Label, Moment, Store};
use crate::model::{Domain, Interval, Options, Slots, Variable};

/// A step is a firing or a choice. Step 0 is the start, and a conflict is the last step.
#[derive(Clone, Debug)]
pub struct History {
    pub slots: Slots,
    /// Of these, a method without an encoding heeds only the order.
    pub options: Options,
    conflict: Option<Cause>,
    store: Store,
    /// For each choice, its entry on the trail. One that removed nothing has none.
    choices: Vec<Range<usize>>,
    steps: OnceLock<Steps>,
    threads: OnceLock<Threads>,
    unsettled: OnceLock<Arc<[u32]>>,
}

impl History {
    pub(crate) fn new(
        slots: Slots,
        options: Options,
        store: Store,
        conflict: Option<Cause>,
    ) -> Self {
        Self {
            slots,
            options,
            conflict,
            store,
            choices: Vec::new(),
            steps: OnceLock::new(),
            threads: OnceLock::new(),
            unsettled: OnceLock::new(),
        }
    }

    /// For a method whose steps cannot be told from the trail, since some prune nothing.
    pub(crate) fn with_marks(self, marks: Vec<u32>) -> Self {
        Self { steps: Steps { marks, choices: Vec::new() }.into(), ..self }
    }

    pub fn length(&self) -> usize {
        self.slots.n()
    }

    pub fn failed(&self) -> bool {
        self.conflict.is_some()
    }

    pub fn last_step(&self) -> usize {
        self.steps().marks.len() - 1 + usize::from(self.failed())
    }

    pub fn firing_count(&self) -> usize {
        self.steps().firing_count()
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

    /// The steps that are choices, in order.
    pub fn choice_steps(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + '_ {
        self.steps().choices.iter().map(|&(step, _)| step)
    }

    /// How many choices have been made once `step` is taken.
    pub fn choices_by(&self, step: usize) -> usize {
        self.steps().choices.partition_point(|&(choice, _)| choice <= step)
    }

    pub fn label(&self, step: usize) -> Label {
        match self.choices_by(step) {
            count if count > self.choices_by(step.saturating_sub(1)) => Label::Choice(count),
            count => Label::Step(step - count),
        }
    }

    pub fn find(&self, label: Label) -> Option<usize> {
        let choices = &self.steps().choices;
        let step = match label {
            Label::Choice(number) => choices.get(number.checked_sub(1)?)?.0,
            Label::Step(number) => {
                number.checked_add(choices.partition_point(|&(_, before)| before < number))?
            }
        };
        (step <= self.last_step()).then_some(step)
    }

    pub(super) fn conflict(&self) -> Option<Cause> {
        self.conflict
    }

    /// Cuts a domain down to `left`, and lets `propagate` go on from there.
    pub(super) fn choose(
        &mut self,
        slot: usize,
        left: &Domain,
        propagate: impl FnOnce(&Slots, &mut Store) -> Result<(), Cause>,
    ) {
        let mark = self.store.mark();
        self.store.restrict(slot, left, Cause::DECISION);
        self.choices.push(mark..self.store.mark());
        self.conflict = propagate(&self.slots, &mut self.store).err();
        if let Some(steps) = self.steps.get_mut() {
            steps.catch_up(&self.store, &self.choices);
        }
        if let Some(threads) = self.threads.get_mut() {
            threads.catch_up(&self.store);
        }
    }

    pub(super) fn backtrack(&mut self) {
        let Some(Range { start: mark, .. }) = self.choices.pop() else { return };
        if let Some(steps) = self.steps.get_mut() {
            steps.drop_last_choice();
        }
        if let Some(threads) = self.threads.get_mut() {
            threads.undo_to(mark, &self.store);
        }
        self.store.undo_to(mark);
        self.conflict = None;
    }

    pub(super) fn mark_after(&self, step: usize) -> usize {
        self.steps().marks.get(step).map_or(self.store.mark(), |&mark| mark as usize)
    }

    pub(super) fn step_of(&self, entry: usize) -> usize {
        self.steps().marks.partition_point(|&mark| mark as usize <= entry)
    }

    /// The numbers of the trail's entries that pruned `slot`, latest first.
    pub(super) fn entries_of(&self, slot: usize) -> impl Iterator<Item = usize> + '_ {
        self.threads.get_or_init(|| Threads::of(&self.store)).entries_of(slot)
    }

    pub(super) fn bounds_at(&self, slot: usize, mark: usize) -> Interval {
        let next = self.entries_since(slot, mark).last();
        next.map_or(self.store.bounds(slot), |entry| self.store.bounds_before(entry))
    }

    /// The final domain, with the variable's prunings since `mark` undone.
    pub(super) fn domain_at(&self, slot: usize, mark: usize) -> Domain {
        let domains = self.store.domains();
        let gaps =
            self.entries_since(slot, mark).filter_map(|entry| self.store.gaps_before(entry)).last();
        domains.assemble(self.bounds_at(slot, mark), gaps.unwrap_or(domains.span(slot)))
    }

    pub(super) fn removed_by(&self, entry: usize) -> Domain {
        let slot = self.store.trail()[entry].slot();
        let before = self.domain_at(slot, entry);
        let after = self.domain_at(slot, entry + 1);
        before.without(&after).expect("the trail records only real prunings")
    }

    /// The positions whose pair was not fixed and equal where propagation first stopped. A pair
    /// that was stays so, whatever is chosen. `None` if `mark` comes before that stop.
    pub(super) fn unsettled_at(&self, mark: usize) -> Option<&[u32]> {
        let first_stop = self.choices.first().map_or(self.store.mark(), |entries| entries.start);
        let bounds = |variable| self.bounds_at(self.slots.of(variable), first_stop);
        let is_unsettled = |&p: &usize| {
            let a = bounds(Variable::A(p));
            a.min < a.max || a != bounds(Variable::B(p))
        };
        let find = || (1..=self.length()).filter(is_unsettled).map(|p| p as u32).collect();
        (mark >= first_stop).then(|| &**self.unsettled.get_or_init(find))
    }

    fn entries_since(&self, slot: usize, mark: usize) -> impl Iterator<Item = usize> + '_ {
        let entries = (mark < self.store.mark()).then(|| self.entries_of(slot));
        entries.into_iter().flatten().take_while(move |&entry| entry >= mark)
    }

    fn steps(&self) -> &Steps {
        self.steps.get_or_init(|| Steps::of(&self.store, &self.choices))
    }
}
