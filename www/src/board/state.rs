//! What someone has chosen about the board: the instance, the order of steps, and the step.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::unstable::check::{Count, solution_count};
use gaclex::unstable::engine::{Constraint, Order, Pick, Schedule};
use gaclex::unstable::explain::picture::{BoardStyle, Form, Reveal};
use gaclex::unstable::model::Encoding;
use gaclex::{Instance, Trace, Variable};

use super::run::{Propagated, RunInputs};
use super::shown::{ShownBoard, Solutions, Verdict};
use super::typing::Field;
use super::undo::{PutTogether, StoredDraft, UndoHistory};
use super::{ClickEffect, Draft, Edit};
use crate::derived::{Kept, Memo, Shared};
use crate::encoding::OwnEncodings;
use crate::steps::{Direction, Move, Place};

/// Longer counts take long enough to be felt, so they are rounded.
const MAX_COUNT_DIGITS: usize = 10_000;
/// Past this length the solutions are counted after the board is drawn.
const LONGEST_COUNTED_AT_ONCE: usize = 1_000;

#[derive(Clone)]
pub enum Action {
    Go(Move),
    /// Holds a long board on this position.
    Pan(usize),
    /// Lets it follow the constraint that fires again.
    FollowSteps,
    Edit(Edit),
    /// The board must not slide away from the position that it was on.
    Click {
        position: usize,
        effect: ClickEffect,
    },
    /// `None` leaves the form to the number of values.
    DrawAs(Option<Form>),
    Undo,
    Redo,
    /// Propagates in this order, with no step picked by hand.
    Reorder(Order),
    /// Takes a constraint that can fire as the next step.
    Fire(Constraint),
    Stage(SlideDisplay),
}

impl From<Move> for Action {
    fn from(to: Move) -> Self {
        Self::Go(to)
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

/// What a slide asks of its board.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlideDisplay {
    /// With less than all, Next and Previous pass over the steps that change only α.
    pub reveal: Reveal,
    /// A value whose support is ringed.
    pub ring: Option<(Variable, i32)>,
}

impl Default for SlideDisplay {
    fn default() -> Self {
        Self { reveal: Reveal::All, ring: None }
    }
}

/// A step of a trace.
type TraceStep = (Shared<Trace>, usize);

#[derive(Clone, Default)]
pub struct Board {
    pub(super) version: StoredDraft,
    pub(super) history: Shared<UndoHistory>,
    pub(super) order: Order,
    /// The steps taken by hand, with the run that they depart from.
    pub(super) picks: Kept<RunInputs, Vec<Pick>>,
    pub(super) place: Place,
    /// The furthest step that has been seen. Those after it are not given away.
    pub(super) furthest: Kept<RunInputs, usize>,
    /// The position that a long board is held on, in place of the firing constraint.
    pub(super) pan: Option<usize>,
    pub(super) form: Option<Form>,
    pub(super) staging: SlideDisplay,
    /// Why the latest action was refused.
    pub(super) refusal: Kept<RunInputs, String>,

    drafts: Memo<(Shared<Draft>, Arc<Encoding>), PutTogether>,
    traces: Memo<RunInputs, Propagated>,
    verdicts: Memo<TraceStep, Option<Verdict>>,
    counts: Memo<TraceStep, Count>,
    slow_count: Kept<TraceStep, Shared<Count>>,
}

impl Board {
    pub fn apply(&mut self, action: Action, encodings: &mut OwnEncodings) {
        self.refusal = Kept::default();
        match action {
            Action::Go(to) => self.go(to, encodings),
            Action::Pan(position) => self.pan = Some(position),
            Action::FollowSteps => self.pan = None,
            Action::Edit(edit) => self.edit(edit, encodings),
            Action::Click { position, effect } => {
                self.click(effect, encodings);
                self.pan = Some(position);
            }
            Action::DrawAs(form) => self.form = form,
            Action::Undo => self.travel(Direction::Back, encodings),
            Action::Redo => self.travel(Direction::Forward, encodings),
            Action::Reorder(order) => self.reorder(order),
            Action::Fire(constraint) => self.fire(constraint, encodings),
            Action::Stage(staging) => self.staging = staging,
        }
    }

    /// All that follows from the choices.
    pub fn shown(&self, encodings: &OwnEncodings) -> ShownBoard {
        let PutTogether { draft, stand_in } = &*self.put_together(encodings);
        let run = self.run(encodings);
        let trace = self.propagated(&run).trace.clone();
        let cursor = self.place.cursor(trace.last_step());
        let step = (trace.clone(), cursor.step);
        let verdict = self.verdicts.get(step.clone(), |(trace, step)| Verdict::at(trace, *step));
        let style = BoardStyle::new(draft.values, self.form);
        ShownBoard {
            solutions: self.solutions(step, (*verdict).as_ref()),
            verdict: (*verdict).clone(),
            furthest: cursor.step.max(self.furthest.get(&run).copied().unwrap_or(0)),
            style: BoardStyle { centre: self.pan, reveal: self.staging.reveal, ..style },
            ring: self.staging.ring.filter(|&(variable, _)| trace.slots().has(variable)),
            form: self.form,
            refusal: self.refusal.get(&run).or(stand_in.as_ref()).cloned(),
            just_edited: self.history.clicked,
            can_undo: self.history.can_travel(Direction::Back),
            can_redo: self.history.can_travel(Direction::Forward),
            draft: draft.clone(),
            run,
            trace,
            cursor,
        }
    }

    /// Without its choices.
    pub fn instance(&self, encodings: &OwnEncodings) -> Rc<Instance> {
        self.draft(encodings).instance.clone()
    }

    pub fn has_job(&self, encodings: &OwnEncodings) -> bool {
        self.shown(encodings).solutions == Solutions::BeingCounted
    }

    pub fn advance_job(&mut self, encodings: &OwnEncodings) {
        let shown = self.shown(encodings);
        let step = (shown.trace, shown.cursor.step);
        let count = count_at(&step);
        self.slow_count = Kept::new(step, count.into());
    }

    /// For a board that has only just been opened.
    pub fn forget_edits(&mut self) {
        self.history = Shared::default();
    }

    pub(super) fn go(&mut self, to: Move, encodings: &OwnEncodings) {
        let shown = self.shown(encodings);
        let mut cursor = shown.cursor;
        loop {
            self.place = cursor.after(to);
            cursor = self.place.cursor(cursor.last);
            if !matches!(to, Move::Back | Move::Next) || shown.shows_step(cursor.step) {
                break;
            }
        }
        self.furthest = Kept::new(shown.run, shown.furthest.max(cursor.step));
        self.pan = None;
    }

    pub(super) fn edit(&mut self, edit: Edit, encodings: &mut OwnEncodings) {
        let draft = self.draft(encodings);
        let pan = match edit {
            Edit::AddPosition => Some(draft.instance.slots().longest() + 1),
            Edit::Load(_) => None,
            _ => self.pan,
        };
        let typed_in = match edit {
            Edit::Type(field, _) => Some(field),
            _ => None,
        };
        if matches!(edit, Edit::Reset) {
            self.reorder(Order::Leftmost);
        }
        match draft.edited(edit) {
            Ok(edited) => self.replace(edited, typed_in, encodings),
            Err(why) => self.refuse(why, encodings),
        }
        self.pan = pan;
    }

    /// As an edit that can be undone.
    pub(super) fn replace(
        &mut self,
        draft: Draft,
        typed_in: Option<Field>,
        encodings: &mut OwnEncodings,
    ) {
        let before = self.shown(encodings);
        let version = StoredDraft::of(draft, &self.version, encodings);
        if version.says_the_same_as(&self.version) {
            return;
        }
        let old = std::mem::replace(&mut self.version, version);
        self.history.record(old, typed_in);
        self.follow_choices(&before, encodings);
    }

    pub(super) fn refuse(&mut self, why: String, encodings: &OwnEncodings) {
        self.refusal = Kept::new(self.run(encodings), why);
    }

    pub(super) fn reorder(&mut self, order: Order) {
        self.order = order;
        self.picks = Kept::default();
    }

    pub(super) fn pick(&mut self, picks: Vec<Pick>, encodings: &OwnEncodings) {
        self.picks = Kept::new(self.unpicked_run(encodings), picks);
    }

    fn travel(&mut self, direction: Direction, encodings: &OwnEncodings) {
        let before = self.shown(encodings);
        self.history.travel(&mut self.version, direction);
        self.follow_choices(&before, encodings);
    }

    fn fire(&mut self, constraint: Constraint, encodings: &OwnEncodings) {
        let shown = self.shown(encodings);
        let step = shown.cursor.step + 1;
        let mut picks = shown.run.schedule.picks;
        picks.retain(|pick| pick.step < step);
        picks.push(Pick { step, constraint });
        self.pick(picks, encodings);
        self.go(Move::To(step), encodings);
    }

    /// Drops the choices that can no longer be made. After a new choice, goes to what it leads to.
    fn follow_choices(&mut self, before: &ShownBoard, encodings: &OwnEncodings) {
        let run = self.unpicked_run(encodings);
        let has_other_choices =
            run.instance == before.run.instance && run.choices != before.run.choices;
        if has_other_choices {
            self.pick(before.picks_shared_with(&run.choices), encodings);
        }
        let propagated = self.propagated(&self.run(encodings));
        if let Some(error) = &propagated.refused_choice {
            self.version.keep_choices(propagated.trace.choices_made().len());
            self.refuse(format!("The choices stop short of {error}"), encodings);
        }
        if has_other_choices {
            self.go(Move::Last, encodings);
        }
    }

    pub(super) fn draft(&self, encodings: &OwnEncodings) -> Shared<Draft> {
        self.put_together(encodings).draft.clone()
    }

    fn put_together(&self, encodings: &OwnEncodings) -> Shared<PutTogether> {
        self.drafts.get(self.version.parts(encodings), StoredDraft::put_together)
    }

    fn unpicked_run(&self, encodings: &OwnEncodings) -> RunInputs {
        let draft = self.draft(encodings);
        RunInputs {
            instance: draft.instance.clone(),
            choices: draft.choices.clone(),
            schedule: Schedule { order: self.order, picks: Vec::new() },
        }
    }

    fn run(&self, encodings: &OwnEncodings) -> RunInputs {
        let mut run = self.unpicked_run(encodings);
        run.schedule.picks = self.picks.get(&run).cloned().unwrap_or_default();
        run
    }

    fn propagated(&self, run: &RunInputs) -> Shared<Propagated> {
        self.traces.get_from_previous(run.clone(), Propagated::of)
    }

    fn solutions(&self, step: TraceStep, verdict: Option<&Verdict>) -> Solutions {
        let (trace, _) = &step;
        if !verdict.is_some_and(|verdict| verdict.has_count) {
            Solutions::NotCounted
        } else if trace.length() <= LONGEST_COUNTED_AT_ONCE {
            Solutions::Counted(self.counts.get(step, count_at))
        } else {
            self.slow_count.get(&step).cloned().map_or(Solutions::BeingCounted, Solutions::Counted)
        }
    }
}

fn count_at((trace, step): &TraceStep) -> Count {
    solution_count(trace.at(*step), MAX_COUNT_DIGITS)
}
