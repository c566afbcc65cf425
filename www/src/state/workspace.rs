//! One instance, its trace, and a place in that trace.

use std::rc::Rc;

use gaclex::unstable::check::{Count, solution_count};
use gaclex::unstable::engine::{Constraint, Moment, Order, Pick, Schedule};
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::{Error, Instance, Trace, propagate};

use super::undo::UndoHistory;
use super::{Cursor, Draft, Edit, Move, Shared, Study};

/// Longer counts take long enough to be felt, so they are rounded.
const MAX_COUNT_DIGITS: usize = 10_000;
/// Past this length the solutions are counted after the board is drawn.
const LONGEST_COUNTED_AT_ONCE: usize = 1_000;

#[derive(Clone)]
pub struct Workspace {
    pub draft: Draft,
    pub undo: Shared<UndoHistory>,
    pub schedule: Schedule,
    pub trace: Shared<Trace>,
    pub ending: Ending,
    /// Among the domains at the end; `None` until it is worked out.
    pub solutions: Option<Count>,
    pub cursor: Cursor,
    pub study: Study,
    /// Which of the examples this is, until it is edited.
    pub example: Option<usize>,
    /// The position that a long board is held on, in place of the firing constraint.
    pub pan: Option<usize>,
    /// Whether Next and Previous pass over the steps that change only α, since it is hidden.
    pub hides_alpha: bool,
    /// Why the latest edit was refused.
    pub refusal: Option<String>,
}

impl Default for Workspace {
    fn default() -> Self {
        let draft = Draft::new(Rc::new(Self::papers_example()));
        let trace = propagate(&draft.instance);
        let mut workspace = Self {
            ending: Ending::of(&trace),
            draft,
            trace: trace.into(),
            undo: Shared::default(),
            schedule: Schedule::default(),
            solutions: None,
            cursor: Cursor::default(),
            study: Study::default(),
            example: Some(0),
            pan: None,
            hides_alpha: false,
            refusal: None,
        };
        workspace.judge();
        workspace
    }
}

impl Workspace {
    pub fn papers_example() -> Instance {
        Instance::new("0 1 _ 0 1", "0 1 _ 0 0").expect("the example is well formed")
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.draft.instance
    }

    pub fn replay(&self) -> Shared<dyn Replay> {
        Shared(self.trace.0.clone())
    }

    pub fn moment(&self) -> Moment<'_> {
        self.trace.at(self.cursor.step)
    }

    /// The position that the board keeps in view.
    pub fn centre(&self) -> usize {
        let firing = || self.trace.focus(self.cursor.step).map(|focus| focus.position);
        self.pan.or_else(firing).unwrap_or(0)
    }

    /// The number of the constraint that fires at this step.
    pub fn firing(&self) -> Option<u8> {
        self.trace.badge(self.cursor.step).map(|badge| badge.colour)
    }

    pub fn shows(&self, step: usize) -> bool {
        let changes_vectors = || !self.trace.step(step).prunings[0].variable.is_alpha();
        !self.hides_alpha || step == 0 || step == self.cursor.last || changes_vectors()
    }

    pub fn go(&mut self, to: Move) {
        self.cursor.go(to);
        while matches!(to, Move::Back | Move::Next) && !self.shows(self.cursor.step) {
            self.cursor.go(to);
        }
        (self.pan, self.refusal) = (None, None);
        self.study.forget_guess();
    }

    pub fn edit(&mut self, edit: Edit) {
        let (typing, pan) = match edit {
            Edit::Type(field, _) => (Some(field), self.pan),
            Edit::AddPosition => (None, Some(self.instance().length() + 1)),
            Edit::Load(_) => (None, None),
            _ => (None, self.pan),
        };
        if matches!(edit, Edit::Restore) {
            self.reorder(Order::Leftmost);
        }
        match self.draft.edited(edit) {
            Ok(draft) => self.replace(draft, typing),
            Err(refusal) => self.refusal = Some(refusal),
        }
        self.pan = pan;
    }

    pub fn replace(&mut self, draft: Draft, typing: Option<usize>) {
        self.refusal = None;
        if draft != self.draft {
            let old = std::mem::replace(&mut self.draft, draft);
            if old.instance != self.draft.instance {
                self.start_afresh();
            }
            self.undo.record(old, typing);
        }
    }

    /// Shows what an example's workspace shows, as an edit that can be undone.
    pub fn take_over(&mut self, example: &Self, number: usize) {
        self.replace(example.draft.clone(), None);
        self.reorder(example.schedule.order);
        (self.study, self.cursor) = (example.study.clone(), example.cursor);
        (self.example, self.pan) = (Some(number), None);
    }

    pub fn undo_or_redo(&mut self, forward: bool) {
        if self.undo.travel(&mut self.draft, forward) {
            self.refusal = None;
            self.start_afresh();
        }
    }

    /// Takes `constraint`, which must be able to fire, as the next step.
    pub fn fire(&mut self, constraint: Constraint) {
        let step = self.cursor.step + 1;
        let mut schedule = self.schedule.clone();
        schedule.picks.retain(|pick| pick.step < step);
        schedule.picks.push(Pick { step, constraint });
        if self.follow(schedule).is_ok() {
            self.go(Move::To(step));
        }
    }

    /// Propagates again in another order. Nothing changes if a pick cannot fire.
    pub fn follow(&mut self, schedule: Schedule) -> Result<(), Error> {
        self.trace = Trace::scheduled(self.instance(), &schedule)?.into();
        self.ending = Ending::of(&*self.trace);
        self.schedule = schedule;
        self.judge();
        Ok(())
    }

    pub fn reorder(&mut self, order: Order) {
        self.follow(Schedule { order, picks: Vec::new() }).expect("only a pick can be refused");
    }

    pub fn count_solutions(&mut self) {
        self.solutions = Some(solution_count(self.trace.end(), MAX_COUNT_DIGITS));
    }

    /// The formula knows nothing of an α that was fixed by hand, so it would count too many.
    pub fn has_count(&self) -> bool {
        !self.trace.failed() && !self.trace.has_fixed_alpha()
    }

    pub fn awaits_count(&self) -> bool {
        self.solutions.is_none() && self.cursor.is_at_end() && self.has_count()
    }

    fn start_afresh(&mut self) {
        (self.study.exercise, self.example) = (None, None);
        self.reorder(self.schedule.order);
    }

    fn judge(&mut self) {
        self.cursor.retarget(self.trace.last_step());
        self.study.forget_subject();
        self.solutions = None;
        if self.has_count() && self.trace.length() <= LONGEST_COUNTED_AT_ONCE {
            self.count_solutions();
        }
    }
}
