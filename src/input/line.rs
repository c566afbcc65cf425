//! One line of a text instance: its label, and whether it is a vector or prose.

use super::cells::{DELIMITERS, QUOTES, bare, is_blank, is_separator};
use super::declarations::Declared;
use super::notation::{BRACKETS, Row, read_row};
use super::token::read_word;
use crate::Error;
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
        let (mut whole, mut indent) = (text, 0);
        while let Some(rest) =
            whole.trim_start_matches(' ').trim_start_matches("\"\"").strip_prefix(DELIMITERS)
        {
            (whole, indent) = (rest, indent + 1);
        }
        let line = Self { number, indent, whole, label: None, is_label_a_cell: false, body: whole };
        line.labelled(declared).unwrap_or(line)
    }

    /// `X:`, `b =`, `"A",` and `Vector A:`; or `A` and a space before a value.
    fn labelled(self, declared: &Declared) -> Option<Self> {
        let text =
            self.whole.trim_start_matches(|letter| is_blank(letter) || QUOTES.contains(&letter));
        let text = text
            .split_at_checked(7)
            .filter(|(word, _)| word.eq_ignore_ascii_case("vector "))
            .map_or(text, |(_, rest)| rest);
        if let Some((label, body)) = text.split_once(' ')
            && side_named(label).is_some()
            && !declared.contains_key(label)
            && starts_as_vector(body, declared)
            && !body.trim_start().starts_with([':', '=', ',', ';'])
        {
            return Some(Self { label: Some(label), body, ..self });
        }
        let (end, mark) = text
            .char_indices()
            .take(LONGEST_LABEL)
            .find(|(_, letter)| ":=".contains(*letter) || DELIMITERS.contains(letter))?;
        let (label, is_label_a_cell) = (bare(&text[..end]), DELIMITERS.contains(&mark));
        let is_name = label.starts_with(char::is_alphabetic)
            && label.chars().all(|letter| letter.is_alphanumeric() || " _'".contains(letter));
        let body = &text[end + 1..];
        // In a spreadsheet, `A:` is a cell too.
        let after_cell =
            body.trim_start_matches(' ').trim_start_matches('"').strip_prefix(DELIMITERS);
        let body = after_cell.filter(|_| !is_label_a_cell).unwrap_or(body);
        (is_name && !(is_label_a_cell && starts_as_vector(label, declared))).then_some(Self {
            label: Some(label),
            is_label_a_cell,
            body,
            ..self
        })
    }

    /// 0 if it is labelled A, and 1 if B.
    pub fn side(&self) -> Option<usize> {
        side_named(self.label?)
    }

    pub fn is_empty(&self) -> bool {
        self.whole.chars().all(|letter| is_separator(letter) || letter == '"')
    }

    /// A mistyped vector is still a vector, so that it is refused and not skipped.
    pub fn is_vector(&self, declared: &Declared) -> bool {
        let is_prose = |word: &&str| word.len() > 3 && is_word(word, declared);
        let has_most_values = || {
            2 * words(self.body).take(20).filter(is_prose).count()
                < words(self.body).take(20).count().max(1)
        };
        let is_ornament = !self.body.contains(|letter: char| {
            letter.is_alphanumeric() || "_?".contains(letter) || is_bracket(letter)
        });
        let is_lone_tag =
            self.body.starts_with('#') && !self.body.trim_end().contains(is_separator);
        self.side().is_some()
            || starts_as_vector(self.body, declared)
                && !is_ornament
                && !is_lone_tag
                && has_most_values()
    }

    /// Whether it is 1, 2, 3 and so on, or starts from 0.
    pub fn counts_up(&self) -> bool {
        counts_up(words(self.body))
    }

    pub fn row(&self, declared: &Declared, limit: usize) -> Result<Row, Error> {
        let groups: Vec<_> = bare(self.body.trim_end_matches(is_separator))
            .split([' ', '\u{a0}', '\u{202f}'])
            .take(5)
            .collect();
        let is_cell =
            self.is_label_a_cell || self.body.trim_end_matches(' ').ends_with([',', '\t']);
        let is_grouped = |group: &&str| {
            group.len() <= 3
                && group.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit())
        };
        if is_cell
            && groups.len() > 1
            && groups.iter().all(is_grouped)
            && groups[1..].iter().all(|group| group.len() == 3)
        {
            return Err(Error::new(format!(
                "position 1: {} could be one number or several. Write it without spaces, or in brackets.",
                quoted(bare(self.body))
            )));
        } else if self.body.starts_with('\t') && self.body.trim().contains('\t') {
            return Err(super::cells::empty_cell().at("position 1"));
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

pub fn side_named(name: &str) -> Option<usize> {
    ["A", "B"].iter().position(|side| name.eq_ignore_ascii_case(side))
}

pub fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && !['_', UNKNOWN].contains(&letter))
        .filter(|word| !word.is_empty())
}

pub fn counts_up<'a>(mut numbers: impl Iterator<Item = &'a str>) -> bool {
    let first =
        numbers.next().and_then(|first| first.parse::<usize>().ok()).filter(|&first| first <= 1);
    first.is_some_and(|first| {
        numbers.zip(first + 1..).all(|(number, expected)| number.parse() == Ok(expected))
    })
}

fn is_bracket(letter: char) -> bool {
    letter == '{' || BRACKETS.iter().any(|pair| pair.0 == letter)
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
    let start = text.trim_start_matches(|letter| is_blank(letter) || QUOTES.contains(&letter));
    start.starts_with(|letter| letter == '#' || letter == '?' || is_bracket(letter))
        || words(text).next().is_some_and(|word| !is_word(word, declared))
}

/// A single-line field joins `A: …` and `B: …` into one line.
pub fn split_before_second_label<'a>(text: &'a str, declared: &Declared) -> [&'a str; 2] {
    let line = Line::new(0, text, declared);
    let second = || {
        let before = line.body[..line.body.find([':', '='])?].trim_end();
        let first = before.trim_end_matches(|letter: char| letter.is_alphanumeric());
        let is_label =
            before[first.len()..].starts_with(char::is_alphabetic) && first.ends_with(is_separator);
        (is_label && !first.contains("lex") && starts_as_vector(first, declared))
            .then(|| text.len() - line.body.len() + first.len())
    };
    text.split_at(line.label.and_then(|_| second()).unwrap_or(text.len())).into()
}
