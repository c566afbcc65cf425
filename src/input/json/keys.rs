//! The keys of an instance in JSON, and what each may hold.

use crate::Error;
use crate::input::declarations::{Declared, declare, read_declarations};
use crate::input::notation::Row;
use crate::input::{Reading, foreign, read_field};
use crate::model::{Choice, Domain, Encoding, Options, Relation};
use crate::words::quoted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Key {
    A,
    B,
    Strict,
    Relation,
    Where,
    Prefix,
    Alpha,
    Off,
    Encoding,
    Bounds,
    Choices,
    Version,
}

impl Key {
    const ALL: [Self; 12] = [
        Self::A,
        Self::B,
        Self::Strict,
        Self::Relation,
        Self::Where,
        Self::Prefix,
        Self::Alpha,
        Self::Off,
        Self::Encoding,
        Self::Bounds,
        Self::Choices,
        Self::Version,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::A => "a",
            Self::B => "b",
            Self::Strict => "strict",
            Self::Relation => "relation",
            Self::Where => "where",
            Self::Prefix => "prefix",
            Self::Alpha => "alpha",
            Self::Off => "off",
            Self::Encoding => "encoding",
            Self::Bounds => "bounds",
            Self::Choices => "choices",
            Self::Version => "version",
        }
    }

    fn named(name: &str) -> Result<Self, Error> {
        if ["status", "steps", "conflict"].contains(&name) {
            return Err(foreign::trace_json());
        }
        Self::ALL.into_iter().find(|key| key.name() == name).ok_or_else(|| {
            let known = Self::ALL.map(Self::name).join(", ");
            Error::new(format!("unknown key {}. The keys are {known}.", quoted(name)))
        })
    }

    pub fn locate(self, error: Error) -> Error {
        error.at(quoted(self.name()))
    }

    /// How long its vector may be, if A and B may have `positions`.
    pub fn limit(self, positions: usize) -> usize {
        if self == Self::Alpha { positions + 1 } else { positions }
    }

    fn wrong_value(self) -> Error {
        let wanted = match self {
            Self::A | Self::B | Self::Alpha => {
                "a string in the notation, or a list of integers and domains"
            }
            Self::Strict | Self::Bounds | Self::Prefix => "true or false, without quotes",
            Self::Relation => r#"one of "<=", "<", ">=" and ">""#,
            Self::Where => r#"an object, such as {"x": "1..3", "y": [0, 2]}"#,
            Self::Off => "a list of constraint numbers, such as [2, 3]",
            Self::Encoding => r#"a name, such as "alpha", or the text of an encoding"#,
            Self::Choices => r#"a list, such as ["A[2] = 1", "B[4] != 0"]"#,
            Self::Version => "1, the only version that this release reads",
        };
        Error::new(format!("this must be {wanted}."))
    }
}

pub enum Value {
    Nothing,
    Flag(bool),
    Integer(i32),
    Text(String),
    Row(Row),
    Domain(Domain),
    Choices(Vec<Choice>),
    Names(Vec<(String, Domain)>),
}

/// A vector is read at the end, since its names may be declared after it.
enum PendingVector {
    List(Row),
    Text(String),
}

impl PendingVector {
    fn of(key: Key, value: Value) -> Result<Self, Error> {
        match value {
            Value::Row(row) => Ok(Self::List(row)),
            Value::Text(text) => Ok(Self::Text(text)),
            _ => Err(key.wrong_value()),
        }
    }

    fn read(self, key: Key, declared: &Declared, limit: usize) -> Result<Row, Error> {
        let row = match self {
            Self::List(row) => row.resolved(declared),
            Self::Text(text) => read_field(&text, declared, key.limit(limit)),
        };
        row.map_err(|error| key.locate(error))
    }
}

/// What the keys so far have given.
#[derive(Default)]
pub struct Keys {
    seen: Vec<Key>,
    a: Option<PendingVector>,
    b: Option<PendingVector>,
    alpha: Option<PendingVector>,
    declared: Declared,
    strict: Option<bool>,
    relation: Option<Relation>,
    off: Vec<i64>,
    choices: Vec<Choice>,
    options: Options,
}

impl Keys {
    /// Refuses a key that is unknown or repeated.
    pub fn admit(&mut self, name: &str) -> Result<Key, Error> {
        let key = Key::named(name)?;
        if self.seen.contains(&key) {
            return Err(Error::new(format!("the key {} is given twice. Keep one.", quoted(name))));
        }
        self.seen.push(key);
        Ok(key)
    }

    pub fn set(&mut self, key: Key, value: Value) -> Result<(), Error> {
        match (key, value) {
            (_, Value::Nothing) | (Key::Version, Value::Integer(1)) => {}
            (Key::A, value) => self.a = Some(PendingVector::of(key, value)?),
            (Key::B, value) => self.b = Some(PendingVector::of(key, value)?),
            (Key::Alpha, value) => self.alpha = Some(PendingVector::of(key, value)?),
            (Key::Strict, Value::Flag(strict)) => self.strict = Some(strict),
            (Key::Bounds, Value::Flag(bounds)) => self.options.bounds = bounds,
            (Key::Prefix, Value::Flag(prefix)) => self.options.prefix = prefix,
            (Key::Relation, Value::Text(sign)) => {
                self.relation = Some(Relation::order_named(&sign)?);
            }
            (Key::Encoding, Value::Text(spelling)) => {
                self.options.encoding = Encoding::read(&spelling)?;
            }
            (Key::Where, Value::Text(text)) => self.declared = read_declarations(&text)?,
            (Key::Where, Value::Names(names)) => {
                for (name, domain) in names {
                    declare(&mut self.declared, &name, domain)?;
                }
            }
            (Key::Off, Value::Row(row)) => {
                let numbers: Option<_> =
                    row.vector.iter().map(|number| number.value().map(i64::from)).collect();
                self.off = numbers.ok_or_else(|| key.wrong_value())?;
            }
            (Key::Choices, Value::Choices(choices)) => self.choices = choices,
            _ => return Err(key.wrong_value()),
        }
        Ok(())
    }

    pub fn into_reading(mut self, declared: &Declared, limit: usize) -> Result<Reading, Error> {
        for (name, domain) in declared {
            declare(&mut self.declared, name, domain.clone())?;
        }
        let read = |key: Key, vector: Option<PendingVector>| {
            vector.ok_or_else(|| missing(key))?.read(key, &self.declared, limit)
        };
        let mut reading = Reading::of([read(Key::A, self.a)?, read(Key::B, self.b)?]);
        let options = self.options.with_off(&self.off).map_err(|error| Key::Off.locate(error))?;
        reading.instance.options = options.with_order(self.relation, self.strict)?;
        reading.instance.choices = self.choices;
        if let Some(alpha) = self.alpha {
            let alpha = alpha.read(Key::Alpha, &self.declared, limit)?;
            reading.instance.set_alpha(&alpha.vector).map_err(|error| Key::Alpha.locate(error))?;
        }
        reading.states_order = true;
        reading.states_options = true;
        reading.form = "JSON".to_owned();
        Ok(reading)
    }
}

fn missing(key: Key) -> Error {
    let key = quoted(key.name());
    Error::new(format!("the key {key} is missing. An instance needs both “a” and “b”."))
}
