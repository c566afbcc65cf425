//! A PowerPoint file with a slide for the start and for each step.

mod archive;
mod board;
mod drawing_ml;
mod package;
mod slide;

use super::figure::Figure;
use super::limit::{MAX_SLIDE_STEPS, refuse_past};
use crate::Error;
use crate::engine::Trace;
use crate::explain::picture::BoardStyle;

/// The bytes of a `.pptx` file. The same trace always gives the same bytes.
pub fn powerpoint(trace: &Trace, style: BoardStyle) -> Result<Vec<u8>, Error> {
    refuse_past(trace, MAX_SLIDE_STEPS, "a PowerPoint export")?;
    let options = trace.options();
    let subject = format!("{}, by {}", options.order(), options.description());
    let slide = |step| slide::slide(&subject, &Figure::for_slide(trace, step, style));
    let slides = (0..=trace.last_step()).map(slide).collect();
    Ok(package::package(slides))
}
