//! What a click on the board does. The board asks this before the click too, to say what it will do.

use gaclex::Variable;
use gaclex::unstable::explain::{Badge, Cell, Fate};
use gaclex::unstable::model::{Choice, Interval};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gesture {
    /// A click, a tap or Enter.
    Take,
    /// A right click, a long press or Delete.
    Strike,
}

/// What gestures are for just now.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Purpose {
    #[default]
    Nothing,
    EditStart,
    Choose,
    /// Propagation is under way, and is finished first.
    ChooseAtFixpoint,
    Ask,
    Guess,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hand {
    pub purpose: Purpose,
    /// Whether α's starting domains can be edited, at any step.
    pub edits_alpha: bool,
    /// Whether there is room for the Why? panel.
    pub can_ask: bool,
    /// Whether there is a field in which to type a value that has no place of its own.
    pub can_type: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Deed {
    Fix(Variable, i32),
    Remove(Variable, i32),
    PutBack(Variable, i32),
    Choose(Choice),
    /// The choice that is this step.
    TakeBack(usize),
    Ask(Variable, i32),
    /// Makes it the subject: a guess, or a value to type over.
    Select(Variable, i32),
    Refuse(String),
}

impl Hand {
    /// `value` is `None` for a variable that is drawn as a whole. `tile` has the two values of a tile.
    pub fn deed(
        self,
        gesture: Gesture,
        cell: &Cell,
        value: Option<i32>,
        tile: Option<Interval>,
    ) -> Option<Deed> {
        let variable = cell.variable;
        let Some(value) = value else {
            return self.on_whole(cell).filter(|_| gesture == Gesture::Take);
        };
        let fate = cell.fate(value);
        match self.purpose {
            Purpose::Nothing => None,
            Purpose::Ask | Purpose::Guess if gesture == Gesture::Strike || fate == Fate::Absent => {
                None
            }
            Purpose::Ask => Some(Deed::Ask(variable, value)),
            Purpose::Guess => Some(Deed::Select(variable, value)),
            _ if variable.is_alpha() && self.edits_alpha => edit(gesture, cell, value, tile),
            _ if variable.is_alpha() => self.why(gesture, cell, value),
            Purpose::EditStart => edit(gesture, cell, value, tile),
            Purpose::Choose | Purpose::ChooseAtFixpoint => self.choose(gesture, cell, value),
        }
    }

    /// What the deed does, as the end of “Click to …”. A refusal is a whole sentence.
    pub fn words(self, deed: &Deed, symbol: &'static str) -> String {
        let first = if self.purpose == Purpose::ChooseAtFixpoint {
            "finish propagating, then "
        } else {
            ""
        };
        match *deed {
            Deed::Fix(variable, value) => {
                format!("start with {} = {value}", variable.label(symbol))
            }
            Deed::Remove(variable, value) => {
                format!("start without {value} in {}", variable.label(symbol))
            }
            Deed::PutBack(variable, value) => format!("add {value} to {}", variable.label(symbol)),
            Deed::Choose(choice) if choice.is_taken => format!("{first}choose {choice}"),
            Deed::Choose(Choice { variable, value, .. }) => {
                format!("{first}rule out {value} for {variable}")
            }
            Deed::TakeBack(_) => "take back that choice".to_owned(),
            Deed::Ask(..) => "ask why".to_owned(),
            Deed::Select(..) if self.purpose == Purpose::Guess => {
                "guess that it goes next".to_owned()
            }
            Deed::Select(variable, _) => format!("pick a value of {variable}"),
            Deed::Refuse(ref why) => why.clone(),
        }
    }

    fn on_whole(self, cell: &Cell) -> Option<Deed> {
        let latest_loss = cell.losses.last().filter(|_| self.purpose == Purpose::Ask);
        let value = latest_loss.map_or(cell.domain.max(), |(_, values)| values.max());
        match self.purpose {
            Purpose::Nothing => None,
            _ if self.can_type => Some(Deed::Select(cell.variable, value)),
            _ => Some(Deed::Refuse(format!(
                "To change {}, type in its vector's field.",
                cell.variable
            ))),
        }
    }

    fn choose(self, gesture: Gesture, cell: &Cell, value: i32) -> Option<Deed> {
        let variable = cell.variable;
        let latest_loss = cell.pieces.iter().map(|&(_, fate)| fate).max();
        match (cell.fate(value), latest_loss, gesture) {
            (Fate::Absent, ..) => None,
            (Fate::Pruned { step, badge: Badge::CHOICE }, _, Gesture::Take) => {
                Some(Deed::TakeBack(step))
            }
            (Fate::Pruned { .. }, ..) => self.why(gesture, cell, value),
            _ if cell.domain.value().is_none() => {
                Some(Deed::Choose(Choice { variable, value, is_taken: gesture == Gesture::Take }))
            }
            (.., Gesture::Strike) => None,
            (_, Some(Fate::Pruned { step, badge: Badge::CHOICE }), _) => Some(Deed::TakeBack(step)),
            _ => Some(Deed::Refuse(format!(
                "{variable} is fixed. To change its domain, go back to the start."
            ))),
        }
    }

    fn why(self, gesture: Gesture, cell: &Cell, value: i32) -> Option<Deed> {
        let is_gone = matches!(cell.fate(value), Fate::Pruned { .. });
        (is_gone && self.can_ask && gesture == Gesture::Take)
            .then_some(Deed::Ask(cell.variable, value))
    }
}

fn edit(gesture: Gesture, cell: &Cell, value: i32, tile: Option<Interval>) -> Option<Deed> {
    let variable = cell.variable;
    let started_fixed = cell.losses.is_empty() && cell.domain.value().is_some();
    match (gesture, cell.fate(value), tile) {
        (Gesture::Take, Fate::Absent, _) => Some(Deed::PutBack(variable, value)),
        (Gesture::Strike, Fate::Absent, _) => None,
        (Gesture::Take, ..) if !started_fixed => Some(Deed::Fix(variable, value)),
        (Gesture::Strike, ..) => (!started_fixed).then_some(Deed::Remove(variable, value)),
        (Gesture::Take, _, Some(Interval { min, max })) if min < max => {
            Some(Deed::PutBack(variable, if value == min { max } else { min }))
        }
        _ => Some(Deed::Refuse(format!(
            "{value} is the only value of {variable}. Add another at an empty place."
        ))),
    }
}
