//! What a learner has answered in Predict. Whether each answer was right is always judged afresh.

use std::collections::BTreeMap;

use gaclex::Trace;
use gaclex::unstable::explain::{Guess, judge};
use gaclex::unstable::words::{counted, listed};

use super::{Feedback, Mode, Workspace};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Answer {
    /// With the number of the constraint that is blamed.
    Guess(Guess, u8),
    NothingMore,
    /// This many steps were looked at, and not answered.
    Shown(usize),
}

/// Each answer, with the step after which it was given.
pub type Attempt = Vec<(usize, Answer)>;

impl Answer {
    pub fn marked(self, trace: &Trace, step: usize) -> Feedback {
        let (is_right, text) = match self {
            Self::Guess(guess, number) => match judge(trace, step, guess, number) {
                Ok(constraint) => {
                    (true, format!("Right: {}.", constraint.name(&trace.options().encoding)))
                }
                Err(why) => (false, format!("Not quite. {why}")),
            },
            Self::NothingMore if trace.at(step).is_fixpoint() => {
                (true, "Right: nothing more can be pruned.".to_owned())
            }
            Self::NothingMore => (false, "Not yet: some constraint can still fire.".to_owned()),
            Self::Shown(count) => (false, format!("{} shown.", counted(count, "step"))),
        };
        Feedback { is_right, text }
    }
}

impl Workspace {
    fn marks(&self) -> impl Iterator<Item = (usize, Answer, bool)> + '_ {
        self.study
            .attempt
            .iter()
            .map(|&(step, answer)| (step, answer, answer.marked(&self.trace, step).is_right))
    }

    /// The step after which the next answer is due. Those before it can only be looked at again.
    pub fn frontier(&self) -> usize {
        match self.study.attempt.last() {
            None => self.cursor.step,
            Some(&(step, Answer::Shown(count))) => step + count,
            Some(&(step, answer @ Answer::Guess(..))) => {
                step + usize::from(answer.marked(&self.trace, step).is_right)
            }
            Some(&(step, Answer::NothingMore)) => step,
        }
    }

    pub fn is_attempt_over(&self) -> bool {
        let said_so = matches!(self.study.attempt.last(), Some(&(step, Answer::NothingMore)) if self.trace.at(step).is_fixpoint());
        said_so || self.trace.at(self.frontier()).is_conflict()
    }

    /// Whether a verdict would give the answer away.
    pub fn is_being_guessed(&self) -> bool {
        self.study.mode == Mode::Predict && !self.is_attempt_over()
    }

    /// After a move from `from`, in whichever mode.
    pub(super) fn note_shown(&mut self, from: usize) {
        let seen = if self.study.attempt.is_empty() { from } else { self.frontier() };
        let is_attempting = self.study.mode == Mode::Predict || !self.study.attempt.is_empty();
        if is_attempting
            && self.cursor.step > seen
            && !matches!(self.study.attempt.last(), Some(&(step, Answer::NothingMore)) if self.trace.at(step).is_fixpoint())
        {
            self.study.attempt.push((seen, Answer::Shown(self.cursor.step - seen)));
        }
    }

    /// In a sentence, and whether it is faultless.
    pub fn result(&self) -> Feedback {
        let (mut right, mut shown, mut mistakes) = (0, 0, BTreeMap::new());
        for (_, answer, is_right) in self.marks() {
            match answer {
                Answer::Shown(count) => shown += count,
                Answer::Guess(..) if is_right => right += 1,
                Answer::Guess(_, number) => *mistakes.entry(Some(number)).or_insert(0) += 1,
                Answer::NothingMore if is_right => {}
                Answer::NothingMore => *mistakes.entry(None).or_insert(0) += 1,
            }
        }
        let kinds: Vec<_> = mistakes
            .iter()
            .map(|(number, count)| {
                number.map_or(format!("{count} by stopping too soon"), |number| {
                    format!("{count} with ({number})")
                })
            })
            .collect();
        let mistakes = if kinds.is_empty() {
            "No mistakes.".to_owned()
        } else {
            format!("Mistakes: {}.", listed(&kinds))
        };
        Feedback {
            is_right: shown == 0 && right > 0 && kinds.is_empty(),
            text: format!("{} right, and {shown} shown. {mistakes}", counted(right, "step")),
        }
    }
}
