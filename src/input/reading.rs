//! An instance, with what its reader has to say about it.

use super::notation::Row;
use crate::Error;
use crate::model::{Instance, Interval, Side, Variable, Vector};
use crate::words::{capitalised, counted};

#[derive(Clone, Default)]
pub struct Reading {
    pub instance: Instance,
    /// Whether the text gave the order, or every option.
    pub states_order: bool,
    pub states_options: bool,
    /// Where `_` was written.
    pub blanks: Vec<Variable>,
    /// Any vectors after the second, and the refusal to give if only two are wanted.
    pub further: Option<(Vec<Vector>, Error)>,
    /// Such as `two rows`.
    pub(super) form: String,
    pub(super) doubts: Vec<String>,
}

impl Reading {
    pub fn of(rows: [Row; 2]) -> Self {
        let mut reading = Self::default();
        let hulls = rows.iter().filter_map(|row| row.vector.hull());
        let has_only_bits = hulls.fold(Interval::BIT, Interval::hull) == Interval::BIT;
        for (row, side) in rows.iter().zip(Side::BOTH) {
            for (position, name) in &row.names {
                reading.instance.names.add(side.at(*position), name);
            }
            if row.is_in_braces && reading.doubts.is_empty() {
                let doubt = "braces make a set, which is one position. A vector has brackets.";
                reading.doubts.push(doubt.to_owned());
            }
            // Among bits, a blank can mean nothing else.
            if !has_only_bits {
                let blanks = row.blanks.iter().map(|&position| side.at(position as usize));
                reading.blanks.extend(blanks);
            }
        }
        let [a, b] = rows;
        reading.instance.a = a.vector;
        reading.instance.b = b.vector;
        reading
    }

    /// Whether it is an instance that can be propagated. Its choices are not tried.
    pub fn checked(self) -> Result<Self, Error> {
        if let Some((_, refusal)) = self.further {
            return Err(refusal);
        }
        self.instance.check()?;
        Ok(self)
    }

    /// What was read, but perhaps not as it was meant.
    pub fn notices(&self) -> Vec<String> {
        let doubts = self.doubts.iter().cloned();
        self.notice_of_blanks().into_iter().chain(doubts).map(capitalised).collect()
    }

    fn notice_of_blanks(&self) -> Option<String> {
        let (first, others) = self.blanks.split_first()?;
        let places = match others.len() {
            0 => first.to_string(),
            count => format!("{first} and at {}", counted(count, "other position")),
        };
        Some(format!(
            "_ was read as {{0,1}} at {places}, though there are other values. \
             For more, write a range such as {}.",
            self.widest()
        ))
    }

    /// What a blank might have been meant as.
    pub fn widest(&self) -> Interval {
        self.instance.value_range().hull(Interval::BIT)
    }

    /// How it was read, in a sentence.
    pub fn account(&self) -> String {
        let Instance { a, b, options, names, .. } = &self.instance;
        let lengths = if a.len() == b.len() {
            counted(a.len(), "position")
        } else {
            format!("{} and {} positions", a.len(), b.len())
        };
        let names = match names.iter().count() {
            0 => String::new(),
            count => format!(" and {}", counted(count, "named variable")),
        };
        let order = if self.states_order { "" } else { " It states no order." };
        format!("Read from {} as {}, with {lengths}{names}.{order}", self.form, options.order())
    }
}
