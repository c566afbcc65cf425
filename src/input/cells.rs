//! Delimited text, cut into cells. It is CSV, except that people leave sets unquoted.

use itertools::Itertools;
use winnow::Parser;
use winnow::combinator::{alt, repeat, terminated};
use winnow::token::{take_till, take_while};

use super::Parsed;
use crate::Error;

pub const DELIMITERS: [char; 3] = [';', '\t', ','];
pub const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];

/// White space, with the invisible characters that come along in a paste.
pub fn is_blank(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}' | '\u{1a}')
}

pub fn is_separator(letter: char) -> bool {
    is_blank(letter) || DELIMITERS.contains(&letter)
}

/// A blank or a quotation mark.
pub fn is_wrapping(letter: char) -> bool {
    is_blank(letter) || QUOTES.contains(&letter)
}

pub fn is_wordy(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// Without the blanks and quotation marks around it.
pub fn bare(cell: &str) -> &str {
    cell.trim_matches(is_wrapping)
}

/// The first of semicolon, tab and comma that cuts the line. A tab after a comma is only spacing.
pub fn delimiter(line: &str) -> Option<char> {
    let cuts = |&delimiter: &char| {
        let is_spacing = |before: &str| delimiter == '\t' && before.ends_with(',');
        cut(line, delimiter).tuple_windows().any(|(before, _)| !is_spacing(before))
    };
    DELIMITERS.into_iter().filter(|&delimiter| line.contains(delimiter)).find(cuts)
}

pub fn cut(mut line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    let mut is_over = false;
    std::iter::from_fn(move || {
        let cell = cell(&mut line, delimiter).ok().filter(|_| !is_over)?;
        is_over = line.is_empty();
        line = line.strip_prefix(delimiter).unwrap_or_default();
        Some(cell)
    })
}

fn cell<'a>(text: &mut &'a str, delimiter: char) -> Parsed<&'a str> {
    let quoted = ('"', take_till(0.., '"'), '"').take();
    let part = alt((take_till(1.., [delimiter, '"', '{']), braces, quoted, "\""));
    repeat::<_, _, (), _, _>(0.., part).take().parse_next(text)
}

/// From a brace to the one that closes it, or else to the end.
pub fn braces<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let open = std::cell::Cell::new(1);
    let is_inside = |letter| {
        let was_open = open.get() > 0;
        open.set(open.get() + i32::from(letter == '{') - i32::from(letter == '}'));
        was_open
    };
    terminated('{', take_while(0.., is_inside)).take().parse_next(text)
}

/// The bare cells of a short line, or its words if it has no delimiter.
pub fn of(line: &str) -> Vec<&str> {
    match delimiter(line) {
        Some(delimiter) => cut(line, delimiter).map(bare).collect(),
        None => line.split(is_blank).filter(|word| !word.is_empty()).map(bare).collect(),
    }
}

pub fn empty_cell() -> Error {
    Error::new("this cell is empty. Give it a value, or _ for 0 or 1.")
}
