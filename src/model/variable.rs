use std::fmt;

use super::Side;

/// A variable, with the paper's index: A and B count from 1, and α from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Variable {
    /// `A[i]`
    A(usize),
    /// `B[i]`
    B(usize),
    /// `α[i]`, or `X[i]` in a rival encoding.
    Alpha(usize),
}

#[doc(hidden)]
impl Variable {
    pub fn index(self) -> usize {
        let (Self::A(index) | Self::B(index) | Self::Alpha(index)) = self;
        index
    }

    /// The name in JSON and in `data-variable`.
    pub fn array(self) -> &'static str {
        self.array_called("alpha")
    }

    /// The name for readers, where `symbol` is the encoding's letter for its 0/1 array.
    pub fn label(self, symbol: &'static str) -> String {
        format!("{}[{}]", self.array_called(symbol), self.index())
    }

    /// The reverse of printing: `A[3]` or `alpha[0]`.
    pub fn named(name: &str) -> Option<Self> {
        let (array, index) = name.strip_suffix(']')?.split_once('[')?;
        let index = index.parse().ok()?;
        [Self::A(index), Self::B(index), Self::Alpha(index)]
            .into_iter()
            .find(|variable| variable.array() == array)
    }

    /// The vector that it is in, unless it is an α.
    pub fn side(self) -> Option<Side> {
        match self {
            Self::A(_) => Some(Side::A),
            Self::B(_) => Some(Side::B),
            Self::Alpha(_) => None,
        }
    }

    pub fn is_alpha(self) -> bool {
        matches!(self, Self::Alpha(_))
    }

    /// Its place in a store, for vectors of these lengths with no variable repeated.
    #[inline(always)]
    pub fn slot(self, [a, b]: [usize; 2]) -> usize {
        match self {
            Self::A(index) => index - 1,
            Self::B(index) => a + index - 1,
            Self::Alpha(index) => a + b + index,
        }
    }

    #[inline(always)]
    pub fn in_slot(slot: usize, [a, b]: [usize; 2]) -> Self {
        if slot >= a + b {
            Self::Alpha(slot - a - b)
        } else if slot >= a {
            Self::B(slot - a + 1)
        } else {
            Self::A(slot + 1)
        }
    }

    fn array_called(self, symbol: &'static str) -> &'static str {
        match self {
            Self::A(_) => "A",
            Self::B(_) => "B",
            Self::Alpha(_) => symbol,
        }
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}[{}]", self.array(), self.index())
    }
}
