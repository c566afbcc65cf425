//! Seeded exercises. A seed names an exercise in links and worksheets, so this must not change.

use crate::check::{Supports, Verdict};
use crate::engine::{Direction, Trace, propagate};
use crate::model::{ConstraintSet, Domain, Instance, Interval, Options, Variable};
use crate::random::Random;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Three bits. Everything is learned from left to right, and A or B loses a value.
    Forward = 1,
    /// Five bits. A or B loses a value only after α has been zeroed from the right.
    Backward = 2,
    /// Three values. There is a backward chain, and GAC cannot be reached without (5).
    Both = 3,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Forward, Self::Backward, Self::Both];

    pub fn name(self) -> &'static str {
        match self {
            Self::Forward => "Easy",
            Self::Backward => "Medium",
            Self::Both => "Hard",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub level: Level,
    pub seed: u32,
}

impl Exercise {
    /// Draws instances until one is worth doing at this level.
    pub fn instance(self) -> Instance {
        let mut random = Random::new(u64::from(self.seed) << 2 | self.level as u64);
        let (n, top) = match self.level {
            Level::Forward => (3, 1),
            Level::Backward => (5, 1),
            Level::Both => (5, 2),
        };
        let mut domain = || {
            let [first, second] = [(); 2].map(|()| Interval::single(random.below(top + 1) as i32));
            Domain::from(first.hull(second))
        };
        loop {
            let [a, b] = [(); 2].map(|()| (0..n).map(|_| domain()).collect());
            let instance = Instance { a, b, ..Instance::default() };
            if self.suits(&instance) {
                return instance;
            }
        }
    }

    fn suits(self, instance: &Instance) -> bool {
        let trace = propagate(instance);
        let last_pair_step = (1..=trace.history().firing_count())
            .rfind(|&step| !trace.step(step).prunings[0].variable.is_alpha());
        let Some(last_pair_step) = last_pair_step.filter(|_| !trace.failed()) else { return false };
        let backward_steps_before =
            |end: usize| (1..end).filter(|&step| is_backward(&trace, step)).count();
        match self.level {
            Level::Forward => {
                trace.last_step() >= 4 && backward_steps_before(trace.last_step() + 1) == 0
            }
            Level::Backward => backward_steps_before(last_pair_step) >= 2,
            Level::Both => {
                let without_five = Instance {
                    options: Options {
                        off: ConstraintSet::from_iter([5]),
                        ..instance.options.clone()
                    },
                    ..instance.clone()
                };
                let needs_five =
                    Supports::at(propagate(&without_five).end()).verdict() != Verdict::Gac;
                needs_five && backward_steps_before(trace.last_step() + 1) >= 2
            }
        }
    }
}

/// Whether the step zeroes the α to the left of its position.
fn is_backward(trace: &Trace, step: usize) -> bool {
    let taken = trace.step(step);
    taken.direction == Direction::Contrapositive
        && taken.constraint == 4
        && taken.prunings[0].variable == Variable::Alpha(taken.index)
}
