//! One's own encoding on trial: its verdicts, and the instance that is stepped through beside it.

use std::rc::Rc;

use gaclex::unstable::check::{Property, Proved};
use gaclex::unstable::explain::Finding;
use gaclex::unstable::model::Options;
use gaclex::{Instance, Trace, propagate};

use crate::board::Draft;
use crate::derived::{Memo, Shared};
use crate::steps::{Cursor, Place};

/// Clauses under an order, and the number of values that their verdicts are asked for.
pub type Question = (Options, Option<u32>);

/// The verdicts, the one that is asked for, and the Propagate view's instance.
type Request = (Shared<Proved>, Option<Property>, Rc<Instance>);

#[derive(Clone)]
pub struct Trial {
    /// The verdict whose counterexample is wanted, for as long as it has one.
    pub asked: Option<Property>,
    pub place: Place,
    proofs: Memo<Question, Proved>,
    exhibits: Memo<Request, Exhibit>,
}

/// It opens at its end, where the fault shows.
impl Default for Trial {
    fn default() -> Self {
        Self { asked: None, place: Place::End, proofs: Memo::default(), exhibits: Memo::default() }
    }
}

/// What stands on the board beside the editor.
pub struct Exhibit {
    /// `None` if every verdict holds, and the instance is only an example.
    pub refutation: Option<Refutation>,
    pub instance: Rc<Instance>,
    pub trace: Shared<Trace>,
}

pub struct Refutation {
    pub property: Property,
    /// Completes a sentence that starts with the instance.
    pub fault: String,
}

#[derive(Clone, PartialEq)]
pub struct ShownTrial {
    pub proved: Shared<Proved>,
    pub exhibit: Shared<Exhibit>,
    pub cursor: Cursor,
}

impl Trial {
    pub fn ask(&mut self, property: Property) {
        self.asked = Some(property);
        self.place = Place::End;
    }

    pub fn shown(&self, question: Question, on_board: Rc<Instance>) -> ShownTrial {
        let proved = self.proofs.get(question, |(options, values)| Proved::of(options, *values));
        let exhibit = self.exhibits.get((proved.clone(), self.asked, on_board), Exhibit::of);
        ShownTrial { cursor: self.place.cursor(exhibit.trace.last_step()), proved, exhibit }
    }
}

impl Exhibit {
    fn of((proved, asked, on_board): &Request) -> Self {
        for property in asked.iter().copied().chain(Property::ALL) {
            if let Finding::Refuted { instance, fault } = Finding::of(proved, property) {
                return Self::new(Some(Refutation { property, fault }), instance.clone());
            }
        }
        let papers = Draft::default();
        let example = if proved.covers(on_board) { on_board } else { papers.instance() };
        let options = proved.options().clone();
        Self::new(None, Instance { options, fixed_alpha: Vec::new(), ..(**example).clone() })
    }

    fn new(refutation: Option<Refutation>, instance: Instance) -> Self {
        Self { refutation, trace: propagate(&instance).into(), instance: Rc::new(instance) }
    }

    pub fn refuted(&self) -> Option<Property> {
        self.refutation.as_ref().map(|refutation| refutation.property)
    }
}

impl ShownTrial {
    /// The row of the clause that fires at this step.
    pub fn firing(&self) -> Option<usize> {
        self.exhibit.trace.constraint_of(self.cursor.step).map(|constraint| constraint.row)
    }
}
