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
    /// Looks at the domains of one pair, which is all that any of the methods does.
    pub looks: u64,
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

    /// Why it cannot run on `instance`, if it cannot.
    pub fn refusal(&self, instance: &Instance) -> Option<String> {
        match self.encoding() {
            None => instance.names.has_repeats().then(|| {
                "The two pointers are left out: that algorithm cannot take a repeated variable."
                    .to_owned()
            }),
            Some(encoding) => {
                let options = Options { encoding: Arc::clone(encoding), ..instance.options };
                let refusal = (!instance.names.is_empty()).then(|| {
                    Instance { options, fixed_alpha: Vec::new(), ..instance.clone() }.check()
                });
                refusal?
                    .err()
                    .map(|error| format!("The {} encoding is left out: {error}", encoding.title))
            }
        }
    }

    /// Runs the method whole. Only the domains of A and B and the order are taken from `instance`.
    pub fn run(&self, instance: &Instance) -> Run {
        self.run_with(self.rules(&instance.posted()), instance)
    }

    pub(super) fn rules(&self, order: &Options) -> Option<Rules> {
        let encoding = Arc::clone(self.encoding()?);
        Some(Rules::new(Options { encoding, ..order.order_only() }))
    }

    pub(super) fn run_with(&self, rules: Option<Rules>, instance: &Instance) -> Run {
        let (n, variables) = (instance.length(), instance.slots().distinct().count());
        let Some(rules) = rules else {
            let run = PointerRun::new(instance);
            return Run {
                cost: Cost { variables, constraints: 1, looks: run.looks },
                replay: Rc::new(run),
            };
        };
        let options = &rules.options;
        let posted = options.encoding.clauses.iter().filter(|clause| clause.is_posted(options));
        let constraints = posted.map(|clause| clause.positions(n).count()).sum();
        let trace = if instance.fixed_alpha.is_empty() && instance.choices.is_empty() {
            Trace::with_rules(instance, rules)
        } else {
            Trace::with_rules(
                &Instance { fixed_alpha: Vec::new(), choices: Vec::new(), ..instance.clone() },
                rules,
            )
        };
        Run {
            cost: Cost { variables: variables + n + 1, constraints, looks: trace.look_count() },
            replay: Rc::new(trace),
        }
    }
}

impl Run {
    /// How many times a variable lost values: among A and B, and among all variables.
    pub fn prunings(&self) -> (usize, usize) {
        let trail = self.replay.history().store().trail();
        let in_vectors = trail
            .iter()
            .filter(|entry| !self.replay.history().slots.variable_in(entry.slot()).is_alpha());
        (in_vectors.count(), trail.len())
    }
}

/// Whether both fail, or both leave A and B the same domains.
pub fn ends_alike(first: &History, second: &History) -> bool {
    let (ours, theirs) = (first.end(), second.end());
    let mut variables = first.slots.positions();
    match (first.failed(), second.failed()) {
        (false, false) => {
            variables.all(|variable| ours.domain(variable) == theirs.domain(variable))
        }
        (we_failed, they_failed) => we_failed == they_failed,
    }
}
