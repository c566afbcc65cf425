//! Marking a learner's guess at the next step. Any step that can be taken now is right.

use std::collections::BTreeSet;

use super::Status;
use crate::engine::{Constraint, Trace};
use crate::model::{Literal, Options, Variable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// This value is removed next.
    Loses(Variable, i32),
    /// A constraint is broken.
    Failure,
}

/// Why a guess is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Objection {
    pub text: String,
    /// The constraint whose terms show it, if any does.
    pub about: Option<Constraint>,
}

impl Objection {
    fn plain(text: String) -> Self {
        Self { text, about: None }
    }

    fn from_status(trace: &Trace, step: usize, constraint: Constraint) -> Self {
        let text = Status::at(trace, step, constraint).sentence(trace, step, constraint);
        Self { text, about: Some(constraint) }
    }
}

/// The constraint that makes the guess come true after `step`, or the reason why none does.
pub fn judge(
    trace: &Trace,
    step: usize,
    guess: Guess,
    number: u8,
) -> Result<Constraint, Objection> {
    match guess {
        Guess::Loses(variable, value) => judge_loss(trace, step, variable, value, number),
        Guess::Failure => judge_failure(trace, step, number),
    }
}

fn judge_failure(trace: &Trace, step: usize, number: u8) -> Result<Constraint, Objection> {
    let options = trace.options();
    if let Some(why) = why_not_posted(options, number) {
        return Err(Objection::plain(why));
    }
    let n = trace.length();
    let numbered = (0..=n + 1)
        .flat_map(|p| Constraint::all_at(p, options, n))
        .filter(|constraint| constraint.clause(options.table()).number == number);
    let mut why_not = Objection::plain(unbroken(options, number));
    for constraint in numbered {
        let status = Status::at(trace, step, constraint);
        if status == Status::Conflict {
            return Ok(constraint);
        }
        if Status::past_bounds(trace, step, constraint) == Some(Status::Conflict) {
            why_not = Objection::from_status(trace, step, constraint);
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
) -> Result<Constraint, Objection> {
    let encoding = trace.options().table();
    let name = variable.label(encoding.symbol);
    if !trace.at(step).domain(variable).contains(value) {
        return Err(Objection::plain(format!("{value} is not in the domain of {name} now.")));
    }
    let (chosen, others): (Vec<_>, Vec<_>) = constraints_on(trace, variable)
        .into_iter()
        .partition(|constraint| constraint.clause(encoding).number == number);
    let status = |constraint| Status::at(trace, step, constraint);
    let removes_it = |&constraint: &Constraint| status(constraint).removes(variable, value);
    if let Some(right) = chosen.iter().copied().find(removes_it) {
        return Ok(right);
    }
    let is_held_back = |constraint: Constraint| {
        let whole = Status::past_bounds(trace, step, constraint);
        whole.is_some_and(|whole| whole.removes(variable, value))
    };
    // The learner meant one that only "bounds only" holds back, or else one that has work left.
    let unlikelihood = |&constraint: &Constraint| {
        let is_idle = matches!(status(constraint), Status::Satisfied(_));
        (!is_held_back(constraint), is_idle, constraint.position != variable.index())
    };
    let could_ever = |&constraint: &Constraint| could_remove(trace, constraint, variable, value);
    let meant = chosen.iter().copied().filter(could_ever).min_by_key(unlikelihood);
    let mut objection = match (why_not_posted(trace.options(), number), meant) {
        (Some(why), _) => Objection::plain(why),
        _ if chosen.is_empty() => Objection::plain(format!("({number}) does not mention {name}.")),
        (_, None) => Objection::plain(format!("({number}) never removes {value} from {name}.")),
        // To say what it does remove would give an answer away.
        (_, Some(meant)) if status(meant).is_waiting() && !is_held_back(meant) => Objection {
            text: format!("{} does not remove {value} from {name}.", meant.name(encoding)),
            about: Some(meant),
        },
        (_, Some(meant)) => Objection::from_status(trace, step, meant),
    };
    if others.iter().any(removes_it) {
        objection.text += " Another constraint removes that value.";
    }
    Err(objection)
}

/// A clause with `α[i] = 0` can take only the 1 from α[i], whatever the domains are.
fn could_remove(trace: &Trace, constraint: Constraint, variable: Variable, value: i32) -> bool {
    let denies_it = |literal: Literal| {
        let is_on_it = literal.variables(constraint.position) == [variable];
        is_on_it && matches!(literal, Literal::Before(kept) | Literal::After(kept) if kept != value)
    };
    !variable.is_alpha() || constraint.clause(trace.options().table()).literals().any(denies_it)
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
