//! A line that names two columns.

use super::cells;
use super::declarations::Declared;
use super::line::{Line, side_named, starts_as_vector};
use super::notation::trim;

/// In bytes. A longer line is no header, and has more than two cells.
pub const LONGEST_HEADER: usize = 200;

pub struct Header {
    /// Of the two columns, from the left.
    pub names: [String; 2],
    pub others: OtherColumns,
}

/// What a header has besides the two vectors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OtherColumns {
    None,
    /// One before them, for the numbers of the positions.
    Numbering,
    /// Any others, which are refused.
    Unknown,
}

impl Header {
    /// One that has both A and B, or any two names and nothing else.
    pub fn of(line: &Line, declared: &Declared) -> Option<Self> {
        if line.whole.len() > LONGEST_HEADER {
            return None;
        }
        if line.whole.contains([':', '=']) && line.side().is_none() {
            return None;
        }
        let is_name = |cell: &String| {
            cell.starts_with(char::is_alphabetic) && !starts_as_vector(cell, declared)
        };
        let is_side = |cell: &String| side_named(cell).is_some() && is_name(cell);
        let header = |first: &String, second: &String, others| {
            Some(Self { names: [first.clone(), second.clone()], others })
        };
        let text = trim(line.whole);
        let cells = cells::of(text);
        match &cells[..] {
            [first, second] if is_side(first) && is_side(second) => {
                header(first, second, OtherColumns::None)
            }
            _ if cells::delimiter(text).is_none() => None,
            [first, second] if is_name(first) && is_name(second) && line.side().is_none() => {
                header(first, second, OtherColumns::None)
            }
            [_, first, second] if is_side(first) && is_side(second) => {
                header(first, second, OtherColumns::Numbering)
            }
            [first, second, ..] if cells.iter().filter(|cell| is_side(cell)).count() == 2 => {
                header(first, second, OtherColumns::Unknown)
            }
            _ => None,
        }
    }

    pub fn names_a_and_b(&self) -> bool {
        self.others == OtherColumns::Unknown
            || self.names.iter().all(|name| side_named(name).is_some())
    }
}
