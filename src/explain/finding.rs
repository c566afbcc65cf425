//! A verdict of the proof for every length, in words.

use crate::check::{Property, Proved, Supports, Verdict, rejecting, settings};
use crate::engine::propagate;
use crate::model::Instance;
use crate::words::joined;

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
    let written = || written_settings(instance);
    match property {
        Property::KeepsSolutions => format!("is in order, but {}", rejection(instance)),
        Property::RejectsOthers => {
            format!("is out of order, but {} satisfies every clause", written()[0])
        }
        Property::CountsOnce => format!(
            "is in order, and both {} satisfy every clause, so a solver would count it again",
            written().join(" and ")
        ),
        Property::Gac => missing_support(instance),
    }
}

fn pairs(fixed: &Instance) -> Vec<[i32; 2]> {
    fixed.a.iter().zip(fixed.b.iter()).map(|(a, b)| [a.min(), b.min()]).collect()
}

/// Up to two, such as `X = ⟨1, 0⟩`.
fn written_settings(fixed: &Instance) -> Vec<String> {
    let symbol = fixed.options.encoding.symbol;
    let written = |setting: Vec<i32>| format!("{symbol} = ⟨{}⟩", joined(setting, ", "));
    settings(&fixed.options, &pairs(fixed)).into_iter().map(written).collect()
}

/// Such as `(1) and (3) together reject it: propagation breaks (3) at i = 2`.
fn rejection(fixed: &Instance) -> String {
    let culprits = rejecting(&fixed.options, &pairs(fixed));
    let verb = if culprits.iter().count() == 1 { "rejects" } else { "together reject" };
    let trace = propagate(fixed);
    let table = fixed.options.table();
    let broken = trace.constraint_of(trace.last_step()).filter(|_| trace.failed());
    match broken.filter(|broken| culprits.contains(broken.clause(table).number)) {
        Some(broken) => format!("{culprits} {verb} it: propagation breaks {}", broken.name(table)),
        None => {
            let symbol = fixed.options.encoding.symbol;
            format!("{culprits} {verb} it, whatever {symbol} is")
        }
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
