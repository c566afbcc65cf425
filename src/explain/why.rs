//! Why a value is gone: the steps that it rests on, back to the starting domains and the choices.

use super::Status;
use crate::engine::{Constraint, Trace};
use crate::model::{Literal, Variable};

/// One thing that a step relied on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A fact of the starting domains, such as `A[5] ≠ B[5]`.
    Given(String),
    Step(usize),
}

/// A chain may be as long as the trace, and nobody reads more of one than this.
const MAX_STEPS: usize = 200;

/// The implication graph under one step.
#[derive(Clone, PartialEq, Eq)]
pub struct Reasons {
    /// That step and the steps that it rests on, earliest first.
    pub steps: Vec<usize>,
    /// Whether there are earlier ones still, past `MAX_STEPS`.
    pub is_cut_short: bool,
}

impl Reasons {
    pub fn under(trace: &Trace, last: usize) -> Self {
        let mut steps = Vec::new();
        let mut needed = vec![last];
        while steps.len() < MAX_STEPS
            && let Some(step) = needed.iter().copied().max()
        {
            steps.push(step);
            needed.retain(|&other| other != step);
            visit(trace, step, &mut |_, earlier| needed.extend(earlier));
        }
        steps.reverse();
        Self { steps, is_cut_short: !needed.is_empty() }
    }

    /// A step from before the part that was followed gets the benefit of the doubt.
    pub fn may_include(&self, step: usize) -> bool {
        self.steps.binary_search(&step).is_ok() || self.is_cut_short && step < self.steps[0]
    }

    /// What `step` relied on directly.
    pub fn direct(trace: &Trace, step: usize) -> Vec<Reason> {
        let position = trace.constraint_of(step).map_or(0, |constraint| constraint.position);
        let mut reasons = Vec::new();
        visit(trace, step, &mut |fact, earlier| {
            let given = fact
                .filter(|_| earlier.is_empty())
                .map(|fact| Reason::Given(fact.text(trace.options().table().symbol, position)));
            for reason in earlier.iter().map(|&earlier| Reason::Step(earlier)).chain(given) {
                if !reasons.contains(&reason) {
                    reasons.push(reason);
                }
            }
        });
        reasons
    }

    /// What `step` established, such as `α[2] = 1`.
    pub fn conclusion(trace: &Trace, step: usize) -> String {
        if let Some(choice) = trace.choice_at(step) {
            return choice.text();
        }
        let encoding = trace.options().table();
        let enforced = trace.constraint_of(step).zip(trace.enforced_by(step));
        let text = |(constraint, number): (Constraint, usize)| {
            Some(
                constraint
                    .clause(encoding)
                    .literals()
                    .nth(number)?
                    .text(encoding.symbol, constraint.position),
            )
        };
        enforced.and_then(text).unwrap_or_else(|| "conflict".to_owned())
    }
}

/// Calls `found` for each literal of the step's clause, with the fact that made it false (none for
/// the one enforced) and the earlier steps on its variables that the step needed.
fn visit(trace: &Trace, step: usize, found: &mut dyn FnMut(Option<Literal>, &[usize])) {
    let Some(constraint) = trace.constraint_of(step) else { return };
    let before = trace.at(step - 1);
    let p = constraint.position;
    for (number, literal) in constraint.clause(trace.options().table()).literals().enumerate() {
        let mut earlier: Vec<_> = literal
            .variables(p)
            .into_iter()
            .flat_map(|variable| before.steps_on(variable))
            .collect();
        if literal.is_pair() && !earlier.is_empty() {
            earlier.sort_unstable();
            earlier.dedup();
            let suffices = |count: usize| {
                would_fire_alike(
                    trace,
                    step,
                    constraint,
                    count.checked_sub(1).map_or(0, |last| earlier[last]),
                )
            };
            earlier.truncate(
                (0..earlier.len()).find(|&count| suffices(count)).unwrap_or(earlier.len()),
            );
        }
        found((trace.enforced_by(step) != Some(number)).then(|| literal.negated()), &earlier);
    }
}

/// Whether the step would remove at least as much with A and B as they were after `pair_step`.
fn would_fire_alike(trace: &Trace, step: usize, constraint: Constraint, pair_step: usize) -> bool {
    let domain = |variable: Variable| {
        trace.at(if variable.is_alpha() { step - 1 } else { pair_step }).domain(variable)
    };
    match Status::with_domains(trace, trace.rules(), constraint, &domain) {
        Status::Conflict => true,
        Status::Prunes(would) if !trace.at(step).is_conflict() => {
            trace.at(step).prunings().iter().all(|did| {
                would.iter().any(|would| {
                    would.variable == did.variable && did.removed.without(&would.removed).is_none()
                })
            })
        }
        _ => false,
    }
}
