//! One vector in the notation, such as `0 1 _ {1,3} 2..5 x`.

use super::cells::{self, QUOTES, bare, empty_cell, is_blank, is_separator};
use super::declarations::Declared;
use super::token::read_word;
use super::too_long;
use crate::Error;
use crate::error::ErrorKind;
use crate::model::{Domain, Interval, MAX_NAMED_POSITIONS, Names, Vector};
use crate::words::quoted;

const BRACKETS: [(char, char); 7] = [
    ('[', ']'),
    ('(', ')'),
    ('⟨', '⟩'),
    ('\u{2329}', '\u{232a}'),
    ('\u{3008}', '\u{3009}'),
    ('‹', '›'),
    ('<', '>'),
];

/// What stands at one position.
pub enum Item {
    Domain(Domain),
    Blank,
    Name(String),
}

/// A vector as it was written. Positions count from 1.
#[derive(Clone, Default)]
pub struct Row {
    pub vector: Vector,
    /// Their domains are filled in by [`Self::resolved`].
    pub names: Vec<(usize, String)>,
    /// Where `_` stood.
    pub blanks: Vec<u32>,
}

impl Row {
    pub fn push(&mut self, item: Item, limit: usize) -> Result<(), Error> {
        let position = self.vector.len() + 1;
        match item {
            _ if position > limit => return Err(too_long(limit)),
            Item::Domain(domain) => {
                self.vector.push(&domain);
                return Ok(());
            }
            Item::Blank => self.blanks.push(position as u32),
            // One name past the limit is enough to have the vector refused.
            Item::Name(_) if self.names.len() > MAX_NAMED_POSITIONS => {}
            Item::Name(name) => self.names.push((position, name)),
        }
        self.vector.push(&Interval::BIT.into());
        Ok(())
    }

    pub fn resolved(mut self, declared: &Declared) -> Result<Self, Error> {
        for (position, name) in &self.names {
            let domain =
                declared.get(name).ok_or_else(|| at_position(undeclared(name), *position))?;
            self.vector.set(position - 1, domain);
        }
        Ok(self)
    }
}

pub fn undeclared(name: &str) -> Error {
    let example = quoted(&format!("{name} in 0..1"));
    Error::of_kind(ErrorKind::UndeclaredName, format!("{} is not a value.", quoted(name)))
        .with_mend(format!("If it is a variable, declare it, as in {example}."))
}

fn at_position(error: Error, position: usize) -> Error {
    error.at(format_args!("position {position}"))
}

/// A bracket or a brace.
pub fn opens_group(letter: char) -> bool {
    letter == '{' || BRACKETS.iter().any(|&(open, _)| open == letter)
}

pub fn closes_group(letter: char) -> bool {
    letter == '}' || BRACKETS.iter().any(|&(_, close)| close == letter)
}

/// For a list that can have no names.
pub fn read_vector(text: &str, limit: usize) -> Result<Vector, Error> {
    Ok(read_row(text, &Declared::new(), limit)?.vector)
}

pub fn read_row(text: &str, declared: &Declared, limit: usize) -> Result<Row, Error> {
    let text = trim(text);
    let text = trim(unquoted(text).unwrap_or(text));
    let inside_brackets = unbracketed(text)?.map(trim);
    let body = inside_brackets.unwrap_or(text);
    // In brackets, `10` is ten.
    let is_run_of_bits = body.bytes().all(|byte| b"01_?".contains(&byte))
        && (inside_brackets.is_none() || body.contains(['_', '?']));
    let row = if is_run_of_bits { read_bits(body, limit)? } else { read_items(body, limit)? };
    row.resolved(declared)
}

fn read_bits(bits: &str, limit: usize) -> Result<Row, Error> {
    if bits.len() > limit {
        return Err(too_long(limit));
    }
    let mut row = Row::default();
    for bit in bits.bytes() {
        let item = match bit {
            b'0' | b'1' => Item::Domain(i32::from(bit - b'0').into()),
            _ => Item::Blank,
        };
        row.push(item, limit)?;
    }
    Ok(row)
}

fn read_items(text: &str, limit: usize) -> Result<Row, Error> {
    if has_too_many_words(text, limit) {
        return Err(too_long(limit));
    }
    let mut row = Row::default();
    let mut add = |item: Result<Item, Error>| {
        let item = item.map_err(|error| at_position(error, row.vector.len() + 1))?;
        row.push(item, limit)
    };
    if let Some(delimiter) = cells::delimiter(text) {
        for cell in &cells::record(text, delimiter) {
            add(read_cell(cell))?;
        }
    } else {
        let mut rest = text;
        while !rest.is_empty() {
            add(take_item(&mut rest))?;
        }
    }
    Ok(row)
}

/// Counting first refuses a huge line before any memory is spent on it.
fn has_too_many_words(text: &str, limit: usize) -> bool {
    text.len() > 2 * limit
        && !text.contains(['{', '.'])
        && text.split(is_separator).filter(|word| !word.is_empty()).nth(limit).is_some()
}

/// A cell is one position, whatever it holds.
pub fn read_cell(cell: &str) -> Result<Item, Error> {
    let mut rest = bare(cell);
    let item = take_item(&mut rest)?;
    if rest.is_empty() {
        return Ok(item);
    }
    let starts_a_value = |letter: char| letter.is_ascii_digit() || "_{-".contains(letter);
    let cause = if rest.starts_with(starts_a_value) {
        "could be a fraction, a set or several positions. \
         Write a number without spaces or commas, and a set in braces."
    } else {
        "is not a value. A cell holds one integer, range or set, and no unit."
    };
    Err(Error::new(format!("{} {cause}", quoted(bare(cell)))))
}

/// Takes what follows it too, as far as the next item.
pub fn take_item(rest: &mut &str) -> Result<Item, Error> {
    let item = if let Some(inside) = rest.strip_prefix('{') {
        let end = inside.find(['{', '}']).filter(|&end| inside[end..].starts_with('}'));
        let end =
            end.ok_or_else(|| Error::new("the brace { is never closed. End the set with }."))?;
        *rest = &inside[end + 1..];
        Item::Domain(read_set(&inside[..end])?)
    } else {
        match take_word(rest).trim_matches(QUOTES) {
            "" if rest.starts_with('}') => {
                return Err(Error::new("this } closes nothing. Open the set with {."));
            }
            "" => return Err(empty_cell()),
            "_" | "?" => Item::Blank,
            word if Names::is_name(word) => Item::Name(word.to_owned()),
            word => Item::Domain(read_word(word)?.into()),
        }
    };
    *rest = rest.trim_start_matches(is_separator);
    Ok(item)
}

fn read_set(inside: &str) -> Result<Domain, Error> {
    let words: Vec<_> =
        inside.split(is_separator).filter(|word| !word.is_empty()).take(4).collect();
    if let [low, "..." | "…", high] = words[..] {
        return Ok(read_word(&format!("{low}..{high}"))?.into());
    }
    let mut rest = inside.trim_matches(is_separator);
    let mut runs = Vec::new();
    while !rest.is_empty() {
        runs.push(read_word(take_word(&mut rest))?);
        rest = rest.trim_start_matches(is_separator);
    }
    Domain::from_runs(runs).ok_or_else(empty_domain)
}

/// Up to the next separator or brace. Spaces around the dots of a range do not end it.
fn take_word<'a>(rest: &mut &'a str) -> &'a str {
    let text = *rest;
    let mut end = 0;
    loop {
        end += text[end..]
            .find(|letter| is_separator(letter) || letter == '{' || letter == '}')
            .unwrap_or(text.len() - end);
        let next = text[end..].trim_start_matches(' ');
        let is_inside_range = text[..end].ends_with("..") || next.starts_with("..");
        if !is_inside_range || next.len() == text.len() - end {
            *rest = &text[end..];
            return &text[..end];
        }
        end = text.len() - next.len();
    }
}

/// Drops white space, the empty cells that pad a spreadsheet's row, and the paper's closing dots.
pub fn trim(text: &str) -> &str {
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
    let inside = text[open.len_utf8()..].trim_end_matches(['.', '?']).strip_suffix(close);
    match inside {
        Some(inside) => Ok(Some(inside)),
        None => Err(Error::new(format!(
            "the vector opens with {open} but does not end with {close}. \
             Close it after the last position."
        ))),
    }
}

pub fn empty_domain() -> Error {
    Error::new("the domain is empty. Give it at least one value.")
}
