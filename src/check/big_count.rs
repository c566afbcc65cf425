//! A count of any size, which can be cut to its leading digits to bound the time that it takes.

use std::fmt;

use num_bigint::BigUint;

use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    leading: BigUint,
    /// How many decimal digits were cut off.
    dropped: usize,
}

impl Count {
    pub(super) fn of(number: impl Into<BigUint>) -> Self {
        Self { leading: number.into(), dropped: 0 }
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let leading = &self.leading * &other.leading;
        let dropped = if leading == BigUint::ZERO { 0 } else { self.dropped + other.dropped };
        Self { leading, dropped }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let dropped = self.dropped.max(other.dropped);
        Self { leading: self.without_last(dropped) + other.without_last(dropped), dropped }
    }

    /// Keeps at least `digits` leading digits.
    pub(super) fn cut_to(self, digits: usize) -> Self {
        // A bit is worth just over 0.3 of a digit.
        let excess = (self.leading.bits() as usize * 3 / 10).saturating_sub(digits);
        let dropped = self.dropped + excess;
        Self { leading: self.without_last(dropped), dropped }
    }

    /// All its digits, unless some were cut.
    pub fn exact(&self) -> Option<String> {
        (self.dropped == 0).then(|| self.leading.to_string())
    }

    pub fn digits(&self) -> usize {
        self.leading.to_string().len() + self.dropped
    }

    pub fn is_short(&self) -> bool {
        self.dropped == 0 && self.leading < BigUint::from(10u64.pow(15))
    }

    fn without_last(self, digits: usize) -> BigUint {
        match digits - self.dropped {
            0 => self.leading,
            more if more as u64 > self.leading.bits() => BigUint::ZERO,
            more => self.leading / BigUint::from(10u8).pow(more as u32),
        }
    }
}

/// In full if it is short, and otherwise as `about 1.23 × 10⁴⁵`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let leading = self.leading.to_string();
        if self.is_short() {
            return f.write_str(&grouped(leading));
        }
        let raise = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
        let exponent = (leading.len() + self.dropped - 1).to_string();
        let exponent: String = exponent.bytes().filter_map(raise).collect();
        write!(f, "about {}.{} × 10{exponent}", &leading[..1], &leading[1..3])
    }
}
