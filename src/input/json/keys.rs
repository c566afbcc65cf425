//! What each key of an instance means.

use super::values::{Value, row};
use crate::Error;
use crate::input::declarations::{Declared, declare, read_declarations};
use crate::input::notation::Row;
use crate::input::read_field;
use crate::model::{Choice, Encoding, Options, Relation};
use crate::words::quoted;

const VECTOR: &str = "a string in the notation, or a list of integers and domains";
const FLAG: &str = "true or false, without quotes";

/// Each with what it takes.
pub const KEYS: [(&str, &str); 12] = [
    ("a", VECTOR),
    ("b", VECTOR),
    ("strict", FLAG),
    ("relation", r#"one of "<=", "<", ">=" and ">""#),
    ("where", r#"an object, such as {"x": "1..3", "y": [0, 2]}"#),
    ("prefix", FLAG),
    ("alpha", VECTOR),
    ("off", "a list of constraint numbers, such as [2, 3]"),
    ("encoding", r#"a name, such as "alpha", or the text of an encoding"#),
    ("bounds", FLAG),
    ("choices", r#"a list, such as ["A[2] = 1", "B[4] != 0"]"#),
    ("version", "1, the only version that this release reads"),
];

/// What the keys so far have given.
#[derive(Default)]
pub struct Given {
    pub limit: usize,
    pub declared: Declared,
    pub a: Option<Row>,
    pub b: Option<Row>,
    pub alpha: Option<Row>,
    pub strict: Option<bool>,
    pub relation: Option<Relation>,
    pub off: Vec<i64>,
    pub choices: Vec<Choice>,
    pub options: Options,
}

impl Given {
    /// `where` must be set before the vectors.
    pub fn set(&mut self, (key, wanted): (&str, &str), value: Value) -> Result<(), Error> {
        let wrong = || Error::new(format!("this must be {wanted}."));
        let string = || value.string().ok_or_else(wrong);
        let flag = || value.0.parse().map_err(|_| wrong());
        let vector = |limit| match (value.list(), value.string()) {
            (Some(members), _) => row(members, limit)?.resolved(&self.declared),
            (_, Some(text)) => read_field(&text, &self.declared, limit),
            _ if value.0.starts_with('{') => {
                Err(Error::new("an object cannot stand here. Use a list or a string."))
            }
            _ => Err(wrong()),
        };
        match key {
            _ if value.0 == "null" => {}
            "a" => self.a = Some(vector(self.limit)?),
            "b" => self.b = Some(vector(self.limit)?),
            "alpha" => self.alpha = Some(vector(self.limit + 1)?),
            "strict" => self.strict = Some(flag()?),
            "bounds" => self.options.bounds = flag()?,
            "prefix" => self.options.prefix = flag()?,
            "relation" => self.relation = Some(Relation::order_named(&string()?)?),
            "encoding" => self.options.encoding = Encoding::read(&string()?)?,
            "off" => {
                let numbers = row(value.list().ok_or_else(wrong)?, self.limit)?.vector;
                let numbers = numbers.iter().map(|number| number.value().map(i64::from));
                self.off = numbers.collect::<Option<_>>().ok_or_else(wrong)?;
            }
            "choices" => {
                for choice in value.list().ok_or_else(wrong)? {
                    self.choices.push(choice.string().ok_or_else(wrong)?.parse()?);
                }
            }
            "where" if value.0.starts_with('{') => {
                for (name, domain) in value.object().ok_or_else(wrong)? {
                    let name = name.string().ok_or_else(wrong)?;
                    let domain = domain.domain().map_err(|error| error.at(quoted(&name)))?;
                    declare(&mut self.declared, &name, domain)?;
                }
            }
            "where" => {
                for (name, domain) in read_declarations(&string()?)? {
                    declare(&mut self.declared, &name, domain)?;
                }
            }
            "version" if value.0 != "true" && value.integer() == Ok(1) => {}
            _ => return Err(wrong()),
        }
        Ok(())
    }
}
