//! The refusal of a trace that is too long for a format.

use crate::Error;
use crate::engine::Trace;
use crate::words::grouped;

/// For the formats that give each step a slide of its own.
pub(super) const MAX_SLIDE_STEPS: usize = 200;

pub(super) fn refuse_past(trace: &Trace, limit: usize, form: &str) -> Result<(), Error> {
    if trace.last_step() <= limit {
        return Ok(());
    }
    let steps = grouped(trace.last_step());
    let limit = grouped(limit);
    Err(Error::new(format!(
        "the trace has {steps} steps, and {form} holds at most {limit}. Use shorter vectors."
    )))
}
