//! An instance as text: two rows or two columns, among titles, comments and blank lines.

use super::notation::{CELL_ENDS, QUOTES, empty_cell, is_blank, read_vector};
use super::token::read_word;
use super::too_long;
use crate::Error;
use crate::model::{Instance, Vector};
use crate::words::quoted;

const NAMES: [&str; 2] = ["A", "B"];

/// A line that has something on it.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    /// 0 for A and 1 for B.
    label: Option<usize>,
    /// Empty cells before the first that is filled.
    indent: usize,
    /// Without the label or a comment.
    text: &'a str,
}

/// What was typed into one vector's field, which may bring its label along.
pub fn read_field(text: &str, limit: usize) -> Result<Vector, Error> {
    let text = without_comment(text);
    read_vector(split_label(text).map_or(text, |(_, rest)| rest), limit)
}

/// Whether text put into one field is meant as a whole instance. Three or more lines of one value
/// each are not: they are a spreadsheet's column.
pub fn holds_two_vectors(text: &str) -> bool {
    let is_one_value = |line: Line| line.label.is_none() && read_vector(line.text, 1).is_ok();
    let is_column = || lines(text).nth(2).is_some() && lines(text).all(is_one_value);
    super::looks_like_json(text) || lines(text).nth(1).is_some() && !is_column()
}

pub fn read(text: &str, limit: usize) -> Result<Instance, Error> {
    let mut lines = lines(text).peekable();
    let mut titles = Vec::new();
    while let Some(line) = lines.next_if(|line| column_order(line).is_none() && line.is_title()) {
        line.refuse_setting()?;
        titles.truncate(1);
        titles.push(line);
    }
    if let Some(order) = lines.peek().and_then(column_order) {
        return read_columns(lines.skip(1), order, limit);
    }
    if let Some(header) = lines.next_if(has_further_columns) {
        return Err(
            header.locate(Error::new("there are more columns than A and B. Keep only those two."))
        );
    }
    let mut rows: Vec<_> = lines.take(4).collect();
    if rows.len() > 2
        && rows[0].label.is_none()
        && rows[1].label.is_some()
        && rows[0].numbers_the_columns()
    {
        rows.remove(0);
    }
    match rows[..] {
        [first, second] => read_rows(first, second, limit),
        [first, second, extra, ..] => {
            first.vector(0, limit)?;
            second.vector(1, limit)?;
            let cause = "follows the two vectors. Keep to two rows, start a comment with #, or head two columns with A and B.";
            Err(extra.locate(Error::new(format!("{} {cause}", quoted(extra.text)))))
        }
        _ => {
            // What was taken for a title may be a mistyped vector.
            let found = if rows.is_empty() { "no vector" } else { "only one vector" };
            let missing = format!("there is {found}. Give A and B on a line each.");
            Err(match titles.last().map(|title| (title.number, read_vector(title.text, limit))) {
                Some((number, Err(why))) => Error::new(format!(
                    "{missing} Line {number} was taken for a title, since at {why}"
                )),
                _ => Error::new(missing),
            })
        }
    }
}

fn read_rows(first: Line, second: Line, limit: usize) -> Result<Instance, Error> {
    if let Some(label) = first.label.filter(|&label| second.label == Some(label)) {
        let twice = format!("{} is given twice. Label one line A and the other B.", NAMES[label]);
        return Err(second.locate(Error::new(twice)));
    }
    if first.indent != second.indent && first.label.is_none() && second.label.is_none() {
        let deeper = if first.indent > second.indent { first } else { second };
        return Err(deeper.locate(empty_cell().at("position 1")));
    }
    let is_swapped = first.label == Some(1) || second.label == Some(0);
    let (a, b) = if is_swapped { (second, first) } else { (first, second) };
    Instance::from_vectors(a.vector(0, limit)?, b.vector(1, limit)?)
}

/// For a header `A,B` or `B,A`, the column that holds A.
fn column_order(line: &Line) -> Option<usize> {
    let rest = line.text.trim_matches(|letter| {
        is_blank(letter) || CELL_ENDS.contains(&letter) || QUOTES.contains(&letter)
    });
    line.label.filter(|&label| rest.eq_ignore_ascii_case(NAMES[1 - label]))
}

fn has_further_columns(line: &Line) -> bool {
    let is_other = |label: usize| {
        words(line.text).next().is_some_and(|word| word.eq_ignore_ascii_case(NAMES[1 - label]))
    };
    line.label.is_some_and(is_other)
}

fn read_columns<'a>(
    lines: impl Iterator<Item = Line<'a>>,
    column_of_a: usize,
    limit: usize,
) -> Result<Instance, Error> {
    let (mut a, mut b) = (Vector::default(), Vector::default());
    for line in lines {
        let pair = read_vector(line.text, limit).map_err(|error| line.locate(error))?;
        if pair.len() != 2 {
            return Err(line.locate(Error::new(
                "under the header A, B each line needs two cells, one for each.",
            )));
        } else if a.len() == limit {
            return Err(too_long(limit));
        }
        a.push(&pair.get(column_of_a));
        b.push(&pair.get(1 - column_of_a));
    }
    if a.is_empty() {
        return Err(Error::new(
            "there is nothing under the header A, B. Give a line for each position.",
        ));
    }
    Instance::from_vectors(a, b)
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let lines = text
        .lines()
        .flat_map(|line| line.trim_end_matches('\r').split(['\r', '\u{2028}', '\u{85}']));
    lines.enumerate().flat_map(|(index, line)| {
        split_before_second_label(without_comment(line))
            .into_iter()
            .filter_map(move |part| Line::new(index + 1, part))
    })
}

/// A spreadsheet's `#N/A` or `50%` is no comment: cutting there would quietly shorten the vector.
fn without_comment(line: &str) -> &str {
    let is_error_cell = |rest: &str| {
        let cell = rest.split([' ', ',', ';', '\t', '"']).next().unwrap_or_default();
        let is_shouted = !cell.contains(|letter: char| letter.is_ascii_lowercase());
        cell == "N/A" || (4..16).contains(&cell.len()) && is_shouted && cell.ends_with(['!', '?'])
    };
    let is_comment = |&(at, mark): &(usize, &str)| match mark {
        "%" => !line[..at].ends_with(|letter: char| letter.is_ascii_digit()),
        _ => !is_error_cell(&line[at + 1..]),
    };
    line.match_indices(['#', '%']).find(is_comment).map_or(line, |(at, _)| &line[..at])
}

/// A single-line field joins `A: …` and `B: …` into one line.
fn split_before_second_label(line: &str) -> [&str; 2] {
    let second = split_label(line).and_then(|(label, rest)| {
        let at = rest.find([['B', 'b'], ['A', 'a']][label])?;
        rest[at + 1..].trim_start().starts_with([':', '=']).then_some(line.len() - rest.len() + at)
    });
    line.split_at(second.unwrap_or(line.len())).into()
}

/// `A:`, `b =`, `"A",`, `Vector A:` or `A` and a space before a value.
fn split_label(text: &str) -> Option<(usize, &str)> {
    let text = text.trim_start_matches(|letter| is_blank(letter) || QUOTES.contains(&letter));
    let text = text
        .split_at_checked(7)
        .filter(|(word, _)| word.eq_ignore_ascii_case("vector "))
        .map_or(text, |(_, rest)| rest);
    let (letter, after) = text.split_at_checked(1)?;
    let label = NAMES.iter().position(|name| letter.eq_ignore_ascii_case(name))?;
    let is_space = |letter| letter != '\t' && is_blank(letter);
    let signless = after.trim_start_matches(is_space).strip_prefix([':', '=']);
    let rest = signless.unwrap_or(after);
    let rest = rest
        .strip_prefix(QUOTES)
        .filter(|rest| rest.trim_start_matches(is_space).starts_with(CELL_ENDS))
        .unwrap_or(rest);
    let next_cell = rest.trim_start_matches(is_space).strip_prefix(CELL_ENDS);
    let is_before_value = after.starts_with(is_space) && !starts_with_word(after)
        || after.trim().eq_ignore_ascii_case(NAMES[1 - label]);
    next_cell.or(signless).or(is_before_value.then_some(after)).map(|rest| (label, rest))
}

fn is_word(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && read_word(word).is_err()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphabetic() && !letter.is_ascii_digit() && letter != '_')
        .filter(|word| !word.is_empty())
}

fn starts_with_word(text: &str) -> bool {
    words(text).next().is_some_and(is_word)
}

impl<'a> Line<'a> {
    fn new(number: usize, line: &'a str) -> Option<Self> {
        let mut text = line;
        let mut indent = 0;
        // A quoted empty cell counts as an empty cell.
        while let Some(rest) =
            text.trim_start_matches(' ').trim_start_matches("\"\"").strip_prefix(CELL_ENDS)
        {
            (text, indent) = (rest, indent + 1);
        }
        if text.trim_matches(|letter| is_blank(letter) || letter == '"').is_empty() {
            return None;
        }
        let (label, text) =
            split_label(text).map_or((None, text), |(label, rest)| (Some(label), rest));
        Some(Self { number, label, indent, text })
    }

    /// Prose, a header of names, or a rule of dashes. A mistyped value alone is none of these.
    fn is_title(&self) -> bool {
        let has_long_word = words(self.text).take(20).any(|word| word.len() > 3 && is_word(word));
        let is_rule = self.text.trim().len() > 2
            && self.text.trim().chars().all(|letter| "-=*".contains(letter));
        self.label.is_none() && (starts_with_word(self.text) || has_long_word || is_rule)
    }

    /// Skipping `strict: true` as a title would quietly give the wrong answer.
    fn refuse_setting(&self) -> Result<(), Error> {
        let key = self
            .text
            .split([':', '=', ',', ';', '\t'])
            .next()
            .unwrap_or("")
            .trim()
            .trim_matches(QUOTES);
        if ["strict", "off", "bounds", "encoding", "alpha", "α"]
            .iter()
            .any(|setting| key.eq_ignore_ascii_case(setting))
        {
            let cause = "is a setting, and a text instance holds only A and B. Use JSON, or set it separately.";
            return Err(self.locate(Error::new(format!("{} {cause}", quoted(key)))));
        }
        Ok(())
    }

    fn numbers_the_columns(&self) -> bool {
        let numbers = || words(self.text).map(str::parse::<usize>);
        (0..=1).any(|first| numbers().zip(first..).all(|(number, expected)| number == Ok(expected)))
    }

    fn vector(&self, name: usize, limit: usize) -> Result<Vector, Error> {
        // After a label's own cell, a further tab is an empty cell and not indentation.
        let vector = if self.text.starts_with('\t') && self.text.trim().contains('\t') {
            Err(empty_cell().at("position 1"))
        } else {
            read_vector(self.text, limit)
        };
        vector.map_err(|error| {
            error.at(format_args!("line {} ({})", self.number, NAMES[self.label.unwrap_or(name)]))
        })
    }

    fn locate(&self, error: Error) -> Error {
        error.at(format_args!("line {}", self.number))
    }
}
