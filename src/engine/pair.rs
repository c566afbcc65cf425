//! Comparing one pair A[p], B[p]: what is still possible, and how to enforce it.

use super::{Cause, Store};
use crate::model::{Interval, Relation};

/// How much of a domain is looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reasoning {
    WholeDomains,
    BoundsOnly,
}

/// A relation that no pair of values satisfies.
pub struct Impossible;

/// The outcomes that the domains in slots `a` and `b` still allow, as a [`Relation`] counts them.
#[inline(always)]
pub fn outcomes(store: &Store, a: usize, b: usize, reasoning: Reasoning) -> u8 {
    if a == b {
        return Relation::Equal as u8;
    }
    let left = store.bounds(a);
    let right = store.bounds(b);
    let mut can_be_equal = (left.min <= right.max) & (right.min <= left.max);
    if store.domains().may_have_gaps() && can_be_equal && reasoning == Reasoning::WholeDomains {
        can_be_equal = !store.domains().shared_bounds(a, b).is_empty();
    }
    u8::from(left.min < right.max)
        | u8::from(can_be_equal) << 1
        | u8::from(left.max > right.min) << 2
}

/// Removes the values that have no partner, A's first. [`outcomes`] must allow the
/// relation; even so, on bounds alone `=` may turn out to be impossible.
pub fn enforce(
    relation: Relation,
    store: &mut Store,
    [a, b]: [usize; 2],
    reasoning: Reasoning,
    cause: Cause,
) -> Result<(), Impossible> {
    let left = store.bounds(a);
    let right = store.bounds(b);
    let up_to = |max| Interval { max, ..Interval::ALL };
    let from = |min| Interval { min, ..Interval::ALL };
    let (keep_a, keep_b) = match relation {
        Relation::Less => (up_to(right.max - 1), from(left.min + 1)),
        Relation::AtMost => (up_to(right.max), from(left.min)),
        Relation::Greater => (from(right.min + 1), up_to(left.max - 1)),
        Relation::AtLeast => (from(right.min), up_to(left.max)),
        Relation::Equal if !store.domains().may_have_gaps() => (right, left),
        Relation::Equal => return equate_with_gaps(store, [a, b], reasoning, cause),
        Relation::Different => {
            remove_value_of(b, a, store, reasoning, cause);
            remove_value_of(a, b, store, reasoning, cause);
            return Ok(());
        }
    };
    store.narrow(a, keep_a, cause);
    store.narrow(b, keep_b, cause);
    Ok(())
}

/// Fixes an open bit of A or B. Wider domains are refused long before, but could do no harm here.
pub fn fix_bit(slot: usize, value: i32, store: &mut Store, cause: Cause) -> Result<(), Impossible> {
    if store.bounds(slot) != Interval::BIT {
        return Err(Impossible);
    }
    store.fix_bit(slot, value, cause);
    Ok(())
}

fn equate_with_gaps(
    store: &mut Store,
    [a, b]: [usize; 2],
    reasoning: Reasoning,
    cause: Cause,
) -> Result<(), Impossible> {
    let shared = store.domains().shared_bounds(a, b);
    if shared.is_empty() {
        return Err(Impossible);
    }
    if reasoning == Reasoning::BoundsOnly || shared.size() <= 2 {
        store.narrow(a, shared, cause);
        store.narrow(b, shared, cause);
    } else {
        let common =
            store.domains().get(a).intersection(&store.domains().get(b)).ok_or(Impossible)?;
        store.restrict(a, &common, cause);
        store.restrict(b, &common, cause);
    }
    Ok(())
}

/// If `source` is fixed, `target` loses that value.
fn remove_value_of(
    source: usize,
    target: usize,
    store: &mut Store,
    reasoning: Reasoning,
    cause: Cause,
) {
    let Some(value) = store.bounds(source).value() else { return };
    let bounds = store.bounds(target);
    if value == bounds.min {
        store.narrow(target, Interval { min: value + 1, ..bounds }, cause);
    } else if value == bounds.max {
        store.narrow(target, Interval { max: value - 1, ..bounds }, cause);
    } else if reasoning == Reasoning::WholeDomains
        && let Some(rest) = store.domains().get(target).without(&value.into())
    {
        store.restrict(target, &rest, cause);
    }
}
