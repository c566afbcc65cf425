//! The step that someone chose, and what that comes to in the present run.

use gaclex::Error;
use gaclex::unstable::words::quoted;

use crate::link::Keys;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    Forward,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    First,
    Back,
    Next,
    Last,
    To(usize),
}

impl From<Direction> for Move {
    fn from(direction: Direction) -> Self {
        match direction {
            Direction::Back => Self::Back,
            Direction::Forward => Self::Next,
        }
    }
}

/// Where someone chose to be. Whoever went to the end stays there when an edit changes the run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Step(usize),
    End,
}

impl Default for Place {
    fn default() -> Self {
        Self::Step(0)
    }
}

impl Place {
    pub fn cursor(self, last: usize) -> Cursor {
        match self {
            Self::Step(step) => Cursor { step: step.min(last), last },
            Self::End => Cursor { step: last, last },
        }
    }
}

/// A step of a run, and that run's last step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    pub step: usize,
    pub last: usize,
}

impl Cursor {
    pub fn after(self, to: Move) -> Place {
        let step = match to {
            Move::First => 0,
            Move::Back => self.step.saturating_sub(1),
            Move::Next => self.step + 1,
            Move::Last => return Place::End,
            Move::To(step) => step,
        };
        if step > 0 && step >= self.last { Place::End } else { Place::Step(step) }
    }

    pub fn is_at_start(self) -> bool {
        self.step == 0
    }

    pub fn is_at_end(self) -> bool {
        self.step == self.last
    }

    /// The step, as a link has it.
    pub fn name(self) -> String {
        if self.is_at_end() { "end".to_owned() } else { self.step.to_string() }
    }

    /// The reverse of [`Self::name`].
    pub fn move_named(self, name: &str) -> Result<Move, Error> {
        match name.parse() {
            Ok(step) if step <= self.last => Ok(Move::To(step)),
            _ if name == "end" => Ok(Move::Last),
            _ => Err(no_such_step(name, &self.last.to_string())),
        }
    }

    pub fn read_step(self, keys: &mut Keys) -> Move {
        keys.read("step", |name| self.move_named(name)).unwrap_or(Move::First)
    }

    pub fn write_step(self, keys: &mut Keys) {
        if !self.is_at_start() {
            keys.put("step", self.name());
        }
    }
}

pub fn no_such_step(name: &str, last: &str) -> Error {
    Error::new(format!("there is no step {}. Choose from 0 to {last}, or end.", quoted(name)))
}
