use std::fmt;

use super::MAX_CLAUSES;
use crate::words::listed;

/// Some of an encoding's constraints, by their numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ConstraintSet {
    /// Bit k stands for constraint (k).
    bits: u32,
}

impl ConstraintSet {
    pub fn is_empty(self) -> bool {
        self.bits == 0
    }

    pub fn contains(self, number: u8) -> bool {
        self.bits & bit(number) != 0
    }

    /// With `number` if it was missing, and without it if it was there.
    #[must_use]
    pub fn toggled(self, number: u8) -> Self {
        Self { bits: self.bits ^ bit(number) }
    }

    /// In ascending order.
    pub fn iter(self) -> impl Iterator<Item = u8> {
        (1..=MAX_CLAUSES as u8).filter(move |&number| self.contains(number))
    }
}

impl FromIterator<u8> for ConstraintSet {
    fn from_iter<T: IntoIterator<Item = u8>>(numbers: T) -> Self {
        Self { bits: numbers.into_iter().fold(0, |bits, number| bits | bit(number)) }
    }
}

/// Such as `(2), (3) and (5)`.
impl fmt::Display for ConstraintSet {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let numbers: Vec<_> = self.iter().map(|number| format!("({number})")).collect();
        f.write_str(&listed(&numbers))
    }
}

/// A number that no constraint can have is in no set.
fn bit(number: u8) -> u32 {
    if (1..=MAX_CLAUSES).contains(&number.into()) { 1 << number } else { 0 }
}
