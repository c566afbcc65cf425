//! Carrying out what was done on the board.

use gaclex::unstable::engine::Label;
use gaclex::unstable::model::Choice;
use gaclex::unstable::words::capitalised;

use super::{
    Deed, Draft, Edit, Hand, Layout, Mode, Move, Purpose, StudyAction, Subject, Workspace,
};

impl Workspace {
    /// The mode whose panel is on screen.
    pub fn mode_in(&self, layout: Layout) -> Mode {
        Some(self.study.mode).filter(|&mode| layout.shows_panel_of(mode)).unwrap_or_default()
    }

    pub fn hand(&self, layout: Layout) -> Hand {
        let mode = self.mode_in(layout);
        let purpose = match mode {
            Mode::Why => Purpose::Ask,
            Mode::Predict => Purpose::Guess,
            Mode::ByHand => Purpose::Nothing,
            _ if self.cursor.step == 0 => Purpose::EditStart,
            _ if self.moment().has_stopped() => Purpose::Choose,
            _ => Purpose::ChooseAtFixpoint,
        };
        Hand {
            purpose,
            edits_alpha: mode == Mode::WhatIf,
            can_ask: layout.shows_details(),
            can_type: true,
        }
    }

    /// Returns whether a choice was made.
    pub fn perform(&mut self, deed: Deed) -> bool {
        match deed {
            Deed::Fix(variable, value) => self.edit(Edit::Fix(variable, value)),
            Deed::Remove(variable, value) => self.edit(Edit::Remove(variable, value)),
            Deed::PutBack(variable, value) => self.edit(Edit::PutBack(variable, value)),
            Deed::Choose(choice) => return self.choose(choice),
            Deed::TakeBack(step) => {
                let mut choices = self.draft.choices.clone();
                choices.remove(self.trace.at(step).choice_count() - 1);
                self.replace(Draft { choices, ..self.draft.clone() }, None);
            }
            Deed::Ask(variable, value) => {
                self.study.mode = Mode::Why;
                self.study(StudyAction::Choose(Subject::Value(variable, value)));
            }
            Deed::Select(variable, value) => {
                self.study(StudyAction::Choose(Subject::Value(variable, value)));
            }
            Deed::Refuse(why) => self.refusal = Some(why),
        }
        false
    }

    /// At the fixpoint that is reached or under way. The choices that came after it are dropped.
    fn choose(&mut self, choice: Choice) -> bool {
        if let Some((step, why)) = self.obstacle_to(choice) {
            self.go(Move::To(step));
            self.refusal = Some(capitalised(why));
            return false;
        }
        let earlier = self.moment().choice_count();
        let choices = [&self.draft.choices[..earlier], &[choice]].concat();
        self.replace(Draft { choices, ..self.draft.clone() }, None);
        let step = self.trace.history().find(Label::Choice(earlier + 1));
        self.go(step.map_or(Move::Last, Move::To));
        true
    }

    /// The step that leaves nothing to choose, and what it does.
    fn obstacle_to(&self, Choice { variable, value, .. }: Choice) -> Option<(usize, String)> {
        let rest = self.moment().next_stop();
        let label = |step| self.trace.history().label(step);
        if let Some(step) = rest.step_that_pruned(variable, value) {
            Some((
                step,
                format!(
                    "{} takes {value} from {variable} first, so no choice was made.",
                    label(step)
                ),
            ))
        } else if rest.is_conflict() {
            Some((rest.step, "propagation fails, so there is no fixpoint to choose at.".to_owned()))
        } else if !rest.domain(variable).contains(value) {
            Some((self.cursor.step, format!("{value} was never in the domain of {variable}.")))
        } else {
            let step = rest.steps_on(variable).last().unwrap_or(self.cursor.step);
            rest.domain(variable).value().map(|_| {
                (step, format!("{variable} is fixed at {value} by then, so no choice was made."))
            })
        }
    }
}
