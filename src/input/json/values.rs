//! The value of one key, read as what may stand at its place.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::keys::{Key, Value};
use super::raised::Raised;
use crate::Error;
use crate::input::notation::{Item, Row, empty_domain, read_cell};
use crate::input::token::out_of_range;
use crate::model::{Choice, Domain, Interval};
use crate::words::quoted;

/// How far inside a key's value something stands, named for what a list means there.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Depth {
    Vector,
    Domain,
    Range,
    /// Only an integer may stand here.
    EndOfRange,
}

#[derive(Clone, Copy)]
pub struct Place<'a> {
    key: Key,
    depth: Depth,
    /// In the vector, from 1.
    position: Option<usize>,
    limit: usize,
    raised: &'a Raised,
}

impl<'a> Place<'a> {
    pub fn of(key: Key, limit: usize, raised: &'a Raised) -> Self {
        Self { key, depth: Depth::Vector, position: None, limit: key.limit(limit), raised }
    }

    fn at_depth(self, depth: Depth) -> Self {
        Self { depth, ..self }
    }

    fn refuse<E: de::Error>(self, error: Error) -> E {
        let error = match self.position {
            Some(position) => error.at(format_args!("position {position}")),
            None => error,
        };
        self.raised.raise(self.key.locate(error))
    }

    fn item(self, value: Value) -> Result<Item, Error> {
        match value {
            Value::Integer(value) => Ok(Item::Domain(value.into())),
            Value::Flag(value) => Ok(Item::Domain(i32::from(value).into())),
            Value::Domain(domain) => Ok(Item::Domain(domain)),
            Value::Text(text) if self.depth != Depth::EndOfRange => read_cell(&text),
            _ => Err(Error::new(
                "this must be an integer, or a list of integers and [low, high] pairs.",
            )),
        }
    }

    fn integer<E: de::Error>(self, value: i128) -> Result<Value, E> {
        match value.try_into() {
            Ok(value) => Ok(Value::Integer(value)),
            Err(_) => Err(self.refuse(out_of_range(&value.to_string()))),
        }
    }

    /// The next element of `list`, which stands at this place.
    fn next_item<'de, S: SeqAccess<'de>>(self, list: &mut S) -> Result<Option<Item>, S::Error> {
        let Some(value) = list.next_element_seed(self)? else { return Ok(None) };
        self.item(value).map(Some).map_err(|error| self.refuse(error))
    }

    /// The values of all the elements of `list`, which stand at this place.
    fn runs<'de, S: SeqAccess<'de>>(self, mut list: S) -> Result<Vec<Interval>, S::Error> {
        let mut runs = Vec::new();
        while let Some(item) = self.next_item(&mut list)? {
            let domain = domain_of(item).map_err(|error| self.refuse(error))?;
            runs.extend(domain.runs());
        }
        Ok(runs)
    }

    fn read_choices<'de, S: SeqAccess<'de>>(self, mut list: S) -> Result<Vec<Choice>, S::Error> {
        let mut choices = Vec::new();
        while let Some(value) = list.next_element_seed(self.at_depth(Depth::Domain))? {
            let choice = match value {
                Value::Text(text) => text.parse(),
                _ => Err(Error::new(r#"each choice is a string, such as "A[2] = 1"."#)),
            };
            choices.push(choice.map_err(|error| self.refuse(error))?);
        }
        Ok(choices)
    }

    fn read_vector<'de, S: SeqAccess<'de>>(self, mut list: S) -> Result<Row, S::Error> {
        let mut row = Row::default();
        loop {
            let position = Some(row.vector.len() + 1);
            let place = Self { depth: Depth::Domain, position, ..self };
            let Some(item) = place.next_item(&mut list)? else { return Ok(row) };
            row.push(item, self.limit).map_err(|error| self.refuse(error))?;
        }
    }

    fn read_domain<'de, S: SeqAccess<'de>>(self, list: S) -> Result<Domain, S::Error> {
        let runs = self.at_depth(Depth::Range).runs(list)?;
        Domain::from_runs(runs).ok_or_else(|| self.refuse(empty_domain()))
    }

    fn read_range<'de, S: SeqAccess<'de>>(self, list: S) -> Result<Domain, S::Error> {
        let ends = self.at_depth(Depth::EndOfRange).runs(list)?;
        let [Interval { min, .. }, Interval { max, .. }] = ends[..] else {
            return Err(self.refuse(not_a_pair()));
        };
        if min > max {
            let cause = format!("the range [{min}, {max}] runs backwards. Write [{max}, {min}].");
            return Err(self.refuse(Error::new(cause)));
        }
        Ok(Interval::new(min, max).into())
    }

    fn read_names<'de, M: MapAccess<'de>>(self, mut map: M) -> Result<Value, M::Error> {
        let place = self.at_depth(Depth::Domain);
        let mut names = Vec::new();
        while let Some(name) = map.next_key::<String>()? {
            let value = map.next_value_seed(place)?;
            let domain = place.item(value).and_then(domain_of);
            let domain = domain.map_err(|error| self.refuse(error.at(quoted(&name))))?;
            names.push((name, domain));
        }
        Ok(Value::Names(names))
    }
}

fn not_a_pair() -> Error {
    Error::new("a range is a pair of integers, [low, high].")
}

fn domain_of(item: Item) -> Result<Domain, Error> {
    match item {
        Item::Domain(domain) => Ok(domain),
        Item::Blank => Ok(Interval::BIT.into()),
        Item::Name(name) => Err(Error::new(format!("{} is not a value.", quoted(&name)))),
    }
}

impl<'de> DeserializeSeed<'de> for Place<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, source: D) -> Result<Value, D::Error> {
        source.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Place<'_> {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "a string, an integer or a list in “{}”", self.key.name())
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<Value, M::Error> {
        if self.key == Key::Where && self.depth == Depth::Vector {
            return self.read_names(map);
        }
        Err(self.refuse(Error::new("an object cannot stand here. Use a list or a string.")))
    }

    fn visit_seq<S: SeqAccess<'de>>(self, list: S) -> Result<Value, S::Error> {
        match self.depth {
            Depth::Vector if self.key == Key::Choices => {
                self.read_choices(list).map(Value::Choices)
            }
            Depth::Vector => self.read_vector(list).map(Value::Row),
            Depth::Domain => self.read_domain(list).map(Value::Domain),
            Depth::Range => self.read_range(list).map(Value::Domain),
            Depth::EndOfRange => Err(self.refuse(not_a_pair())),
        }
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Nothing)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Value, E> {
        Ok(Value::Flag(value))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<Value, E> {
        self.integer(value.into())
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Value, E> {
        self.integer(value.into())
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<Value, E> {
        if f64::from(value as i32) == value {
            return Ok(Value::Integer(value as i32));
        }
        let number = serde_json::Number::from_f64(value);
        let written = number.map(|number| number.to_string()).unwrap_or_default();
        let error = if value.abs() < f64::from(i32::MAX) {
            Error::new(format!("{} is a fraction. Values are integers.", quoted(&written)))
        } else {
            out_of_range(&written)
        };
        Err(self.refuse(error))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.to_owned()))
    }
}
