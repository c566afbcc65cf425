//! A finished propagation, read step by step.

use serde::Serialize;

use super::chain::Chain;
use super::schedule::{Queue, WithPicks};
use super::start::Start;
use super::{
    Agenda, Cause, Constraint, History, Leftmost, Moment, Order, Rules, Schedule, run_to_fixpoint,
};
use crate::Error;
use crate::model::{Domain, Instance, Options, Variable};
use crate::random::Random;

/// Propagates to a fixpoint or a conflict, and records every pruning with its cause.
///
/// The constraint that fires is always the leftmost that can prune, lowest number first.
///
/// ```
/// let instance = gaclex::Instance::new("1 _", "0 _")?;
/// let trace = gaclex::propagate(&instance);
/// assert_eq!(trace.conflict().map(|conflict| conflict.constraint), Some(4));
/// # Ok::<(), gaclex::Error>(())
/// ```
pub fn propagate(instance: &Instance) -> Trace {
    Trace::with_rules(instance, Rules::new(instance.options))
}

/// Which way a constraint was used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Its premises held, so its conclusion was enforced.
    Direct,
    /// Its conclusion was false, so a premise was denied.
    Contrapositive,
}

/// One firing of one constraint.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The constraint's number.
    pub constraint: u8,
    /// The paper's i; (1) has 0 and (6) has n.
    pub index: usize,
    /// Which way the constraint was used.
    pub direction: Direction,
    /// The facts that left it no choice, such as `α[2] = 1`.
    pub because: Vec<String>,
    /// One or two variables, with what each lost.
    pub prunings: Vec<Pruning>,
}

/// What one variable lost in one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pruning {
    /// The variable.
    pub variable: Variable,
    /// The values that it lost.
    pub removed: Domain,
}

/// A constraint that the domains can no longer satisfy.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Conflict {
    /// The constraint's number.
    pub constraint: u8,
    /// The paper's i.
    pub index: usize,
    /// The facts that together break it.
    pub because: Vec<String>,
}

/// The whole record of a propagation. Steps are stored packed, and spelled out when asked for.
#[derive(Clone, Debug)]
pub struct Trace {
    rules: Rules,
    history: History,
    conflict: Option<Cause>,
    revisions: u64,
    has_fixed_alpha: bool,
}

impl Trace {
    /// The steps, in order. A conflict is not among them.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = Step> + '_ {
        (0..self.step_count()).map(|before| self.step(before + 1))
    }

    /// What stopped the propagation, or `None` if it reached a fixpoint.
    pub fn conflict(&self) -> Option<Conflict> {
        let constraint = Constraint::from(self.conflict?);
        let encoding = self.options().encoding;
        Some(Conflict {
            constraint: constraint.clause(encoding).number,
            index: constraint.index(encoding),
            because: self.because(constraint, None),
        })
    }

    /// What is left of a variable at the end, or `None` if the instance has no such variable.
    pub fn domain(&self, variable: Variable) -> Option<Domain> {
        variable
            .exists_at_length(self.length())
            .then(|| self.history.store().domains().get(variable.slot(self.length())))
    }
}

#[doc(hidden)]
impl Trace {
    /// For callers that propagate many instances under the same options.
    pub(crate) fn with_rules(instance: &Instance, rules: Rules) -> Self {
        Self::run_leftmost(Start::copied_from(instance), rules)
    }

    /// As [`propagate`], for a caller that is done with the instance: its memory is used again.
    pub fn consuming(instance: Instance) -> Self {
        let rules = Rules::new(instance.options);
        Self::run_leftmost(Start::taken_from(instance), rules)
    }

    /// Fails if a pick cannot fire at its step.
    pub fn scheduled(instance: &Instance, schedule: &Schedule) -> Result<Self, Error> {
        let (options, n) = (instance.options, instance.length());
        let mut others: Box<dyn Agenda> = match schedule.order {
            Order::Leftmost if schedule.picks.is_empty() => return Ok(propagate(instance)),
            Order::Leftmost => Box::new(Leftmost::full(n + 2)),
            Order::FirstInFirstOut => Box::new(Queue::full(options, n, None)),
            Order::Random { seed } => {
                Box::new(Queue::full(options, n, Some(Random::new(seed.into()))))
            }
        };
        let trace = Self::run(
            Start::copied_from(instance),
            Rules::new(options),
            &mut WithPicks::new(&schedule.picks, &mut *others),
        );
        match schedule
            .picks
            .iter()
            .find(|pick| trace.constraint_of(pick.step) != Some(pick.constraint))
        {
            Some(pick) => {
                let name = pick.constraint.name(options.encoding);
                Err(Error::new(format!("{name} cannot fire at step {}.", pick.step)))
            }
            None => Ok(trace),
        }
    }

    fn run_leftmost(start: Start, rules: Rules) -> Self {
        let mut agenda = Leftmost::full(start.n + 2);
        Self::run(start, rules, &mut agenda)
    }

    fn run(start: Start, rules: Rules, agenda: &mut impl Agenda) -> Self {
        let Start { n, mut store, has_fixed_alpha } = start;
        let chain = Chain::new(&rules, n);
        let conflict = run_to_fixpoint(&chain, &mut store, agenda).err();
        let revisions = chain.revisions.get();
        let history = History::new(n, rules.options.strict, store, conflict.is_some());
        Self { rules, history, conflict, revisions, has_fixed_alpha }
    }

    pub fn options(&self) -> Options {
        self.rules.options
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn length(&self) -> usize {
        self.history.length()
    }

    pub fn failed(&self) -> bool {
        self.history.failed()
    }

    pub fn last_step(&self) -> usize {
        self.history.last_step()
    }

    pub fn at(&self, step: usize) -> Moment<'_> {
        self.history.at(step)
    }

    pub fn end(&self) -> Moment<'_> {
        self.history.end()
    }

    pub fn revision_count(&self) -> u64 {
        self.revisions
    }

    pub fn has_fixed_alpha(&self) -> bool {
        self.has_fixed_alpha
    }

    pub fn step_count(&self) -> usize {
        self.history.marks().len() - 1
    }

    /// What fired at `step`. The conflict, if any, counts as the step after the last.
    pub fn constraint_of(&self, step: usize) -> Option<Constraint> {
        let conflict = self.conflict.filter(|_| step == self.step_count() + 1);
        self.cause_of(step).or(conflict).map(Constraint::from)
    }

    /// Which of its clause's literals `step` enforced; `None` for the conflict.
    pub fn enforced_by(&self, step: usize) -> Option<usize> {
        self.cause_of(step).map(Cause::literal)
    }

    fn cause_of(&self, step: usize) -> Option<Cause> {
        let first_entry = *self.history.marks().get(step.checked_sub(1)?)?;
        self.history.store().trail().get(first_entry as usize).map(|entry| entry.cause)
    }

    /// Steps count from 1.
    pub fn step(&self, step: usize) -> Step {
        let cause = self.cause_of(step).expect("the caller names a step of this trace");
        let (constraint, encoding) = (Constraint::from(cause), self.options().encoding);
        let clause = constraint.clause(encoding);
        let is_conclusion = cause.literal() >= clause.premises.len();
        Step {
            constraint: clause.number,
            index: constraint.index(encoding),
            direction: if is_conclusion { Direction::Direct } else { Direction::Contrapositive },
            because: self.because(constraint, Some(cause.literal())),
            prunings: self.at(step).prunings(),
        }
    }

    /// The denial of every literal but the one enforced.
    fn because(&self, constraint: Constraint, enforced: Option<usize>) -> Vec<String> {
        let encoding = self.options().encoding;
        let others = constraint
            .clause(encoding)
            .literals()
            .enumerate()
            .filter(|&(number, _)| Some(number) != enforced);
        others
            .map(|(_, literal)| literal.negated().text(encoding.symbol, constraint.position))
            .collect()
    }
}
