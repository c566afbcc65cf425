//! What someone has chosen in the Propagate view, apart from the board itself.

use std::rc::Rc;

use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::{Exercise, Guess, Status, judge};
use gaclex::{Instance, Variable};

use super::attempt::{Answer, Attempt, GivenAnswer};
use super::{Mode, ShownPropagate};
use crate::board::{self, Board, ClickEffect, Draft, Edit, RunInputs};
use crate::derived::Kept;
use crate::encoding::OwnEncodings;
use crate::steps::Move;

#[derive(Clone)]
pub enum Action {
    Board(board::Action),
    Enter(Mode),
    /// In Predict, the guess that a constraint is broken.
    GuessFailure,
    /// In Predict, completes a guess with a constraint's number.
    NameConstraint(u8),
    SayNothingMore,
    TryAgain,
    StartExercise(Exercise),
    /// In By hand.
    Revise(Constraint),
    Hint,
}

impl<T: Into<board::Action>> From<T> for Action {
    fn from(action: T) -> Self {
        Self::Board(action.into())
    }
}

/// What is asked about in Why?, guessed in Predict, or picked to be typed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selection {
    Value(Variable, i32),
    Failure,
}

/// What the latest action calls for. Its words are worked out when it is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reply {
    Answered,
    NothingGuessed,
    Fired(Constraint),
    CannotFire(Constraint),
    Hint,
}

#[derive(Clone, Default)]
pub struct Propagate {
    pub(super) mode: Mode,
    pub(super) selection: Kept<RunInputs, Selection>,
    pub(super) exercise: Kept<Rc<Instance>, Exercise>,
    pub(super) attempt: Kept<RunInputs, Attempt>,
    /// With the run and the step that it was given at.
    pub(super) reply: Kept<(RunInputs, usize), Reply>,
    /// Whether an answer was given since the attempt was last kept in My work.
    pub(super) has_answered: bool,
}

/// What an action here may change beside this view's own choices.
struct Context<'a> {
    board: &'a mut Board,
    encodings: &'a mut OwnEncodings,
}

impl Context<'_> {
    fn send(&mut self, action: impl Into<board::Action>) {
        self.board.apply(action.into(), self.encodings);
    }
}

impl Propagate {
    pub fn apply(&mut self, action: Action, board: &mut Board, encodings: &mut OwnEncodings) {
        let context = &mut Context { board, encodings };
        self.reply = Kept::default();
        match action {
            Action::Board(action) => self.pass_to_board(action, context),
            Action::Enter(mode) => self.enter(mode, context),
            Action::GuessFailure => self.select(Selection::Failure, context),
            Action::NameConstraint(constraint) => self.complete_guess(constraint, context),
            Action::SayNothingMore => self.answer(Answer::NothingMore, context),
            Action::TryAgain => {
                context.send(board::Action::Reorder(Order::Leftmost));
                self.start_attempt(context);
            }
            Action::StartExercise(exercise) => self.start_exercise(exercise, context),
            Action::Revise(constraint) => self.revise(constraint, context),
            Action::Hint => self.hint(context),
        }
    }

    /// All that follows from the choices.
    pub fn shown(&self, board: &Board, encodings: &OwnEncodings) -> ShownPropagate {
        let board = board.shown(encodings);
        ShownPropagate {
            mode: self.mode,
            selection: self.selection.get(&board.run).copied(),
            exercise: self.exercise.get(board.instance()).copied(),
            attempt: self.attempt.get(&board.run).cloned().unwrap_or_default(),
            reply: self.reply.get(&(board.run.clone(), board.cursor.step)).copied(),
            board,
        }
    }

    fn now(&self, context: &Context) -> ShownPropagate {
        self.shown(context.board, context.encodings)
    }

    fn pass_to_board(&mut self, action: board::Action, context: &mut Context) {
        if let board::Action::Click { effect, .. } = &action {
            match *effect {
                ClickEffect::Ask(variable, value) => {
                    self.mode = Mode::Why;
                    self.select(Selection::Value(variable, value), context);
                }
                ClickEffect::Select(variable, value) => {
                    self.select(Selection::Value(variable, value), context);
                }
                _ => {}
            }
        }
        let before = self.now(context);
        context.send(action);
        self.note_move(&before, context);
    }

    fn go(&mut self, to: Move, context: &mut Context) {
        self.pass_to_board(to.into(), context);
    }

    /// Steps that are looked at during an attempt, in whichever mode, count as shown.
    fn note_move(&mut self, before: &ShownPropagate, context: &Context) {
        let board = context.board.shown(context.encodings);
        let step = board.cursor.step;
        if board.run != before.board.run || step == before.board.cursor.step {
            return;
        }
        // A question of why outlives a move, so that its chain can be stepped through.
        if self.mode != Mode::Why {
            self.selection = Kept::default();
        }
        let is_attempting = self.mode == Mode::Predict || before.attempt.is_begun();
        let due = before.due_step();
        if is_attempting && step > due && !before.attempt.is_declared_over(&board.trace) {
            let answer = Answer::Shown { steps: step - due };
            let attempt = self.attempt.get_or_insert_with(board.run, |_| Attempt::default());
            attempt.0.push(GivenAnswer { after_step: due, answer });
        }
    }

    fn enter(&mut self, mode: Mode, context: &mut Context) {
        self.mode = mode;
        self.selection = Kept::default();
        let shown = self.now(context);
        let cursor = shown.board.cursor;
        let to = match mode {
            Mode::WhatIf => Move::Last,
            Mode::Why if cursor.is_at_start() => Move::Last,
            Mode::Proof => Move::To(shown.board.moment().next_stop().step),
            Mode::Predict if shown.attempt.is_begun() => Move::To(shown.due_step()),
            Mode::Predict | Mode::ByHand if cursor.is_at_end() => Move::First,
            _ => Move::To(cursor.step),
        };
        self.go(to, context);
    }

    fn select(&mut self, selection: Selection, context: &Context) {
        self.selection = Kept::new(self.now(context).board.run, selection);
    }

    fn complete_guess(&mut self, constraint: u8, context: &mut Context) {
        let guess = match self.now(context).selection {
            Some(Selection::Value(variable, value)) => Guess::Loses(variable, value),
            Some(Selection::Failure) => Guess::Failure,
            None => return self.reply(Reply::NothingGuessed, context),
        };
        self.answer(Answer::Guess { guess, constraint }, context);
    }

    fn answer(&mut self, answer: Answer, context: &mut Context) {
        let shown = self.now(context);
        if !shown.is_answer_due() {
            return;
        }
        let after_step = shown.board.cursor.step;
        if let Answer::Guess { guess, constraint } = answer
            && let Ok(found) = judge(&shown.board.trace, after_step, guess, constraint)
        {
            context.send(board::Action::Fire(found));
            self.selection = Kept::default();
        }
        let mut attempt = shown.attempt;
        attempt.0.push(GivenAnswer { after_step, answer });
        self.attempt = Kept::new(self.now(context).board.run, attempt);
        self.has_answered = true;
        self.reply(Reply::Answered, context);
    }

    fn start_exercise(&mut self, exercise: Exercise, context: &mut Context) {
        let instance = Rc::new(exercise.instance());
        context.send(Edit::Load(Rc::new(Draft::new(instance.clone()))));
        self.exercise = Kept::new(instance, exercise);
        self.start_attempt(context);
    }

    fn start_attempt(&mut self, context: &mut Context) {
        self.attempt = Kept::default();
        self.selection = Kept::default();
        context.send(Move::First);
    }

    fn revise(&mut self, constraint: Constraint, context: &mut Context) {
        let board = self.now(context).board;
        let is_waiting = Status::at(&board.trace, board.cursor.step, constraint).is_waiting();
        if is_waiting && !board.moment().is_conflict() {
            self.attempt = Kept::default();
            context.send(board::Action::Fire(constraint));
            self.reply(Reply::Fired(constraint), context);
        } else {
            self.reply(Reply::CannotFire(constraint), context);
        }
    }

    fn hint(&mut self, context: &mut Context) {
        self.reply(Reply::Hint, context);
        if let Some(constraint) = self.now(context).hinted() {
            context.send(board::Action::Pan(constraint.position));
        }
    }

    fn reply(&mut self, reply: Reply, context: &Context) {
        let board = self.now(context).board;
        self.reply = Kept::new((board.run, board.cursor.step), reply);
    }
}
