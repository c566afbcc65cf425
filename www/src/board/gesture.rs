//! What a click on the board does. The hint asks this before the click, to say what it will do.

use gaclex::Variable;
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::explain::{Badge, Cell, Fate};
use gaclex::unstable::model::{Choice, Interval};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// A click, a tap or Enter.
    Take,
    /// A right click, a long press or Delete.
    RuleOut,
}

/// What a click on a value of A or B is for just now.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ClickPurpose {
    #[default]
    Nothing,
    EditStart,
    /// On a slide, at any step: what was pruned is asked about, and the rest is edited.
    EditOrAsk,
    Choose,
    /// Propagation is under way, and is finished first.
    ChooseAtFixpoint,
    Ask,
    Guess,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClickRules {
    pub purpose: ClickPurpose,
    /// Whether α's starting domains can be edited, at any step.
    pub edits_alpha: bool,
    /// Whether there is room for the Why? panel.
    pub can_ask: bool,
    /// Whether there is a field in which to type a value that has no place of its own.
    pub can_type: bool,
    /// The value whose click was the latest edit.
    pub just_edited: Option<(Variable, i32)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ClickEffect {
    Fix(Variable, i32),
    Remove(Variable, i32),
    PutBack(Variable, i32),
    /// A second click on a value undoes the first.
    Undo,
    Choose(Choice),
    /// The choice that is this step.
    TakeBack {
        step: usize,
    },
    Ask(Variable, i32),
    /// Picks it out: as a guess, or as a value to type over.
    Select(Variable, i32),
    Refuse(String),
}

impl ClickRules {
    /// `value` is `None` for a variable that is drawn as a whole.
    pub fn effect(
        self,
        gesture: Gesture,
        cell: &Cell,
        value: Option<i32>,
        style: BoardStyle,
    ) -> Option<ClickEffect> {
        let variable = cell.variable;
        let Some(value) = value else {
            return self.on_whole(cell).filter(|_| gesture == Gesture::Take);
        };
        let can_point = gesture == Gesture::Take && cell.fate(value) != Fate::Absent;
        let tile = style.tile_of(variable);
        // A tile needs no memory: one click fixes it and the next opens it, or the other way round.
        let is_again = tile.is_none()
            && gesture == Gesture::Take
            && self.just_edited == Some((variable, value));
        let edit =
            || if is_again { Some(ClickEffect::Undo) } else { edit(gesture, cell, value, tile) };
        match self.purpose {
            ClickPurpose::Nothing => None,
            ClickPurpose::Ask => can_point.then_some(ClickEffect::Ask(variable, value)),
            ClickPurpose::Guess => can_point.then_some(ClickEffect::Select(variable, value)),
            _ if variable.is_alpha() && self.edits_alpha => edit(),
            _ if variable.is_alpha() => self.ask_why_gone(gesture, cell, value),
            ClickPurpose::EditOrAsk if matches!(cell.fate(value), Fate::Pruned { .. }) => {
                self.ask_why_gone(gesture, cell, value)
            }
            ClickPurpose::EditStart | ClickPurpose::EditOrAsk => edit(),
            ClickPurpose::Choose | ClickPurpose::ChooseAtFixpoint => {
                self.choose(gesture, cell, value)
            }
        }
    }

    /// What the effect is, as the end of “Click to …”. A refusal is a whole sentence.
    pub fn words(self, effect: &ClickEffect, symbol: &'static str) -> String {
        let is_under_way = self.purpose == ClickPurpose::ChooseAtFixpoint;
        let first = if is_under_way { "finish propagating, then " } else { "" };
        match *effect {
            ClickEffect::Fix(variable, value) => {
                format!("start with {} = {value}", variable.label(symbol))
            }
            ClickEffect::Remove(variable, value) => {
                format!("start without {value} in {}", variable.label(symbol))
            }
            ClickEffect::PutBack(variable, value) => {
                format!("add {value} to {}", variable.label(symbol))
            }
            ClickEffect::Undo => "undo that change".to_owned(),
            ClickEffect::Choose(choice) if choice.is_taken => format!("{first}choose {choice}"),
            ClickEffect::Choose(Choice { variable, value, .. }) => {
                format!("{first}rule out {value} for {variable}")
            }
            ClickEffect::TakeBack { .. } => "take back that choice".to_owned(),
            ClickEffect::Ask(..) => "ask why".to_owned(),
            ClickEffect::Select(..) if self.purpose == ClickPurpose::Guess => {
                "guess that it is removed next".to_owned()
            }
            ClickEffect::Select(variable, _) => format!("pick a value of {variable}"),
            ClickEffect::Refuse(ref why) => why.clone(),
        }
    }

    fn on_whole(self, cell: &Cell) -> Option<ClickEffect> {
        let variable = cell.variable;
        let latest_loss = cell.losses.last().filter(|_| self.purpose == ClickPurpose::Ask);
        let value = latest_loss.map_or(cell.domain.max(), |(_, values)| values.max());
        if self.purpose == ClickPurpose::Nothing {
            None
        } else if self.can_type {
            Some(ClickEffect::Select(variable, value))
        } else {
            Some(ClickEffect::Refuse(format!("To change {variable}, type in its vector's field.")))
        }
    }

    fn choose(self, gesture: Gesture, cell: &Cell, value: i32) -> Option<ClickEffect> {
        let variable = cell.variable;
        let is_taken = gesture == Gesture::Take;
        let latest_loss = cell.pieces.iter().map(|&(_, fate)| fate).max();
        match cell.fate(value) {
            Fate::Absent => None,
            Fate::Pruned { step, badge: Badge::CHOICE } if is_taken => {
                Some(ClickEffect::TakeBack { step })
            }
            Fate::Pruned { .. } => self.ask_why_gone(gesture, cell, value),
            _ if cell.domain.value().is_none() => {
                Some(ClickEffect::Choose(Choice { variable, value, is_taken }))
            }
            _ if !is_taken => None,
            _ => Some(match latest_loss {
                Some(Fate::Pruned { step, badge: Badge::CHOICE }) => ClickEffect::TakeBack { step },
                _ => ClickEffect::Refuse(format!(
                    "{variable} is fixed. To change its domain, go back to the start."
                )),
            }),
        }
    }

    fn ask_why_gone(self, gesture: Gesture, cell: &Cell, value: i32) -> Option<ClickEffect> {
        let is_gone = matches!(cell.fate(value), Fate::Pruned { .. });
        let asks = is_gone && self.can_ask && gesture == Gesture::Take;
        asks.then_some(ClickEffect::Ask(cell.variable, value))
    }
}

/// `tile` has the two values of a variable that is drawn as a tile.
fn edit(gesture: Gesture, cell: &Cell, value: i32, tile: Option<Interval>) -> Option<ClickEffect> {
    let variable = cell.variable;
    let is_absent = cell.fate(value) == Fate::Absent;
    let started_fixed = cell.losses.is_empty() && cell.domain.value().is_some();
    if gesture == Gesture::RuleOut {
        return (!is_absent && !started_fixed).then_some(ClickEffect::Remove(variable, value));
    }
    Some(match tile {
        _ if is_absent => ClickEffect::PutBack(variable, value),
        _ if !started_fixed => ClickEffect::Fix(variable, value),
        Some(Interval { min, max }) if min < max => {
            ClickEffect::PutBack(variable, if value == min { max } else { min })
        }
        _ => ClickEffect::Refuse(format!(
            "{value} is the only value of {variable}. Add another at an empty place."
        )),
    })
}
