//! Which clauses each verdict needs, so that a writer sees what can go.

use crate::check::{Property, Proved};
use crate::model::Options;
use crate::words::listed;

/// Each clause is left out alone, and the proof is run again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Needs {
    options: Options,
    /// For each verdict that holds and that could be lost, the rows without which it is.
    rows: Vec<(Property, Vec<usize>)>,
}

impl Needs {
    pub fn of(proved: &Proved) -> Self {
        // No solution is ever lost for want of a clause.
        let at_stake = [Property::RejectsOthers, Property::CountsOnce, Property::Gac];
        let held = at_stake.into_iter().filter(|&property| proved.holds_in_words(property));
        let rows = held.map(|property| (property, proved.needed_rows(property))).collect();
        Self { options: proved.options().clone(), rows }
    }

    /// Such as `It needs (1) and (4).`
    pub fn sentence(&self, property: Property) -> Option<String> {
        let (_, rows) = self.rows.iter().find(|(held, _)| *held == property)?;
        if rows.is_empty() {
            return Some("It survives the loss of any one clause.".to_owned());
        }
        Some(format!("It needs {}.", self.labels(rows)))
    }

    /// Of the clauses that no verdict needs. None is called spare while too much is accepted.
    pub fn spare_sentence(&self) -> Option<String> {
        self.rows.iter().find(|(held, _)| *held == Property::RejectsOthers)?;
        let is_needed = |row: &usize| self.rows.iter().any(|(_, rows)| rows.contains(row));
        let spare: Vec<_> = self.options.posted_rows().filter(|row| !is_needed(row)).collect();
        let subject = match spare.len() {
            0 => return None,
            1 => self.labels(&spare),
            _ => format!("any one of {}", self.labels(&spare)),
        };
        Some(format!("Under {}, {subject} can go with no verdict lost.", self.options.order()))
    }

    fn labels(&self, rows: &[usize]) -> String {
        let clauses = &self.options.encoding.clauses;
        listed(&rows.iter().map(|&row| clauses[row].label()).collect::<Vec<_>>())
    }
}
