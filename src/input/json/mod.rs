//! An instance as JSON. It is streamed, so a limit stops it early.

mod keys;
mod raised;
mod values;

use std::fmt;

use serde::de::{Deserializer, MapAccess, Visitor};

use self::keys::Keys;
use self::raised::Raised;
use self::values::Place;
use super::{Declared, Reading};
use crate::Error;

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
    let locate = |Refusal { error, line, column }| {
        error.at(format_args!("line {}, column {}", line.max(1), column.max(1)))
    };
    parse(text, limit).map_err(locate)?.into_reading(declared, limit)
}

/// For JSON that was made from an object, where a line and a column would mean nothing.
#[cfg(feature = "js")]
pub fn read_object(text: &str, limit: usize) -> Result<Reading, Error> {
    parse(text, limit).map_err(|refusal| refusal.error)?.into_reading(&Declared::new(), limit)
}

/// An error, and where in the text reading stopped.
struct Refusal {
    error: Error,
    line: usize,
    column: usize,
}

fn parse(text: &str, limit: usize) -> Result<Keys, Refusal> {
    let raised = Raised::default();
    parse_object(text, limit, &raised).map_err(|error| Refusal {
        error: raised.take().unwrap_or_else(|| from_serde(&error)),
        line: error.line(),
        column: error.column(),
    })
}

fn parse_object(text: &str, limit: usize, raised: &Raised) -> serde_json::Result<Keys> {
    if text.trim_start().starts_with(['#', '/']) {
        return Err(raised.raise(Error::new("JSON cannot have a comment. Remove it.")));
    }
    if !text.trim_start().starts_with('{') {
        let wanted = "an instance is an object with the keys “a” and “b”.";
        return Err(raised.raise(Error::new(wanted)));
    }
    let mut json = serde_json::Deserializer::from_str(text);
    let keys = json.deserialize_any(InstanceVisitor { limit, raised })?;
    json.end()?;
    Ok(keys)
}

/// serde_json gives its cause only with the place attached.
fn from_serde(error: &serde_json::Error) -> Error {
    let whole = error.to_string();
    let cause =
        whole.trim_end_matches(&format!(" at line {} column {}", error.line(), error.column()));
    Error::new(if error.is_data() {
        cause.to_owned()
    } else {
        format!("this is not valid JSON: {cause}.")
    })
}

/// Reads the outermost object.
struct InstanceVisitor<'a> {
    limit: usize,
    raised: &'a Raised,
}

impl<'de> Visitor<'de> for InstanceVisitor<'_> {
    type Value = Keys;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Keys, M::Error> {
        let mut keys = Keys::default();
        while let Some(name) = map.next_key::<String>()? {
            let key = keys.admit(&name).map_err(|error| self.raised.raise(error))?;
            let value = map.next_value_seed(Place::of(key, self.limit, self.raised))?;
            keys.set(key, value).map_err(|error| self.raised.raise(key.locate(error)))?;
        }
        Ok(keys)
    }
}
