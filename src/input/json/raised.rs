//! Serde's errors carry only text, so ours waits here with its kind.

use std::cell::Cell;

use serde::de;

use crate::Error;

#[derive(Default)]
pub struct Raised(Cell<Option<Error>>);

impl Raised {
    /// Keeps `error`, and returns one that makes Serde stop.
    pub fn raise<E: de::Error>(&self, error: Error) -> E {
        let stop = E::custom(&error);
        self.0.set(Some(error));
        stop
    }

    pub fn take(&self) -> Option<Error> {
        self.0.take()
    }
}
