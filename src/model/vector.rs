use std::fmt;

use super::domain::{Domain, Interval, gap_around};

/// Where a domain's gaps start and end in its vector's shared list. A list of plain zeros is
/// allocated without being written, so the first hole in a long vector costs no more than another.
pub type GapSpan = [u32; 2];

/// A list of domains, packed so that one without holes takes eight bytes.
///
/// A domain is its bounds less its gaps. Gaps outside the bounds are ignored, so moving a bound
/// never touches them.
// The page is built for size, which inlines nothing unasked, not even the indexing of a `Vec`. So
// what the engine calls at every revision asks for it, and indexes a slice.
#[derive(Clone, Debug, Default)]
pub struct Vector {
    bounds: Vec<Interval>,
    /// Empty while no domain has gaps. It may stop short of the last few that have none.
    spans: Vec<GapSpan>,
    gaps: Vec<Interval>,
}

impl Vector {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { bounds: Vec::with_capacity(capacity), ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.bounds.len()
    }

    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    #[inline(always)]
    pub fn bounds(&self, index: usize) -> Interval {
        self.bounds.as_slice()[index]
    }

    pub fn get(&self, index: usize) -> Domain {
        self.assemble(self.bounds[index], self.span(index))
    }

    pub fn iter(&self) -> impl Iterator<Item = Domain> + '_ {
        (0..self.len()).map(|index| self.get(index))
    }

    /// The smallest interval that holds every value.
    pub fn hull(&self) -> Option<Interval> {
        self.bounds.iter().copied().reduce(Interval::hull)
    }

    #[inline]
    pub fn push(&mut self, domain: &Domain) {
        self.bounds.push(domain.bounds);
        if !domain.gaps.is_empty() {
            self.set(self.len() - 1, domain);
        }
    }

    pub fn push_copies(&mut self, bounds: Interval, count: usize) {
        self.bounds.resize(self.len() + count, bounds);
    }

    pub fn append(&mut self, other: &Self) {
        if !other.spans.is_empty() {
            let shift = self.gaps.len() as u32;
            self.spans.resize(self.len(), GapSpan::default());
            self.spans.extend(other.spans.iter().map(|span| span.map(|end| end + shift)));
            self.gaps.extend_from_slice(&other.gaps);
        }
        self.bounds.extend_from_slice(&other.bounds);
        if self.may_have_gaps() {
            self.spans.resize(self.len(), GapSpan::default());
        }
    }

    /// The old gaps stay in the shared list, so an earlier span remains readable.
    pub fn set(&mut self, index: usize, domain: &Domain) {
        let start = self.gaps.len() as u32;
        self.gaps.extend_from_slice(&domain.gaps);
        self.bounds[index] = domain.bounds;
        self.set_span(index, [start, self.gaps.len() as u32]);
    }

    /// An empty list that keeps this vector's memory, if `T` is laid out as an interval is.
    pub(crate) fn into_spare_room<T>(self) -> Vec<T> {
        self.bounds.into_iter().map_while(|_| None).collect()
    }

    /// Both ends must be values of the domain.
    #[inline(always)]
    pub(crate) fn set_bounds(&mut self, index: usize, bounds: Interval) {
        self.bounds.as_mut_slice()[index] = bounds;
    }

    pub(crate) fn span(&self, index: usize) -> GapSpan {
        self.spans.get(index).copied().unwrap_or_default()
    }

    pub(crate) fn set_span(&mut self, index: usize, span: GapSpan) {
        if index >= self.spans.len() {
            if span[0] == span[1] {
                return;
            } else if self.spans.is_empty() {
                self.spans = vec![GapSpan::default(); self.len()];
            } else {
                self.spans.resize(index + 1, GapSpan::default());
            }
        }
        self.spans[index] = span;
    }

    pub(crate) fn assemble(&self, bounds: Interval, span: GapSpan) -> Domain {
        let inside = self.gaps_in(span).iter().filter(|gap| bounds.contains(gap.min));
        Domain { bounds, gaps: inside.copied().collect() }
    }

    /// False only if no domain has a hole, which lets the engine skip looking for them.
    #[inline(always)]
    pub(crate) fn may_have_gaps(&self) -> bool {
        !self.spans.is_empty()
    }

    /// The bounds of the values of domain `index` that lie within `limits`; empty if none does.
    #[inline]
    pub(crate) fn bounds_within(&self, index: usize, limits: Interval) -> Interval {
        let bounds = self.bounds(index).meet(limits);
        if self.may_have_gaps() { self.step_out_of_gaps(index, bounds) } else { bounds }
    }

    #[inline(never)] // So that the usual case, with no gaps, is small enough to inline.
    fn step_out_of_gaps(&self, index: usize, mut bounds: Interval) -> Interval {
        // A domain's own bounds are never in a gap.
        let own = self.bounds(index);
        let gaps = self.gaps_in(self.span(index));
        if bounds.min != own.min
            && let Some(gap) = gap_around(gaps, bounds.min)
        {
            bounds.min = gap.max + 1;
        }
        if bounds.max != own.max
            && let Some(gap) = gap_around(gaps, bounds.max)
        {
            bounds.max = gap.min - 1;
        }
        bounds
    }

    /// The least and the greatest value that two domains share; empty if they share none.
    pub(crate) fn shared_bounds(&self, first: usize, second: usize) -> Interval {
        let firsts = self.gaps_in(self.span(first));
        let seconds = self.gaps_in(self.span(second));
        let gap_in_either =
            |value| gap_around(firsts, value).or_else(|| gap_around(seconds, value));
        let mut shared = self.bounds(first).meet(self.bounds(second));
        while !shared.is_empty()
            && let Some(gap) = gap_in_either(shared.min)
        {
            shared.min = gap.max + 1;
        }
        while shared.min < shared.max
            && let Some(gap) = gap_in_either(shared.max)
        {
            shared.max = gap.min - 1;
        }
        shared
    }

    #[inline(always)]
    fn gaps_in(&self, span: GapSpan) -> &[Interval] {
        &self.gaps[span[0] as usize..span[1] as usize]
    }
}

impl PartialEq for Vector {
    fn eq(&self, other: &Self) -> bool {
        let no_gaps = !self.may_have_gaps() && !other.may_have_gaps();
        self.bounds == other.bounds && (no_gaps || self.iter().eq(other.iter()))
    }
}

impl Eq for Vector {}

impl FromIterator<Domain> for Vector {
    fn from_iter<I: IntoIterator<Item = Domain>>(domains: I) -> Self {
        let domains = domains.into_iter();
        let mut vector = Self::with_capacity(domains.size_hint().0);
        for domain in domains {
            vector.push(&domain);
        }
        vector
    }
}

impl fmt::Display for Vector {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        // Alone and bare, ten would be read back as the bits 1 and 0.
        let looks_like_bits =
            |value: i32| value > 1 && value.to_string().bytes().all(|digit| b"01".contains(&digit));
        match self.bounds[..] {
            [] => f.write_str("[]"),
            [only] if only.value().is_some_and(looks_like_bits) => write!(f, "[{only}]"),
            // The page prints a vector at every edit, and bits are by far the commonest.
            _ if self.hull().is_some_and(|hull| hull.hull(Interval::BIT) == Interval::BIT) => {
                let mut text = String::with_capacity(2 * self.len());
                for bits in &self.bounds {
                    text.push_str(match bits.value() {
                        Some(0) => "0 ",
                        Some(_) => "1 ",
                        None => "_ ",
                    });
                }
                f.write_str(text.trim_end())
            }
            _ => self.iter().enumerate().try_for_each(|(index, domain)| {
                f.write_str(if index == 0 { "" } else { " " })?;
                domain.fmt(f)
            }),
        }
    }
}
