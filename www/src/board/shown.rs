//! The board as it stands, worked out from what was chosen. Nothing stores this.

use std::rc::Rc;

use gaclex::unstable::check::Count;
use gaclex::unstable::engine::{Moment, Pick};
use gaclex::unstable::explain::picture::{BoardStyle, Form, Reveal};
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::unstable::model::{Choice, Options};
use gaclex::{Instance, Trace, Variable};

use super::Draft;
use super::run::{RunInputs, shared_choices};
use crate::derived::Shared;
use crate::steps::Cursor;

/// What is said where propagation has stopped, at a fixpoint or a conflict.
#[derive(Clone, PartialEq)]
pub struct Verdict {
    pub ending: Ending,
    /// Whether the solutions that are left are those of the problem, and so worth counting.
    pub has_count: bool,
}

impl Verdict {
    pub(super) fn at(trace: &Trace, step: usize) -> Option<Self> {
        let moment = trace.at(step);
        moment.has_stopped().then(|| Self {
            ending: Ending::at(trace, step),
            has_count: moment.is_fixpoint()
                && !trace.has_fixed_alpha()
                && trace.wrong_loss(step).is_none(),
        })
    }
}

#[derive(Clone, PartialEq)]
pub(super) enum Solutions {
    NotCounted,
    BeingCounted,
    Counted(Shared<Count>),
}

#[derive(Clone, PartialEq)]
pub struct ShownBoard {
    pub run: RunInputs,
    pub trace: Shared<Trace>,
    pub cursor: Cursor,
    /// The furthest step that has been seen.
    pub furthest: usize,
    pub verdict: Option<Verdict>,
    pub style: BoardStyle,
    /// A value whose support a slide rings.
    pub ring: Option<(Variable, i32)>,
    /// Why the latest action was refused.
    pub refusal: Option<String>,
    /// The value whose click was the latest edit.
    pub just_edited: Option<(Variable, i32)>,
    pub(super) solutions: Solutions,
    pub(super) draft: Shared<Draft>,
    /// The form that was asked for, if any was.
    pub(super) form: Option<Form>,
    pub(super) can_undo: bool,
    pub(super) can_redo: bool,
}

impl ShownBoard {
    /// Without its choices.
    pub fn instance(&self) -> &Rc<Instance> {
        &self.run.instance
    }

    pub fn instance_with_choices(&self) -> Instance {
        Instance { choices: self.trace.choices_made().collect(), ..(*self.run.instance).clone() }
    }

    /// As they are posted.
    pub fn options(&self) -> &Options {
        self.trace.options()
    }

    pub fn moment(&self) -> Moment<'_> {
        self.trace.at(self.cursor.step)
    }

    pub fn replay(&self) -> Shared<dyn Replay> {
        Shared(self.trace.0.clone())
    }

    /// The position that the board keeps in view.
    pub fn centre(&self) -> usize {
        let firing = || self.trace.focus(self.cursor.step).map(|focus| focus.position);
        self.style.centre.or_else(firing).unwrap_or(0)
    }

    /// The number of the constraint that fires at this step.
    pub fn firing(&self) -> Option<u8> {
        let constraint = self.trace.constraint_of(self.cursor.step)?;
        Some(constraint.clause(&self.options().encoding).number)
    }

    /// The number of solutions at this fixpoint, once it is known.
    pub fn solution_count(&self) -> Option<&Count> {
        match &self.solutions {
            Solutions::Counted(count) => Some(count),
            Solutions::NotCounted | Solutions::BeingCounted => None,
        }
    }

    /// A slide that hides α does not stop at a step that changes nothing else.
    pub fn shows_step(&self, step: usize) -> bool {
        let moment = self.trace.at(step);
        let changes_only_alpha =
            || moment.prunings().first().is_some_and(|pruning| pruning.variable.is_alpha());
        self.style.reveal == Reveal::All || moment.has_stopped() || !changes_only_alpha()
    }

    /// Whether the two have the same instance, choices and order, at whatever step.
    pub fn asks_the_same_as(&self, other: &Self) -> bool {
        // In the modes for practice, picking steps is what the board is for.
        self.run.instance == other.run.instance
            && self.run.choices == other.run.choices
            && self.run.schedule.order == other.run.schedule.order
    }

    /// Those that come before this trace parts from `choices`.
    pub(super) fn picks_shared_with(&self, choices: &[Choice]) -> Vec<Pick> {
        let shared = shared_choices(&self.trace, choices);
        let parting = self.trace.history().choice_steps().nth(shared).unwrap_or(usize::MAX);
        self.run.schedule.picks.iter().copied().filter(|pick| pick.step < parting).collect()
    }
}
