//! Everything that a trace depends on, and the trace that follows from it.

use std::cell::Cell;
use std::rc::Rc;

use gaclex::unstable::engine::Schedule;
use gaclex::unstable::model::Choice;
use gaclex::{Error, Instance, Trace, propagate};

use crate::derived::{Previous, Shared};

#[derive(Clone, Debug, PartialEq)]
pub struct RunInputs {
    /// Without its choices, so that making one copies no vector.
    pub instance: Rc<Instance>,
    pub choices: Vec<Choice>,
    pub schedule: Schedule,
}

pub struct Propagated {
    pub trace: Shared<Trace>,
    /// Why the trace has fewer choices than were asked for.
    pub refused_choice: Option<Error>,
    /// The trace before this one, of the same instance. While this one is on screen it cannot be
    /// changed, so the next is made from that, and the two take turns without a copy.
    spare: Cell<Option<Shared<Trace>>>,
}

impl Propagated {
    pub fn of(run: &RunInputs, previous: Previous<RunInputs, Self>) -> Self {
        let related = previous.filter(|(old, _)| old.instance == run.instance && old.is_leftmost());
        let related = related.map(|(_, propagated)| propagated);
        let mut trace = related.map_or_else(|| propagate(&run.instance), Self::trace_to_change);
        let shared = shared_choices(&trace, &run.choices);
        while trace.choices_made().len() > shared {
            trace.backtrack();
        }
        let made = trace.choices_made().len();
        let refused_choice = trace.make_all(&run.choices[made..]).err();
        if !run.is_leftmost() {
            // Every order reaches the same fixpoints, and so allows the same choices.
            let choices: Vec<_> = trace.choices_made().collect();
            trace = Trace::scheduled(&run.instance, &choices, &run.schedule).unwrap_or(trace);
        }
        let spare = Cell::new(related.map(|propagated| propagated.trace.clone()));
        Self { trace: trace.into(), refused_choice, spare }
    }

    fn trace_to_change(&self) -> Trace {
        let Shared(trace) = self.spare.take().unwrap_or_else(|| self.trace.clone());
        Rc::unwrap_or_clone(trace)
    }
}

impl RunInputs {
    /// Whether every step is the one that the paper's order takes.
    pub fn is_leftmost(&self) -> bool {
        self.schedule == Schedule::default()
    }
}

/// How many choices a trace has made as `choices` would.
pub fn shared_choices(trace: &Trace, choices: &[Choice]) -> usize {
    trace.choices_made().zip(choices).take_while(|(made, wanted)| made == *wanted).count()
}
