//! The store that a propagation starts from: all of A, all of B, then α.

use super::Store;
use crate::model::{Instance, Interval, Slots, Variable, Vector};

pub struct Start {
    pub slots: Slots,
    pub store: Store,
    pub has_fixed_alpha: bool,
}

impl Start {
    pub fn copied_from(instance: &Instance) -> Self {
        let slots = instance.slots();
        let mut domains = Vector::with_capacity(3 * slots.longest() + 1);
        domains.append(&instance.a);
        append_b_and_alpha(&mut domains, instance, &slots);
        Self {
            slots,
            store: Store::new(domains),
            has_fixed_alpha: !instance.fixed_alpha.is_empty(),
        }
    }

    /// The first touch of new memory costs as much as propagating, so A's memory goes on to hold
    /// the domains, and B's the trail. In the benchmark that saves just over a tenth.
    pub fn taken_from(mut instance: Instance) -> Self {
        let slots = instance.slots();
        let mut domains = std::mem::take(&mut instance.a);
        append_b_and_alpha(&mut domains, &instance, &slots);
        let store = Store::with_empty_trail(domains, instance.b.into_spare_room());
        Self { slots, store, has_fixed_alpha: !instance.fixed_alpha.is_empty() }
    }
}

fn append_b_and_alpha(
    domains: &mut Vector,
    Instance { b, fixed_alpha, .. }: &Instance,
    slots: &Slots,
) {
    domains.append(b);
    domains.push_copies(Interval::BIT, slots.n() + 1);
    for &(index, value) in fixed_alpha {
        domains.set_bounds(slots.of(Variable::Alpha(index)), Interval::single(value));
    }
}
