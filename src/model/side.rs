use super::Variable;

/// One of the two vectors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    A,
    B,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::A, Self::B];

    pub fn name(self) -> &'static str {
        self.of(["A", "B"])
    }

    /// Its variable at `position`, which counts from 1.
    pub fn at(self, position: usize) -> Variable {
        match self {
            Self::A => Variable::A(position),
            Self::B => Variable::B(position),
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::A,
        }
    }

    /// Its own of two things, of which A's comes first.
    pub fn of<T>(self, [a, b]: [T; 2]) -> T {
        match self {
            Self::A => a,
            Self::B => b,
        }
    }
}
