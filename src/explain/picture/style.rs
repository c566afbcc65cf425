//! How a board is to be drawn.

use crate::Error;
use crate::model::{Interval, Variable};
use crate::words::quoted;

/// A ladder has a rung for each of at most this many values. A wider range is drawn as bars.
pub const MAX_RUNGS: u64 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A tile for each variable, with A above B.
    Tiles,
    /// Height is value, with `A[i]` beside `B[i]`.
    Ladder,
}

impl Form {
    pub const ALL: [Self; 2] = [Self::Tiles, Self::Ladder];

    pub fn name(self) -> &'static str {
        match self {
            Self::Tiles => "tiles",
            Self::Ladder => "ladder",
        }
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        let unknown =
            || Error::new(format!("there is no board {}. Choose tiles or ladder.", quoted(name)));
        Self::ALL.into_iter().find(|form| form.name() == name).ok_or_else(unknown)
    }
}

/// How much of the board has been taught. Each has all that those before it have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reveal {
    Vectors,
    Zones,
    Alpha,
    /// The constraints too.
    All,
}

/// How many constraints there are to offer as buttons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offers {
    pub at_a_pair: usize,
    /// At the start or the end, whichever has more.
    pub at_an_end: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoardStyle {
    /// The values that the board has room for.
    pub values: Interval,
    pub form: Form,
    /// The position to keep in view, if not that of the step.
    pub centre: Option<usize>,
    pub reveal: Reveal,
    /// For a phone.
    pub is_narrow: bool,
    /// Leaves room between the vectors and α for a button for each constraint.
    pub offers: Option<Offers>,
    /// Marking the values that have no support would tell that this is the fixpoint.
    pub hides_verdict: bool,
    /// The step whose constraint is drawn and told, if not the one that the domains are at.
    pub asked_step: Option<usize>,
}

impl BoardStyle {
    /// Without a `form`, two values get tiles and more get a ladder.
    pub fn new(values: Interval, form: Option<Form>) -> Self {
        let form = form.unwrap_or(if values.size() <= 2 { Form::Tiles } else { Form::Ladder });
        Self {
            values,
            form,
            centre: None,
            reveal: Reveal::All,
            is_narrow: false,
            offers: None,
            hides_verdict: false,
            asked_step: None,
        }
    }

    /// The two values that `variable` has room for, if it is drawn as a tile of two.
    pub fn tile_of(self, variable: Variable) -> Option<Interval> {
        let is_tile = self.form == Form::Tiles && self.shows_each_value();
        if variable.is_alpha() { Some(Interval::BIT) } else { is_tile.then_some(self.values) }
    }

    /// Whether each value of A and B has a place of its own, where it can be clicked.
    pub fn shows_each_value(self) -> bool {
        self.values.size() <= if self.form == Form::Tiles { 2 } else { MAX_RUNGS }
    }
}
