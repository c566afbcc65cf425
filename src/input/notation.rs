//! One vector in the notation, such as `0 1 _ {1,3} 2..5`.

use super::token::read_word;
use super::too_long;
use crate::Error;
use crate::model::{Domain, Interval, Vector};
use crate::words::quoted;

const BRACKETS: [(char, char); 5] = [('[', ']'), ('(', ')'), ('⟨', '⟩'), ('〈', '〉'), ('<', '>')];
pub const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];
/// These end a cell, so two in a row leave an empty one. Other white space only separates.
pub const CELL_ENDS: [char; 3] = [',', ';', '\t'];

/// White space, with the invisible characters that come along in a paste.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

fn is_separator(letter: char) -> bool {
    is_blank(letter) || CELL_ENDS.contains(&letter)
}

pub fn read_vector(text: &str, limit: usize) -> Result<Vector, Error> {
    let text = trim(text);
    let text = trim(unquoted(text).unwrap_or(text));
    let inside_brackets = unbracketed(text)?.map(trim);
    let body = inside_brackets.unwrap_or(text);
    let is_run_of_bits = body.bytes().all(|byte| b"01_?".contains(&byte));
    if is_run_of_bits && (inside_brackets.is_none() || body.contains(['_', '?'])) {
        return read_bits(body, limit);
    }
    // Counting first refuses a huge line before any memory is spent on it.
    if body.len() > 2 * limit
        && !body.contains(['{', '.'])
        && body.split(is_separator).filter(|word| !word.is_empty()).nth(limit).is_some()
    {
        return Err(too_long(limit));
    }
    let mut reader =
        Reader { rest: body, has_other_cell_ends: body.contains(';') || body.contains('\t') };
    let mut vector = Vector::default();
    while !reader.rest.is_empty() {
        if vector.len() == limit {
            return Err(too_long(limit));
        }
        let place = |position| move |error: Error| error.at(format_args!("position {position}"));
        vector.push(&reader.domain().map_err(place(vector.len() + 1))?);
        reader.separator().map_err(place(vector.len() + 1))?;
    }
    Ok(vector)
}

/// Drops white space, the empty cells that pad a spreadsheet's row, and the paper's closing dots.
fn trim(text: &str) -> &str {
    let mut text = text.trim_matches(is_blank);
    while let Some(shorter) = text.trim_end_matches(is_separator).strip_suffix("\"\"") {
        text = shorter;
    }
    let text = text.trim_end_matches(is_separator);
    let dots = ["...", "…", "\"...\"", "\"…\""].iter().find_map(|dots| text.strip_suffix(dots));
    dots.unwrap_or(text).trim_end_matches(is_separator)
}

/// The inside of a vector that is one quoted cell.
fn unquoted(text: &str) -> Option<&str> {
    text.strip_prefix(QUOTES)?.strip_suffix(QUOTES).filter(|inside| !inside.contains(QUOTES))
}

fn unbracketed(text: &str) -> Result<Option<&str>, Error> {
    let Some((open, close)) = BRACKETS.into_iter().find(|(open, _)| text.starts_with(*open)) else {
        return Ok(None);
    };
    let inside = text[open.len_utf8()..].strip_suffix(close);
    inside.map(Some).ok_or_else(|| Error::new(format!("the vector opens with {open} but does not end with {close}. Close it after the last position.")))
}

fn read_bits(run: &str, limit: usize) -> Result<Vector, Error> {
    if run.len() > limit {
        return Err(too_long(limit));
    }
    let bit = |byte: u8| {
        if byte.is_ascii_digit() { Interval::single(i32::from(byte - b'0')) } else { Interval::BIT }
    };
    Ok(run.bytes().map(|byte| Domain::from(bit(byte))).collect())
}

struct Reader<'a> {
    rest: &'a str,
    has_other_cell_ends: bool,
}

impl<'a> Reader<'a> {
    fn domain(&mut self) -> Result<Domain, Error> {
        if let Some(rest) = self.rest.strip_prefix(QUOTES) {
            self.quoted_cell(rest)
        } else if let Some(rest) = self.rest.strip_prefix('{') {
            self.set(rest)
        } else {
            let start = self.rest;
            let word = self.word();
            if word.is_empty() {
                return Err(match self.rest.chars().next() {
                    Some('}') => Error::new("this } closes nothing. Open the set with {."),
                    _ => empty_cell(),
                });
            }
            self.refuse_decimal_comma(start)?;
            read_word(word).map(Domain::from)
        }
    }

    /// In `0;1,5;2` the comma is more likely a decimal point than a separator.
    fn refuse_decimal_comma(&self, start: &str) -> Result<(), Error> {
        if self.has_other_cell_ends && matches!(self.rest.as_bytes(), [b',', b'0'..=b'9', ..]) {
            return Err(ambiguous_cell(start.split([';', '\t']).next().unwrap_or(start)));
        }
        Ok(())
    }

    fn quoted_cell(&mut self, after_quote: &'a str) -> Result<Domain, Error> {
        let (cell, rest) = after_quote
            .split_once(QUOTES)
            .ok_or_else(|| Error::new("a quotation mark is never closed. Close it or drop it."))?;
        self.rest = rest;
        let mut inside = Reader { rest: cell.trim_matches(is_blank), has_other_cell_ends: false };
        let domain = inside.domain()?;
        if inside.rest.is_empty() { Ok(domain) } else { Err(ambiguous_cell(cell)) }
    }

    fn set(&mut self, after_brace: &'a str) -> Result<Domain, Error> {
        let end = after_brace.find(['{', '}']).filter(|&end| after_brace[end..].starts_with('}'));
        let end =
            end.ok_or_else(|| Error::new("the brace { is never closed. End the set with }."))?;
        let mut inside = Reader {
            rest: after_brace[..end].trim_matches(is_separator),
            has_other_cell_ends: false,
        };
        self.rest = &after_brace[end + 1..];
        let mut runs = Vec::new();
        while !inside.rest.is_empty() {
            runs.push(read_word(inside.word())?);
            inside.separator()?;
        }
        Domain::from_runs(runs).ok_or_else(empty_domain)
    }

    /// Up to the next separator or brace. Spaces around the dots of a range do not end it.
    fn word(&mut self) -> &'a str {
        let ends_word = |letter| is_separator(letter) || letter == '{' || letter == '}';
        let mut end = 0;
        loop {
            end += self.rest[end..].find(ends_word).unwrap_or(self.rest.len() - end);
            let next = self.rest[end..].trim_start_matches(' ');
            let is_inside_range = self.rest[..end].ends_with("..") || next.starts_with("..");
            if !is_inside_range || next.len() == self.rest.len() - end {
                let (word, rest) = self.rest.split_at(end);
                self.rest = rest;
                return word;
            }
            end = self.rest.len() - next.len();
        }
    }

    fn separator(&mut self) -> Result<(), Error> {
        let rest = self.rest.trim_start_matches(is_separator);
        let gap = &self.rest[..self.rest.len() - rest.len()];
        self.rest = rest;
        // Tabs beside a comma or a semicolon are only spacing.
        let marks = gap.matches([',', ';']).count();
        let cell_ends = if marks > 0 { marks } else { gap.matches('\t').count() };
        if cell_ends > 1 { Err(empty_cell()) } else { Ok(()) }
    }
}

pub fn empty_cell() -> Error {
    Error::new("this cell is empty. Give it a value, or _ for 0 or 1.")
}

pub fn empty_domain() -> Error {
    Error::new("the domain is empty. Give it at least one value.")
}

fn ambiguous_cell(cell: &str) -> Error {
    Error::new(format!(
        "{} could be a fraction, a set or several positions. Write a set in braces, as in {{1,3}}.",
        quoted(cell)
    ))
}
