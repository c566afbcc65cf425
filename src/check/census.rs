//! Every instance of one size, propagated and then checked by brute force.

use num_bigint::BigUint;

use super::Count;
use super::enumerate::supported_values;
use crate::Error;
use crate::engine::{Rules, Trace};
use crate::model::{Domain, Instance, Interval, Options, Vector};
use crate::words::grouped;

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
                "the length runs from 0 to {MAX_LENGTH}, and the number of values from 1 to {MAX_VALUES}."
            )));
        }
        let domains = (1u64 << values) - 1;
        let count = Count::of(BigUint::from(domains).pow(2 * length as u32));
        match domains.checked_pow(2 * length as u32) {
            Some(total) if total <= limit => {
                Ok(Self { length, values, total, done: 0, masks: vec![1; 2 * length] })
            }
            _ => Err(Error::new(format!(
                "length {length} with {values} values has {count} instances, and the limit is {}. Choose a smaller size.",
                grouped(limit)
            ))),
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
    /// The first few of them.
    pub counterexamples: Vec<Instance>,
    rules: Rules,
}

impl Census {
    pub fn new(sizes: Sizes, options: Options) -> Self {
        Self { sizes, not_gac: 0, counterexamples: Vec::new(), rules: Rules::new(options) }
    }

    pub fn options(&self) -> &Options {
        &self.rules.options
    }

    /// Checks up to `count` more instances.
    pub fn advance(&mut self, count: u64) {
        let mut supported = Vec::new();
        for _ in 0..count.min(self.sizes.total - self.sizes.done) {
            let instance = self.sizes.instance(self.options().clone());
            let trace = Trace::with_rules(&instance, self.rules.clone());
            let left = |slot| trace.domain(trace.slots().variable_in(slot)).as_ref().map(mask_of);
            let is_gac =
                if supported_values(&self.sizes.masks, self.options().relation(), &mut supported) {
                    !trace.failed()
                        && supported
                            .iter()
                            .enumerate()
                            .all(|(slot, &mask)| left(slot) == Some(mask))
                } else {
                    trace.failed()
                };
            if !is_gac {
                self.not_gac += 1;
                if self.counterexamples.len() < KEPT_COUNTEREXAMPLES {
                    self.counterexamples.push(instance);
                }
            }
            self.sizes.advance();
        }
    }

    /// The result so far, in a sentence.
    pub fn finding(&self) -> String {
        let checked = crate::words::counted(self.sizes.done, "instance");
        match self.not_gac {
            0 => format!("{checked} checked: propagation reached GAC on every one."),
            misses => {
                format!("{checked} checked: propagation fell short of GAC on {}.", grouped(misses))
            }
        }
    }

    pub const CAVEAT: &str = "A census covers one size. It shares nothing with the proof for every length, and so checks it.";
}
