use std::cmp::Ordering;

use crate::Error;
use crate::words::quoted;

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
    pub const ORDERS: [Self; 4] = [Self::AtMost, Self::Less, Self::AtLeast, Self::Greater];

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

    /// How B stands to A.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
            Self::Equal | Self::Different => self,
        }
    }

    /// The sign that `text` starts with, and what follows it.
    pub fn split_off(text: &str) -> Option<(Self, &str)> {
        let signs: [(Self, &[&str]); 6] = [
            (Self::AtMost, &["<=", "=<", "≤", "⩽", "≦", "⪯", "≼"]),
            (Self::AtLeast, &[">=", "≥", "⩾", "≧", "⪰", "≽"]),
            (Self::Different, &["!=", "≠"]),
            (Self::Less, &["<", "≺"]),
            (Self::Greater, &[">", "≻"]),
            (Self::Equal, &["==", "="]),
        ];
        signs.into_iter().find_map(|(relation, signs)| {
            Some((relation, signs.iter().find_map(|sign| text.strip_prefix(sign))?))
        })
    }

    /// One of the four orders, by its sign.
    pub fn order_named(sign: &str) -> Result<Self, Error> {
        let order = Self::split_off(sign.trim()).filter(|(relation, rest)| {
            Self::ORDERS.contains(relation) && ["", "lex"].contains(rest)
        });
        order.map(|(relation, _)| relation).ok_or_else(|| {
            Error::new(format!("{} is not an order. Choose <=, <, >= or >.", quoted(sign)))
        })
    }

    pub fn is_strict(self) -> bool {
        !self.allows(Ordering::Equal)
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::Equal => "=",
            Self::AtMost => "≤",
            Self::Greater => ">",
            Self::Different => "≠",
            Self::AtLeast => "≥",
        }
    }

    pub fn holds(self, a: i32, b: i32) -> bool {
        self.allows(a.cmp(&b))
    }

    pub fn allows(self, outcome: Ordering) -> bool {
        let only = match outcome {
            Ordering::Less => Self::Less,
            Ordering::Equal => Self::Equal,
            Ordering::Greater => Self::Greater,
        };
        self as u8 & only as u8 != 0
    }
}
