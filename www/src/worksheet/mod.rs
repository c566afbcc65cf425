//! Exercises on paper: one's own instances, the dialog that gathers them, and the printed pages.

mod maker;
mod printed;

use std::rc::Rc;

use gaclex::unstable::output::{Sheet, Worksheet as Exercises};
use gaclex::{Error, Instance};
pub use maker::WorksheetMaker;
pub use printed::PrintedSheet;

#[derive(Clone)]
pub enum Action {
    Add(Rc<Instance>),
    LeaveOut(Rc<Instance>),
}

/// The instances that come before the six drawn exercises.
#[derive(Clone, Default, PartialEq)]
pub struct Worksheet {
    own: Vec<Rc<Instance>>,
}

impl Worksheet {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Add(instance) => self.own.push(instance),
            Action::LeaveOut(instance) => self.own.retain(|other| *other != instance),
        }
    }

    pub fn latex(&self, sheet: Sheet, seed: u32) -> Result<String, Error> {
        Ok(self.exercises(seed)?.latex(&[sheet]))
    }

    fn exercises(&self, seed: u32) -> Result<Exercises, Error> {
        Exercises::new(self.own.iter().map(|instance| &**instance), seed)
    }
}
