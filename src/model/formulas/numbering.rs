//! The ways in which sources number the pairs and the 0/1 variables.

/// It is decided once for a whole text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbering {
    /// The paper's, and the one that is shown: `X[0]`, pair 1, `X[1]`, …, pair n, `X[n]`.
    AfterFromOne,
    /// `X[0]`, pair 0, `X[1]`, …, pair n−1, `X[n]`.
    BeforeFromZero,
    /// `X[1]`, pair 1, `X[2]`, …, pair n, `X[n+1]`.
    BeforeFromOne,
}

impl Numbering {
    /// Of those that fit a text, the first is taken.
    pub(super) const ALL: [Self; 3] =
        [Self::AfterFromOne, Self::BeforeFromZero, Self::BeforeFromOne];

    pub(super) fn first_pair(self) -> i32 {
        i32::from(self != Self::BeforeFromZero)
    }

    /// The index of the first 0/1 variable.
    pub(super) fn opening(self) -> i32 {
        i32::from(self == Self::BeforeFromOne)
    }

    /// The index of the 0/1 variable just before a pair, less that of the pair.
    pub(super) fn lag(self) -> i32 {
        self.opening() - self.first_pair()
    }

    /// Such as `X[i] stands after pair i`, where `array` is X.
    pub(super) fn stance(self, array: &str) -> String {
        let side = if self == Self::AfterFromOne { "after" } else { "before" };
        format!("{array}[i] stands {side} pair i")
    }

    pub(super) fn ends(self, array: &str) -> String {
        let [first, last] = if self.opening() == 0 { ["0", "n"] } else { ["1", "n+1"] };
        format!("the ends are {array}[{first}] and {array}[{last}]")
    }

    pub(super) fn pairs(self) -> String {
        format!("the pairs count from {}", self.first_pair())
    }

    /// What all of `some` have in common, and no other has.
    pub(super) fn shared_by(some: &[Self], array: &str) -> String {
        match *some {
            [only] => format!("{} and {}", only.stance(array), only.ends(array)),
            [first, second] if first.lag() == second.lag() => first.stance(array),
            [first, second] if first.opening() == second.opening() => first.ends(array),
            _ => Self::AfterFromOne.pairs(),
        }
    }
}
