//! An instance as JSON. It is streamed, so a limit stops it early.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::keys::{Keys, Value};
use super::notation::{Item, Row, empty_domain, read_cell};
use super::token::out_of_range;
use super::{Declared, Reading};
use crate::Error;
use crate::model::{Domain, Interval};
use crate::words::quoted;

/// Stands for a key while the instance itself is being read.
const WHOLE: &str = "";

/// An opening brace may also begin a set, but a set holds no key.
pub fn looks_like_json(text: &str) -> bool {
    let mut text = text.trim_start();
    while text.starts_with(['#', '/']) {
        text = text.split_once('\n').map_or("", |(_, rest)| rest.trim_start());
    }
    let inside = text.strip_prefix('{').map(str::trim_start);
    inside.is_some_and(|inside| {
        inside.starts_with(['"', '\'', '“', '/'])
            || inside
                .trim_start_matches(|letter: char| letter.is_ascii_alphabetic())
                .trim_start()
                .starts_with(':')
    })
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
    let raised = Cell::new(None);
    let whole = Part { key: WHOLE, depth: 0, position: 0, limit, raised: &raised };
    parse_whole(text, whole).map_err(|error| Refusal {
        error: raised.take().unwrap_or_else(|| from_serde(&error)),
        line: error.line(),
        column: error.column(),
    })
}

fn parse_whole(text: &str, whole: Part) -> serde_json::Result<Keys> {
    let mut json = serde_json::Deserializer::from_str(text);
    let wanted = "an instance is an object with the keys “a” and “b”.";
    if text.trim_start().starts_with(['#', '/']) {
        return Err(whole.raise(Error::new("JSON cannot have a comment. Remove it.")));
    } else if !text.trim_start().starts_with('{') {
        return Err(whole.raise(Error::new(wanted)));
    }
    match whole.deserialize(&mut json)? {
        Value::Keys(keys) => json.end().map(|()| *keys),
        _ => Err(whole.raise(Error::new(wanted))),
    }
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

/// The value of `key` (depth 0), or a domain (1), a pair (2) or one end of a pair (3) inside it.
#[derive(Clone, Copy)]
struct Part<'a> {
    key: &'static str,
    depth: usize,
    position: usize,
    limit: usize,
    /// Serde's errors carry only text, so ours waits here with its kind.
    raised: &'a Cell<Option<Error>>,
}

impl Part<'_> {
    fn raise<E: de::Error>(self, error: Error) -> E {
        let stop = E::custom(&error);
        self.raised.set(Some(error));
        stop
    }

    fn refuse<E: de::Error>(self, error: Error) -> E {
        let error = if self.depth > 0 && self.position > 0 {
            error.at(format_args!("position {}", self.position))
        } else {
            error
        };
        self.raise(error.at(quoted(self.key)))
    }

    fn next_item<'de, S: SeqAccess<'de>>(
        self,
        list: &mut S,
        position: usize,
    ) -> Result<Option<Item>, S::Error> {
        let inner = Self { depth: self.depth + 1, position, ..self };
        list.next_element_seed(inner)?
            .map(|value| inner.item(value).map_err(|error| inner.refuse(error)))
            .transpose()
    }

    fn item(self, value: Value) -> Result<Item, Error> {
        match value {
            Value::Integer(value) => Ok(Item::Domain(value.into())),
            Value::Flag(value) => Ok(Item::Domain(i32::from(value).into())),
            Value::Domain(domain) => Ok(Item::Domain(domain)),
            Value::Text(text) if self.depth < 3 => read_cell(&text),
            _ => Err(Error::new(
                "this must be an integer, or a list of integers and [low, high] pairs.",
            )),
        }
    }
}

fn domain_of(item: Item) -> Result<Domain, Error> {
    match item {
        Item::Domain(domain) => Ok(domain),
        Item::Blank => Ok(Interval::BIT.into()),
        Item::Name(name) => Err(Error::new(format!("{} is not a value.", quoted(&name)))),
    }
}

impl<'de> DeserializeSeed<'de> for Part<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Value, D::Error> {
        source.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Part<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a string, an integer or a list in “{}”", self.key)
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Value, M::Error> {
        if self.key == "where" && self.depth == 0 {
            let (inner, mut names) = (Self { depth: 1, ..self }, Vec::new());
            while let Some(name) = map.next_key::<String>()? {
                let domain = inner.item(map.next_value_seed(inner)?).and_then(domain_of);
                names.push((
                    name.clone(),
                    domain.map_err(|error| self.refuse(error.at(quoted(&name))))?,
                ));
            }
            return Ok(Value::Names(names));
        } else if self.key != WHOLE {
            return Err(
                self.refuse(Error::new("an object cannot stand here. Use a list or a string."))
            );
        }
        let mut fields = Keys::default();
        while let Some(key) = map.next_key::<String>()? {
            let key = fields.admit(&key).map_err(|error| self.raise(error))?;
            let limit = self.limit + usize::from(key == "alpha");
            let value = map.next_value_seed(Self { key, limit, ..self })?;
            fields.set(key, value).map_err(|error| self.raise(error.at(quoted(key))))?;
        }
        Ok(Value::Keys(Box::new(fields)))
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Nothing)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(Value::Flag(value))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Value, E> {
        value
            .try_into()
            .map(Value::Integer)
            .map_err(|_| self.refuse(out_of_range(&value.to_string())))
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Value, E> {
        value
            .try_into()
            .map(Value::Integer)
            .map_err(|_| self.refuse(out_of_range(&value.to_string())))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
        let written = || {
            serde_json::Number::from_f64(value).map(|number| number.to_string()).unwrap_or_default()
        };
        if f64::from(value as i32) == value {
            Ok(Value::Integer(value as i32))
        } else if value.abs() < f64::from(i32::MAX) {
            Err(self.refuse(Error::new(format!(
                "{} is a fraction. Values are integers.",
                quoted(&written())
            ))))
        } else {
            Err(self.refuse(out_of_range(&written())))
        }
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.to_owned()))
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<Value, S::Error> {
        if self.key == "choices" && self.depth == 0 {
            let mut choices = Vec::new();
            while let Some(item) = list.next_element_seed(Self { depth: 1, ..self })? {
                let choice = match item {
                    Value::Text(text) => text.parse(),
                    _ => Err(Error::new(r#"each choice is a string, such as "A[2] = 1"."#)),
                };
                choices.push(choice.map_err(|error| self.refuse(error))?);
            }
            return Ok(Value::Choices(choices));
        } else if self.depth == 0 {
            let mut row = Row::default();
            while let Some(item) = self.next_item(&mut list, row.vector.len() + 1)? {
                row.push(item, self.limit).map_err(|error| self.refuse(error))?;
            }
            return Ok(Value::Row(row));
        }
        let not_a_pair = || self.refuse(Error::new("a range is a pair of integers, [low, high]."));
        if self.depth > 2 {
            return Err(not_a_pair());
        }
        let mut runs = Vec::new();
        while let Some(item) = self.next_item(&mut list, self.position)? {
            runs.extend(domain_of(item).map_err(|error| self.refuse(error))?.runs());
        }
        if self.depth == 2 {
            let [Interval { min, .. }, Interval { max, .. }] = runs[..] else {
                return Err(not_a_pair());
            };
            if min > max {
                return Err(self.refuse(Error::new(format!(
                    "the range [{min}, {max}] runs backwards. Write [{max}, {min}]."
                ))));
            }
            runs = vec![Interval::new(min, max)];
        }
        Domain::from_runs(runs).map(Value::Domain).ok_or_else(|| self.refuse(empty_domain()))
    }
}
