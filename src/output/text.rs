//! The trace for a terminal.

use std::fmt;

use crate::engine::{Label, Trace};
use crate::explain::{Ending, LogRow};
use crate::model::Variable;
use crate::words::joined;

/// A row for every step of a long trace, each with all of α, would be quadratic.
const ROW_WIDTH: usize = 32;

/// The log in the paper's style. It is written as it is made.
pub struct Log<'a>(pub &'a Trace);

impl fmt::Display for Log<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let trace = self.0;
        writeln!(f, "{}, by {}\n", trace.options().order(), trace.options().description())?;
        write_domains(f, trace, 0)?;
        for (name, places) in trace.slots().names.iter() {
            writeln!(f, "{name} is {}", joined(places, ", "))?;
        }
        writeln!(f)?;
        let margin = trace.last_step().to_string().len() + 1;
        for step in 1..=trace.last_step() {
            let row = LogRow::of(trace, step, ROW_WIDTH);
            let number = if let Label::Step(number) = row.label {
                format!("{number}.")
            } else {
                String::new()
            };
            let mut arrays = row.arrays.iter().map(|(name, domains)| format!("{name}: {domains}"));
            let first = arrays.next().unwrap_or_default();
            writeln!(f, "{number:>margin$} {first:14}  {}", row.justification())?;
            for array in arrays {
                writeln!(f, "{:margin$} {array}", "")?;
            }
        }
        writeln!(f, "\n{}", Ending::of(trace).text)?;
        if trace.failed() { Ok(()) } else { write_domains(f, trace, trace.last_step()) }
    }
}

fn write_domains(f: &mut fmt::Formatter, trace: &Trace, step: usize) -> fmt::Result {
    for first in [Variable::A(1), Variable::B(1), Variable::Alpha(0)] {
        let (name, domains) = LogRow::array(trace, step, first, usize::MAX);
        writeln!(f, "{name}: {domains}")?;
    }
    Ok(())
}

pub fn summary(trace: &Trace) -> String {
    let choices = match trace.choices_made().len() {
        0 => String::new(),
        count => format!("choices: {count}\n"),
    };
    format!(
        "status: {}\npositions: {}\nsteps: {}\nprunings: {}\nrevisions: {}\n{choices}",
        if trace.failed() { "failed" } else { "fixpoint" },
        trace.length(),
        trace.history().firing_count(),
        trace.history().store().mark(),
        trace.revision_count()
    )
}
