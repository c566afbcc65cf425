//! The search for a smallest instance on which two methods end differently.

use super::{Method, ends_alike};
use crate::check::{Property, Proved, Sizes};
use crate::engine::Rules;
use crate::model::{Instance, Options, Relation};
use crate::words::listed;

/// For each length, the most values that are tried. Shorter comes first, then fewer values.
const REACH: [(usize, u32); 5] = [(1, 5), (2, 4), (3, 3), (4, 2), (5, 2)];

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct DifferenceSearch {
    methods: [(Method, Option<Rules>); 2],
    order: Options,
    /// Whether either method takes nothing wider than bits.
    is_on_bits: bool,
    /// The next size is last.
    sizes: Vec<Sizes>,
    pub total: u64,
    pub done: u64,
    pub found: Option<Instance>,
    /// Whether the proof for every length gave the answer, with no search.
    is_proved: bool,
}

/// What the proof for every length says of two methods.
enum Answer {
    Alike,
    DifferOn(Box<Instance>),
    Unknown,
}

impl DifferenceSearch {
    pub fn new(methods: [Method; 2], relation: Relation) -> Self {
        let order = Options::default().with_relation(relation);
        let is_on_bits = methods.iter().any(Method::is_for_bits);
        let answer = answer_by_proof(&methods, &order, is_on_bits.then_some(2));
        let is_proved = !matches!(answer, Answer::Unknown);
        let found = match answer {
            Answer::DifferOn(instance) => Some(*instance),
            Answer::Alike | Answer::Unknown => None,
        };
        let sizes = if is_proved { Vec::new() } else { sizes_largest_first(is_on_bits) };
        let total = sizes.iter().map(|size| size.total).sum();
        let methods = methods.map(|method| {
            let rules = method.rules(&order);
            (method, rules)
        });
        Self { methods, order, is_on_bits, sizes, total, done: 0, found, is_proved }
    }

    pub fn is_finished(&self) -> bool {
        self.found.is_some() || self.sizes.is_empty()
    }

    /// Tries up to `count` more instances.
    pub fn advance(&mut self, count: u64) {
        for _ in 0..count {
            let Some(size) = self.sizes.last_mut().filter(|_| self.found.is_none()) else { return };
            let instance = size.instance(self.order.clone());
            let [first, second] = self
                .methods
                .each_ref()
                .map(|(method, rules)| method.run_with(rules.clone(), &instance));
            if !ends_alike(first.replay.history(), second.replay.history()) {
                self.found = Some(instance);
            }
            self.done += 1;
            size.advance();
            self.sizes.pop_if(|size| size.is_finished());
        }
    }

    /// What a finished search found, or how far it looked.
    pub fn finding(&self) -> String {
        let names = listed(&self.methods.each_ref().map(|(method, _)| method.title().to_owned()));
        let order = self.order.order() + if self.is_on_bits { " on bits" } else { "" };
        if self.found.is_some() {
            let which = if self.is_proved {
                "a shortest instance"
            } else {
                "the first instance that a search found"
            };
            return format!("Loaded {which} on which {names} differ under {order}.");
        }
        if self.is_proved {
            return format!(
                "No difference between {names} under {order}, at any length: both are proved to \
                keep every solution and to reach GAC."
            );
        }
        let reach = reach(self.is_on_bits)
            .map(|(length, values)| format!("length {length} with {values} values"));
        let reach = listed(&reach);
        format!("No difference between {names} under {order}, on any instance of {reach}.")
    }
}

/// A method that keeps every solution and reaches GAC differs from another that keeps every
/// solution exactly where that one falls short.
fn answer_by_proof(methods: &[Method; 2], order: &Options, values: Option<u32>) -> Answer {
    let proofs: Vec<_> = methods
        .iter()
        .filter_map(Method::encoding)
        .map(|encoding| Proved::of(&order.with_encoding(encoding), values))
        .collect();
    if !proofs.iter().all(|proof| proof.holds(Property::KeepsSolutions)) {
        return Answer::Unknown;
    }
    let misses: Vec<_> =
        proofs.iter().filter_map(|proof| proof.counterexample(Property::Gac)).collect();
    match misses[..] {
        [] if proofs.len() == methods.len() => Answer::Alike,
        [miss] => Answer::DifferOn(Box::new(Instance { options: order.clone(), ..miss.clone() })),
        _ => Answer::Unknown,
    }
}

fn reach(is_on_bits: bool) -> [(usize, u32); 5] {
    REACH.map(|(length, values)| (length, if is_on_bits { 2 } else { values }))
}

fn sizes_largest_first(is_on_bits: bool) -> Vec<Sizes> {
    let sizes = reach(is_on_bits).into_iter().flat_map(|(length, most)| {
        (2..=most).filter_map(move |values| Sizes::new(length, values, u64::MAX).ok())
    });
    sizes.rev().collect()
}
