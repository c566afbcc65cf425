//! An instance as JSON.

mod keys;
mod values;

use serde::de::IgnoredAny;
use winnow::stream::Offset;

use self::keys::{Given, KEYS};
use self::values::Value;
use super::{Declared, Reading, foreign};
use crate::Error;
use crate::words::quoted;

/// An opening brace may also begin a set, but a set holds no key.
pub fn looks_like_json(text: &str) -> bool {
    let mut text = text.trim_start();
    while text.starts_with(['#', '/']) {
        text = text.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
    }
    let Some(inside) = text.strip_prefix('{').map(str::trim_start) else { return false };
    let after_a_word = inside.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    inside.starts_with(['"', '\'', '“', '/']) || after_a_word.trim_start().starts_with(':')
}

pub fn read(text: &str, declared: &Declared, limit: usize) -> Result<Reading, Error> {
    let locate = |error: Error, place: &str| {
        let before = &text[..place.offset_from(&text)];
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
        error.at(format_args!("line {line}, column {column}"))
    };
    if text.trim_start().starts_with(['#', '/']) {
        return Err(locate(
            Error::new("JSON cannot have a comment. Remove it."),
            text.trim_start(),
        ));
    }
    serde_json::from_str::<IgnoredAny>(text).map_err(|error| not_json(&error, text))?;
    read_valid(text.trim(), declared, limit, &locate)
}

/// For JSON that was made from an object, where a line and a column would mean nothing.
#[cfg(feature = "js")]
pub fn read_object(text: &str, limit: usize) -> Result<Reading, Error> {
    read_valid(text, &Declared::new(), limit, &|error, _| error)
}

fn not_json(error: &serde_json::Error, text: &str) -> Error {
    let (line, column) = (error.line(), error.column());
    // serde_json gives its cause only with the place attached, and passes over this one.
    let whole = error.to_string();
    let line_start: usize = text.split_inclusive('\n').take(line.max(1) - 1).map(str::len).sum();
    let up_to_it = text.get(..line_start + column).and_then(|it| it.strip_suffix([']', '}']));
    let cause = match up_to_it {
        Some(before) if before.trim_end().ends_with(',') => "trailing comma",
        _ => whole.split(" at line ").next().unwrap_or_default(),
    };
    let error = Error::new(format!("this is not valid JSON: {cause}."));
    error.at(format_args!("line {line}, column {}", column.max(1)))
}

/// `locate` is given the slice of `text` where an error lies.
fn read_valid(
    text: &str,
    declared: &Declared,
    limit: usize,
    locate: &dyn Fn(Error, &str) -> Error,
) -> Result<Reading, Error> {
    let wanted = || Error::new("an instance is an object with the keys “a” and “b”.");
    let mut entries = Vec::new();
    for (written, value) in Value(text).object().ok_or_else(wanted)? {
        let name = written.string().unwrap_or_default();
        let error = match KEYS.into_iter().find(|&(key, _)| key == name) {
            Some(key) if entries.iter().all(|&(seen, _)| seen != key) => {
                entries.push((key, value));
                continue;
            }
            Some(_) => Error::new(format!("the key {} is given twice. Keep one.", quoted(&name))),
            None if ["status", "steps", "conflict"].contains(&&*name) => foreign::trace_json(),
            None => {
                let known = KEYS.map(|(key, _)| key).join(", ");
                Error::new(format!("unknown key {}. The keys are {known}.", quoted(&name)))
            }
        };
        return Err(locate(error, written.0));
    }
    if let Some(names) = entries.iter().position(|&((key, _), _)| key == "where") {
        entries.swap(0, names);
    }
    let mut given = Given { limit, declared: declared.clone(), ..Given::default() };
    for (key, value) in entries {
        given.set(key, value).map_err(|error| locate(error.at(quoted(key.0)), value.0))?;
    }
    reading(given)
}

fn reading(given: Given) -> Result<Reading, Error> {
    let missing = |key| {
        Error::new(format!("the key “{key}” is missing. An instance needs both “a” and “b”."))
    };
    let a = given.a.ok_or_else(|| missing("a"))?;
    let mut reading = Reading::of([a, given.b.ok_or_else(|| missing("b"))?]);
    let options = given.options.with_off(&given.off).map_err(|error| error.at("“off”"))?;
    reading.instance.options = options.with_order(given.relation, given.strict)?;
    reading.instance.choices = given.choices;
    if let Some(alpha) = given.alpha {
        reading.instance.set_alpha(&alpha.vector).map_err(|error| error.at("“alpha”"))?;
    }
    reading.states_order = true;
    reading.states_options = true;
    reading.form = "JSON".to_owned();
    Ok(reading)
}
