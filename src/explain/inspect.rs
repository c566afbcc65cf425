//! What one constraint would do if it were revised now.

use super::losses;
use crate::engine::{Constraint, Moment, Pruning, Ruling, Site, Stage, Store, Trace, unit_rule};
use crate::model::{Domain, Interval, Literal, Variable};
use crate::words::listed;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// This literal of the clause is true whatever happens.
    Satisfied(usize),
    /// These literals, two or more, may each still be true.
    Open(Vec<usize>),
    /// This literal must hold, and every value has a partner that makes it hold.
    Supported(usize),
    Prunes(Vec<Pruning>),
    Conflict,
}

impl Status {
    pub fn at(trace: &Trace, step: usize, constraint: Constraint) -> Self {
        let moment = trace.at(step);
        Self::with_domains(trace, constraint, &|variable| moment.domain(variable))
    }

    /// Runs the engine's own revision on a scratch store that holds just this position.
    pub(super) fn with_domains(
        trace: &Trace,
        constraint: Constraint,
        domain: &dyn Fn(Variable) -> Domain,
    ) -> Self {
        let (p, n) = (constraint.position, trace.length());
        let variables = [
            Variable::A(p),
            Variable::B(p),
            Variable::Alpha(p.wrapping_sub(1)),
            Variable::Alpha(p),
        ];
        let or_bit = |variable: Variable| {
            if trace.slots().has(variable) && variable.index() <= n {
                domain(variable)
            } else {
                Interval::BIT.into()
            }
        };
        let mut store = Store::new(variables.into_iter().map(or_bit).collect());
        let pair = [0, usize::from(!trace.slots().is_one_variable(p))];
        let site = Site { stage: Stage::of(p, n), pair, before: 2, after: 3 };
        let outcomes = trace.rules().outcomes(&site, &store);
        if trace.rules().revise(&site, constraint.task(), &mut store).is_err() {
            return Self::Conflict;
        }
        let lost = |slot: usize| {
            let removed = or_bit(variables[slot]).without(&store.domains().get(slot))?;
            Some(Pruning { variable: variables[slot], removed })
        };
        let everywhere = |Pruning { variable, removed }| {
            trace
                .slots()
                .names
                .places(variable)
                .into_iter()
                .map(move |variable| Pruning { variable, removed: removed.clone() })
        };
        let prunings: Vec<_> = (0..variables.len()).filter_map(lost).flat_map(everywhere).collect();
        let clause = constraint.clause(trace.options().table());
        match unit_rule(clause, |literal| outcomes.allow(literal)) {
            Ruling::Satisfied(number) => Self::Satisfied(number),
            Ruling::Wait(open) => Self::Open(open),
            Ruling::Enforce(number, _) if prunings.is_empty() => Self::Supported(number),
            Ruling::Enforce(..) => Self::Prunes(prunings),
            Ruling::Conflict => Self::Conflict,
        }
    }

    /// Whether revising the constraint would be a step.
    pub fn is_waiting(&self) -> bool {
        matches!(self, Self::Prunes(_) | Self::Conflict)
    }

    /// Why the constraint does what it does, from the domains after `step`.
    pub fn sentence(&self, trace: &Trace, step: usize, constraint: Constraint) -> String {
        let (encoding, p) = (trace.options().table(), constraint.position);
        let (clause, name) = (constraint.clause(encoding), constraint.name(encoding));
        let terms: Vec<_> = clause.terms().collect();
        let text = |number: usize| terms[number].text(encoding.symbol, p);
        let evidence = |number: usize| evidence(trace.at(step), terms[number], p, encoding.symbol);
        match self {
            &Self::Satisfied(number) if number < clause.premises.len() => {
                format!(
                    "{name} is already satisfied: its premise {} is false, as {}.",
                    text(number),
                    evidence(number)
                )
            }
            &Self::Satisfied(number) if matches!(terms[number], Literal::Pair(_)) => {
                format!(
                    "{name} is already satisfied: {} holds, as {}.",
                    text(number),
                    evidence(number)
                )
            }
            &Self::Satisfied(number) => {
                format!("{name} is already satisfied: {} holds.", text(number))
            }
            Self::Open(numbers) => {
                let open: Vec<_> = numbers.iter().map(|&number| text(number)).collect();
                format!(
                    "{name} cannot fire yet: {} are still open, and it fires only when at most one is.",
                    listed(&open)
                )
            }
            &Self::Supported(number) => {
                let demand = if number < clause.premises.len() {
                    terms[number].negated()
                } else {
                    terms[number]
                };
                format!(
                    "{name} demands {}, but that removes nothing, as {}.",
                    demand.text(encoding.symbol, p),
                    evidence(number)
                )
            }
            Self::Prunes(prunings) => {
                format!("{name} can fire: {}", losses(prunings, trace.slots(), encoding.symbol))
            }
            Self::Conflict => format!("{name} is broken by the domains, so propagation fails."),
        }
    }
}

/// Such as `A[3] is 0 or 1 and B[3] is 1`.
fn evidence(moment: Moment, term: Literal, position: usize, symbol: &'static str) -> String {
    if matches!(term, Literal::Pair(_)) && moment.history.slots.is_one_variable(position) {
        return format!("both are {}", moment.history.slots.label(Variable::A(position), symbol));
    }
    let describe = |variable: Variable| {
        let (name, domain) = (variable.label(symbol), moment.domain(variable));
        match domain.size() {
            1 => format!("{name} is {domain}"),
            2 => format!("{name} is {} or {}", domain.min(), domain.max()),
            _ => format!("{name} is in {domain}"),
        }
    };
    listed(&term.variables(position).into_iter().map(describe).collect::<Vec<_>>())
}
