//! The values in a valid JSON text. Each is a slice of it, so a limit stops a long list early.

use itertools::Itertools;
use serde::de::IgnoredAny;

use crate::Error;
use crate::input::notation::{Item, Row, at_position, empty_domain, read_cell};
use crate::input::token::out_of_range;
use crate::model::{Domain, Interval};
use crate::words::quoted;

#[derive(Clone, Copy)]
pub struct Value<'a>(pub &'a str);

impl<'a> Value<'a> {
    pub fn list(self) -> Option<impl Iterator<Item = Self>> {
        self.0.strip_prefix('[').map(members)
    }

    /// Its keys, each with its value.
    pub fn object(self) -> Option<impl Iterator<Item = (Self, Self)>> {
        self.0.strip_prefix('{').map(|inside| members(inside).tuples())
    }

    pub fn string(self) -> Option<String> {
        self.0.starts_with('"').then(|| serde_json::from_str(self.0).ok())?
    }

    pub fn integer(self) -> Result<i32, Error> {
        if let Ok(value) = self.0.parse().or_else(|_| self.0.parse::<bool>().map(i32::from)) {
            return Ok(value);
        }
        if !self.0.ends_with(|letter: char| letter.is_ascii_digit()) {
            let cause = "this must be an integer, or a list of integers and [low, high] pairs.";
            return Err(Error::new(cause));
        }
        match serde_json::from_str::<f64>(self.0) {
            Ok(value) if f64::from(value as i32) == value => Ok(value as i32),
            Ok(value) if value.abs() < f64::from(i32::MAX) => {
                Err(Error::new(format!("{} is a fraction. Values are integers.", quoted(self.0))))
            }
            _ => Err(out_of_range(self.0)),
        }
    }

    /// What stands at one position.
    fn item(self) -> Result<Item, Error> {
        if let Some(text) = self.string() {
            return read_cell(&text);
        }
        let Some(members) = self.list() else { return Ok(Item::Domain(self.integer()?.into())) };
        let mut runs = Vec::new();
        for member in members {
            match member.list() {
                Some(ends) => runs.push(range(ends)?),
                None => runs.extend(member.domain()?.runs()),
            }
        }
        Domain::from_runs(runs).map(Item::Domain).ok_or_else(empty_domain)
    }

    pub fn domain(self) -> Result<Domain, Error> {
        match self.item()? {
            Item::Domain(domain) => Ok(domain),
            Item::Blank => Ok(Interval::BIT.into()),
            Item::Name(name) => Err(Error::new(format!("{} is not a value.", quoted(&name)))),
        }
    }
}

pub fn row<'a>(members: impl Iterator<Item = Value<'a>>, limit: usize) -> Result<Row, Error> {
    let mut row = Row::default();
    for (position, member) in (1..).zip(members) {
        row.push(member.item().map_err(|error| at_position(error, position))?, limit)?;
    }
    Ok(row)
}

fn range<'a>(ends: impl Iterator<Item = Value<'a>>) -> Result<Interval, Error> {
    let Some([min, max]) = ends.collect_array().map(|ends| ends.map(Value::integer)) else {
        return Err(Error::new("a range is a pair of integers, [low, high]."));
    };
    let range @ Interval { min, max } = Interval::new(min?, max?);
    if range.is_empty() {
        let cause = format!("the range [{min}, {max}] runs backwards. Write [{max}, {min}].");
        return Err(Error::new(cause));
    }
    Ok(range)
}

/// As far as the closing bracket.
fn members(mut rest: &str) -> impl Iterator<Item = Value<'_>> {
    std::iter::from_fn(move || {
        let start = rest.trim_start_matches([',', ':', ' ', '\t', '\r', '\n']);
        if start.starts_with([']', '}']) {
            return None;
        }
        let mut stream = serde_json::Deserializer::from_str(start).into_iter::<IgnoredAny>();
        stream.next()?.ok()?;
        let (member, after) = start.split_at(stream.byte_offset());
        rest = after;
        Some(Value(member))
    })
}
