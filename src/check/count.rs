//! How many solutions there are, by formula.

use std::fmt;

use num_bigint::BigUint;

use crate::explain::Moment;
use crate::model::{Domain, Variable};
use crate::words::grouped;

/// A count that may have thousands of digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    /// The count is `leading` × 10^`dropped`, and is exact if nothing was dropped.
    leading: String,
    dropped: u64,
}

impl Count {
    pub(super) fn of(exact: &BigUint) -> Self {
        Self { leading: exact.to_string(), dropped: 0 }
    }

    fn about(log10: f64) -> Self {
        let dropped = log10 as u64 - 5;
        Self { leading: (10f64.powf(log10 - dropped as f64) as u64).to_string(), dropped }
    }

    pub fn exact(&self) -> Option<&str> {
        (self.dropped == 0).then_some(&self.leading)
    }

    pub fn digits(&self) -> u64 {
        self.leading.len() as u64 + self.dropped
    }

    pub fn is_short(&self) -> bool {
        self.digits() <= 15
    }

    /// For a logarithmic axis.
    pub fn log10(&self) -> f64 {
        let head = &self.leading[..self.leading.len().min(15)];
        (head.parse::<u64>().unwrap_or(1) as f64).log10()
            + (self.digits() - head.len() as u64) as f64
    }
}

/// In full if it is short, and otherwise as `about 1.23 × 10^45`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.is_short() {
            return f.write_str(&grouped(&self.leading));
        }
        let raise = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
        let exponent: String = (self.digits() - 1).to_string().bytes().filter_map(raise).collect();
        write!(f, "about {}.{} × 10{exponent}", &self.leading[..1], &self.leading[1..3])
    }
}

/// The pairs A, B within the domains that are in order. It is exact up to `max_digits` digits,
/// which bounds the time taken, and rounded past that.
pub fn solution_count(moment: Moment, max_digits: u64) -> Count {
    let pairs = pairs_at(moment);
    // Until A can be less, every solution is equal there, so the other assignments need no count.
    let forced = pairs.iter().take_while(|pair| pair.less == 0).count();
    let only_equal = |(index, pair): (usize, Tally<u128>)| {
        if index < forced { Tally { all: pair.equal, ..pair } } else { pair }
    };
    let pairs: Vec<_> = pairs.into_iter().enumerate().map(only_equal).collect();
    if pairs.iter().any(|pair| pair.all == 0) {
        return Count::of(&BigUint::ZERO);
    }
    let ties = u8::from(!moment.replay.strict());
    let rough = combine::<Logarithm>(&pairs);
    match rough.less.plus(rough.equal.times(&Logarithm::of(ties.into()))) {
        Logarithm(f64::NEG_INFINITY) => Count::of(&BigUint::ZERO),
        Logarithm(digits) if digits > max_digits.max(20) as f64 => Count::about(digits),
        _ => {
            let exact = combine::<BigUint>(&pairs);
            Count::of(&(exact.less + exact.equal * ties))
        }
    }
}

/// The tuples that one constraint on all of A and B would have to enumerate.
pub fn naive_tuples(moment: Moment) -> Count {
    let pairs = pairs_at(moment);
    match combine::<Logarithm>(&pairs).all {
        Logarithm(digits) if digits > 100.0 => Count::about(digits),
        _ => Count::of(
            &pairs.iter().filter(|pair| pair.all > 1).map(|pair| BigUint::from(pair.all)).product(),
        ),
    }
}

fn pairs_at(moment: Moment) -> Vec<Tally<u128>> {
    let pair = |p| compare(&moment.domain(Variable::A(p)), &moment.domain(Variable::B(p)));
    (1..=moment.replay.length()).map(pair).collect()
}

/// For some run of positions: how many of its assignments have A less, A equal, and any order.
struct Tally<T> {
    less: T,
    equal: T,
    all: T,
}

/// A run is less if its left half is, or if that is equal and its right half is less. Halving
/// keeps the factors alike in size, where big multiplication is fast.
fn combine<N: Number>(pairs: &[Tally<u128>]) -> Tally<N> {
    let lift = |less, equal, all| Tally { less: N::of(less), equal: N::of(equal), all: N::of(all) };
    // A short run fits a machine word, which spares most of the allocations.
    let short =
        pairs.iter().take(64).try_fold((0u128, 1u128, 1u128), |(less, equal, all), pair| {
            let all = all.checked_mul(pair.all)?;
            Some((less * pair.all + equal * pair.less, equal * pair.equal, all))
        });
    if let Some((less, equal, all)) = short.filter(|_| pairs.len() <= 64) {
        return lift(less, equal, all);
    }
    let (left, right) = pairs.split_at(pairs.len() / 2);
    let (left, right) = (combine::<N>(left), combine::<N>(right));
    Tally {
        less: left.less.times(&right.all).plus(left.equal.times(&right.less)),
        equal: left.equal.times(&right.equal),
        all: left.all.times(&right.all),
    }
}

/// One position, in time that depends on the number of runs and not of values.
fn compare(a: &Domain, b: &Domain) -> Tally<u128> {
    let (mut less, mut equal, mut a_passed) = (0, 0, 0);
    let mut a_runs = a.runs().map(|run| (i128::from(run.min), i128::from(run.max))).peekable();
    for run in b.runs() {
        let (mut next, last) = (i128::from(run.min), i128::from(run.max));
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
    Tally {
        less: less as u128,
        equal: equal as u128,
        all: u128::from(a.size()) * u128::from(b.size()),
    }
}

trait Number {
    fn of(count: u128) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn plus(self, other: Self) -> Self;
}

impl Number for BigUint {
    fn of(count: u128) -> Self {
        count.into()
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn plus(self, other: Self) -> Self {
        self + other
    }
}

/// A number kept as its logarithm to base ten.
struct Logarithm(f64);

impl Number for Logarithm {
    fn of(count: u128) -> Self {
        Self((count as f64).log10())
    }

    fn times(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }

    fn plus(self, other: Self) -> Self {
        let (low, high) = (self.0.min(other.0), self.0.max(other.0));
        Self(if low == f64::NEG_INFINITY {
            high
        } else {
            high + (1.0 + 10f64.powf(low - high)).log10()
        })
    }
}
