//! What readers call a step. Firings and choices are counted apart, as they are in a trace's JSON.

use std::fmt;
use std::str::FromStr;

use crate::Error;
use crate::words::{grouped, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    /// The start is 0.
    Step(usize),
    /// From 1.
    Choice(usize),
}

impl Label {
    /// Its name in a link and after `--step`: `3` or `choice1`.
    pub fn name(self) -> String {
        match self {
            Self::Step(number) => number.to_string(),
            Self::Choice(number) => format!("choice{number}"),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Step(number) => write!(f, "step {}", grouped(number)),
            Self::Choice(number) => write!(f, "choice {}", grouped(number)),
        }
    }
}

impl FromStr for Label {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let label = match name.strip_prefix("choice") {
            Some(number) => number.parse().map(Self::Choice),
            None => name.parse().map(Self::Step),
        };
        label.map_err(|_| {
            Error::new(format!("{} is not a number, or a choice such as choice1.", quoted(name)))
        })
    }
}
