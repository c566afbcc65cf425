//! Two vectors as two columns, under a header that names them.

use csv::StringRecord;

use super::MAX_VECTORS;
use super::cells::{self, bare};
use super::document::Document;
use super::header::{Header, LONGEST_HEADER, OtherColumns};
use super::line::{Line, counts_up};
use super::notation::{Item, Row, read_cell, take_item, trim, undeclared};
use super::vectors::{Vectors, WrittenVector};
use crate::Error;

/// The cells of one line, each as it was read or refused.
type Items = Vec<Result<Item, Error>>;

pub struct Columns<'d, 'a> {
    document: &'d Document<'a>,
    pub titles: &'d [Line<'a>],
    header_line: Line<'a>,
    header: Header,
    /// A line for each position.
    body: &'d [Line<'a>],
}

impl<'d, 'a> Columns<'d, 'a> {
    pub fn find(document: &'d Document<'a>, doubts: &mut Vec<String>) -> Option<Self> {
        let columns = Self::under_first_header(document)?;
        let is_in_the_order = columns.header.names.iter().all(|name| document.order_mentions(name));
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
                columns.header_line.number
            ));
            return None;
        }
        Some(columns)
    }

    /// A header of A and B may be any title. One with other names must be the last.
    fn under_first_header(document: &'d Document<'a>) -> Option<Self> {
        let Document { lines, declared, .. } = document;
        let title_count = lines.iter().take_while(|line| !line.is_vector(declared)).count();
        for (at, &header_line) in lines.iter().enumerate().take(MAX_VECTORS.min(title_count + 1)) {
            if let Some(header) = Header::of(&header_line, declared)
                && (header.names_a_and_b() || at + 1 == title_count)
            {
                let titles = &lines[..at];
                let body = &lines[at + 1..];
                return Some(Self { document, titles, header_line, header, body });
            }
        }
        None
    }

    pub fn read(&self, doubts: &mut Vec<String>) -> Result<Vectors<'a>, Error> {
        if self.header.others == OtherColumns::Unknown {
            return Err(self.too_many_columns());
        }
        if self.body.is_empty() {
            let under = self.under_the_header();
            return Err(Error::new(format!(
                "there is nothing {under}. Give a line for each position."
            )));
        }
        if let Some(gap) = self.first_gap() {
            doubts.push(format!(
                "line {} has only empty cells, and was not counted as a position.",
                gap.number
            ));
        }
        let mut all = Vec::new();
        for (name, row) in self.header.names.iter().zip(self.read_body()?) {
            let row = row.resolved(self.document.declared)?;
            all.push(WrittenVector { line: self.header_line, label: Some(name.clone()), row });
        }
        Ok(Vectors { form: "two columns", all })
    }

    fn first_gap(&self) -> Option<&Line<'a>> {
        let inside = self.header_line.number + 1..self.body.last()?.number;
        self.document.empty_lines.iter().find(|line| inside.contains(&line.number))
    }

    fn read_body(&self) -> Result<[Row; 2], Error> {
        // A table from a data frame numbers its rows under an empty heading.
        let is_numbered = self.header.others == OtherColumns::Numbering
            || self.header_line.indent > self.body[0].indent;
        let delimiter = self.body.iter().find_map(|line| cells::delimiter(trim(line.whole)));
        let texts = self.body.iter().map(|line| line.whole);
        let mut records = delimiter.map(|delimiter| cells::records(texts, delimiter));
        let mut vectors = [Row::default(), Row::default()];
        let mut numbers = Vec::new();
        for line in self.body {
            let items = match records.as_mut().and_then(Iterator::next) {
                Some(record) if is_numbered => {
                    numbers.push(bare(&record[0]).to_owned());
                    filled_cells(&record).skip(1).map(read_cell).collect()
                }
                Some(record) => filled_cells(&record).map(read_cell).collect(),
                None => spaced_items(line.whole),
            };
            let is_shifted = !is_numbered && line.indent != self.header_line.indent;
            if items.len() != 2 || is_shifted {
                return Err(self.needs_two_cells(line));
            }
            self.add_position(&mut vectors, items, line)?;
        }
        if is_numbered && !counts_up(numbers.iter().map(String::as_str)) {
            return Err(self.too_many_columns());
        }
        Ok(vectors)
    }

    fn add_position(&self, vectors: &mut [Row; 2], items: Items, line: &Line) -> Result<(), Error> {
        for (column, (vector, item)) in (1..).zip(vectors.iter_mut().zip(items)) {
            let locate = |error: Error| line.locate(error.at(format_args!("column {column}")));
            let item = item.map_err(locate)?;
            if let Item::Name(name) = &item
                && !self.document.declared.contains_key(name)
            {
                return Err(locate(undeclared(name)));
            }
            vector.push(item, self.document.limit)?;
        }
        Ok(())
    }

    fn under_the_header(&self) -> String {
        let [first, second] = &self.header.names;
        format!("under the header {first}, {second}")
    }

    fn needs_two_cells(&self, line: &Line) -> Error {
        let under = self.under_the_header();
        line.locate(Error::new(format!("{under} each line needs two cells, one for each.")))
    }

    fn too_many_columns(&self) -> Error {
        let error = Error::new("there are more columns than A and B. Keep only those two.");
        self.header_line.locate(error)
    }
}

fn has_two_cells(line: &Line) -> bool {
    line.label.is_none()
        && line.whole.len() < LONGEST_HEADER
        && cells::of(trim(line.whole)).len() == 2
}

/// Without the empty cells that pad its end.
fn filled_cells(record: &StringRecord) -> impl Iterator<Item = &str> {
    let padding = record.iter().rev().take_while(|cell| bare(cell).is_empty()).count();
    record.iter().take(record.len() - padding)
}

/// No more than it takes to see that there are too many.
fn spaced_items(line: &str) -> Items {
    let mut rest = trim(line);
    let mut items = Vec::new();
    while !rest.is_empty() && items.len() < 3 {
        items.push(take_item(&mut rest));
    }
    items
}
