//! The keys of an instance in JSON, and what each may hold.

use super::declarations::{Declared, declare, read_declarations};
use super::notation::Row;
use super::{Reading, foreign, read_field};
use crate::Error;
use crate::model::{Choice, Domain, Encoding, Options, Relation};
use crate::words::quoted;

const KEYS: [&str; 12] = [
    "a", "b", "strict", "relation", "where", "prefix", "alpha", "off", "encoding", "bounds",
    "choices", "version",
];
const VECTORS: [&str; 3] = ["a", "b", "alpha"];

pub enum Value {
    Nothing,
    Flag(bool),
    Integer(i32),
    Text(String),
    Row(Row),
    Domain(Domain),
    Choices(Vec<Choice>),
    Names(Vec<(String, Domain)>),
    Keys(Box<Keys>),
}

#[derive(Default)]
pub struct Keys {
    seen: Vec<&'static str>,
    /// They are read at the end, since their names may be declared after them.
    vectors: [Option<Value>; 3],
    declared: Declared,
    strict: Option<bool>,
    relation: Option<Relation>,
    off: Vec<i64>,
    choices: Vec<Choice>,
    options: Options,
}

impl Keys {
    pub fn admit(&mut self, key: &str) -> Result<&'static str, Error> {
        let unknown = || match key {
            "status" | "steps" | "conflict" => foreign::trace_json(),
            _ => Error::new(format!(
                "unknown key {}. The keys are {}.",
                quoted(key),
                KEYS.join(", ")
            )),
        };
        let key = KEYS.into_iter().find(|known| *known == key).ok_or_else(unknown)?;
        if self.seen.contains(&key) {
            return Err(Error::new(format!("the key {} is given twice. Keep one.", quoted(key))));
        }
        self.seen.push(key);
        Ok(key)
    }

    pub fn set(&mut self, key: &str, value: Value) -> Result<(), Error> {
        let wanted = |what: &str| Err(Error::new(format!("this must be {what}.")));
        match (key, value) {
            (_, Value::Nothing) | ("version", Value::Integer(1)) => {}
            ("a", vector @ (Value::Row(_) | Value::Text(_))) => self.vectors[0] = Some(vector),
            ("b", vector @ (Value::Row(_) | Value::Text(_))) => self.vectors[1] = Some(vector),
            ("alpha", vector @ (Value::Row(_) | Value::Text(_))) => self.vectors[2] = Some(vector),
            ("strict", Value::Flag(strict)) => self.strict = Some(strict),
            ("bounds", Value::Flag(bounds)) => self.options.bounds = bounds,
            ("prefix", Value::Flag(prefix)) => self.options.prefix = prefix,
            ("relation", Value::Text(sign)) => self.relation = Some(Relation::order_named(&sign)?),
            ("encoding", Value::Text(spelling)) => {
                self.options.encoding = Encoding::read(&spelling)?;
            }
            ("where", Value::Text(text)) => self.declared = read_declarations(&text)?,
            ("where", Value::Names(names)) => names
                .into_iter()
                .try_for_each(|(name, domain)| declare(&mut self.declared, &name, domain))?,
            ("off", Value::Row(Row { vector, .. }))
                if vector.iter().all(|number| number.value().is_some()) =>
            {
                self.off = vector.iter().map(|number| number.min().into()).collect();
            }
            ("choices", Value::Choices(choices)) => self.choices = choices,
            ("choices", _) => return wanted(r#"a list, such as ["A[2] = 1", "B[4] != 0"]"#),
            ("strict" | "bounds" | "prefix", _) => return wanted("true or false, without quotes"),
            ("relation", _) => return wanted(r#"one of "<=", "<", ">=" and ">""#),
            ("where", _) => return wanted(r#"an object, such as {"x": "1..3", "y": [0, 2]}"#),
            ("encoding", _) => {
                return wanted(r#"a name, such as "alpha", or the text of an encoding"#);
            }
            ("off", _) => return wanted("a list of constraint numbers, such as [2, 3]"),
            ("version", _) => return wanted("1, the only version that this release reads"),
            _ => return wanted("a string in the notation, or a list of integers and domains"),
        }
        Ok(())
    }

    pub fn into_reading(mut self, declared: &Declared, limit: usize) -> Result<Reading, Error> {
        declared
            .iter()
            .try_for_each(|(name, domain)| declare(&mut self.declared, name, domain.clone()))?;
        let [a, b, alpha] = [0, 1, 2].map(|number| {
            let row = match self.vectors[number].take()? {
                Value::Row(row) => row.resolved(&self.declared),
                Value::Text(text) => read_field(&text, &self.declared, limit + number / 2),
                _ => return None,
            };
            Some(row.map_err(|error| error.at(quoted(VECTORS[number]))))
        });
        let missing = |key| {
            Error::new(format!("the key “{key}” is missing. An instance needs both “a” and “b”."))
        };
        let mut reading =
            Reading::of([a.ok_or_else(|| missing("a"))??, b.ok_or_else(|| missing("b"))??]);
        let options = self.options.with_off(&self.off).map_err(|error| error.at("“off”"))?;
        reading.instance.options = options.with_order(self.relation, self.strict)?;
        reading.instance.choices = self.choices;
        if let Some(alpha) = alpha {
            reading.instance.set_alpha(&alpha?.vector).map_err(|error| error.at("“alpha”"))?;
        }
        (reading.states_order, reading.states_options, reading.form) =
            (true, true, "JSON".to_owned());
        Ok(reading)
    }
}
