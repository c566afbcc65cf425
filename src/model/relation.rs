/// How `A[p]` may stand to `B[p]`.
///
/// Each relation is the set of outcomes that it allows: 1 for less, 2 for equal, 4 for greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less = 1,
    Equal = 2,
    AtMost = 3,
    Greater = 4,
    Different = 5,
    AtLeast = 6,
}

impl Relation {
    pub fn negated(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::Equal => Self::Different,
            Self::AtMost => Self::Greater,
            Self::Greater => Self::AtMost,
            Self::Different => Self::Equal,
            Self::AtLeast => Self::Less,
        }
    }

    pub fn symbol(self) -> &'static str {
        ["<", "=", "≤", ">", "≠", "≥"][self as usize - 1]
    }

    pub fn holds(self, a: i32, b: i32) -> bool {
        self as u8 & 1 << (a.cmp(&b) as i8 + 1) != 0
    }
}
