//! The state of a run after some step.

use itertools::Either;

use super::{History, Pruning};
use crate::model::{Domain, Interval, Variable};

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub history: &'a History,
    pub step: usize,
    mark: usize,
}

impl<'a> Moment<'a> {
    pub(super) fn new(history: &'a History, step: usize) -> Self {
        Self { history, step, mark: history.mark_after(step) }
    }

    pub fn length(self) -> usize {
        self.history.length()
    }

    pub fn is_end(self) -> bool {
        self.step == self.history.last_step()
    }

    pub fn is_conflict(self) -> bool {
        self.history.failed() && self.is_end()
    }

    /// Whether nothing more can be pruned, so that only a choice could come next.
    pub fn is_fixpoint(self) -> bool {
        let is_before_choice = self.history.choices_by(self.step + 1) > self.choice_count();
        is_before_choice || self.is_end() && !self.history.failed()
    }

    /// Whether propagation has stopped here, at a fixpoint or a conflict.
    pub fn has_stopped(self) -> bool {
        self.is_end() || self.is_fixpoint()
    }

    /// Where the propagation that is under way will stop.
    pub fn next_stop(self) -> Self {
        let next_choice = self.history.choice_steps().nth(self.choice_count());
        self.history.at(next_choice.map_or(self.history.last_step(), |step| step - 1))
    }

    /// The choices made so far.
    pub fn choice_count(self) -> usize {
        self.history.choices_by(self.step)
    }

    pub fn domain(self, variable: Variable) -> Domain {
        self.history.domain_at(self.history.slots.of(variable), self.mark)
    }

    pub fn bounds(self, variable: Variable) -> Interval {
        self.history.bounds_at(self.history.slots.of(variable), self.mark)
    }

    /// The positions from `start` on, less some whose pair is fixed and equal. Those bear on no
    /// order, and passing over them lets a choice be judged without a walk along the vectors.
    pub fn positions_in_play(self, start: usize) -> impl Iterator<Item = usize> + 'a {
        let Some(unsettled) = self.history.unsettled_at(self.mark) else {
            return Either::Left(start..=self.length());
        };
        let earlier = unsettled.partition_point(|&p| (p as usize) < start);
        Either::Right(unsettled[earlier..].iter().map(|&p| p as usize))
    }

    /// What the step that led here removed, at every position where it shows.
    pub fn prunings(self) -> Vec<Pruning> {
        let history = self.history;
        let prunings = |entry: usize| {
            let variable = history.slots.variable_in(history.store().trail()[entry].slot());
            Pruning::at_every_place(variable, history.removed_by(entry), &history.slots.names)
        };
        (history.mark_after(self.step.saturating_sub(1))..self.mark).flat_map(prunings).collect()
    }

    /// Each step so far that pruned `variable`, with the values that it took.
    pub fn losses(self, variable: Variable) -> Vec<(usize, Domain)> {
        let loss = |entry| (self.history.step_of(entry), self.history.removed_by(entry));
        self.entries_on(variable).map(loss).collect()
    }

    pub fn steps_on(self, variable: Variable) -> impl Iterator<Item = usize> + 'a {
        self.entries_on(variable).map(move |entry| self.history.step_of(entry))
    }

    /// The step so far, if any, that took `value` from `variable`.
    pub fn step_that_pruned(self, variable: Variable, value: i32) -> Option<usize> {
        let mut losses = self.losses(variable).into_iter();
        losses.find(|(_, values)| values.contains(value)).map(|(step, _)| step)
    }

    fn entries_on(self, variable: Variable) -> impl Iterator<Item = usize> + 'a {
        let entries = self.history.entries_of(self.history.slots.of(variable));
        Vec::from_iter(entries.filter(|&entry| entry < self.mark)).into_iter().rev()
    }
}
