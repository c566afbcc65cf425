//! Two vectors as two columns, under a header that names them.

use super::MAX_VECTORS;
use super::cells::{self, bare};
use super::document::Document;
use super::header::{Header, LONGEST_HEADER};
use super::line::{Line, counts_up};
use super::notation::{Item, Row, items, read_cell, trim};
use super::token::{is_summary, no_value};
use super::vectors::{Vectors, WrittenVector};
use crate::Error;
use crate::words::quoted;

pub struct Columns<'d, 'a> {
    document: &'d Document<'a>,
    pub titles: &'d [Line<'a>],
    header: Header<'a>,
    /// A line for each position.
    body: &'d [Line<'a>],
}

impl<'d, 'a> Columns<'d, 'a> {
    pub fn find(document: &'d Document<'a>, doubts: &mut Vec<String>) -> Option<Self> {
        let columns = Self::under_first_header(document)?;
        let is_in_the_order =
            columns.header.names().iter().all(|name| document.order_mentions(name));
        if columns.header.names_a_and_b() || is_in_the_order {
            return Some(columns);
        }
        if !columns.body.first().is_some_and(has_two_cells) {
            return None;
        }
        // With other names than A and B, two lines under it could as well be two rows.
        if columns.body.len() == 2 {
            doubts.push(format!(
                "the two lines under line {} were read as the two vectors. \
                 If they are columns, head them A and B.",
                columns.header.line.number
            ));
            return None;
        }
        Some(columns)
    }

    /// A header of A and B may be any title. One with other names must be the last.
    fn under_first_header(document: &'d Document<'a>) -> Option<Self> {
        let Document { lines, declared, .. } = document;
        let title_count = lines.iter().take_while(|line| !line.is_vector(declared)).count();
        for (at, &line) in lines.iter().enumerate().take(MAX_VECTORS.min(title_count + 1)) {
            if let Some(header) = Header::of(line, declared)
                && (header.names_a_and_b() || at + 1 == title_count)
            {
                return Some(Self {
                    document,
                    titles: &lines[..at],
                    header,
                    body: &lines[at + 1..],
                });
            }
        }
        None
    }

    pub fn read(&self, doubts: &mut Vec<String>) -> Result<Vectors<'a>, Error> {
        let Some(last) = self.body.last() else {
            let cause = format!("there is nothing {}.", self.under_the_header());
            return Err(Error::new(cause).with_mend("Give a line for each position."));
        };
        let inside = self.header.line.number + 1..last.number;
        if let Some(gap) = self.document.empty_lines.iter().find(|it| inside.contains(&it.number)) {
            let number = gap.number;
            doubts.push(format!("line {number} has only empty cells, and was not counted."));
        }
        let delimiter = self.body.iter().find_map(|line| cells::delimiter(trim(line.whole)));
        let mut rows = [Row::default(), Row::default()];
        let mut left_out = vec![Vec::new(); self.header.headings.len()];
        for line in self.body {
            let cells = self.cells_of(line, delimiter)?;
            self.add_position(&mut rows, &cells, line)?;
            for (column, cell) in (line.indent..).zip(cells) {
                if !self.header.columns.contains(&column) && !cell.is_empty() {
                    left_out[column].push(cell);
                }
            }
        }
        for (column, cells) in left_out.iter().enumerate() {
            doubts.extend(self.vet_left_out(column, cells)?);
        }
        let mut all = Vec::new();
        for (name, row) in self.header.names().into_iter().zip(rows) {
            let row = row.resolved(self.document.declared)?;
            all.push(WrittenVector { line: self.header.line, label: Some(name.to_owned()), row });
        }
        Ok(Vectors { form: "two columns", all })
    }

    /// From its first filled cell to its last.
    fn cells_of(&self, line: &Line<'a>, delimiter: Option<char>) -> Result<Vec<&'a str>, Error> {
        let mut cells: Vec<_> = match delimiter {
            Some(delimiter) => cells::cut(line.whole, delimiter).map(bare).collect(),
            None => items(trim(line.whole)).collect(),
        };
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let filled = line.indent..line.indent + cells.len();
        let cause = if !self.header.columns.iter().all(|column| filled.contains(column)) {
            "each line needs two cells, one for each."
        } else if filled.end > self.header.headings.len() {
            "this line has a cell in a column with no heading. Remove it, or give it one."
        } else {
            return Ok(cells);
        };
        Err(line.locate(Error::new(format!("{} {cause}", self.under_the_header()))))
    }

    fn add_position(&self, rows: &mut [Row; 2], cells: &[&str], line: &Line) -> Result<(), Error> {
        let Document { declared, limit, .. } = *self.document;
        let cells = self.header.columns.map(|column| cells[column - line.indent]);
        let items = cells.map(|cell| match read_cell(cell)? {
            Item::Name(name) if !declared.contains_key(&name) => Err(no_value(&name)),
            item => Ok(item),
        });
        let has_digits = cells.iter().any(|cell| cell.contains(char::is_numeric));
        if rows[0].vector.is_empty() && items.iter().all(Result::is_err) && !has_digits {
            return Err(line.refuse(
                "has no values. If it is a second line of headings, remove it. \
                 If these are variables, declare them.",
            ));
        }
        for ((row, item), column) in rows.iter_mut().zip(items).zip(self.header.columns) {
            let item = item.map_err(|error| error.at(format_args!("column {}", column + 1)));
            row.push(item.map_err(|error| line.locate(error))?, limit)?;
        }
        Ok(())
    }

    /// A column that numbers the positions needs no notice. Any may show a line to be no position.
    fn vet_left_out(&self, column: usize, cells: &[&str]) -> Result<Option<String>, Error> {
        let ([above @ .., lowest], [.., last]) = (cells, self.body) else { return Ok(None) };
        let is_full = cells.len() == self.body.len();
        let is_word = is_full && lowest.starts_with(char::is_alphabetic);
        let ends_the_count = is_word && counts_up(above.iter().copied())
            || last.indent > column && counts_up(cells.iter().copied());
        if ends_the_count || is_summary(lowest) {
            return Err(last.refuse("looks like a summary, and not a position. Remove it."));
        }
        let name = match self.header.headings[column] {
            "" => (column + 1).to_string(),
            heading => quoted(heading),
        };
        let numbers_them = is_full && counts_up(cells.iter().copied());
        Ok((!numbers_them).then(|| format!("column {name} was left out.")))
    }

    fn under_the_header(&self) -> String {
        format!("under the header {}", self.header.names().join(", "))
    }
}

fn has_two_cells(line: &Line) -> bool {
    line.label.is_none()
        && line.whole.len() < LONGEST_HEADER
        && cells::of(trim(line.whole)).len() == 2
}
