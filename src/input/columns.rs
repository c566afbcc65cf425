//! Two vectors as two columns, under a header that names them.

use super::cells::{self, bare};
use super::declarations::Declared;
use super::line::{Line, counts_up, side_named, starts_as_vector};
use super::notation::Item;
use super::notation::{Row, read_cell, take_item, trim, undeclared};
use crate::Error;

pub struct Header {
    /// Of the two columns, from the left.
    pub names: [String; 2],
    /// Whether a column before them numbers the positions.
    is_numbered: bool,
    has_further_columns: bool,
}

impl Header {
    /// One that has both A and B, or any two names and nothing else.
    pub fn of(line: &Line, declared: &Declared) -> Option<Self> {
        if line.whole.len() > 200 || line.whole.contains([':', '=']) && line.side().is_none() {
            return None;
        }
        let cells = cells::of(trim(line.whole));
        let is_name = |cell: &String| {
            cell.starts_with(char::is_alphabetic) && !starts_as_vector(cell, declared)
        };
        let is_side = |cell: &String| side_named(cell).is_some() && is_name(cell);
        let is_delimited = cells::delimiter(trim(line.whole)).is_some();
        let header = |[first, second]: [&String; 2], is_numbered, has_further_columns| Self {
            names: [first.clone(), second.clone()],
            is_numbered,
            has_further_columns,
        };
        match &cells[..] {
            [first, second] if is_side(first) && is_side(second) => {
                Some(header([first, second], false, false))
            }
            [first, second]
                if is_delimited && is_name(first) && is_name(second) && line.side().is_none() =>
            {
                Some(header([first, second], false, false))
            }
            [_, first, second] if is_delimited && is_side(first) && is_side(second) => {
                Some(header([first, second], true, false))
            }
            [first, second, ..]
                if is_delimited && cells.iter().filter(|cell| is_side(cell)).count() == 2 =>
            {
                Some(header([first, second], false, true))
            }
            _ => None,
        }
    }

    pub fn names_a_and_b(&self) -> bool {
        self.has_further_columns || self.names.iter().all(|name| side_named(name).is_some())
    }

    pub fn read(
        &self,
        header: &Line,
        lines: &[Line],
        declared: &Declared,
        limit: usize,
    ) -> Result<[Row; 2], Error> {
        let under = format!("under the header {}, {}", self.names[0], self.names[1]);
        let further = || {
            header.locate(Error::new("there are more columns than A and B. Keep only those two."))
        };
        if self.has_further_columns {
            return Err(further());
        } else if lines.is_empty() {
            return Err(Error::new(format!(
                "there is nothing {under}. Give a line for each position."
            )));
        }
        let delimiter = lines.iter().find_map(|line| cells::delimiter(trim(line.whole)));
        let mut records = cells::records(
            lines.iter().filter(|_| delimiter.is_some()).map(|line| line.whole),
            delimiter.unwrap_or(','),
        );
        // A table from a data frame numbers its rows under an empty heading.
        let is_numbered = self.is_numbered || header.indent > lines[0].indent;
        let (mut rows, mut numbers) = ([Row::default(), Row::default()], Vec::new());
        for line in lines {
            let items = match records.next() {
                Some(record) => {
                    let filled = record
                        .iter()
                        .collect::<Vec<_>>()
                        .iter()
                        .rposition(|cell| !bare(cell).is_empty())
                        .map_or(0, |last| last + 1);
                    numbers.extend(is_numbered.then(|| bare(&record[0]).to_owned()));
                    record.iter().take(filled).skip(is_numbered.into()).map(read_cell).collect()
                }
                None => items(line.whole),
            };
            if items.len() != 2 || !is_numbered && line.indent != header.indent {
                return Err(line.locate(Error::new(format!(
                    "{under} each line needs two cells, one for each."
                ))));
            }
            for (column, (row, item)) in (1..).zip(rows.iter_mut().zip(items)) {
                let item = item.and_then(|item| match item {
                    Item::Name(name) if !declared.contains_key(&name) => Err(undeclared(&name)),
                    item => Ok(item),
                });
                row.push(
                    item.map_err(|error| line.locate(error.at(format_args!("column {column}"))))?,
                    limit,
                )?;
            }
        }
        if is_numbered && !counts_up(numbers.iter().map(String::as_str)) {
            return Err(further());
        }
        let [first, second] = rows.map(|row| row.resolved(declared));
        Ok([first?, second?])
    }
}

/// No more than it takes to see that there are too many.
fn items(line: &str) -> Vec<Result<Item, Error>> {
    let mut rest = trim(line);
    std::iter::from_fn(|| (!rest.is_empty()).then(|| take_item(&mut rest))).take(3).collect()
}
