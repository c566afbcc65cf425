//! A line that names two columns.

use itertools::Itertools;

use super::cells;
use super::declarations::Declared;
use super::line::{Line, side_named, starts_as_vector};
use super::notation::trim;

/// In bytes. A longer line is no header, and has more than two cells.
pub const LONGEST_HEADER: usize = 200;

pub struct Header<'a> {
    pub line: Line<'a>,
    /// One for each column, with the empty ones that it starts with.
    pub headings: Vec<&'a str>,
    /// Which of them are the vectors.
    pub columns: [usize; 2],
}

impl<'a> Header<'a> {
    /// One that has both A and B, or any two names and nothing else.
    pub fn of(line: Line<'a>, declared: &Declared) -> Option<Self> {
        let has_other_label = line.whole.contains([':', '=']) && line.side().is_none();
        if line.whole.len() > LONGEST_HEADER || has_other_label {
            return None;
        }
        let is_name =
            |cell: &str| cell.starts_with(char::is_alphabetic) && !starts_as_vector(cell, declared);
        let is_delimited = cells::delimiter(trim(line.whole)).is_some();
        let cells = cells::of(trim(line.whole));
        let sides = cells.iter().positions(|cell| side_named(cell).is_some() && is_name(cell));
        let columns = match (sides.collect_array(), &cells[..]) {
            (Some(columns), _) if is_delimited || cells.len() == 2 => columns,
            (_, [a, b]) if is_delimited && is_name(a) && is_name(b) && line.side().is_none() => {
                [0, 1]
            }
            _ => return None,
        };
        let headings = [vec![""; line.indent], cells].concat();
        Some(Self { line, headings, columns: columns.map(|column| line.indent + column) })
    }

    pub fn names(&self) -> [&'a str; 2] {
        self.columns.map(|column| self.headings[column])
    }

    pub fn names_a_and_b(&self) -> bool {
        self.names().iter().all(|name| side_named(name).is_some())
    }
}
