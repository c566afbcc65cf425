//! The Propagate view as it stands, worked out from what was chosen. Nothing stores this.

use gaclex::Variable;
use gaclex::unstable::engine::{Constraint, Order};
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::explain::{Exercise, Status, Term, terms_at};
use gaclex::unstable::words::capitalised;

use super::Mode;
use super::attempt::{Attempt, Feedback};
use super::state::{Reply, Selection};
use crate::board::{ClickPurpose, ClickRules, ShownBoard};
use crate::layout::Layout;

#[derive(Clone, PartialEq)]
pub struct ShownPropagate {
    pub board: ShownBoard,
    pub mode: Mode,
    pub exercise: Option<Exercise>,
    pub(super) selection: Option<Selection>,
    pub(super) attempt: Attempt,
    pub(super) reply: Option<Reply>,
}

impl ShownPropagate {
    /// How the run departs from the paper's, if it does.
    pub fn departure(&self) -> Option<String> {
        let options = self.board.options();
        let mut changes = String::new();
        if self.board.trace.has_fixed_alpha() {
            changes += &format!(", with {} fixed by hand", options.encoding.symbol);
        }
        changes += match self.board.run.schedule.order {
            // By hand has a menu that says it.
            _ if self.mode == Mode::ByHand => "",
            Order::Leftmost => "",
            Order::FirstInFirstOut => ", first in first out",
            Order::Random { .. } => ", in a random order",
        };
        let is_the_papers = *options == options.order_only() && changes.is_empty();
        (!is_the_papers).then(|| capitalised(format!("{}{changes}.", options.description())))
    }

    /// In Why?, the board and its caption tell the step that was asked about.
    pub fn style(&self) -> BoardStyle {
        let asked_step = self.step_in_question().filter(|&step| step != self.board.cursor.step);
        BoardStyle { asked_step, hides_verdict: self.is_being_guessed(), ..self.board.style }
    }

    pub fn click_rules(&self, layout: Layout) -> ClickRules {
        let purpose = match self.mode {
            Mode::Why => ClickPurpose::Ask,
            Mode::Predict => ClickPurpose::Guess,
            Mode::ByHand => ClickPurpose::Nothing,
            _ if self.board.cursor.is_at_start() => ClickPurpose::EditStart,
            _ if layout.is_slide => ClickPurpose::EditOrAsk,
            _ if self.board.moment().has_stopped() => ClickPurpose::Choose,
            _ => ClickPurpose::ChooseAtFixpoint,
        };
        ClickRules {
            purpose,
            edits_alpha: self.mode == Mode::WhatIf,
            can_ask: !layout.is_embedded,
            can_type: true,
            just_edited: self.board.just_edited,
        }
    }

    pub fn selected_value(&self) -> Option<(Variable, i32)> {
        match self.selection? {
            Selection::Value(variable, value) => Some((variable, value)),
            Selection::Failure => None,
        }
    }

    /// The step that Why? is explaining: the one that removed the value asked about, or a conflict.
    pub(super) fn step_in_question(&self) -> Option<usize> {
        let moment = self.board.moment();
        match self.selected_value() {
            _ if self.mode != Mode::Why => None,
            Some((variable, value)) => moment.step_that_pruned(variable, value),
            None => moment.is_conflict().then_some(moment.step),
        }
    }

    /// The last step that may be shown. Those after it would give away what is to come.
    pub(super) fn last_seen(&self) -> usize {
        if self.mode.is_practice() { self.board.cursor.step } else { self.board.furthest }
    }

    /// The step after which Predict's next answer is due.
    pub(super) fn due_step(&self) -> usize {
        self.attempt.next_due(&self.board.trace).unwrap_or(self.board.cursor.step)
    }

    pub(super) fn is_attempt_over(&self) -> bool {
        let trace = &self.board.trace;
        self.attempt.is_declared_over(trace) || trace.at(self.due_step()).is_conflict()
    }

    pub(super) fn is_answer_due(&self) -> bool {
        self.board.cursor.step == self.due_step() && !self.is_attempt_over()
    }

    /// Whether a verdict would give the answer away.
    pub(super) fn is_being_guessed(&self) -> bool {
        self.mode == Mode::Predict && !self.is_attempt_over()
    }

    pub(super) fn hinted(&self) -> Option<Constraint> {
        self.reply.filter(|&reply| reply == Reply::Hint)?;
        self.board.trace.constraint_of(self.board.cursor.step + 1)
    }

    /// Why a constraint can fire at this step, or cannot.
    pub(super) fn status_in_words(&self, constraint: Constraint) -> String {
        let ShownBoard { trace, cursor, .. } = &self.board;
        Status::at(trace, cursor.step, constraint).sentence(trace, cursor.step, constraint)
    }

    pub(super) fn feedback(&self) -> Option<Feedback> {
        Some(match self.reply? {
            Reply::Hint => return None,
            Reply::Answered => self.attempt.0.last()?.feedback(&self.board.trace),
            Reply::NothingGuessed => {
                Feedback::wrong("First pick the value that is removed, on the board.")
            }
            Reply::Fired(constraint) => {
                let name = constraint.name(&self.board.options().encoding);
                Feedback::right(format!("{name} fired."))
            }
            Reply::CannotFire(_) if self.board.moment().is_conflict() => {
                Feedback::wrong("Propagation has failed, so nothing more is revised.")
            }
            Reply::CannotFire(constraint) => Feedback {
                about: Some(constraint),
                ..Feedback::wrong(self.status_in_words(constraint))
            },
        })
    }

    /// The terms that show why the latest answer was wrong.
    pub(super) fn terms_objected(&self) -> Vec<Term> {
        let terms = |constraint| terms_at(&self.board.trace, self.board.cursor.step, constraint);
        self.feedback().and_then(|feedback| feedback.about).map(terms).unwrap_or_default()
    }
}
