//! Comparing one pair A[p], B[p]: what is still possible, and how to enforce it.

use super::{Cause, Store};
use crate::model::Interval;

/// Each relation is the set of outcomes that it allows: 1 for less, 2 for equal, 4 for greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less = 1,
    Equal = 2,
    AtMost = 3,
    Greater = 4,
    Different = 5,
    AtLeast = 6,
}

/// A relation that no pair of values satisfies.
pub struct Impossible;

impl Relation {
    pub fn negated(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::Equal => Self::Different,
            Self::AtMost => Self::Greater,
            Self::Greater => Self::AtMost,
            Self::Different => Self::Equal,
            Self::AtLeast => Self::Less,
        }
    }

    pub fn symbol(self) -> &'static str {
        ["<", "=", "≤", ">", "≠", "≥"][self as usize - 1]
    }

    pub fn holds(self, a: i32, b: i32) -> bool {
        self as u8 & 1 << (a.cmp(&b) as i8 + 1) != 0
    }

    /// The outcomes that the domains in slots `a` and `b` still allow.
    #[inline(always)]
    pub(super) fn outcomes(store: &Store, a: usize, b: usize, bounds_only: bool) -> u8 {
        let (left, right) = (store.bounds(a), store.bounds(b));
        let mut can_be_equal = (left.min <= right.max) & (right.min <= left.max);
        if store.domains().may_have_gaps() && can_be_equal && !bounds_only {
            can_be_equal = !store.domains().shared_bounds(a, b).is_empty();
        }
        u8::from(left.min < right.max)
            | u8::from(can_be_equal) << 1
            | u8::from(left.max > right.min) << 2
    }

    /// Removes the values that have no partner, A's first. [`Self::outcomes`] must allow the
    /// relation; even so, on bounds alone `=` may turn out to be impossible.
    #[inline(always)]
    pub fn enforce(
        self,
        store: &mut Store,
        [a, b]: [usize; 2],
        bounds_only: bool,
        cause: Cause,
    ) -> Result<(), Impossible> {
        let (left, right) = (store.bounds(a), store.bounds(b));
        let up_to = |max| Interval { max, ..Interval::ALL };
        let from = |min| Interval { min, ..Interval::ALL };
        let (keep_a, keep_b) = match self {
            Self::Less => (up_to(right.max - 1), from(left.min + 1)),
            Self::AtMost => (up_to(right.max), from(left.min)),
            Self::Greater => (from(right.min + 1), up_to(left.max - 1)),
            Self::AtLeast => (from(right.min), up_to(left.max)),
            Self::Equal if !store.domains().may_have_gaps() => (right, left),
            Self::Equal => return equate_with_gaps(store, [a, b], bounds_only, cause),
            Self::Different => {
                remove_value_of(b, a, store, bounds_only, cause);
                remove_value_of(a, b, store, bounds_only, cause);
                return Ok(());
            }
        };
        store.narrow(a, keep_a, cause);
        store.narrow(b, keep_b, cause);
        Ok(())
    }
}

fn equate_with_gaps(
    store: &mut Store,
    [a, b]: [usize; 2],
    bounds_only: bool,
    cause: Cause,
) -> Result<(), Impossible> {
    let shared = store.domains().shared_bounds(a, b);
    if shared.is_empty() {
        return Err(Impossible);
    }
    if bounds_only || shared.size() <= 2 {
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
    bounds_only: bool,
    cause: Cause,
) {
    let Some(value) = store.bounds(source).value() else { return };
    let bounds = store.bounds(target);
    if value == bounds.min {
        store.narrow(target, Interval { min: value + 1, ..bounds }, cause);
    } else if value == bounds.max {
        store.narrow(target, Interval { max: value - 1, ..bounds }, cause);
    } else if !bounds_only && let Some(rest) = store.domains().get(target).without(&value.into()) {
        store.restrict(target, &rest, cause);
    }
}
