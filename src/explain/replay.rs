//! What a board needs from any method of propagation.

use super::Narration;
use crate::engine::{History, Literal, Meaning, Pruning, Relation, Trace};
use crate::model::{Domain, Interval, Variable};

/// The mark on a pruning. The colour always comes with the label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Badge {
    /// A constraint's number, or 0 for a step that has none.
    pub colour: u8,
    pub label: char,
}

impl Badge {
    pub fn numbered(number: u8) -> Self {
        Self { colour: number, label: char::from(b'0' + number) }
    }
}

/// The variables that a step touches, all at one position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    pub position: usize,
    pub before: bool,
    pub after: bool,
    pub pair: bool,
}

/// The two positions that the dedicated algorithm keeps; `None` is not yet set, or infinity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pointers {
    pub first: Option<usize>,
    pub second: Option<usize>,
}

/// A finished run. Step 0 is the start, and a conflict is the last step.
pub trait Replay {
    fn length(&self) -> usize;
    fn strict(&self) -> bool;
    fn history(&self) -> &History;
    fn failed(&self) -> bool;
    fn last_step(&self) -> usize;
    /// The length of the trail once `step` is taken.
    fn mark_after(&self, step: usize) -> usize;
    fn badge(&self, step: usize) -> Option<Badge>;
    fn focus(&self, step: usize) -> Option<Focus>;
    fn narrate(&self, step: usize) -> Narration;

    /// The letter of its 0/1 variables, if it has any.
    fn symbol(&self) -> Option<&'static str> {
        None
    }

    /// Whether a 1 among those variables can be trusted to mean an equal prefix.
    fn marks_equal_prefix(&self) -> bool {
        false
    }

    /// Whether it has a clause that demands `<` where an equal prefix ends.
    fn orders_first_difference(&self) -> bool {
        false
    }

    /// Whether it started from more than the domains of A and B.
    fn has_assumptions(&self) -> bool {
        false
    }

    fn pointers(&self, _step: usize) -> Option<Pointers> {
        None
    }
}

/// The state of a run after some step.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub replay: &'a dyn Replay,
    pub step: usize,
    mark: usize,
}

impl<'a> Moment<'a> {
    pub fn new(replay: &'a dyn Replay, step: usize) -> Self {
        Self { replay, step, mark: replay.mark_after(step) }
    }

    pub fn end(replay: &'a dyn Replay) -> Self {
        Self::new(replay, replay.last_step())
    }

    pub fn is_end(self) -> bool {
        self.step == self.replay.last_step()
    }

    pub fn domain(self, variable: Variable) -> Domain {
        self.replay.history().domain_at(variable.slot(self.replay.length()), self.mark)
    }

    pub fn bounds(self, variable: Variable) -> Interval {
        self.replay.history().bounds_at(variable.slot(self.replay.length()), self.mark)
    }

    /// What the step that led here removed.
    pub fn prunings(self) -> Vec<Pruning> {
        let entries = self.replay.mark_after(self.step.saturating_sub(1))..self.mark;
        entries
            .map(|entry| Pruning::of(self.replay.history(), entry, self.replay.length()))
            .collect()
    }

    /// Each step so far that pruned `variable`, with the values that it took.
    pub fn losses(self, variable: Variable) -> Vec<(usize, Domain)> {
        self.entries_on(variable)
            .map(|entry| (self.step_of(entry), self.replay.history().removed_by(entry)))
            .collect()
    }

    pub fn steps_on(self, variable: Variable) -> impl Iterator<Item = usize> + 'a {
        self.entries_on(variable).map(move |entry| self.step_of(entry))
    }

    /// The step so far, if any, that took `value` from `variable`.
    pub fn step_that_pruned(self, variable: Variable, value: i32) -> Option<usize> {
        self.losses(variable)
            .into_iter()
            .find(|(_, values)| values.contains(value))
            .map(|(step, _)| step)
    }

    fn entries_on(self, variable: Variable) -> impl Iterator<Item = usize> + 'a {
        let entries = self.replay.history().entries_of(variable.slot(self.replay.length()));
        entries.take_while(move |&entry| entry < self.mark)
    }

    fn step_of(self, entry: usize) -> usize {
        let (mut low, mut high) = (1, self.step);
        while low < high {
            let middle = low.midpoint(high);
            if self.replay.mark_after(middle) > entry { high = middle } else { low = middle + 1 }
        }
        low
    }
}

impl Replay for Trace {
    fn length(&self) -> usize {
        self.parts().0
    }

    fn strict(&self) -> bool {
        self.options().strict
    }

    fn history(&self) -> &History {
        self.parts().1
    }

    fn failed(&self) -> bool {
        self.parts().2
    }

    fn last_step(&self) -> usize {
        self.step_count() + usize::from(self.failed())
    }

    fn mark_after(&self, step: usize) -> usize {
        self.marks()[step.min(self.step_count())] as usize
    }

    fn badge(&self, step: usize) -> Option<Badge> {
        Some(Badge::numbered(self.constraint_of(step)?.clause(self.options().encoding).number))
    }

    fn focus(&self, step: usize) -> Option<Focus> {
        let constraint = self.constraint_of(step)?;
        let has = |is_it: fn(Literal) -> bool| {
            constraint.clause(self.options().encoding).terms().any(is_it)
        };
        Some(Focus {
            position: constraint.position,
            before: has(|term| matches!(term, Literal::Before(_))),
            after: has(|term| matches!(term, Literal::After(_))),
            pair: has(|term| matches!(term, Literal::Pair(_))),
        })
    }

    fn narrate(&self, step: usize) -> Narration {
        Narration::of(self, step)
    }

    fn symbol(&self) -> Option<&'static str> {
        Some(self.options().encoding.symbol)
    }

    fn marks_equal_prefix(&self) -> bool {
        self.options().encoding.meaning == Meaning::EqualPrefix && self.options().off == 0
    }

    fn orders_first_difference(&self) -> bool {
        let mut clauses = self.options().encoding.clauses.iter();
        clauses.any(|clause| clause.conclusions == [Literal::Pair(Relation::Less)])
    }

    fn has_assumptions(&self) -> bool {
        self.has_fixed_alpha()
    }
}
