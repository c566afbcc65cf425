//! One line of a text instance: its label, and whether it is a vector or prose.

use winnow::Parser;
use winnow::ascii::Caseless;
use winnow::combinator::{opt, preceded, repeat};
use winnow::token::{one_of, take_while};

use super::Parsed;
use super::cells::{DELIMITERS, bare, empty_cell, is_separator, is_wrapping};
use super::declarations::Declared;
use super::notation::{Row, opens_group, read_row};
use super::token::read_word;
use crate::Error;
use crate::model::Side;
use crate::words::quoted;

const LONGEST_LABEL: usize = 40;
/// What a byte of a legacy code page is read as.
const UNKNOWN: char = char::REPLACEMENT_CHARACTER;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    /// Empty cells before the first that is filled.
    pub indent: usize,
    /// After them.
    pub whole: &'a str,
    pub label: Option<&'a str>,
    /// Whether the label is a cell of its own, with no `:` or `=`.
    pub is_label_a_cell: bool,
    /// After the label.
    pub body: &'a str,
}

impl<'a> Line<'a> {
    pub fn new(number: usize, text: &'a str, declared: &Declared) -> Self {
        let empty_cell = (take_while(0.., ' '), opt("\"\""), one_of(DELIMITERS));
        let empty_cells: Parsed<_> = repeat(0.., empty_cell).parse_peek(text);
        let (whole, indent) = empty_cells.unwrap_or((text, 0));
        let line = Self { number, indent, whole, label: None, is_label_a_cell: false, body: whole };
        let mut start = whole;
        before_label(&mut start).ok();
        line.with_spaced_label(start, declared)
            .or_else(|| line.with_marked_label(start, declared))
            .unwrap_or(line)
    }

    /// `A` or `B`, and a space before a value.
    fn with_spaced_label(self, text: &'a str, declared: &Declared) -> Option<Self> {
        let (label, body) = text.split_once(' ')?;
        let is_label = side_named(label).is_some()
            && !declared.contains_key(label)
            && starts_as_vector(body, declared)
            && !body.trim_start().starts_with([':', '=', ',', ';']);
        is_label.then_some(Self { label: Some(label), body, ..self })
    }

    /// `X:`, `b =` or `"A",`.
    fn with_marked_label(self, text: &'a str, declared: &Declared) -> Option<Self> {
        let is_mark = |letter| letter == ':' || letter == '=' || DELIMITERS.contains(&letter);
        let (end, mark) =
            text.char_indices().take(LONGEST_LABEL).find(|&(_, letter)| is_mark(letter))?;
        let label = bare(&text[..end]);
        let is_label_a_cell = DELIMITERS.contains(&mark);
        let is_name = label.starts_with(char::is_alphabetic)
            && label.chars().all(|letter| letter.is_alphanumeric() || " _'".contains(letter));
        if !is_name || is_label_a_cell && starts_as_vector(label, declared) {
            return None;
        }
        let mut body = &text[end + 1..];
        if !is_label_a_cell {
            // In a spreadsheet, `A:` is a cell too.
            let after_quote = body.trim_start_matches(' ').trim_start_matches('"');
            body = after_quote.strip_prefix(DELIMITERS).unwrap_or(body);
        }
        Some(Self { label: Some(label), is_label_a_cell, body, ..self })
    }

    /// If it is labelled A or B.
    pub fn side(&self) -> Option<Side> {
        side_named(self.label?)
    }

    pub fn is_empty(&self) -> bool {
        self.whole.chars().all(|letter| is_separator(letter) || letter == '"')
    }

    /// A mistyped vector is still a vector, so that it is refused and not skipped.
    pub fn is_vector(&self, declared: &Declared) -> bool {
        self.side().is_some()
            || starts_as_vector(self.body, declared)
                && !is_ornament(self.body)
                && !is_lone_tag(self.body)
                && has_mostly_values(self.body, declared)
    }

    /// Whether it is 1, 2, 3 and so on, or starts from 0.
    pub fn counts_up(&self) -> bool {
        counts_up(words(self.body))
    }

    pub fn row(&self, declared: &Declared, limit: usize) -> Result<Row, Error> {
        let is_cell =
            self.is_label_a_cell || self.body.trim_end_matches(' ').ends_with([',', '\t']);
        if is_cell && thousands.parse(bare(self.body.trim_end_matches(is_separator))).is_ok() {
            return Err(Error::new(format!(
                "position 1: {} could be one number or several. \
                 Write it without spaces, or in brackets.",
                quoted(bare(self.body))
            )));
        }
        if self.body.starts_with('\t') && self.body.trim().contains('\t') {
            return Err(empty_cell().at("position 1"));
        }
        read_row(self.body, declared, limit)
    }

    pub fn locate(&self, error: Error) -> Error {
        error.at(format_args!("line {}", self.number))
    }

    pub fn refuse(&self, cause: &str) -> Error {
        self.locate(Error::new(format!("{} {cause}", quoted(self.whole.trim()))))
    }
}

/// As in `"Vector A:`.
fn before_label(text: &mut &str) -> Parsed<()> {
    (take_while(0.., is_wrapping), opt(Caseless("vector "))).void().parse_next(text)
}

/// Such as a rule of dashes.
fn is_ornament(text: &str) -> bool {
    !text.contains(|letter: char| {
        letter.is_alphanumeric() || "_?".contains(letter) || opens_group(letter)
    })
}

/// Such as `#1`.
fn is_lone_tag(text: &str) -> bool {
    text.starts_with('#') && !text.trim_end().contains(is_separator)
}

fn has_mostly_values(text: &str, declared: &Declared) -> bool {
    let sample = || words(text).take(20);
    let prose = sample().filter(|word| word.len() > 3 && is_word(word, declared)).count();
    2 * prose < sample().count().max(1)
}

/// `1 200 000`
fn thousands(text: &mut &str) -> Parsed<()> {
    let group = (one_of([' ', '\u{a0}', '\u{202f}']), take_while(3, '0'..='9'));
    preceded((opt('-'), take_while(1..=3, '0'..='9')), repeat(1.., group)).parse_next(text)
}

pub fn side_named(name: &str) -> Option<Side> {
    match name {
        "A" | "a" => Some(Side::A),
        "B" | "b" => Some(Side::B),
        _ => None,
    }
}

/// Case matters in every label but A and B.
pub fn is_same_label(label: &str, other: &str) -> bool {
    label == other || side_named(label).is_some() && label.eq_ignore_ascii_case(other)
}

pub fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !['_', UNKNOWN].contains(&letter))
        .filter(|word| !word.is_empty())
}

pub fn counts_up<'a>(mut numbers: impl Iterator<Item = &'a str>) -> bool {
    let Some(Ok(first @ (0 | 1))) = numbers.next().map(str::parse::<usize>) else { return false };
    numbers.zip(first + 1..).all(|(number, expected)| number.parse() == Ok(expected))
}

fn is_word(word: &str, declared: &Declared) -> bool {
    // One unknown character may be a dash or a space, but several are letters.
    let rest = word.trim_start_matches(UNKNOWN);
    word.starts_with(&String::from_iter([UNKNOWN; 2]))
        || rest.starts_with(char::is_alphabetic)
            && read_word(rest).is_err()
            && !declared.contains_key(rest)
}

/// Whether it starts with a bracket, a value, a declared name or a spreadsheet's error.
pub fn starts_as_vector(text: &str, declared: &Declared) -> bool {
    let start = text.trim_start_matches(is_wrapping);
    start.starts_with(|letter| letter == '#' || letter == '?' || opens_group(letter))
        || words(text).next().is_some_and(|word| !is_word(word, declared))
}

/// A single-line field joins `A: …` and `B: …` into one line.
pub fn split_before_second_label<'a>(text: &'a str, declared: &Declared) -> [&'a str; 2] {
    let line = Line::new(0, text, declared);
    let end = match line.label.and_then(|_| before_a_label(line.body, declared)) {
        Some(first) => text.len() - line.body.len() + first.len(),
        None => text.len(),
    };
    text.split_at(end).into()
}

/// The vector that `text` starts with, if a label follows it.
fn before_a_label<'a>(text: &'a str, declared: &Declared) -> Option<&'a str> {
    let up_to_mark = text[..text.find([':', '='])?].trim_end();
    let vector = up_to_mark.trim_end_matches(char::is_alphanumeric);
    let label = &up_to_mark[vector.len()..];
    let is_label = label.starts_with(char::is_alphabetic) && vector.ends_with(is_separator);
    (is_label && !vector.contains("lex") && starts_as_vector(vector, declared)).then_some(vector)
}
