//! Everything that a trace depends on, and the trace that follows from it.

use std::rc::Rc;

use gaclex::unstable::engine::Schedule;
use gaclex::unstable::model::Choice;
use gaclex::{Error, Instance, Trace, propagate};

use crate::derived::{Previous, Shared};

#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    /// Without its choices, so that making one copies no vector.
    pub instance: Rc<Instance>,
    pub choices: Vec<Choice>,
    pub schedule: Schedule,
}

pub struct Propagated {
    pub trace: Shared<Trace>,
    /// Why the trace has fewer choices than were asked for.
    pub refused_choice: Option<Error>,
}

impl Propagated {
    pub fn of(run: &Run, previous: Previous<Run, Self>) -> Self {
        let mut trace = match previous {
            Some((old, propagated)) if old.instance == run.instance && old.is_leftmost() => {
                backtracked(&propagated.trace, &run.choices)
            }
            _ => propagate(&run.instance),
        };
        let made = trace.choices_made().len();
        let refused_choice = trace.make_all(&run.choices[made..]).err();
        if !run.is_leftmost() {
            // Every order reaches the same fixpoints, and so allows the same choices.
            let choices: Vec<_> = trace.choices_made().collect();
            trace = Trace::scheduled(&run.instance, &choices, &run.schedule).unwrap_or(trace);
        }
        Self { trace: trace.into(), refused_choice }
    }
}

impl Run {
    /// Whether every step is the one that the paper's order takes.
    pub fn is_leftmost(&self) -> bool {
        self.schedule == Schedule::default()
    }
}

/// How many choices a trace has made as `choices` would.
pub fn shared_choices(trace: &Trace, choices: &[Choice]) -> usize {
    trace.choices_made().zip(choices).take_while(|(made, wanted)| made == *wanted).count()
}

fn backtracked(trace: &Trace, choices: &[Choice]) -> Trace {
    let shared = shared_choices(trace, choices);
    let mut trace = trace.clone();
    while trace.choices_made().len() > shared {
        trace.backtrack();
    }
    trace
}
