//! Whether someone's own encoding has removed what a solution needs.

use crate::check::{Supports, Verdict};
use crate::engine::{Trace, propagate};
use crate::model::{Instance, Side};

/// What was lost by `step`, as the end of a sentence.
pub fn wrong_loss(trace: &Trace, step: usize) -> Option<String> {
    if !trace.options().encoding.is_own() || trace.has_fixed_alpha() {
        return None;
    }
    let now = trace.at(step);
    let slots = trace.slots();
    let [a, b] = Side::BOTH
        .map(|side| slots.vector(side).map(|variable| trace.at(0).domain(variable)).collect());
    let mut asked = Instance {
        a,
        b,
        names: slots.names.clone(),
        options: trace.options().order_only(),
        ..Instance::default()
    };
    for choice in trace.choices_made().take(now.choice_count()) {
        asked.set_domain(choice.variable, &choice.applied_to(&asked.domain(choice.variable)).ok()?);
    }
    let reference = propagate(&asked);
    let supports = Supports::at(reference.at(0));
    if now.is_conflict() {
        return (supports.verdict() != Verdict::NoSolution)
            .then(|| "there is a solution".to_owned());
    }
    slots.distinct().find_map(|variable| {
        let gone = asked.domain(variable).without(&now.domain(variable))?;
        let needed = supports
            .unsupported(variable)
            .map_or(Some(gone.clone()), |unsupported| gone.without(&unsupported))?;
        Some(format!(
            "{} = {} is in a solution, and was removed",
            slots.label(variable, ""),
            needed.min()
        ))
    })
}
