//! The domains, and the trail of what was removed from them and why.

use crate::model::{Domain, GapSpan, Interval, Vector};

/// Which literal of which clause, at which site, made a pruning. Packed, as every pruning has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cause(u32);

impl Cause {
    /// A choice made by search or by hand.
    pub const DECISION: Self = Self(u32::MAX);

    #[inline(always)]
    pub fn new(site: usize, clause: usize, literal: usize) -> Self {
        Self((site << 8 | clause << 4 | literal) as u32)
    }

    pub fn site(self) -> usize {
        self.0 as usize >> 8
    }

    pub fn clause(self) -> usize {
        self.0 as usize >> 4 & 15
    }

    pub fn literal(self) -> usize {
        self.0 as usize & 15
    }
}

/// One variable's loss. What it lost is `before` less its next domain.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    slot: u32,
    pub cause: Cause,
    pub before: Interval,
}

impl Entry {
    #[inline(always)]
    pub fn slot(&self) -> usize {
        self.slot as usize
    }
}

/// A *mark* is a length of the trail, and so names a moment.
#[derive(Clone, Debug)]
pub struct Store {
    domains: Vector,
    trail: Vec<Entry>,
    /// For the few entries that cut new holes: the entry's number and the gaps before it.
    reshaped: Vec<(usize, GapSpan)>,
}

impl Store {
    pub fn new(domains: Vector) -> Self {
        // Room that is never written costs nothing, and growing would copy the trail.
        let trail = Vec::with_capacity(domains.len());
        Self { domains, trail, reshaped: Vec::new() }
    }

    #[inline(always)]
    pub fn domains(&self) -> &Vector {
        &self.domains
    }

    #[inline(always)]
    pub fn bounds(&self, slot: usize) -> Interval {
        self.domains.bounds(slot)
    }

    #[inline(always)]
    pub fn trail(&self) -> &[Entry] {
        &self.trail
    }

    #[inline(always)]
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Keeps the values within `limits`, of which there must be one.
    #[inline(always)]
    pub fn narrow(&mut self, slot: usize, limits: Interval, cause: Cause) {
        let (before, after) = (self.bounds(slot), self.domains.bounds_within(slot, limits));
        debug_assert!(!after.is_empty());
        if after != before {
            self.trail.push(Entry { slot: slot as u32, cause, before });
            self.domains.set_bounds(slot, after);
        }
    }

    /// Gives `value` to a 0/1 variable that is still open.
    #[inline(always)]
    pub fn fix_bit(&mut self, slot: usize, value: i32, cause: Cause) {
        debug_assert_eq!(self.bounds(slot), Interval::BIT);
        self.trail.push(Entry { slot: slot as u32, cause, before: Interval::BIT });
        self.domains.set_bounds(slot, Interval::single(value));
    }

    /// Replaces a domain by a subset that may have new holes.
    pub fn restrict(&mut self, slot: usize, subset: &Domain, cause: Cause) {
        if *subset != self.domains.get(slot) {
            self.reshaped.push((self.mark(), self.domains.span(slot)));
            self.trail.push(Entry { slot: slot as u32, cause, before: self.bounds(slot) });
            self.domains.set(slot, subset);
        }
    }

    /// Restores every value removed since `mark`.
    #[inline(always)]
    pub fn undo_to(&mut self, mark: usize) {
        while let Some((entry, span)) = self.reshaped.pop_if(|(entry, _)| *entry >= mark) {
            self.domains.set_span(self.trail[entry].slot(), span);
        }
        for entry in self.trail[mark..].iter().rev() {
            self.domains.set_bounds(entry.slot(), entry.before);
        }
        self.trail.truncate(mark);
    }

    pub(super) fn gaps_before(&self, entry: usize) -> Option<GapSpan> {
        let found = self.reshaped.binary_search_by_key(&entry, |&(entry, _)| entry).ok()?;
        Some(self.reshaped[found].1)
    }
}
