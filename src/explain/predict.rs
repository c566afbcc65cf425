//! Marking a learner's guess at the next step. Any step that can be taken now is right.

use std::collections::BTreeSet;

use super::Status;
use crate::engine::{Constraint, Trace};
use crate::model::{Options, Variable};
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
    match guess {
        Guess::Loses(variable, value) => judge_loss(trace, step, variable, value, number),
        Guess::Failure => judge_failure(trace, step, number),
    }
}

fn judge_failure(trace: &Trace, step: usize, number: u8) -> Result<Constraint, String> {
    let options = trace.options();
    if let Some(why) = why_not_posted(options, number) {
        return Err(why);
    }
    let n = trace.length();
    let numbered = (0..=n + 1)
        .flat_map(|p| Constraint::all_at(p, options, n))
        .filter(|constraint| constraint.clause(options.table()).number == number);
    let mut why_not = unbroken(options, number);
    for constraint in numbered {
        let status = Status::at(trace, step, constraint);
        if status == Status::Conflict {
            return Ok(constraint);
        }
        if Status::past_bounds(trace, step, constraint) == Some(Status::Conflict) {
            why_not = status.sentence(trace, step, constraint);
        }
    }
    Err(why_not)
}

/// A formula may be past satisfying while none of its clauses is, so only they are spoken of.
fn unbroken(options: &Options, number: u8) -> String {
    if options.posted_clauses().any(|clause| clause.number == number && clause.part.is_some()) {
        format!("({number}) is not broken anywhere: each of its clauses can still be satisfied.")
    } else {
        format!("({number}) is not broken anywhere: at every index it can still be satisfied.")
    }
}

fn judge_loss(
    trace: &Trace,
    step: usize,
    variable: Variable,
    value: i32,
    number: u8,
) -> Result<Constraint, String> {
    let encoding = trace.options().table();
    let name = variable.label(encoding.symbol);
    if !trace.at(step).domain(variable).contains(value) {
        return Err(format!("{name} does not have {value} now, so it cannot lose it."));
    }
    let (mut chosen, others): (Vec<_>, Vec<_>) = constraints_on(trace, variable)
        .into_iter()
        .partition(|constraint| constraint.clause(encoding).number == number);
    let status = |constraint| Status::at(trace, step, constraint);
    let removes_it = |&constraint: &Constraint| status(constraint).removes(variable, value);
    if let Some(right) = chosen.iter().copied().find(removes_it) {
        return Ok(right);
    }
    // One that would remove the value but for "bounds only" is the one that the learner meant.
    let is_held_back = |&constraint: &Constraint| {
        let whole = Status::past_bounds(trace, step, constraint);
        whole.is_some_and(|whole| whole.removes(variable, value))
    };
    if chosen.iter().any(is_held_back) {
        chosen.retain(is_held_back);
    }
    // Of a formula's many clauses, those that are already satisfied say least.
    let is_idle_part = |&constraint: &Constraint| {
        constraint.clause(encoding).part.is_some()
            && matches!(status(constraint), Status::Satisfied(_))
    };
    if !chosen.iter().all(is_idle_part) {
        chosen.retain(|constraint| !is_idle_part(constraint));
    }
    let explain = |&constraint: &Constraint| status(constraint).sentence(trace, step, constraint);
    let mut why_not = match why_not_posted(trace.options(), number) {
        Some(why) => why,
        None if chosen.is_empty() => format!("({number}) does not mention {name}."),
        None => joined(chosen.iter().take(2).map(explain), " "),
    };
    if others.iter().any(removes_it) {
        why_not += &format!(" {name} can lose {value} now, but by another constraint.");
    }
    Err(why_not)
}

/// The posted constraints that mention `variable`, at any of its positions.
fn constraints_on(trace: &Trace, variable: Variable) -> Vec<Constraint> {
    let options = trace.options();
    let places = trace.slots().names.places(variable);
    let mentions_it = |constraint: &Constraint| {
        let terms = constraint.clause(options.table()).terms();
        let mut mentioned = terms.flat_map(|term| term.variables(constraint.position));
        mentioned.any(|other| places.contains(&other))
    };
    let positions: BTreeSet<_> =
        places.iter().flat_map(|place| [place.index(), place.index() + 1]).collect();
    let nearby = positions.into_iter().flat_map(|p| Constraint::all_at(p, options, trace.length()));
    nearby.filter(mentions_it).collect()
}

fn why_not_posted(options: &Options, number: u8) -> Option<String> {
    if options.is_off(number) {
        return Some(format!("({number}) is switched off."));
    }
    let is_posted = options.posted_numbers().contains(number);
    (!is_posted).then(|| format!("({number}) is not among the constraints here."))
}
