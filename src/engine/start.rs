//! An instance's domains, laid out for the store: all of A, all of B, then α.

use crate::model::{Instance, Interval, Variable, Vector};

pub struct Start {
    pub n: usize,
    pub domains: Vector,
    pub has_fixed_alpha: bool,
}

impl Start {
    pub fn copied_from(instance: &Instance) -> Self {
        let mut a = Vector::with_capacity(3 * instance.length() + 1);
        a.append(&instance.a);
        Self::extending(a, instance)
    }

    /// On long vectors, the first touch of new memory costs as much as the propagation.
    pub fn taken_from(mut instance: Instance) -> Self {
        Self::extending(std::mem::take(&mut instance.a), &instance)
    }

    fn extending(a: Vector, Instance { b, fixed_alpha, .. }: &Instance) -> Self {
        let (n, mut domains) = (a.len(), a);
        domains.append(b);
        domains.push_copies(Interval::BIT, n + 1);
        for &(index, value) in fixed_alpha {
            domains.set_bounds(Variable::Alpha(index).slot(n), Interval::single(value));
        }
        Self { n, domains, has_fixed_alpha: !fixed_alpha.is_empty() }
    }
}
