//! An instance, with what its reader has to say about it.

use super::notation::Row;
use crate::Error;
use crate::model::{Instance, Interval, Variable, Vector};
use crate::words::{capitalised, counted};

#[derive(Clone, Default)]
pub struct Reading {
    pub instance: Instance,
    /// Whether the text gave the order, or every option.
    pub states_order: bool,
    pub states_options: bool,
    /// Where `_` was written.
    pub blanks: Vec<Variable>,
    /// Where there are more than two vectors: the others, and the refusal to give if two are needed.
    pub further: Option<(Vec<Vector>, Error)>,
    /// Such as `two rows`.
    pub(super) form: String,
    pub(super) doubts: Vec<String>,
}

impl Reading {
    pub fn of(rows: [Row; 2]) -> Self {
        let mut reading = Self::default();
        for (row, place) in rows.iter().zip([Variable::A, Variable::B]) {
            row.names
                .iter()
                .for_each(|(position, name)| reading.instance.names.add(place(*position), name));
        }
        let hull =
            rows.iter().filter_map(|row| row.vector.hull()).fold(Interval::BIT, Interval::hull);
        // Among bits, a blank can mean nothing else.
        for (row, place) in
            rows.iter().zip([Variable::A, Variable::B]).filter(|_| hull != Interval::BIT)
        {
            reading.blanks.extend(row.blanks.iter().map(|&position| place(position as usize)));
        }
        [reading.instance.a, reading.instance.b] = rows.map(|row| row.vector);
        reading
    }

    /// Whether it is an instance that can be propagated. Its choices are not tried.
    pub fn checked(self) -> Result<Self, Error> {
        match self.further {
            Some((_, refusal)) => Err(refusal),
            None => self.instance.check().map(|()| self),
        }
    }

    /// What was read, but perhaps not as it was meant.
    pub fn notices(&self) -> Vec<String> {
        let blank = self.blanks.first().map(|first| {
            let others = if self.blanks.len() > 1 { format!(" and at {}", counted(self.blanks.len() - 1, "other position")) } else { String::new() };
            format!("_ was read as {{0,1}} at {first}{others}, though there are other values. For more, write a range such as {}.", self.widest())
        });
        blank.into_iter().chain(self.doubts.iter().cloned()).map(capitalised).collect()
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
        let names = if names.is_empty() {
            String::new()
        } else {
            format!(" and {}", counted(names.iter().count(), "named variable"))
        };
        let order =
            if self.states_order { String::new() } else { " It states no order.".to_owned() };
        format!("Read from {} as {}, with {lengths}{names}.{order}", self.form, options.order())
    }
}
