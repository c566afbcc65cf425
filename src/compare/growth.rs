//! How the work grows with n.

use super::Method;
use crate::check::{Count, naive_tuples};
use crate::engine::propagate;
use crate::model::{Domain, Instance, Interval};

/// A = `_ 1..2 … 1..2 2..3` and B = `_ … _`. The last pair is out of order and those before it can
/// at best tie, so the news has to travel back through every position to reach the first.
pub fn worst_case(n: usize) -> Instance {
    let least = |position| i32::from(position > 1) + i32::from(position == n && n > 1);
    let a = (1..=n)
        .map(|position| Domain::from(Interval::new(least(position), least(position) + 1)))
        .collect();
    Instance { a, b: (0..n).map(|_| Interval::BIT.into()).collect(), ..Instance::default() }
}

/// Measurements on [`worst_case`], for n from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Growth {
    pub revisions: Vec<(Method, Vec<u64>)>,
    pub naive_tuples: Vec<Count>,
}

impl Growth {
    pub fn measure(methods: &[Method], longest: usize) -> Self {
        let instances: Vec<_> = (1..=longest).map(worst_case).collect();
        let revisions = |&method: &Method| {
            (method, instances.iter().map(|instance| method.run(instance).cost.revisions).collect())
        };
        Self {
            revisions: methods.iter().map(revisions).collect(),
            naive_tuples: instances
                .iter()
                .map(|instance| naive_tuples(propagate(instance).at(0)))
                .collect(),
        }
    }
}
