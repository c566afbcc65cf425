//! A line as it is written, before its names and indices are understood.

use super::mistake::Span;
use crate::model::Relation;

pub struct Line {
    pub span: Span,
    pub number: Option<Marked<u8>>,
    pub range: Option<Marked<IndexRange>>,
    pub formula: Formula,
    /// Whether it is only for a strict order or only for a loose one, if it says.
    pub strict: Option<Marked<bool>>,
}

#[derive(Clone)]
pub struct Marked<T> {
    pub value: T,
    pub span: Span,
}

/// Both ends are included.
#[derive(Clone, Copy)]
pub struct IndexRange {
    pub letter: char,
    pub first: Index,
    pub last: Index,
}

pub enum Formula {
    Atom(Box<Atom>),
    Not(Box<Self>),
    And(Vec<Self>),
    Or(Vec<Self>),
    Implies(Box<[Self; 2]>),
    Iff(Box<[Self; 2]>),
}

pub enum Atom {
    /// `X[i]`, which says that it is 1.
    Bare(Element),
    /// `X[i] = 0`
    Value(Element, Marked<Relation>, Marked<i32>),
    /// `A[i] < B[i]`, or `A[i] < B[i] + X[i]`
    Comparison(Sum, Marked<Relation>, Sum),
}

/// One element, or two.
pub struct Sum {
    pub first: Element,
    pub second: Option<Element>,
}

/// Such as `X[i-1]`.
pub struct Element {
    pub span: Span,
    pub name: Span,
    pub index: Index,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Index {
    pub base: Base,
    pub offset: i32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Base {
    Zero,
    /// n
    Length,
    /// The letter that runs over the positions.
    Letter(char),
}

impl Index {
    pub fn plus(self, more: i32) -> Self {
        Self { offset: self.offset + more, ..self }
    }

    pub fn letter(self) -> Option<char> {
        match self.base {
            Base::Letter(letter) => Some(letter),
            Base::Zero | Base::Length => None,
        }
    }
}

impl Sum {
    pub fn span(&self) -> Span {
        self.first.span.start..self.second.as_ref().unwrap_or(&self.first).span.end
    }
}
