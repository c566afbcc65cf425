//! Every instance of one size, propagated and then checked by brute force.

use std::cmp::Ordering;

use num_bigint::BigUint;

use super::Count;
use super::enumerate::supported_values;
use crate::Error;
use crate::engine::{Rules, Trace};
use crate::model::{Domain, Instance, Interval, Options, Vector};
use crate::words::{counted, grouped};

const MAX_LENGTH: usize = 100;
const MAX_VALUES: u32 = 30;
const KEPT_COUNTEREXAMPLES: usize = 20;

/// All the choices of non-empty domains within `0..values` for two vectors of one length.
#[derive(Clone, Debug)]
pub struct Sizes {
    pub length: usize,
    pub values: u32,
    pub total: u64,
    pub done: u64,
    /// The current choice, as bit masks: all of A's, then all of B's.
    masks: Vec<u32>,
}

impl Sizes {
    /// Refuses a size with more than `limit` instances.
    pub fn new(length: usize, values: u32, limit: u64) -> Result<Self, Error> {
        if length > MAX_LENGTH || !(1..=MAX_VALUES).contains(&values) {
            return Err(Error::new(format!(
                "the length runs from 0 to {MAX_LENGTH}, and the number of values from 1 to \
                {MAX_VALUES}."
            )));
        }
        let domains = (1u64 << values) - 1;
        let count = Count::of(BigUint::from(domains).pow(2 * length as u32));
        match domains.checked_pow(2 * length as u32) {
            Some(total) if total <= limit => {
                Ok(Self { length, values, total, done: 0, masks: vec![1; 2 * length] })
            }
            _ => Err(Error::new(format!(
                "length {length} with {values} values has {count} instances, and the limit is {}.",
                grouped(limit)
            ))
            .with_mend("Choose a smaller size.")),
        }
    }

    pub fn is_finished(&self) -> bool {
        self.done == self.total
    }

    pub(crate) fn instance(&self, options: Options) -> Instance {
        let vector = |masks: &[u32]| masks.iter().map(|&mask| domain_of(mask)).collect::<Vector>();
        let (a, b) = self.masks.split_at(self.length);
        Instance { a: vector(a), b: vector(b), options, ..Instance::default() }
    }

    pub(crate) fn advance(&mut self) {
        let full = (1 << self.values) - 1;
        self.done += 1;
        for mask in self.masks.iter_mut().rev() {
            *mask = *mask % full + 1;
            if *mask > 1 {
                break;
            }
        }
    }
}

pub(super) fn domain_of(mask: u32) -> Domain {
    let bounds = Interval::new(mask.trailing_zeros() as i32, mask.ilog2() as i32);
    if u64::from(mask.count_ones()) == bounds.size() {
        return bounds.into();
    }
    let values = (bounds.min..=bounds.max).filter(|value| mask >> value & 1 == 1);
    Domain::from_runs(values.map(Interval::single).collect()).expect("the mask is not zero")
}

fn mask_of(domain: &Domain) -> u32 {
    domain.runs().map(|run| (2 << run.max) - (1 << run.min)).sum()
}

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct Census {
    pub sizes: Sizes,
    /// The instances on which propagation left anything other than exactly the supported values.
    pub not_gac: u64,
    /// Those of them on which it removed a supported value, or failed though there is a solution.
    pub unsound: u64,
    /// The first few that are not GAC.
    pub counterexamples: Vec<Instance>,
    rules: Rules,
}

/// How what propagation left stands to the supported values.
#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Gac,
    FellShort,
    Unsound,
}

impl Census {
    pub const CAVEAT: &str = "A census covers one size. It shares nothing with the proof for \
        every length, and so checks it.";

    pub fn new(sizes: Sizes, options: Options) -> Self {
        let rules = Rules::new(Options { lengths: Ordering::Equal, ..options });
        Self { sizes, not_gac: 0, unsound: 0, counterexamples: Vec::new(), rules }
    }

    pub fn options(&self) -> &Options {
        &self.rules.options
    }

    /// Checks up to `count` more instances.
    pub fn advance(&mut self, count: u64) {
        let mut supported = Vec::new();
        for _ in 0..count.min(self.sizes.total - self.sizes.done) {
            let instance = self.sizes.instance(self.options().clone());
            let outcome = self.judge(&instance, &mut supported);
            if outcome == Outcome::Unsound {
                self.unsound += 1;
            }
            if outcome != Outcome::Gac {
                self.not_gac += 1;
                if self.counterexamples.len() < KEPT_COUNTEREXAMPLES {
                    self.counterexamples.push(instance);
                }
            }
            self.sizes.advance();
        }
    }

    /// `instance` is the current one. `supported` is room to work in.
    fn judge(&self, instance: &Instance, supported: &mut Vec<u32>) -> Outcome {
        let trace = Trace::with_rules(instance, self.rules.clone());
        let order = self.options().relation();
        let has_solution = supported_values(&self.sizes.masks, order, supported);
        if trace.failed() {
            return if has_solution { Outcome::Unsound } else { Outcome::Gac };
        }
        let mut outcome = if has_solution { Outcome::Gac } else { Outcome::FellShort };
        for (slot, &needed) in supported.iter().enumerate() {
            let left = mask_of(&trace.history().store().domains().get(slot));
            if needed & !left != 0 {
                return Outcome::Unsound;
            }
            if left != needed {
                outcome = Outcome::FellShort;
            }
        }
        outcome
    }

    /// The result so far, in a sentence.
    pub fn finding(&self) -> String {
        let short = self.not_gac - self.unsound;
        let removed = format!("removed supported values on {}", grouped(self.unsound));
        let fell_short = format!("fell short of GAC on {}", grouped(short));
        let result = match (self.unsound, short) {
            (0, 0) => "reached GAC on every one".to_owned(),
            (0, _) => fell_short,
            (_, 0) => removed,
            (_, _) => format!("{removed}, and {fell_short} more"),
        };
        format!("{} checked: propagation {result}.", counted(self.sizes.done, "instance"))
    }
}
