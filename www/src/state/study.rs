//! The ways of studying a trace. The mode decides what a click on the board means.

use std::rc::Rc;

use gaclex::Variable;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::{Exercise, Guess, Status, judge};

use super::{Answer, Attempt, Edit, Move, Workspace};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Watch,
    Why,
    WhatIf,
    ByHand,
    Predict,
    Proof,
}

impl Mode {
    pub const ALL: [Self; 6] =
        [Self::Watch, Self::Why, Self::WhatIf, Self::ByHand, Self::Predict, Self::Proof];

    /// Its name in links, and on its tab.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Watch => ("watch", "Watch"),
            Self::Why => ("why", "Why?"),
            Self::WhatIf => ("what-if", "What if?"),
            Self::ByHand => ("by-hand", "By hand"),
            Self::Predict => ("predict", "Predict"),
            Self::Proof => ("proof", "Proof"),
        }
    }

    pub fn name(self) -> &'static str {
        self.names().0
    }

    pub fn hides_future(self) -> bool {
        matches!(self, Self::ByHand | Self::Predict)
    }
}

/// What is being asked about in Why, or is guessed to come next in Predict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Value(Variable, i32),
    Conflict,
}

#[derive(Clone, Copy)]
pub enum StudyAction {
    Enter(Mode),
    Choose(Subject),
    /// Completes a prediction with a constraint's number.
    Blame(u8),
    SayNothingMore,
    TryAgain,
    Revise(Constraint),
    Hint,
    Reorder(Order),
    StartExercise(Exercise),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub is_right: bool,
    pub text: String,
}

#[derive(Clone, Default)]
pub struct Study {
    pub mode: Mode,
    pub subject: Option<Subject>,
    pub feedback: Option<Feedback>,
    pub hinted: Option<Constraint>,
    pub exercise: Option<Exercise>,
    pub attempt: Attempt,
}

impl Study {
    /// A question of why outlives a move, so that its chain can be stepped through.
    pub fn forget_guess(&mut self) {
        (self.feedback, self.hinted) = (None, None);
        self.subject = self.subject.filter(|_| self.mode == Mode::Why);
    }

    pub fn forget_subject(&mut self) {
        self.forget_guess();
        self.subject = None;
    }
}

impl Workspace {
    pub fn study(&mut self, action: StudyAction) {
        let (step, encoding) = (self.cursor.step, self.trace.options().encoding.clone());
        match action {
            StudyAction::Enter(mode) => {
                self.study.forget_subject();
                (self.study.mode, self.refusal) = (mode, None);
                if mode == Mode::WhatIf || mode == Mode::Why && step == 0 {
                    self.go(Move::Last);
                } else if mode == Mode::Proof {
                    self.go(Move::To(self.moment().next_stop().step));
                } else if mode == Mode::Predict && !self.study.attempt.is_empty() {
                    self.go(Move::To(self.frontier()));
                } else if mode.hides_future() && self.cursor.is_at_end() {
                    self.go(Move::First);
                }
            }
            StudyAction::Choose(subject) => {
                (self.study.subject, self.study.feedback, self.refusal) =
                    (Some(subject), None, None);
            }
            StudyAction::SayNothingMore => self.answer(Answer::NothingMore),
            StudyAction::TryAgain => {
                self.reorder(Order::Leftmost);
                self.go(Move::First);
            }
            StudyAction::Blame(number) => self.mark_prediction(number),
            StudyAction::Revise(_) if self.trace.failed() && self.cursor.is_at_end() => {
                self.tell(false, "Propagation has failed, so nothing more is revised.".to_owned());
            }
            StudyAction::Revise(constraint) => {
                let status = Status::at(&self.trace, step, constraint);
                if status.is_waiting() {
                    self.study.attempt.clear();
                    self.fire(constraint);
                    self.tell(true, format!("{} fired.", constraint.name(&encoding)));
                } else {
                    self.tell(false, status.sentence(&self.trace, step, constraint));
                }
            }
            StudyAction::Hint => {
                self.study.hinted = self.trace.constraint_of(step + 1);
                self.pan = self.study.hinted.map(|constraint| constraint.position);
            }
            StudyAction::Reorder(order) => self.reorder(order),
            StudyAction::StartExercise(exercise) => {
                self.edit(Edit::Load(Rc::new(exercise.instance())));
                self.go(Move::First);
                self.study.attempt.clear();
                self.study.exercise = Some(exercise);
            }
        }
    }

    /// The step that the Why mode is explaining, if its subject is gone.
    pub fn step_in_question(&self) -> Option<usize> {
        match self.study.subject.filter(|_| self.study.mode == Mode::Why) {
            Some(Subject::Value(variable, value)) => {
                self.moment().step_that_pruned(variable, value)
            }
            _ => (self.study.mode == Mode::Why && self.trace.failed() && self.cursor.is_at_end())
                .then_some(self.cursor.last),
        }
    }

    fn mark_prediction(&mut self, number: u8) {
        let guess = match self.study.subject {
            Some(Subject::Value(variable, value)) => Guess::Loses(variable, value),
            Some(Subject::Conflict) => Guess::Failure,
            None => {
                return self
                    .tell(false, "First click the value that you think goes next.".to_owned());
            }
        };
        self.answer(Answer::Guess(guess, number));
    }

    fn answer(&mut self, answer: Answer) {
        let step = self.cursor.step;
        if step != self.frontier() || self.is_attempt_over() {
            return;
        }
        let feedback = answer.marked(&self.trace, step);
        self.study.attempt.push((step, answer));
        if let Answer::Guess(guess, number) = answer
            && let Ok(constraint) = judge(&self.trace, step, guess, number)
        {
            self.fire(constraint);
        }
        self.study.feedback = Some(feedback);
    }

    fn tell(&mut self, is_right: bool, text: String) {
        self.study.feedback = Some(Feedback { is_right, text });
    }
}
