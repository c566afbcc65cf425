//! Marking a learner's guess at the next step. Any step that can be taken now is right.

use std::collections::BTreeSet;

use super::Status;
use crate::engine::{Constraint, Trace};
use crate::model::Variable;
use crate::words::joined;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// This value goes next.
    Loses(Variable, i32),
    /// A constraint is broken.
    Failure,
}

/// The constraint that makes the guess come true after `step`, or the reason why none does.
pub fn judge(trace: &Trace, step: usize, guess: Guess, number: u8) -> Result<Constraint, String> {
    let (options, n) = (trace.options(), trace.length());
    let status = |constraint| Status::at(trace, step, constraint);
    let has_number = |constraint: &Constraint| constraint.clause(options.table()).number == number;
    let Guess::Loses(variable, value) = guess else {
        let mut numbered =
            (0..=n + 1).flat_map(|p| Constraint::all_at(p, options, n)).filter(has_number);
        let broken = numbered.find(|&constraint| status(constraint) == Status::Conflict);
        return broken.ok_or_else(|| {
            format!("({number}) is not broken anywhere: at every index it can still be satisfied.")
        });
    };
    let name = variable.label(options.table().symbol);
    if !trace.at(step).domain(variable).contains(value) {
        return Err(format!("{name} does not have {value} now, so it cannot lose it."));
    }
    let places = trace.slots().names.places(variable);
    let mentions_it = |constraint: &Constraint| {
        constraint.clause(options.table()).terms().any(|term| {
            term.variables(constraint.position).iter().any(|other| places.contains(other))
        })
    };
    let positions: BTreeSet<_> =
        places.iter().flat_map(|place| [place.index(), place.index() + 1]).collect();
    let nearby = positions.into_iter().flat_map(|p| Constraint::all_at(p, options, n));
    let (chosen, others): (Vec<_>, Vec<_>) = nearby.filter(mentions_it).partition(has_number);
    let removes_it = |constraint: &Constraint| matches!(status(*constraint), Status::Prunes(prunings) if prunings.iter().any(|pruning| pruning.variable == variable && pruning.removed.contains(value)));
    if let Some(right) = chosen.iter().copied().find(removes_it) {
        return Ok(right);
    }
    let explain = |&constraint: &Constraint| status(constraint).sentence(trace, step, constraint);
    let mut why_not = if chosen.is_empty() {
        format!("({number}) does not mention {name}.")
    } else {
        joined(chosen.iter().take(2).map(explain), " ")
    };
    if others.iter().any(removes_it) {
        why_not += &format!(" {name} can lose {value} now, but by another constraint.");
    }
    Err(why_not)
}
