//! One vector in the notation, such as `0 1 _ {1,3} 2..5 x`.
//!
//! ```text
//! vector = open body close | body
//! body   = bits | item {delimiter item} | item {space item}
//! item   = "{" word {separator word} "}" | word | name
//! ```

use winnow::Parser;
use winnow::combinator::{alt, repeat, terminated};
use winnow::token::{take_till, take_while};

use super::cells::{self, QUOTES, bare, braces, empty_cell, is_blank, is_separator};
use super::declarations::Declared;
use super::token::{no_value, read_word};
use super::{Parsed, too_long};
use crate::Error;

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
    /// Whether it is one set, written as some languages write a vector.
    pub is_in_braces: bool,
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
                declared.get(name).ok_or_else(|| at_position(no_value(name), *position))?;
            self.vector.set(position - 1, domain);
        }
        Ok(self)
    }
}

pub fn at_position(error: Error, position: usize) -> Error {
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
    if is_run_of_bits && body.len() > limit || has_too_many_words(body, limit) {
        return Err(too_long(limit));
    }
    let mut row = Row::default();
    let add = |item: Result<Item, Error>| {
        let item = item.map_err(|error| at_position(error, row.vector.len() + 1))?;
        row.push(item, limit)
    };
    if is_run_of_bits {
        (0..body.len()).map(|at| read_item(&body[at..=at])).try_for_each(add)?;
    } else if let Some(delimiter) = cells::delimiter(body) {
        cells::cut(body, delimiter).map(read_cell).try_for_each(add)?;
    } else {
        items(body).map(read_item).try_for_each(add)?;
    }
    // A set that is written as we would write it was surely meant as one.
    row.is_in_braces = row.vector.len() == 1
        && text.starts_with('{')
        && !text.contains('.')
        && text.contains(',')
        && text.replace(' ', "") != row.vector.to_string();
    row.resolved(declared)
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
    let cause = if rest.starts_with(starts_a_value) && !matches!(item, Item::Name(_)) {
        "could be a fraction, a set or several positions. \
         Write a number without spaces or commas, and a set in braces."
    } else {
        "is not a value. A cell holds one integer, range or set, and no unit."
    };
    Err(Error::new(format!("{} {cause}", quoted(bare(cell)))))
}

/// Takes what follows it too, as far as the next item.
pub fn take_item(rest: &mut &str) -> Result<Item, Error> {
    read_item(item(rest).unwrap_or_default())
}

/// `text` starts with no separator.
pub fn items(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || item(&mut text).ok())
}

fn item<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    terminated(alt((word, braces, "}")), take_while(0.., is_separator)).parse_next(text)
}

/// Spaces around the dots of a range do not end it.
fn word<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let letters = take_till(1.., (is_separator, ['{', '}', '.']));
    let dots = (take_while(0.., ' '), take_while(2.., '.'), take_while(0.., ' ')).take();
    repeat::<_, _, (), _, _>(1.., alt((letters, dots, "."))).take().parse_next(text)
}

fn read_item(text: &str) -> Result<Item, Error> {
    // Nearly every position of a long vector is one digit.
    if let [digit @ b'0'..=b'9'] = text.as_bytes() {
        return Ok(Item::Domain(i32::from(digit - b'0').into()));
    }
    match text.trim_matches(QUOTES) {
        "" => Err(empty_cell()),
        "}" => Err(Error::new("this } closes nothing. Open the set with {.")),
        "_" | "?" => Ok(Item::Blank),
        set if set.starts_with('{') => read_set(set).map(Item::Domain),
        word if Names::is_name(word) => Ok(Item::Name(word.to_owned())),
        word => Ok(Item::Domain(read_word(word)?.into())),
    }
}

fn read_set(set: &str) -> Result<Domain, Error> {
    let opened = set.matches('{').count();
    if opened > set.matches('}').count() {
        return Err(Error::new("the brace { is never closed. End the set with }."));
    }
    if opened > 1 {
        return Err(Error::new("a set cannot hold sets. Write vectors in brackets, as in [0,1]."));
    }
    let inside = set[1..set.len() - 1].trim_matches(is_separator);
    let words = inside.split(is_separator).filter(|word| !word.is_empty());
    if let [low, "..." | "…", high] = Vec::from_iter(words.take(4))[..] {
        return Ok(read_word(&format!("{low}..{high}"))?.into());
    }
    if let Some(name) = items(inside).find(|word| Names::is_name(word)) {
        return Err(Error::new(format!("{} is not a value. A set holds integers.", quoted(name))));
    }
    let runs = items(inside).map(read_word).collect::<Result<_, _>>()?;
    Domain::from_runs(runs).ok_or_else(empty_domain)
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
    let Some((inside, after)) = text[open.len_utf8()..].split_once(close) else {
        let cause = format!("the vector opens with {open} but does not end with {close}.");
        return Err(Error::new(cause).with_mend("Close it after the last position."));
    };
    if inside.contains(open) {
        Err(Error::new("a vector cannot hold vectors. Give each a line, and put sets in braces."))
    } else if after.trim_matches(['.', '?']).is_empty() {
        Ok(Some(inside))
    } else {
        Err(Error::new(format!("{} follows the closing {close}. Remove it.", quoted(after.trim()))))
    }
}

pub fn empty_domain() -> Error {
    Error::new("the domain is empty. Give it at least one value.")
}
