//! A way to propagate the order, and what a run of it cost.

use std::rc::Rc;
use std::sync::Arc;

use super::pointers::PointerRun;
use crate::engine::{History, Rules, Trace};
use crate::explain::Replay;
use crate::model::{Encoding, Instance, Options};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Method {
    Clauses(Arc<Encoding>),
    Pointers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    pub variables: usize,
    pub constraints: usize,
    /// Looks at the domains of one pair. The two pointers have no count: they test and enforce
    /// where a revision does both at once, so the two would not compare.
    pub looks: Option<u64>,
}

#[derive(Clone)]
pub struct Run {
    pub replay: Rc<dyn Replay>,
    pub cost: Cost,
}

impl Method {
    pub fn all() -> impl Iterator<Item = Self> {
        Encoding::built_in().iter().cloned().map(Self::Clauses).chain([Self::Pointers])
    }

    pub fn name(&self) -> &'static str {
        self.encoding().map_or("pointers", |encoding| encoding.name)
    }

    pub fn title(&self) -> &'static str {
        self.encoding().map_or("two pointers", |encoding| encoding.title)
    }

    pub fn credit(&self) -> &'static str {
        self.encoding().map_or(
            "the dedicated algorithm of Frisch, Hnich, Kiziltan, Miguel and Walsh",
            |encoding| encoding.credit,
        )
    }

    pub fn encoding(&self) -> Option<&Arc<Encoding>> {
        match self {
            Self::Clauses(encoding) => Some(encoding),
            Self::Pointers => None,
        }
    }

    pub fn is_for_bits(&self) -> bool {
        self.encoding().is_some_and(|encoding| encoding.is_for_bits())
    }

    /// Why it cannot run on `instance`, if it cannot.
    pub fn refusal(&self, instance: &Instance) -> Option<String> {
        let Some(encoding) = self.encoding() else {
            let why =
                "The two pointers are left out: that algorithm cannot take a repeated variable.";
            return instance.names.has_repeats().then(|| why.to_owned());
        };
        if instance.check_fits(encoding).is_err() {
            return Some(format!(
                "The {} encoding is left out: it is for bits only.",
                encoding.title
            ));
        }
        // Only names can make it refuse otherwise, and to copy a long instance is slow.
        if instance.names.is_empty() {
            return None;
        }
        let options = instance.options.with_encoding(encoding);
        let tried = Instance { options, fixed_alpha: Vec::new(), ..instance.clone() };
        let error = tried.check().err()?;
        Some(format!("The {} encoding is left out: {error}", encoding.title))
    }

    /// Runs the method whole. Only the domains of A and B and the order are taken from `instance`.
    pub fn run(&self, instance: &Instance) -> Run {
        self.run_with(self.rules(&instance.posted()), instance)
    }

    pub(super) fn rules(&self, order: &Options) -> Option<Rules> {
        Some(Rules::new(order.order_only().with_encoding(self.encoding()?)))
    }

    pub(super) fn run_with(&self, rules: Option<Rules>, instance: &Instance) -> Run {
        match rules {
            Some(rules) => Run::of_clauses(rules, instance),
            None => Run::of_pointers(instance),
        }
    }
}

impl Run {
    fn of_pointers(instance: &Instance) -> Self {
        let variables = instance.slots().distinct().count();
        let cost = Cost { variables, constraints: 1, looks: None };
        Self { replay: Rc::new(PointerRun::new(instance)), cost }
    }

    fn of_clauses(rules: Rules, instance: &Instance) -> Self {
        let n = instance.length();
        let variables = instance.slots().distinct().count() + n + 1;
        let constraints =
            rules.options.posted_clauses().map(|clause| clause.positions(n).count()).sum();
        let trace = if instance.fixed_alpha.is_empty() {
            Trace::with_rules(instance, rules)
        } else {
            Trace::with_rules(&Instance { fixed_alpha: Vec::new(), ..instance.clone() }, rules)
        };
        let cost = Cost { variables, constraints, looks: Some(trace.look_count()) };
        Self { replay: Rc::new(trace), cost }
    }

    /// How many times a variable lost values: among A and B, and among all variables.
    pub fn prunings(&self) -> (usize, usize) {
        let history = self.replay.history();
        let trail = history.store().trail();
        let pruned = trail.iter().map(|entry| history.slots.variable_in(entry.slot()));
        (pruned.filter(|variable| !variable.is_alpha()).count(), trail.len())
    }
}

/// Whether both fail, or both leave A and B the same domains.
pub fn ends_alike(first: &History, second: &History) -> bool {
    if first.failed() || second.failed() {
        return first.failed() && second.failed();
    }
    let is_alike = |variable| first.end().domain(variable) == second.end().domain(variable);
    first.slots.positions().all(is_alike)
}
