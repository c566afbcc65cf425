//! Carrying out a click on the board.

use gaclex::Variable;
use gaclex::unstable::engine::Label;
use gaclex::unstable::model::Choice;
use gaclex::unstable::words::capitalised;

use super::{Action, Board, ClickEffect, Draft, Edit, ShownBoard};
use crate::encoding::OwnEncodings;
use crate::steps::Move;

/// Why a choice cannot be made, and the step that shows it.
struct Obstacle {
    step: usize,
    why: String,
}

impl Board {
    pub(super) fn click(&mut self, effect: ClickEffect, encodings: &mut OwnEncodings) {
        match effect {
            ClickEffect::Fix(variable, value) => {
                self.edit_value(Edit::Fix, variable, value, encodings);
            }
            ClickEffect::Remove(variable, value) => {
                self.edit_value(Edit::Remove, variable, value, encodings);
            }
            ClickEffect::PutBack(variable, value) => {
                self.edit_value(Edit::PutBack, variable, value, encodings);
            }
            ClickEffect::Undo => self.apply(Action::Undo, encodings),
            ClickEffect::Choose(choice) => self.choose(choice, encodings),
            ClickEffect::TakeBack { step } => self.take_back(step, encodings),
            ClickEffect::Refuse(why) => self.refuse(why, encodings),
            // These two are for the mode.
            ClickEffect::Ask(..) | ClickEffect::Select(..) => {}
        }
    }

    fn edit_value(
        &mut self,
        edit: fn(Variable, i32) -> Edit,
        variable: Variable,
        value: i32,
        encodings: &mut OwnEncodings,
    ) {
        let before = self.version.clone();
        self.edit(edit(variable, value), encodings);
        if !self.version.says_the_same_as(&before) {
            self.history.clicked = Some((variable, value));
        }
    }

    /// At the fixpoint that is reached or under way. The choices that came after it are dropped.
    fn choose(&mut self, choice: Choice, encodings: &mut OwnEncodings) {
        let shown = self.shown(encodings);
        if let Some(Obstacle { step, why }) = obstacle_to(choice, &shown) {
            self.go(Move::To(step), encodings);
            self.refuse(capitalised(why), encodings);
            return;
        }
        let earlier = shown.moment().choice_count();
        let choices = shown.trace.choices_made().take(earlier).chain([choice]).collect();
        self.replace(Draft { choices, ..(*shown.draft).clone() }, None, encodings);
        let chosen = self.shown(encodings);
        let step = chosen.trace.history().find(Label::Choice(earlier + 1));
        self.go(step.map_or(Move::Last, Move::To), encodings);
    }

    fn take_back(&mut self, step: usize, encodings: &mut OwnEncodings) {
        let shown = self.shown(encodings);
        let mut choices: Vec<_> = shown.trace.choices_made().collect();
        choices.remove(shown.trace.at(step).choice_count() - 1);
        self.replace(Draft { choices, ..(*shown.draft).clone() }, None, encodings);
    }
}

fn obstacle_to(Choice { variable, value, .. }: Choice, shown: &ShownBoard) -> Option<Obstacle> {
    let stop = shown.moment().next_stop();
    let domain = stop.domain(variable);
    if let Some(step) = stop.step_that_pruned(variable, value) {
        let label = shown.trace.history().label(step);
        let why = format!("{label} takes {value} from {variable} first, so no choice was made.");
        Some(Obstacle { step, why })
    } else if stop.is_conflict() {
        let why = "propagation fails, so there is no fixpoint to choose at.".to_owned();
        Some(Obstacle { step: stop.step, why })
    } else if !domain.contains(value) {
        let why = format!("{value} was never in the domain of {variable}.");
        Some(Obstacle { step: shown.cursor.step, why })
    } else if domain.value().is_some() {
        let why = format!("{variable} is fixed at {value} by then, so no choice was made.");
        Some(Obstacle { step: stop.steps_on(variable).last().unwrap_or(shown.cursor.step), why })
    } else {
        None
    }
}
