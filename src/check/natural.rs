//! A count of any size. It is kept in decimal, and can be cut to its leading digits.
//!
//! A general library would add some 10 kB to what the page downloads, for only `+` and `×`.

use std::fmt;

use crate::words::grouped;

const LIMB_DIGITS: usize = 9;
const BASE: u64 = 1_000_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Count {
    /// Least significant first, with no zero at the top.
    limbs: Vec<u32>,
    /// How many lower limbs were cut off.
    dropped: usize,
}

impl Count {
    pub(super) fn of(mut number: u128) -> Self {
        let mut limbs = Vec::new();
        while number > 0 {
            limbs.push((number % u128::from(BASE)) as u32);
            number /= u128::from(BASE);
        }
        Self { limbs, dropped: 0 }
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        let mut product = Self { limbs: Vec::new(), dropped: self.dropped + other.dropped };
        for (shift, &factor) in self.limbs.iter().enumerate() {
            product.add_multiple(&other.limbs, factor, shift);
        }
        product.trimmed()
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let (mut coarse, fine) =
            if self.dropped >= other.dropped { (self, other) } else { (other, self) };
        coarse.add_multiple(
            fine.limbs.get(coarse.dropped - fine.dropped..).unwrap_or_default(),
            1,
            0,
        );
        coarse.trimmed()
    }

    /// Keeps at least `digits` leading digits.
    pub(super) fn cut_to(mut self, digits: usize) -> Self {
        let excess = self.limbs.len().saturating_sub(digits / LIMB_DIGITS + 2);
        self.limbs.drain(..excess);
        self.dropped += excess;
        self
    }

    /// All its digits, unless some were cut.
    pub fn exact(&self) -> Option<String> {
        (self.dropped == 0).then(|| self.leading_digits(usize::MAX))
    }

    pub fn digits(&self) -> usize {
        let top = self.limbs.last().map_or(0, |top| top.ilog10() as usize);
        (self.limbs.len().saturating_sub(1) + self.dropped) * LIMB_DIGITS + top + 1
    }

    pub fn is_short(&self) -> bool {
        self.digits() <= 15
    }

    fn leading_digits(&self, limbs: usize) -> String {
        let mut limbs = self.limbs.iter().rev().take(limbs);
        let top = limbs.next().unwrap_or(&0).to_string();
        limbs.fold(top, |digits, limb| digits + &format!("{limb:09}"))
    }

    fn add_multiple(&mut self, limbs: &[u32], factor: u32, shift: usize) {
        self.limbs.resize(self.limbs.len().max(shift + limbs.len()) + 1, 0);
        let mut carry = 0;
        for (index, limb) in self.limbs[shift..].iter_mut().enumerate() {
            carry += u64::from(*limb)
                + limbs.get(index).map_or(0, |&other| u64::from(other) * u64::from(factor));
            (*limb, carry) = ((carry % BASE) as u32, carry / BASE);
        }
        self.limbs.pop_if(|top| *top == 0);
    }

    fn trimmed(mut self) -> Self {
        while self.limbs.pop_if(|top| *top == 0).is_some() {}
        if self.limbs.is_empty() { Self::of(0) } else { self }
    }
}

/// In full if it is short, and otherwise as `about 1.23 × 10⁴⁵`.
impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let leading = self.leading_digits(2);
        if self.is_short() {
            return f.write_str(&grouped(leading));
        }
        let raise = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
        let exponent: String = (self.digits() - 1).to_string().bytes().filter_map(raise).collect();
        write!(f, "about {}.{} × 10{exponent}", &leading[..1], &leading[1..3])
    }
}
