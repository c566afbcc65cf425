//! One instance, its trace, and a place in that trace.

use std::rc::Rc;

use gaclex::unstable::check::{Count, solution_count};
use gaclex::unstable::engine::{Constraint, Moment, Order, Pick, Schedule};
use gaclex::unstable::explain::picture::{BoardStyle, Form, Reveal};
use gaclex::unstable::explain::{Ending, Replay};
use gaclex::{Error, Instance, Trace, Variable, propagate};

use super::undo::UndoHistory;
use super::{Cursor, Draft, Edit, Mode, Move, Shared, Study};

/// Longer counts take long enough to be felt, so they are rounded.
const MAX_COUNT_DIGITS: usize = 10_000;
/// Past this length the solutions are counted after the board is drawn.
const LONGEST_COUNTED_AT_ONCE: usize = 1_000;

#[derive(Clone)]
pub struct Rest {
    step: usize,
    pub ending: Ending,
    /// Whether someone's own encoding has lost a solution.
    pub is_wrong: bool,
    /// `None` until it is worked out.
    pub solutions: Option<Count>,
}

#[derive(Clone)]
pub struct Workspace {
    pub draft: Draft,
    pub undo: Shared<UndoHistory>,
    pub schedule: Schedule,
    pub trace: Shared<Trace>,
    /// The verdict, where the cursor is at a fixpoint or a conflict.
    pub rest: Option<Rest>,
    pub cursor: Cursor,
    pub study: Study,
    /// Which of the examples this is, until it is edited.
    pub example: Option<usize>,
    /// The position that a long board is held on, in place of the firing constraint.
    pub pan: Option<usize>,
    /// With less than all, Next and Previous pass over the steps that change only α.
    pub reveal: Reveal,
    /// A value whose support a slide rings.
    pub ring: Option<(Variable, i32)>,
    /// The form of the board, if one was asked for.
    pub form: Option<Form>,
    /// Why the latest edit was refused.
    pub refusal: Option<String>,
}

impl Default for Workspace {
    fn default() -> Self {
        let draft = Draft::new(Rc::new(Self::papers_example()));
        let trace = propagate(&draft.instance);
        let mut workspace = Self {
            draft,
            trace: trace.into(),
            undo: Shared::default(),
            schedule: Schedule::default(),
            rest: None,
            form: None,
            cursor: Cursor::default(),
            study: Study::default(),
            example: Some(0),
            pan: None,
            reveal: Reveal::All,
            ring: None,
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
        Some(
            self.trace
                .constraint_of(self.cursor.step)?
                .clause(&self.trace.options().encoding)
                .number,
        )
    }

    pub fn look(&self) -> BoardStyle {
        BoardStyle {
            centre: self.pan,
            reveal: self.reveal,
            ..BoardStyle::new(self.draft.values, self.form)
        }
    }

    /// The last step that may be shown. Those after it would give away what is to come.
    pub fn last_seen(&self, mode: Mode) -> usize {
        if mode.hides_future() { self.cursor.step } else { self.cursor.reached }
    }

    pub fn shows(&self, step: usize) -> bool {
        let changes_vectors = || {
            self.trace
                .at(step)
                .prunings()
                .first()
                .is_none_or(|pruning| !pruning.variable.is_alpha())
        };
        self.reveal == Reveal::All
            || step == 0
            || self.trace.at(step).has_stopped()
            || changes_vectors()
    }

    pub fn go(&mut self, to: Move) {
        let from = self.cursor.step;
        self.cursor.go(to);
        while matches!(to, Move::Back | Move::Next) && !self.shows(self.cursor.step) {
            self.cursor.go(to);
        }
        (self.pan, self.refusal) = (None, None);
        self.study.forget_guess();
        self.note_shown(from);
        self.judge_step();
    }

    pub fn edit(&mut self, edit: Edit) {
        let (typing, pan) = match edit {
            Edit::Type(field, _) => (Some(field), self.pan),
            Edit::AddPosition => (None, Some(self.trace.slots().longest() + 1)),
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
            self.catch_up_from(&old);
            self.undo.record(old, typing);
        }
    }

    /// Shows what an example's workspace shows, as an edit that can be undone.
    pub fn take_over(&mut self, example: &Self, number: usize) {
        self.replace(example.draft.clone(), None);
        self.reorder(example.schedule.order);
        (self.study, self.cursor) = (example.study.clone(), example.cursor);
        (self.example, self.pan) = (Some(number), None);
        self.rest.clone_from(&example.rest);
    }

    pub fn undo_or_redo(&mut self, forward: bool) {
        let old = self.draft.clone();
        if self.undo.travel(&mut self.draft, forward) {
            self.refusal = None;
            self.catch_up_from(&old);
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
        self.trace = Trace::scheduled(self.instance(), &self.draft.choices, &schedule)?.into();
        self.schedule = schedule;
        self.judge();
        Ok(())
    }

    pub fn reorder(&mut self, order: Order) {
        self.study.attempt.clear();
        self.follow(Schedule { order, picks: Vec::new() }).expect("only a pick can be refused");
    }

    pub fn count_solutions(&mut self) {
        let count = solution_count(self.moment(), MAX_COUNT_DIGITS);
        self.rest.iter_mut().for_each(|rest| rest.solutions = Some(count.clone()));
    }

    /// The formula knows nothing of an α that was fixed by hand, so it would count too many.
    pub fn has_count(&self) -> bool {
        self.moment().is_fixpoint()
            && !self.trace.has_fixed_alpha()
            && self.rest.as_ref().is_none_or(|rest| !rest.is_wrong)
    }

    pub fn awaits_count(&self) -> bool {
        self.has_count() && self.rest.as_ref().is_some_and(|rest| rest.solutions.is_none())
    }

    fn catch_up_from(&mut self, old: &Draft) {
        if old.instance != self.draft.instance {
            self.start_afresh();
        } else if old.choices != self.draft.choices {
            self.choose_again();
        }
    }

    fn start_afresh(&mut self) {
        (self.study.exercise, self.example) = (None, None);
        self.study.attempt.clear();
        self.trace = propagate(self.instance()).into();
        self.schedule.picks.clear();
        self.make_choices_from(0);
    }

    /// Backtracks to where the choices part, and goes on from there.
    fn choose_again(&mut self) {
        self.study.attempt.clear();
        let made = self.trace.choices_made().zip(&self.draft.choices);
        let kept = made.take_while(|(made, wanted)| made == *wanted).count();
        while self.trace.choices_made().len() > kept {
            self.trace.backtrack();
        }
        let fixpoint = self.trace.last_step();
        self.schedule.picks.retain(|pick| pick.step <= fixpoint);
        self.make_choices_from(kept);
        self.go(Move::Last);
    }

    fn make_choices_from(&mut self, first: usize) {
        if let Err(error) = self.trace.make_all(&self.draft.choices[first..]) {
            self.draft.choices.truncate(self.trace.choices_made().len());
            self.refusal = Some(format!("The choices stop short of {error}"));
        }
        if self.schedule.order == Order::Leftmost {
            self.judge();
        } else {
            self.follow(self.schedule.clone()).expect("every order reaches the same fixpoints");
        }
    }

    fn judge(&mut self) {
        self.cursor.retarget(self.trace.last_step());
        self.study.forget_subject();
        self.rest = None;
        self.judge_step();
    }

    fn judge_step(&mut self) {
        let step = self.cursor.step;
        self.rest.take_if(|rest| rest.step != step);
        if self.rest.is_none() && self.moment().has_stopped() {
            self.rest = Some(Rest {
                step,
                ending: Ending::at(&*self.trace, step),
                is_wrong: self.trace.wrong_loss(step).is_some(),
                solutions: None,
            });
            if self.has_count() && self.trace.length() <= LONGEST_COUNTED_AT_ONCE {
                self.count_solutions();
            }
        }
    }
}
