//! The search for a smallest instance on which two methods end differently.

use super::{Method, ends_alike};
use crate::check::{Property, Proved, Sizes};
use crate::engine::Rules;
use crate::model::{Instance, Options};
use crate::words::listed;

/// For each length, the most values that are tried. Shorter comes first, then fewer values.
const REACH: [(usize, u32); 5] = [(1, 5), (2, 4), (3, 3), (4, 2), (5, 2)];

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct DifferenceSearch {
    methods: [(Method, Option<Rules>); 2],
    strict: bool,
    /// The next size is last.
    sizes: Vec<Sizes>,
    pub total: u64,
    pub done: u64,
    pub found: Option<Instance>,
    /// Whether the proof for every length gave the answer, with no search.
    is_proved: bool,
}

impl DifferenceSearch {
    pub fn new(methods: [Method; 2], strict: bool) -> Self {
        let sizes = REACH.into_iter().flat_map(|(length, most)| {
            (2..=most).filter_map(move |values| Sizes::new(length, values, u64::MAX).ok())
        });
        let sizes: Vec<_> = sizes.rev().collect();
        let proved = methods.each_ref().map(|method| {
            Some(Proved::of(
                &Options { strict, encoding: method.encoding()?.clone(), ..Options::default() },
                None,
            ))
        });
        let is_sound = proved.iter().flatten().all(|proved| proved.holds(Property::KeepsSolutions));
        let misses: Vec<_> = proved
            .iter()
            .flatten()
            .filter_map(|proved| proved.counterexample(Property::Gac))
            .collect();
        // A method that is sound and reaches GAC differs from a sound one exactly where that falls short.
        let (is_proved, found) = match misses[..] {
            [] => (is_sound && proved.iter().all(Option::is_some), None),
            [miss] if is_sound => {
                (true, Some(Instance { options: miss.options.order_only(), ..miss.clone() }))
            }
            _ => (false, None),
        };
        let sizes = if is_proved { Vec::new() } else { sizes };
        let total = sizes.iter().map(|size| size.total).sum();
        Self {
            methods: methods.map(|method| {
                (method.clone(), method.rules(&Options { strict, ..Options::default() }))
            }),
            strict,
            sizes,
            total,
            done: 0,
            found,
            is_proved,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.found.is_some() || self.sizes.is_empty()
    }

    /// Tries up to `count` more instances.
    pub fn advance(&mut self, count: u64) {
        for _ in 0..count {
            let Some(size) = self.sizes.last_mut().filter(|_| self.found.is_none()) else { return };
            let instance = size.instance(Options { strict: self.strict, ..Options::default() });
            let [first, second] =
                self.methods.clone().map(|(method, rules)| method.run_with(rules, &instance));
            self.found =
                (!ends_alike(first.replay.history(), second.replay.history())).then_some(instance);
            self.done += 1;
            size.advance();
            self.sizes.pop_if(|size| size.is_finished());
        }
    }

    /// What a finished search found, or how far it looked.
    pub fn finding(&self) -> String {
        let names = listed(&self.methods.each_ref().map(|(method, _)| method.title().to_owned()));
        if self.found.is_some() && !self.is_proved {
            return format!(
                "Loaded the first instance that a search found on which {names} differ."
            );
        } else if self.found.is_some() {
            return format!("Loaded a shortest instance on which {names} differ.");
        }
        let reach =
            listed(&REACH.map(|(length, values)| format!("length {length} with {values} values")));
        let order = Options { strict: self.strict, ..Options::default() }.order();
        if self.is_proved {
            return format!(
                "No difference between {names} under {order}, at any length: both are proved to keep every solution and to reach GAC."
            );
        }
        format!("No difference between {names} under {order}, on any instance of {reach}.")
    }
}
