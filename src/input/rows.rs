//! Vectors with a line each, under any titles.

use super::MAX_VECTORS;
use super::cells::empty_cell;
use super::document::Document;
use super::line::{Line, side_named};
use super::order::Order;
use super::vectors::{FOLLOWS, Vectors, WrittenVector};
use crate::Error;
use crate::words::quoted;

pub struct Rows<'d, 'a> {
    document: &'d Document<'a>,
    pub titles: &'d [Line<'a>],
    rows: &'d [Line<'a>],
    /// Which line numbers the positions, and so only looks like a vector.
    numbering: Option<usize>,
}

impl<'d, 'a> Rows<'d, 'a> {
    /// A line such as `n = 5` is a vector only if there are too few others.
    pub fn find(document: &'d Document<'a>) -> Self {
        let lines = &document.lines;
        let vector_like = || (0..lines.len()).filter(|&at| lines[at].is_vector(document.declared));
        let numbering = vector_like().next().filter(|&at| numbers_the_positions(document, at));
        let possible = || vector_like().filter(|&at| Some(at) != numbering);
        let sure = || possible().filter(|&at| is_surely_a_vector(document, &lines[at]));

        let in_the_order = document.order.as_ref().map_or(0, Order::written_count);
        let has_enough =
            sure().count() + in_the_order >= 2 || sure().any(|at| lines[at].label.is_none());
        let first = if has_enough { sure().next() } else { possible().next() };
        let (titles, rows) = lines.split_at(first.unwrap_or(lines.len()));
        Self { document, titles, rows, numbering }
    }

    pub fn read(&self, doubts: &mut Vec<String>) -> Result<Vectors<'a>, Error> {
        self.refuse_extra_lines()?;
        if let [first, second, ..] = self.rows {
            check_leading_cells(first, second, doubts)?;
            if ends_in_an_empty_cell(first.whole) && ends_in_an_empty_cell(second.whole) {
                doubts.push(uncounted_cells("end", first));
            }
        }
        let all = self.rows.iter().enumerate().map(|(place, line)| self.read_vector(place, line));
        let all = all.collect::<Result<Vec<_>, _>>()?;
        if let Some(first) = all.first()
            && let Some(title) = self.title_of_length(first.row.vector.len())
        {
            let number = title.number;
            doubts.push(format!(
                "line {number} looks like a vector too, but was skipped as a title."
            ));
        }
        if let Some(label) = self.doubtful_label() {
            let label = quoted(label);
            doubts
                .push(format!("{label} was read as the name of a vector, and not as a position."));
        }
        Ok(Vectors { form: "two rows", all })
    }

    fn refuse_extra_lines(&self) -> Result<(), Error> {
        let one_too_many = self.rows.get(MAX_VECTORS);
        let prose =
            || self.rows.iter().skip(2).find(|line| !line.is_vector(self.document.declared));
        match one_too_many.or_else(prose) {
            Some(extra) => Err(extra.refuse(FOLLOWS)),
            None => Ok(()),
        }
    }

    fn read_vector(&self, place: usize, line: &Line<'a>) -> Result<WrittenVector<'a>, Error> {
        let name = match (line.label, place) {
            (Some(label), _) if line.side().is_some() => &label.to_uppercase(),
            (Some(label), _) => label,
            (None, 0) => "A",
            (None, 1) => "B",
            (None, _) => "a further vector",
        };
        let row = line
            .row(self.document.declared, self.document.limit)
            .map_err(|error| error.at(format_args!("line {} ({name})", line.number)))?;
        Ok(WrittenVector { line: *line, label: line.label.map(str::to_owned), row })
    }

    /// A title that could be read as a vector of several positions, and of this length.
    fn title_of_length(&self, length: usize) -> Option<&Line<'a>> {
        if length < 2 {
            return None;
        }
        let has_length = |title: &Line| {
            let row = title.row(self.document.declared, self.document.limit);
            row.is_ok_and(|row| row.vector.len() == length)
        };
        let mut titles = self.titles.iter().enumerate();
        let (_, title) =
            titles.find(|&(at, title)| Some(at) != self.numbering && has_length(title))?;
        Some(title)
    }

    /// A first cell that may have been meant as a position.
    fn doubtful_label(&self) -> Option<&'a str> {
        let is_doubtful =
            |line: &&Line| line.is_label_a_cell && !is_surely_a_vector(self.document, line);
        self.rows.iter().find(is_doubtful)?.label
    }
}

fn is_surely_a_vector(document: &Document, line: &Line) -> bool {
    let is_known = |label| side_named(label).is_some() || document.order_mentions(label);
    line.is_vector(document.declared) && line.label.is_none_or(is_known)
}

/// Whether the line at this index is 1, 2, 3 and so on, over vectors that have labels.
fn numbers_the_positions(document: &Document, at: usize) -> bool {
    let [line, next, _, ..] = &document.lines[at..] else { return false };
    line.side().is_none()
        && line.counts_up()
        && next.label.is_some()
        && !line.label.is_some_and(|label| document.order_mentions(label))
}

/// Without labels, empty cells before only one of the vectors would shift it.
fn check_leading_cells(first: &Line, second: &Line, doubts: &mut Vec<String>) -> Result<(), Error> {
    if first.label.is_some() || second.label.is_some() {
        return Ok(());
    }
    if first.indent != second.indent {
        let shifted = if first.indent > second.indent { first } else { second };
        return Err(shifted.locate(empty_cell().at("position 1")));
    }
    if first.indent > 0 && !first.whole.is_empty() {
        doubts.push(uncounted_cells("start", first));
    }
    Ok(())
}

fn ends_in_an_empty_cell(line: &str) -> bool {
    // A semicolon may also just end a statement.
    let has_semicolon_cells = || line.matches(';').count() > 1 && !line.contains(['[', '(']);
    line.trim_end_matches([' ', '"']).ends_with([',', '\t'])
        || line.ends_with(';') && has_semicolon_cells()
}

fn uncounted_cells(edge: &str, first: &Line) -> String {
    format!(
        "the empty cells at the {edge} of line {} and the next were not counted as positions.",
        first.number
    )
}
