use std::fmt;
use std::ops::RangeInclusive;

use crate::words::joined;

/// The integers from `min` to `max`, both included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Interval {
    pub min: i32,
    pub max: i32,
}

impl Interval {
    pub const BIT: Self = Self::new(0, 1);
    pub const ALL: Self = Self::new(i32::MIN, i32::MAX);

    pub const fn new(min: i32, max: i32) -> Self {
        Self { min, max }
    }

    pub const fn single(value: i32) -> Self {
        Self::new(value, value)
    }

    pub fn is_empty(self) -> bool {
        self.min > self.max
    }

    pub fn value(self) -> Option<i32> {
        (self.min == self.max).then_some(self.min)
    }

    pub fn size(self) -> u64 {
        u64::from(self.max.abs_diff(self.min)) + 1
    }

    pub fn contains(self, value: i32) -> bool {
        self.min <= value && value <= self.max
    }

    /// The overlap, which may be empty.
    pub fn meet(self, other: Self) -> Self {
        Self::new(self.min.max(other.min), self.max.min(other.max))
    }

    pub fn hull(self, other: Self) -> Self {
        Self::new(self.min.min(other.min), self.max.max(other.max))
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.size() {
            1 => write!(f, "{}", self.min),
            _ => write!(f, "{}..{}", self.min, self.max),
        }
    }
}

/// A non-empty set of 32-bit integers. It prints in the notation: `0`, `_`, `1..3`, `{1,3}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Domain {
    pub(super) bounds: Interval,
    /// Sorted, apart, and strictly inside the bounds.
    pub(super) gaps: Vec<Interval>,
}

impl Domain {
    /// The smallest value.
    pub fn min(&self) -> i32 {
        self.bounds.min
    }

    /// The largest value.
    pub fn max(&self) -> i32 {
        self.bounds.max
    }

    /// Whether `value` is in the set.
    pub fn contains(&self, value: i32) -> bool {
        self.bounds.contains(value) && gap_around(&self.gaps, value).is_none()
    }

    /// The runs of consecutive values, in ascending order.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<i32>> + '_ {
        self.runs().map(|run| run.min..=run.max)
    }
}

#[doc(hidden)]
impl Domain {
    /// The union of `runs`, which may overlap and come in any order; `None` if it is empty.
    pub fn from_runs(mut runs: Vec<Interval>) -> Option<Self> {
        runs.retain(|run| !run.is_empty());
        runs.sort_unstable();
        let mut domain = Self::from(*runs.first()?);
        for run in runs {
            if i64::from(run.min) > i64::from(domain.max()) + 1 {
                domain.gaps.push(Interval::new(domain.max() + 1, run.min - 1));
            }
            domain.bounds.max = domain.max().max(run.max);
        }
        Some(domain)
    }

    pub fn bounds(&self) -> Interval {
        self.bounds
    }

    pub fn value(&self) -> Option<i32> {
        self.bounds.value()
    }

    pub fn size(&self) -> u64 {
        self.runs().map(Interval::size).sum()
    }

    pub fn runs(&self) -> impl Iterator<Item = Interval> + '_ {
        (0..=self.gaps.len()).map(|index| {
            let min = index.checked_sub(1).map_or(self.min(), |gap| self.gaps[gap].max + 1);
            Interval::new(min, self.gaps.get(index).map_or(self.max(), |gap| gap.min - 1))
        })
    }

    /// As people list values: a run of two is two values.
    pub fn items(&self) -> impl Iterator<Item = Interval> + '_ {
        self.runs()
            .flat_map(|run| match run.size() {
                2 => [Some(Interval::single(run.min)), Some(Interval::single(run.max))],
                _ => [Some(run), None],
            })
            .flatten()
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::from_runs(self.runs().chain(other.runs()).collect()).expect("neither is empty")
    }

    pub fn intersection(&self, other: &Self) -> Option<Self> {
        let mut ours = self.runs().peekable();
        let mut theirs = other.runs().peekable();
        let mut overlaps = Vec::new();
        while let (Some(&left), Some(&right)) = (ours.peek(), theirs.peek()) {
            overlaps.push(left.meet(right));
            if left.max < right.max {
                ours.next();
            } else {
                theirs.next();
            }
        }
        Self::from_runs(overlaps)
    }

    pub fn without(&self, other: &Self) -> Option<Self> {
        let mut outside = other.gaps.clone();
        if let Some(below) = other.min().checked_sub(1) {
            outside.push(Interval::new(i32::MIN, below));
        }
        if let Some(above) = other.max().checked_add(1) {
            outside.push(Interval::new(above, i32::MAX));
        }
        self.intersection(&Self::from_runs(outside)?)
    }
}

#[inline(always)]
pub(super) fn gap_around(gaps: &[Interval], value: i32) -> Option<Interval> {
    let first_not_below = gaps.partition_point(|gap| gap.max < value);
    gaps.get(first_not_below).copied().filter(|gap| gap.min <= value)
}

#[doc(hidden)]
impl From<Interval> for Domain {
    fn from(bounds: Interval) -> Self {
        Self { bounds, gaps: Vec::new() }
    }
}

impl From<i32> for Domain {
    fn from(value: i32) -> Self {
        Interval::single(value).into()
    }
}

impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if !self.gaps.is_empty() {
            write!(f, "{{{}}}", joined(self.items(), ","))
        } else if self.bounds == Interval::BIT {
            f.write_str("_")
        } else {
            self.bounds.fmt(f)
        }
    }
}
