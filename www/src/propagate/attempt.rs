//! What a learner has answered in Predict. Whether each answer was right is always judged afresh.

use std::collections::BTreeMap;

use gaclex::Trace;
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::{Guess, Objection, judge};
use gaclex::unstable::words::{counted, listed};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    /// With the number of the constraint that is named as its cause.
    Guess {
        guess: Guess,
        constraint: u8,
    },
    NothingMore,
    /// These steps were looked at, and not answered.
    Shown {
        steps: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GivenAnswer {
    pub after_step: usize,
    pub answer: Answer,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub is_right: bool,
    pub text: String,
    /// The constraint whose terms show why an answer is wrong.
    pub about: Option<Constraint>,
}

impl Feedback {
    pub fn right(text: impl Into<String>) -> Self {
        Self { is_right: true, text: text.into(), about: None }
    }

    pub fn wrong(text: impl Into<String>) -> Self {
        Self { is_right: false, text: text.into(), about: None }
    }
}

impl GivenAnswer {
    pub fn feedback(self, trace: &Trace) -> Feedback {
        match self.answer {
            Answer::Guess { guess, constraint } => {
                match judge(trace, self.after_step, guess, constraint) {
                    Ok(found) => Feedback::right(format!(
                        "Right: {}.",
                        found.name(&trace.options().encoding)
                    )),
                    Err(Objection { text, about }) => {
                        Feedback { about, ..Feedback::wrong(format!("Not quite. {text}")) }
                    }
                }
            }
            Answer::NothingMore if self.ends_attempt(trace) => {
                Feedback::right("Right: nothing more is removed.")
            }
            Answer::NothingMore => Feedback::wrong("Not yet: some constraint can still fire."),
            Answer::Shown { steps } => {
                Feedback::wrong(format!("{} shown.", counted(steps, "step")))
            }
        }
    }

    fn ends_attempt(self, trace: &Trace) -> bool {
        self.answer == Answer::NothingMore && trace.at(self.after_step).is_fixpoint()
    }
}

/// The answers, in the order in which they were given.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Attempt(pub Vec<GivenAnswer>);

impl Attempt {
    pub fn is_begun(&self) -> bool {
        !self.0.is_empty()
    }

    /// The step after which the next answer is due. Those before it can only be looked at again.
    pub fn next_due(&self, trace: &Trace) -> Option<usize> {
        let latest = *self.0.last()?;
        let steps_taken = match latest.answer {
            Answer::Shown { steps } => steps,
            Answer::Guess { .. } if latest.feedback(trace).is_right => 1,
            Answer::Guess { .. } | Answer::NothingMore => 0,
        };
        Some(latest.after_step + steps_taken)
    }

    /// Whether the learner has rightly said that nothing more is removed.
    pub fn is_declared_over(&self, trace: &Trace) -> bool {
        self.0.last().is_some_and(|latest| latest.ends_attempt(trace))
    }

    /// In a sentence. It is right if it is faultless.
    pub fn result(&self, trace: &Trace) -> Feedback {
        let mut right = 0;
        let mut shown = 0;
        let mut early_stops = 0;
        let mut mistakes_by_constraint = BTreeMap::new();
        for given in &self.0 {
            let is_right = given.feedback(trace).is_right;
            match given.answer {
                Answer::Shown { steps } => shown += steps,
                Answer::Guess { .. } if is_right => right += 1,
                Answer::Guess { constraint, .. } => {
                    *mistakes_by_constraint.entry(constraint).or_insert(0) += 1;
                }
                Answer::NothingMore if is_right => {}
                Answer::NothingMore => early_stops += 1,
            }
        }
        let mut mistakes = Vec::new();
        if early_stops > 0 {
            mistakes.push(format!("{early_stops} by stopping too soon"));
        }
        for (constraint, count) in mistakes_by_constraint {
            mistakes.push(format!("{count} with ({constraint})"));
        }
        let ending = if mistakes.is_empty() {
            "No mistakes.".to_owned()
        } else {
            format!("Mistakes: {}.", listed(&mistakes))
        };
        let helped = if shown == 0 { String::new() } else { format!(", and {shown} shown to you") };
        Feedback {
            is_right: shown == 0 && right > 0 && mistakes.is_empty(),
            text: format!("{} right{helped}. {ending}", counted(right, "step")),
            about: None,
        }
    }
}
