//! An instance as JSON. It is streamed, so a limit stops it early.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::notation::empty_domain;
use super::token::out_of_range;
use super::{read_field, too_long};
use crate::Error;
use crate::model::{Choice, Domain, Encoding, Instance, Interval, Options, Vector};
use crate::words::quoted;

const KEYS: [&str; 9] =
    ["a", "b", "strict", "alpha", "off", "encoding", "bounds", "choices", "version"];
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

pub fn read(text: &str, limit: usize) -> Result<Instance, Error> {
    parse(text, limit).map_err(|error| {
        cause(&error).at(format_args!(
            "line {}, column {}",
            error.line().max(1),
            error.column().max(1)
        ))
    })
}

/// For JSON that was made from an object, where a line and a column would mean nothing.
#[cfg(feature = "js")]
pub fn read_object(text: &str, limit: usize) -> Result<Instance, Error> {
    parse(text, limit).map_err(|error| cause(&error))
}

fn parse(text: &str, limit: usize) -> serde_json::Result<Instance> {
    let mut json = serde_json::Deserializer::from_str(text);
    let wanted = "an instance is an object with the keys “a” and “b”.";
    if text.trim_start().starts_with(['#', '/']) {
        return Err(de::Error::custom("JSON cannot have a comment. Remove it."));
    } else if !text.trim_start().starts_with('{') {
        return Err(de::Error::custom(wanted));
    }
    match (Part { key: WHOLE, depth: 0, position: 0, limit }).deserialize(&mut json)? {
        Value::Instance(instance) => json.end().map(|()| *instance),
        _ => Err(de::Error::custom(wanted)),
    }
}

fn cause(error: &serde_json::Error) -> Error {
    let whole = error.to_string();
    let cause =
        whole.trim_end_matches(&format!(" at line {} column {}", error.line(), error.column()));
    Error::new(if error.is_data() {
        cause.to_owned()
    } else {
        format!("this is not valid JSON: {cause}.")
    })
}

#[derive(Default)]
struct Fields {
    seen: Vec<&'static str>,
    vectors: [Option<Vector>; 3],
    off: Vec<i64>,
    choices: Vec<Choice>,
    options: Options,
}

impl Fields {
    fn admit(&mut self, key: &str) -> Result<&'static str, Error> {
        let unknown = || {
            Error::new(format!("unknown key {}. The keys are {}.", quoted(key), KEYS.join(", ")))
        };
        let key = KEYS.into_iter().find(|known| *known == key).ok_or_else(unknown)?;
        if self.seen.contains(&key) {
            return Err(Error::new(format!("the key {} is given twice. Keep one.", quoted(key))));
        }
        self.seen.push(key);
        Ok(key)
    }

    fn set(&mut self, key: &str, value: Value) -> Result<(), Error> {
        let wanted = |what: &str| Err(Error::new(format!("this must be {what}.")));
        match (key, value) {
            (_, Value::Nothing) | ("version", Value::Integer(1)) => {}
            ("a", Value::Vector(vector)) => self.vectors[0] = Some(vector),
            ("b", Value::Vector(vector)) => self.vectors[1] = Some(vector),
            ("alpha", Value::Vector(vector)) => self.vectors[2] = Some(vector),
            ("strict", Value::Flag(strict)) => self.options.strict = strict,
            ("bounds", Value::Flag(bounds)) => self.options.bounds = bounds,
            ("encoding", Value::Text(name)) => self.options.encoding = Encoding::named(&name)?,
            ("off", Value::Vector(numbers))
                if numbers.iter().all(|number| number.value().is_some()) =>
            {
                self.off = numbers.iter().map(|number| number.min().into()).collect();
            }
            ("choices", Value::Choices(choices)) => self.choices = choices,
            ("choices", _) => return wanted("a list, such as [\"A[2] = 1\", \"B[4] != 0\"]"),
            ("strict" | "bounds", _) => return wanted("true or false, without quotes"),
            ("encoding", _) => return wanted("a name, such as \"alpha\""),
            ("off", _) => return wanted("a list of constraint numbers, such as [2, 3]"),
            ("version", _) => return wanted("1, the only version that this release reads"),
            _ => return wanted("a string in the notation, or a list of integers and domains"),
        }
        Ok(())
    }

    fn into_instance(self) -> Result<Instance, Error> {
        let [a, b, alpha] = self.vectors;
        let missing = |key| {
            Error::new(format!("the key “{key}” is missing. An instance needs both “a” and “b”."))
        };
        let mut instance =
            Instance::from_vectors(a.ok_or_else(|| missing("a"))?, b.ok_or_else(|| missing("b"))?)?;
        instance.options = self.options.with_off(&self.off).map_err(|error| error.at("“off”"))?;
        instance.choices = self.choices;
        if let Some(alpha) = alpha {
            instance.set_alpha(&alpha).map_err(|error| error.at("“alpha”"))?;
        }
        Ok(instance)
    }
}

enum Value {
    Nothing,
    Flag(bool),
    Integer(i32),
    Text(String),
    Vector(Vector),
    Domain(Domain),
    Choices(Vec<Choice>),
    Instance(Box<Instance>),
}

/// The value of `key` (depth 0), or a domain (1), a pair (2) or one end of a pair (3) inside it.
#[derive(Clone, Copy)]
struct Part {
    key: &'static str,
    depth: usize,
    position: usize,
    limit: usize,
}

impl Part {
    fn refuse<E: de::Error>(self, error: Error) -> E {
        let error = if self.depth > 0 {
            error.at(format_args!("position {}", self.position))
        } else {
            error
        };
        E::custom(error.at(quoted(self.key)))
    }

    fn next_domain<'de, S: SeqAccess<'de>>(
        self,
        list: &mut S,
        position: usize,
    ) -> Result<Option<Domain>, S::Error> {
        let inner = Self { depth: self.depth + 1, position, ..self };
        Ok(match list.next_element_seed(inner)? {
            None => None,
            Some(Value::Integer(value)) => Some(value.into()),
            Some(Value::Flag(value)) => Some(i32::from(value).into()),
            Some(Value::Domain(domain)) => Some(domain),
            Some(Value::Vector(only)) if only.len() == 1 && inner.depth < 3 => Some(only.get(0)),
            Some(_) => {
                return Err(inner.refuse(Error::new(
                    "this must be an integer, or a list of integers and [low, high] pairs.",
                )));
            }
        })
    }
}

impl<'de> DeserializeSeed<'de> for Part {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Value, D::Error> {
        source.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Part {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a string, an integer or a list in “{}”", self.key)
    }

    fn visit_map<M: MapAccess<'de>>(self, mut map: M) -> Result<Value, M::Error> {
        if self.key != WHOLE {
            return Err(
                self.refuse(Error::new("an object cannot stand here. Use a list or a string."))
            );
        }
        let mut fields = Fields::default();
        while let Some(key) = map.next_key::<String>()? {
            let key = fields.admit(&key).map_err(de::Error::custom)?;
            let limit = self.limit + usize::from(key == "alpha");
            let value = map.next_value_seed(Self { key, limit, ..self })?;
            fields.set(key, value).map_err(|error| de::Error::custom(error.at(quoted(key))))?;
        }
        Ok(Value::Instance(Box::new(fields.into_instance().map_err(de::Error::custom)?)))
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
        let vector = match (self.key, self.depth) {
            ("a" | "b" | "alpha", 0) => read_field(text, self.limit),
            // Brackets keep "10" in a list from being read as two bits.
            (_, 1..) => read_field(&format!("[{text}]"), self.limit)
                .map_err(|error| Error::new(error.to_string().trim_start_matches("position 1: "))),
            _ => return Ok(Value::Text(text.to_owned())),
        };
        vector.map(Value::Vector).map_err(|error| self.refuse(error))
    }

    fn visit_seq<S: SeqAccess<'de>>(self, mut list: S) -> Result<Value, S::Error> {
        if self.key == "choices" {
            let mut choices = Vec::new();
            while let Some(text) = list.next_element::<serde_json::Value>()? {
                let text = text.as_str().map_or_else(|| text.to_string(), str::to_owned);
                choices.push(text.parse().map_err(|error| self.refuse(error))?);
            }
            return Ok(Value::Choices(choices));
        } else if self.depth == 0 {
            let mut vector = Vector::default();
            while let Some(domain) = self.next_domain(&mut list, vector.len() + 1)? {
                if vector.len() == self.limit {
                    return Err(self.refuse(too_long(self.limit)));
                }
                vector.push(&domain);
            }
            return Ok(Value::Vector(vector));
        }
        let not_a_pair = || self.refuse(Error::new("a range is a pair of integers, [low, high]."));
        if self.depth > 2 {
            return Err(not_a_pair());
        }
        let mut runs = Vec::new();
        while let Some(domain) = self.next_domain(&mut list, self.position)? {
            runs.extend(domain.runs());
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
