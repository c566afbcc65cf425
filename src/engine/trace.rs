//! Running a propagation, going on from its fixpoint, and reading it step by step.

use std::collections::BTreeSet;

use super::chain::{Chain, Work};
use super::schedule::{Queue, WithPicks};
use super::start::Start;
use super::{
    Agenda, Cause, Chosen, Conflict, Constraint, Direction, History, Label, Leftmost, Moment,
    Network, Order, Rules, Schedule, Step, run_to_fixpoint,
};
use crate::Error;
use crate::model::{Choice, Domain, Instance, Options, Side, Slots, Variable};
use crate::random::Random;
use crate::words::grouped;

/// Propagates to a fixpoint or a conflict, and records every pruning with its cause.
///
/// The constraint that fires is always the leftmost that can prune, lowest number first. If the
/// instance was read with choices, they are then made in turn, for as long as they can be.
///
/// ```
/// let instance = gaclex::Instance::new("1 _", "0 _")?;
/// let trace = gaclex::propagate(&instance);
/// assert_eq!(trace.conflict().map(|conflict| conflict.constraint), Some(4));
/// # Ok::<(), gaclex::Error>(())
/// ```
pub fn propagate(instance: &Instance) -> Trace {
    let mut trace = Trace::with_rules(instance, Rules::new(instance.posted()));
    trace.make_all(&instance.choices).ok();
    trace
}

/// The whole record of a propagation. Steps are stored packed, and spelled out when asked for.
#[derive(Clone, Debug)]
pub struct Trace {
    rules: Rules,
    history: History,
    /// Each with the work before it.
    choices: Vec<(Choice, Work)>,
    work: Work,
    has_fixed_alpha: bool,
}

impl Trace {
    /// The constraints' steps, in order. Neither a choice nor a conflict is among them.
    pub fn steps(&self) -> impl ExactSizeIterator<Item = Step> + '_ {
        (0..self.history.firing_count()).map(|before| {
            self.step(self.history.find(Label::Step(before + 1)).expect("it was counted"))
        })
    }

    /// What stopped the propagation, or `None` if it reached a fixpoint.
    pub fn conflict(&self) -> Option<Conflict> {
        let constraint = Constraint::from(self.history.conflict()?);
        let encoding = self.options().table();
        Some(Conflict {
            constraint: constraint.clause(encoding).number,
            index: constraint.index(encoding),
            because: self.because(constraint, None),
        })
    }

    /// What is left of a variable at the end, or `None` if the instance has no such variable.
    pub fn domain(&self, variable: Variable) -> Option<Domain> {
        let slots = self.slots();
        let domains = self.history.store().domains();
        slots.has(variable).then(|| domains.get(slots.of(variable)))
    }

    /// Makes a choice at the fixpoint, and propagates what it wakes. That is all that it costs.
    ///
    /// ```
    /// let mut trace = gaclex::propagate(&gaclex::Instance::new("_ _", "_ _")?);
    /// trace.choose("A[1] = 1")?;
    /// assert_eq!(trace.domain(gaclex::Variable::B(1)), Some(1.into()));
    /// assert!(trace.choose("B[1] = 0").is_err());
    /// assert!(trace.backtrack());
    /// trace.choose("B[1] != 1")?;
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn choose(&mut self, choice: &str) -> Result<(), Error> {
        self.make(choice.parse()?)
    }

    /// Takes back the latest choice and all that followed it. Returns whether there was one.
    pub fn backtrack(&mut self) -> bool {
        let Some((_, work)) = self.choices.pop() else { return false };
        self.history.backtrack();
        self.work = work;
        true
    }

    /// The choices, in order.
    pub fn choices(&self) -> impl ExactSizeIterator<Item = Chosen> + '_ {
        let chosen = |(earlier, step): (usize, usize)| Chosen {
            after_step: step - 1 - earlier,
            variable: self.choices[earlier].0.variable,
            removed: self.at(step).prunings().pop().map(|pruning| pruning.removed),
        };
        self.history.choice_steps().enumerate().map(chosen)
    }
}

/// Running.
#[doc(hidden)]
impl Trace {
    /// Without the instance's choices, for callers that propagate many under the same options.
    pub(crate) fn with_rules(instance: &Instance, rules: Rules) -> Self {
        Self::run_leftmost(Start::copied_from(instance), rules)
    }

    /// For a caller that is done with the instance, whose memory is used again. Fails if a choice
    /// cannot be made.
    pub fn consuming(mut instance: Instance) -> Result<Self, Error> {
        let rules = Rules::new(instance.posted());
        let choices = std::mem::take(&mut instance.choices);
        let mut trace = Self::run_leftmost(Start::taken_from(instance), rules);
        trace.make_all(&choices)?;
        Ok(trace)
    }

    /// Fails if one of `choices` cannot be made, or a pick cannot fire at its step.
    pub fn scheduled(
        instance: &Instance,
        choices: &[Choice],
        schedule: &Schedule,
    ) -> Result<Self, Error> {
        let options = instance.posted();
        let n = instance.length();
        let picks = &schedule.picks;
        let mut others: Box<dyn Agenda> = match schedule.order {
            Order::Leftmost if picks.is_empty() => {
                let mut trace = Self::with_rules(instance, Rules::new(options));
                trace.make_all(choices)?;
                return Ok(trace);
            }
            Order::Leftmost => Box::new(Leftmost::full(n + 2)),
            Order::FirstInFirstOut => Box::new(Queue::full(&options, n, None)),
            Order::Random { seed } => {
                Box::new(Queue::full(&options, n, Some(Random::new(seed.into()))))
            }
        };
        let agenda = &mut WithPicks::new(picks, 0, &mut *others);
        let mut trace =
            Self::run(Start::copied_from(instance), Rules::new(options.clone()), agenda);
        for &choice in choices {
            trace
                .make_on(choice, &mut WithPicks::new(picks, trace.last_step() + 1, &mut *others))?;
        }
        match picks.iter().find(|pick| trace.constraint_of(pick.step) != Some(pick.constraint)) {
            Some(pick) => {
                let name = pick.constraint.name(options.table());
                Err(Error::new(format!("{name} cannot fire at step {}.", pick.step)))
            }
            None => Ok(trace),
        }
    }

    pub fn make(&mut self, choice: Choice) -> Result<(), Error> {
        self.make_on(choice, &mut BTreeSet::new())
    }

    /// Stops at the first that cannot be made.
    pub fn make_all(&mut self, choices: &[Choice]) -> Result<(), Error> {
        choices.iter().try_for_each(|&choice| self.make(choice))
    }

    fn make_on(&mut self, choice: Choice, agenda: &mut impl Agenda) -> Result<(), Error> {
        let place =
            |error: Error| error.at(format_args!("choice {} ({choice})", self.choices.len() + 1));
        let left = self.left_by(choice).map_err(place)?;
        let slot = self.slots().of(choice.variable);
        self.choices.push((choice, self.work));
        self.history.choose(slot, &left, |slots, store| {
            let chain = Chain::new(&self.rules, slots);
            chain.wake_watchers(slot, agenda);
            let outcome = run_to_fixpoint(&chain, store, agenda);
            self.work.revisions += chain.work().revisions;
            self.work.looks += chain.work().looks;
            outcome
        });
        Ok(())
    }

    fn left_by(&self, choice: Choice) -> Result<Domain, Error> {
        let variable = choice.variable;
        let Some(domain) = self.domain(variable) else {
            let length = grouped(self.slots().length_of(variable.side().unwrap_or(Side::A)));
            return Err(Error::new(format!(
                "there is no {variable}. Positions count from 1, and the length is {length}."
            )));
        };
        if self.failed() {
            let cause = "propagation has already failed, so there is no fixpoint to choose at.";
            return Err(Error::new(cause));
        }
        choice.applied_to(&domain)
    }

    fn run_leftmost(start: Start, rules: Rules) -> Self {
        let mut agenda = Leftmost::full(start.slots.n() + 2);
        Self::run(start, rules, &mut agenda)
    }

    fn run(start: Start, rules: Rules, agenda: &mut impl Agenda) -> Self {
        let Start { slots, mut store, has_fixed_alpha } = start;
        let chain = Chain::new(&rules, &slots);
        let conflict = run_to_fixpoint(&chain, &mut store, agenda).err();
        let work = chain.work();
        let history = History::new(slots, rules.options.clone(), store, conflict);
        Self { rules, history, choices: Vec::new(), work, has_fixed_alpha }
    }
}

/// Reading. Here a step is one of the [`History`], which counts the choices too.
#[doc(hidden)]
impl Trace {
    pub fn options(&self) -> &Options {
        &self.rules.options
    }

    pub(crate) fn rules(&self) -> &Rules {
        &self.rules
    }

    pub fn slots(&self) -> &Slots {
        &self.history.slots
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
        self.work.revisions
    }

    pub fn look_count(&self) -> u64 {
        self.work.looks
    }

    pub fn has_fixed_alpha(&self) -> bool {
        self.has_fixed_alpha
    }

    pub fn choices_made(&self) -> impl ExactSizeIterator<Item = Choice> + '_ {
        self.choices.iter().map(|&(choice, _)| choice)
    }

    pub fn choice_at(&self, step: usize) -> Option<Choice> {
        match self.history.label(step) {
            Label::Choice(number) => Some(self.choices[number - 1].0),
            Label::Step(_) => None,
        }
    }

    /// What fired at `step`, or broke there.
    pub fn constraint_of(&self, step: usize) -> Option<Constraint> {
        let conflict = self.history.conflict().filter(|_| step == self.last_step());
        self.cause_of(step).or(conflict).map(Constraint::from)
    }

    /// Which of its clause's literals `step` enforced; `None` for a choice or the conflict.
    pub fn enforced_by(&self, step: usize) -> Option<usize> {
        self.cause_of(step).map(Cause::literal)
    }

    fn cause_of(&self, step: usize) -> Option<Cause> {
        let first_entry = self.history.mark_after(step.checked_sub(1)?);
        let entry = self.history.store().trail().get(first_entry);
        entry.map(|entry| entry.cause).filter(|_| self.choice_at(step).is_none())
    }

    /// `step` must be a firing.
    pub fn step(&self, step: usize) -> Step {
        let cause = self.cause_of(step).expect("the caller names a step of this trace");
        let constraint = Constraint::from(cause);
        let encoding = self.options().table();
        let clause = constraint.clause(encoding);
        let is_conclusion = !clause.is_premise(cause.literal());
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
        let encoding = self.options().table();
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
