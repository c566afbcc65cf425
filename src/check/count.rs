//! How many solutions there are, by formula.

use super::{Count, merged};
use crate::engine::Moment;
use crate::model::{Domain, Variable};

/// Enough that the three digits shown of a rounded count are right.
const ROUGH_DIGITS: usize = 24;

/// The pairs A, B within the domains that are in order. It is exact up to `max_digits` digits,
/// which bounds the time taken, and rounded past that.
pub fn solution_count(moment: Moment, max_digits: usize) -> Count {
    if moment.history.slots.names.has_repeats() {
        return Count::of(merged::solution_count(moment));
    }
    let pairs = pairs_at(moment);
    // Until A can be less, every solution is equal there, so the other assignments need no count.
    let forced = pairs.iter().take_while(|pair| pair.less == 0).count();
    let only_equal = |(index, pair): (usize, Tally<u128>)| {
        if index < forced { Tally { all: pair.equal, ..pair } } else { pair }
    };
    let pairs: Vec<_> = pairs.into_iter().enumerate().map(only_equal).collect();
    // With no solution, the figures for the rest could be huge, and all for nothing.
    if pairs.iter().any(|pair| pair.all == 0) {
        return Count::of(0u8);
    }
    let count = |digits| {
        let whole = combine(&pairs, digits);
        if moment.history.options.forbids_tie() { whole.less } else { whole.less.plus(whole.equal) }
    };
    let rough = count(ROUGH_DIGITS);
    if rough.exact().is_none() && rough.digits() <= max_digits { count(usize::MAX) } else { rough }
}

/// The tuples that one constraint on all of A and B would have to enumerate.
pub fn naive_tuples(moment: Moment) -> Count {
    if moment.history.slots.names.has_repeats() {
        return Count::of(merged::tuples(moment));
    }
    combine(&pairs_at(moment), ROUGH_DIGITS).all
}

/// Without the pairs that are fixed and equal, which change no figure.
fn pairs_at(moment: Moment) -> Vec<Tally<u128>> {
    let matters = |&p: &usize| {
        let a = moment.bounds(Variable::A(p));
        a.min < a.max || a != moment.bounds(Variable::B(p))
    };
    let slots = &moment.history.slots;
    let n = moment.length();
    let pair = |p| {
        let [low, high] = moment.history.options.sides(p).map(|variable| moment.domain(variable));
        let (less, equal) = pairs_in_order(&low, &high);
        Tally { less, equal, all: u128::from(low.size()) * u128::from(high.size()) }
    };
    // A position of the longer vector alone decides nothing, whatever its value.
    let unpaired = |p| {
        let size = moment
            .domain(if slots.has(Variable::A(p)) { Variable::A(p) } else { Variable::B(p) })
            .size()
            .into();
        Tally { less: 0, equal: size, all: size }
    };
    moment
        .positions_in_play(1)
        .filter(matters)
        .map(pair)
        .chain((n + 1..=slots.longest()).map(unpaired))
        .collect()
}

/// For some run of positions: how many of its assignments have A less, A equal, and any order.
struct Tally<T> {
    less: T,
    equal: T,
    all: T,
}

/// A run is less if its left half is, or if that is equal and its right half is less. Each figure
/// is cut to `digits` digits.
fn combine(pairs: &[Tally<u128>], digits: usize) -> Tally<Count> {
    // A short run fits a machine word, which spares most of the allocations.
    let extend = |(less, equal, all): (u128, u128, u128), pair: &Tally<u128>| {
        let all = all.checked_mul(pair.all)?;
        Some((less * pair.all + equal * pair.less, equal * pair.equal, all))
    };
    if pairs.len() <= 64
        && let Some((less, equal, all)) = pairs.iter().try_fold((0, 1, 1), extend)
    {
        return Tally { less: Count::of(less), equal: Count::of(equal), all: Count::of(all) };
    }
    let (left, right) = pairs.split_at(pairs.len() / 2);
    let left = combine(left, digits);
    let right = combine(right, digits);
    let product = |first: &Count, second| first.times(second).cut_to(digits);
    Tally {
        less: product(&left.less, &right.all).plus(product(&left.equal, &right.less)),
        equal: product(&left.equal, &right.equal),
        all: product(&left.all, &right.all),
    }
}

/// The pairs of values with a < b, and with a = b, in time that depends only on the number of runs.
pub(super) fn pairs_in_order(a: &Domain, b: &Domain) -> (u128, u128) {
    let mut less = 0;
    let mut equal = 0;
    let mut a_passed = 0;
    let mut a_runs = a.runs().map(|run| (i128::from(run.min), i128::from(run.max))).peekable();
    for run in b.runs() {
        let mut next = i128::from(run.min);
        let last = i128::from(run.max);
        while next <= last {
            while let Some((min, max)) = a_runs.next_if(|&(_, max)| max < next) {
                a_passed += max - min + 1;
            }
            let (min, max) = a_runs.peek().copied().unwrap_or((last + 1, last + 1));
            let width = if next < min { last.min(min - 1) } else { last.min(max) } - next + 1;
            less += width * a_passed;
            if next >= min {
                less += width * (next - min) + width * (width - 1) / 2;
                equal += width;
            }
            next += width;
        }
    }
    (less as u128, equal as u128)
}
