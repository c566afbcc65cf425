//! A verdict of the proof for every length, in words.

use crate::check::{Property, Proved, Supports, Verdict};
use crate::engine::propagate;
use crate::model::Instance;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Finding<'a> {
    Proved,
    Refuted {
        instance: &'a Instance,
        /// Completes a sentence that starts with the instance. It has no full stop.
        fault: String,
    },
}

impl<'a> Finding<'a> {
    /// [`Proved`] judges GAC by the fixpoints alone. To a reader it also means that no supported
    /// value goes, so here a lost solution refutes it.
    pub fn of(proved: &'a Proved, property: Property) -> Self {
        if property == Property::Gac
            && let Some(instance) = proved.counterexample(Property::KeepsSolutions)
        {
            let fault = "is a solution that the clauses reject, and reaching GAC includes \
                keeping every supported value";
            return Self::Refuted { instance, fault: fault.to_owned() };
        }
        match proved.counterexample(property) {
            Some(instance) => Self::Refuted { instance, fault: fault(property, instance) },
            None => Self::Proved,
        }
    }
}

fn fault(property: Property, instance: &Instance) -> String {
    let symbol = instance.options.encoding.symbol;
    match property {
        Property::KeepsSolutions => {
            format!("is in order, but no setting of {symbol} satisfies the clauses")
        }
        Property::RejectsOthers => {
            format!("is out of order, but some setting of {symbol} satisfies the clauses")
        }
        Property::CountsOnce => format!(
            "is in order with more than one setting of {symbol}, so a solver would count it again"
        ),
        Property::Gac => missing_support(instance),
    }
}

fn missing_support(fixpoint: &Instance) -> String {
    let trace = propagate(fixpoint);
    let supports = Supports::at(trace.end());
    if supports.verdict() == Verdict::NoSolution {
        return "is a fixpoint, though it has no solution".to_owned();
    }
    let (variable, values) =
        supports.all_unsupported().next().expect("the proof found that it is not GAC");
    format!("is a fixpoint at which {variable} = {} has no support", values.min())
}
