//! The order that a text states, and the vectors that it is between.

use super::declarations::Declared;
use super::line::{Line, is_same_label, side_named, starts_as_vector, words};
use super::statement::Statement;
use crate::Error;
use crate::model::{Relation, Side};

/// Labels are looked for on only this many lines.
const LINES_SEARCHED: usize = 200;
const DENIALS: [&str; 4] = ["not", "never", "or", "unless"];

#[derive(Clone, Copy)]
pub enum Operand<'a> {
    /// A vector that is written out in the statement.
    Written(Line<'a>),
    /// The label of a vector on another line.
    Named(&'a str),
}

impl<'a> Operand<'a> {
    /// There may be prose around the statement, so a name is the word nearest to the sign.
    fn read(
        written: Line<'a>,
        text: &str,
        nearest_word: Option<&'a str>,
        statement: &Statement,
        declared: &Declared,
    ) -> Self {
        let has_values = text.contains(['[', '⟨', '{'])
            || !statement.is_explicit && text.contains(|letter: char| letter.is_ascii_digit());
        let is_prose =
            !has_values && nearest_word.is_none_or(|word| word.starts_with(char::is_alphabetic));
        let is_one_word = nearest_word == Some(text);
        if !starts_as_vector(written.body, declared) && (is_prose || is_one_word) {
            Self::Named(nearest_word.unwrap_or_default())
        } else {
            Self::Written(written)
        }
    }

    pub fn name(&self) -> Option<&'a str> {
        if let Self::Named(name) = self { Some(name) } else { None }
    }
}

pub struct Order<'a> {
    pub line: Line<'a>,
    pub relation: Relation,
    pub operands: Vec<Operand<'a>>,
}

impl<'a> Order<'a> {
    /// Removes the lines that state it.
    pub fn take_from(
        lines: &mut Vec<Line<'a>>,
        declared: &Declared,
    ) -> Result<Option<Self>, Error> {
        let labels = possible_labels(lines);
        let mut order: Option<Self> = None;
        for line in std::mem::take(lines) {
            let Some(found) = Self::on(line, &labels, declared)? else {
                lines.push(line);
                continue;
            };
            order = Some(match order {
                Some(earlier) => earlier.merged_with(found)?,
                None => found,
            });
        }
        Ok(order)
    }

    /// Of two statements, the one that says more.
    fn merged_with(self, later: Self) -> Result<Self, Error> {
        if later.repeats(&self) {
            Ok(self)
        } else if self.repeats(&later) {
            Ok(later)
        } else {
            let cause =
                format!("states an order, and so does line {}. Keep one.", self.line.number);
            Err(later.line.refuse(&cause))
        }
    }

    fn on(line: Line<'a>, labels: &[&str], declared: &Declared) -> Result<Option<Self>, Error> {
        let found = Statement::find(line.whole).map_err(|error| line.locate(error))?;
        let Some(statement) = found else { return Ok(None) };
        let mut operands = Vec::new();
        for &text in &statement.operands {
            let is_before_the_sign = operands.is_empty();
            let nearest_word =
                if is_before_the_sign { words(text).next_back() } else { words(text).next() };
            let written = Line::new(line.number, text, declared);
            operands.push(Operand::read(written, text, nearest_word, &statement, declared));
        }
        let order = Self { line, relation: statement.relation, operands };
        if !statement.is_explicit && !order.is_between_vectors(labels, declared) {
            return Ok(None);
        }
        if has_denial(line.whole) {
            return Err(line.refuse("says more than the order. State just that, as in A <lex B."));
        }
        Ok(Some(order))
    }

    fn is_between_vectors(&self, labels: &[&str], declared: &Declared) -> bool {
        self.operands.iter().all(|operand| match operand {
            Operand::Written(written) => starts_as_vector(written.body, declared),
            Operand::Named(name) => {
                side_named(name).is_some() || labels.contains(name) && self.written_count() == 0
            }
        })
    }

    /// Whether it adds nothing to `other`, as a title that names the order does not.
    fn repeats(&self, other: &Self) -> bool {
        let Some(names) = self.names() else { return false };
        let starts_with_b = side_named(names[0]) == Some(Side::B);
        // A longer word is prose, as in “Exercises on <lex”.
        let starts_with_a_letter = names[0].len() == 1;
        let has_other_names = other.names().is_some_and(|theirs| theirs != names);
        let is_about_other_vectors = starts_with_a_letter && has_other_names;
        self.relation == other.relation && !starts_with_b && !is_about_other_vectors
    }

    /// `None` if any vector is written out.
    fn names(&self) -> Option<Vec<&'a str>> {
        self.operands.iter().map(Operand::name).collect()
    }

    pub fn is_prolog(&self) -> bool {
        let line = self.line.whole.trim();
        line.contains("lex_chain(") || line.contains("lex_") && line.ends_with(").")
    }

    pub fn mentions(&self, label: &str) -> bool {
        self.operands.iter().filter_map(Operand::name).any(|name| is_same_label(name, label))
    }

    pub fn written_count(&self) -> usize {
        self.operands.iter().filter(|operand| matches!(operand, Operand::Written(_))).count()
    }
}

fn possible_labels<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
    let mut labels = Vec::new();
    for line in lines.iter().take(LINES_SEARCHED) {
        labels.extend(line.label);
        // It may be a header, which labels two columns.
        if line.is_label_a_cell {
            labels.extend(words(line.whole).take(2));
        }
    }
    labels
}

fn has_denial(line: &str) -> bool {
    let is_denial = |word: &str| DENIALS.iter().any(|denial| word.eq_ignore_ascii_case(denial));
    line.contains(['¬', '!']) || words(line).any(is_denial)
}
