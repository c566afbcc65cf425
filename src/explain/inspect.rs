//! What one constraint would do if it were revised now.

use super::{Role, Term, losses};
use crate::engine::{
    Constraint, Moment, Pruning, Rules, Ruling, Site, Stage, Store, Trace, unit_rule,
};
use crate::model::{Clause, Domain, Interval, Literal, Variable};
use crate::words::listed;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Status {
    /// This literal of the clause is true whatever happens.
    Satisfied(usize),
    /// These literals, two or more, may each still be true.
    Open(Vec<usize>),
    /// This literal must hold, and enforcing it removes nothing.
    Supported(usize),
    Prunes(Vec<Pruning>),
    Conflict,
}

impl Status {
    pub fn at(trace: &Trace, step: usize, constraint: Constraint) -> Self {
        let moment = trace.at(step);
        Self::with_domains(trace, trace.rules(), constraint, &|variable| moment.domain(variable))
    }

    /// What the constraint would do on whole domains, if on bounds only it does otherwise.
    pub(super) fn past_bounds(trace: &Trace, step: usize, constraint: Constraint) -> Option<Self> {
        if !trace.options().bounds {
            return None;
        }
        let moment = trace.at(step);
        let rules = trace.rules().on_whole_domains();
        let whole =
            Self::with_domains(trace, &rules, constraint, &|variable| moment.domain(variable));
        (whole != Self::at(trace, step, constraint)).then_some(whole)
    }

    /// Runs the engine's own revision on a scratch store.
    pub(super) fn with_domains(
        trace: &Trace,
        rules: &Rules,
        constraint: Constraint,
        domain: &dyn Fn(Variable) -> Domain,
    ) -> Self {
        let Scratch { variables, site, mut store } = Scratch::new(trace, constraint, domain);
        let before = [0, 1, 2, 3].map(|slot| store.domains().get(slot));
        let outcomes = rules.outcomes(&site, &store);
        if rules.revise(&site, constraint.task(), &mut store).is_err() {
            return Self::Conflict;
        }
        let mut prunings = Vec::new();
        for (slot, variable) in variables.into_iter().enumerate() {
            if let Some(removed) = before[slot].without(&store.domains().get(slot)) {
                prunings.extend(Pruning::at_every_place(variable, removed, &trace.slots().names));
            }
        }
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

    pub(super) fn removes(&self, variable: Variable, value: i32) -> bool {
        let Self::Prunes(prunings) = self else { return false };
        prunings.iter().any(|it| it.variable == variable && it.removed.contains(value))
    }

    /// What the constraint does after `step`. [`terms_at`] shows why.
    pub fn sentence(&self, trace: &Trace, step: usize, constraint: Constraint) -> String {
        let encoding = trace.options().table();
        let wording = Wording {
            moment: trace.at(step),
            clause: constraint.clause(encoding),
            name: constraint.name(encoding),
            position: constraint.position,
            symbol: encoding.symbol,
        };
        match Self::past_bounds(trace, step, constraint) {
            Some(whole) => wording.on_bounds_only(self, &whole),
            None => wording.plain(self),
        }
    }
}

/// The constraint's formula after `step`, with what the domains make of each term.
pub fn terms_at(trace: &Trace, step: usize, constraint: Constraint) -> Vec<Term> {
    let moment = trace.at(step);
    let scratch = Scratch::new(trace, constraint, &|variable| moment.domain(variable));
    let outcomes = trace.rules().outcomes(&scratch.site, &scratch.store);
    let encoding = trace.options().table();
    let clause = constraint.clause(encoding);
    let ruling = unit_rule(clause, |literal| outcomes.allow(literal));
    let role = |number: usize, term: Literal| {
        let by_side =
            |premise, conclusion| if clause.is_premise(number) { premise } else { conclusion };
        match ruling {
            Ruling::Satisfied(it) if it == number => {
                by_side(Role::SatisfiesAsFalse, Role::SatisfiesAsTrue)
            }
            Ruling::Enforce(it, _) if it == number => by_side(Role::MadeFalse, Role::MadeTrue),
            _ if !outcomes.allow(term) => Role::False,
            _ if !outcomes.allow(term.negated()) => Role::True,
            Ruling::Satisfied(_) => Role::Unknown,
            _ => by_side(Role::MayBeFalse, Role::MayBeTrue),
        }
    };
    let term = |(number, term): (usize, Literal)| Term {
        text: term.text(encoding.symbol, constraint.position),
        role: role(number, term),
        variables: term.variables(constraint.position),
        connective: clause.connective_after(number),
    };
    clause.terms().enumerate().map(term).collect()
}

/// A store that holds just one position.
struct Scratch {
    /// In the order of their slots.
    variables: [Variable; 4],
    site: Site,
    store: Store,
}

impl Scratch {
    fn new(trace: &Trace, constraint: Constraint, domain: &dyn Fn(Variable) -> Domain) -> Self {
        let p = constraint.position;
        let slots = trace.slots();
        let variables = [
            Variable::A(p),
            Variable::B(p),
            Variable::Alpha(p.wrapping_sub(1)),
            Variable::Alpha(p),
        ];
        let domain_or_bit = |variable: Variable| {
            let exists = slots.has(variable) && variable.index() <= slots.n();
            if exists { domain(variable) } else { Interval::BIT.into() }
        };
        let store = Store::new(variables.into_iter().map(domain_or_bit).collect());
        let pair = if slots.is_one_variable(p) { [0, 0] } else { [0, 1] };
        let site = Site { stage: Stage::of(p, slots.n()), pair, before: 2, after: 3 };
        Self { variables, site, store }
    }
}

/// One constraint at one step, to be put into words.
struct Wording<'a> {
    moment: Moment<'a>,
    clause: &'a Clause,
    name: String,
    position: usize,
    symbol: &'static str,
}

impl Wording<'_> {
    fn plain(&self, status: &Status) -> String {
        let name = &self.name;
        match status {
            Status::Satisfied(_) => format!("{name} is already satisfied, so it removes nothing."),
            Status::Open(_) => {
                format!("{name} cannot fire yet: there is still more than one way to satisfy it.")
            }
            Status::Supported(number) => {
                format!("{name} demands {}, but that removes nothing.", self.demand(*number))
            }
            Status::Prunes(prunings) => format!("{name} can fire: {}", self.losses(prunings)),
            Status::Conflict => format!("{name} is broken by the domains, so propagation fails."),
        }
    }

    /// Where a hole goes unseen. `whole` is the status on whole domains.
    fn on_bounds_only(&self, status: &Status, whole: &Status) -> String {
        let name = &self.name;
        let p = self.position;
        let reason = match status {
            Status::Open(numbers) => format!(
                "{name} cannot fire: on bounds only it does not see that A[{p}] and B[{p}] share \
                no value, so {} count as open.",
                self.listed(numbers)
            ),
            Status::Supported(number) => format!(
                "{name} demands {}, but on bounds only that removes nothing, as it sees just the \
                least and greatest values.",
                self.demand(*number)
            ),
            Status::Prunes(_) => format!(
                "{} On bounds only it sees just the least and greatest values.",
                self.plain(status)
            ),
            Status::Satisfied(_) | Status::Conflict => return self.plain(status),
        };
        let otherwise = match whole {
            Status::Satisfied(_) => "it would already be satisfied.".to_owned(),
            Status::Open(_) => "it would still wait.".to_owned(),
            Status::Supported(_) => "it would remove nothing either.".to_owned(),
            Status::Prunes(prunings) => format!("it would give this: {}", self.losses(prunings)),
            Status::Conflict => "it would be broken.".to_owned(),
        };
        format!("{reason} On whole domains {otherwise}")
    }

    fn term(&self, number: usize) -> Literal {
        self.clause.terms().nth(number).expect("the status is of this clause")
    }

    fn text(&self, number: usize) -> String {
        self.term(number).text(self.symbol, self.position)
    }

    fn listed(&self, numbers: &[usize]) -> String {
        listed(&numbers.iter().map(|&number| self.text(number)).collect::<Vec<_>>())
    }

    fn demand(&self, number: usize) -> String {
        let term = self.term(number);
        let demand = if self.clause.is_premise(number) { term.negated() } else { term };
        demand.text(self.symbol, self.position)
    }

    fn losses(&self, prunings: &[Pruning]) -> String {
        losses(prunings, &self.moment.history.slots, self.symbol)
    }
}
