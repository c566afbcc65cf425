//! The domains, and the trail of what was removed from them and why.

use crate::model::{Domain, GapSpan, Interval, Vector};

/// Which literal of which clause, at which site, made a pruning. Packed, as every pruning has one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cause(u32);

impl Cause {
    /// A choice made by search or by hand.
    pub const DECISION: Self = Self(u32::MAX);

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

/// One variable's loss. It was an open 0/1 variable, unless the store notes otherwise.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    slot: u32,
    pub cause: Cause,
}

impl Entry {
    pub fn slot(&self) -> usize {
        self.slot as usize
    }
}

/// A *mark* is a length of the trail, and so names a moment.
#[derive(Clone, Debug)]
pub struct Store {
    domains: Vector,
    trail: Vec<Entry>,
    /// For the entries on any other domain than 0..1: the entry's number and the bounds before it.
    wide: Vec<(u32, Interval)>,
    /// For the few entries that cut new holes: the entry's number and the gaps before it.
    reshaped: Vec<(u32, GapSpan)>,
}

impl Store {
    pub fn new(domains: Vector) -> Self {
        // Room that is never written costs nothing, and growing would copy the trail.
        let trail = Vec::with_capacity(domains.len());
        Self::with_empty_trail(domains, trail)
    }

    pub(super) fn with_empty_trail(domains: Vector, trail: Vec<Entry>) -> Self {
        Self { domains, trail, wide: Vec::new(), reshaped: Vec::new() }
    }

    pub fn domains(&self) -> &Vector {
        &self.domains
    }

    #[inline(always)]
    pub fn bounds(&self, slot: usize) -> Interval {
        self.domains.bounds(slot)
    }

    pub fn trail(&self) -> &[Entry] {
        &self.trail
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Keeps the values within `limits`, of which there must be one.
    #[inline(always)] // In the benchmark this and the inlining below it save a tenth of a search.
    pub fn narrow(&mut self, slot: usize, limits: Interval, cause: Cause) {
        let before = self.bounds(slot);
        let after = self.domains.bounds_within(slot, limits);
        debug_assert!(!after.is_empty());
        if after != before {
            self.record(slot, before, cause);
            self.domains.set_bounds(slot, after);
        }
    }

    /// Gives `value` to a 0/1 variable that is still open.
    #[inline(always)]
    pub fn fix_bit(&mut self, slot: usize, value: i32, cause: Cause) {
        debug_assert_eq!(self.bounds(slot), Interval::BIT);
        self.record(slot, Interval::BIT, cause);
        self.domains.set_bounds(slot, Interval::single(value));
    }

    /// Replaces a domain by a subset that may have new holes.
    pub fn restrict(&mut self, slot: usize, subset: &Domain, cause: Cause) {
        if *subset != self.domains.get(slot) {
            self.reshaped.push((self.mark() as u32, self.domains.span(slot)));
            self.record(slot, self.bounds(slot), cause);
            self.domains.set(slot, subset);
        }
    }

    /// Restores every value removed since `mark`.
    pub fn undo_to(&mut self, mark: usize) {
        for entry in &self.trail[mark..] {
            self.domains.set_bounds(entry.slot(), Interval::BIT);
        }
        while let Some((entry, bounds)) = self.wide.pop_if(|note| note.0 as usize >= mark) {
            self.domains.set_bounds(self.trail[entry as usize].slot(), bounds);
        }
        while let Some((entry, span)) = self.reshaped.pop_if(|note| note.0 as usize >= mark) {
            self.domains.set_span(self.trail[entry as usize].slot(), span);
        }
        self.trail.truncate(mark);
    }

    pub(super) fn bounds_before(&self, entry: usize) -> Interval {
        note_on(entry, &self.wide).unwrap_or(Interval::BIT)
    }

    pub(super) fn gaps_before(&self, entry: usize) -> Option<GapSpan> {
        note_on(entry, &self.reshaped)
    }

    #[inline(always)]
    fn record(&mut self, slot: usize, before: Interval, cause: Cause) {
        if before != Interval::BIT {
            self.wide.push((self.mark() as u32, before));
        }
        self.trail.push(Entry { slot: slot as u32, cause });
    }
}

fn note_on<T: Copy>(entry: usize, notes: &[(u32, T)]) -> Option<T> {
    let found = notes.binary_search_by_key(&entry, |note| note.0 as usize).ok()?;
    Some(notes[found].1)
}
