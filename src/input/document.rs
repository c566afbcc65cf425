//! An instance as text. Each line is a declaration, a statement of the order, a vector or a title.

use super::columns::Columns;
use super::declarations::Declared;
use super::line::Line;
use super::notation::read_row;
use super::order::Order;
use super::rows::Rows;
use super::source::Source;
use super::{Reading, titles};
use crate::Error;

const MAX_DOUBTS: usize = 5;

pub fn read(text: &str, mut declared: Declared, limit: usize) -> Result<Reading, Error> {
    let source = Source::new(text, limit)?;
    let lines = source.lines(&mut declared)?;
    let mut reading = Document::new(lines, &declared, limit)?.read()?;
    if let Some(number) = source.comment_against(reading.instance.options.relation()) {
        let doubt = format!("line {number} has another order in a comment, which was skipped.");
        reading.doubts.push(doubt);
    }
    Ok(reading)
}

/// The lines of a text, with the order set apart.
pub struct Document<'a> {
    /// Titles, headers and vectors.
    pub lines: Vec<Line<'a>>,
    /// Those that have nothing but empty cells.
    pub empty_lines: Vec<Line<'a>>,
    pub order: Option<Order<'a>>,
    pub declared: &'a Declared,
    pub limit: usize,
}

impl<'a> Document<'a> {
    fn new(mut lines: Vec<Line<'a>>, declared: &'a Declared, limit: usize) -> Result<Self, Error> {
        let order = Order::take_from(&mut lines, declared)?;
        let empty_lines = lines.extract_if(.., |line| line.is_empty()).collect();
        Ok(Self { lines, empty_lines, order, declared, limit })
    }

    /// Whether the order is stated, and calls a vector by this label.
    pub fn order_mentions(&self, label: &str) -> bool {
        self.order.as_ref().is_some_and(|order| order.mentions(label))
    }

    fn read(&self) -> Result<Reading, Error> {
        let mut doubts = Vec::new();
        let (titles, mut vectors) = if let Some(columns) = Columns::find(self, &mut doubts) {
            (columns.titles, columns.read(&mut doubts)?)
        } else {
            let rows = Rows::find(self);
            (rows.titles, rows.read(&mut doubts)?)
        };
        let labels = vectors.labels();
        for title in titles {
            doubts.extend(titles::vet(title, &labels, self)?);
        }
        let relation = match &self.order {
            Some(order) => Some(vectors.arrange_by(order, self.declared, self.limit)?),
            None => None,
        };
        let has_blanks = vectors.all.iter().any(|vector| !vector.row.blanks.is_empty());
        let too_few = |found| self.too_few(found, titles.last());
        let mut reading = vectors.into_reading(relation, too_few)?;
        reading.form = under_titles(reading.form, titles);
        let is_prolog = self.order.as_ref().is_some_and(Order::is_prolog);
        if is_prolog && has_blanks && reading.blanks.is_empty() {
            doubts.push("_ was read as {0,1}, though in Prolog it is any integer.".to_owned());
        }
        doubts.truncate(MAX_DOUBTS);
        reading.doubts.append(&mut doubts);
        Ok(reading)
    }

    /// What was taken for a title may be a mistyped vector.
    fn too_few(&self, found: usize, title: Option<&Line>) -> Error {
        let how_many = if found == 0 { "no" } else { "only one" };
        let missing = format!("there is {how_many} vector. Give A and B on a line each.");
        if let Some(title) = title
            && let Err(why) = read_row(title.whole, self.declared, self.limit)
        {
            let taken = format!("Line {} was taken for a title, since at {why}", title.number);
            return Error::of_kind(why.kind(), format!("{missing} {taken}"));
        }
        Error::new(missing)
    }
}

fn under_titles(form: String, titles: &[Line]) -> String {
    let start = form.trim_end_matches(',');
    match titles {
        [] => form,
        [title] => format!("{start}, under the title on line {},", title.number),
        _ => format!("{start}, under {} lines of titles,", titles.len()),
    }
}
