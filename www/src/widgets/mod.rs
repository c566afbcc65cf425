//! The small controls and pieces of text that every feature is made of.

mod after_paint;
mod boxes;
mod button;
mod disclosure;
mod events;
mod form;
mod glossary;
mod icon;
pub mod shapes;
mod svg;
mod text;

pub use after_paint::use_after_paint;
pub use boxes::{Card, Scroller, Table};
pub use button::{Button, Tile};
pub use disclosure::Disclosure;
pub use events::{on, on_text_area, use_narrowed};
pub use form::{Entry, FilePicker, Menu, NumberField, Switch, progress, slider, whole_number};
pub use glossary::{Glossary, explained};
pub use icon::{Icon, icon};
pub use svg::{Diagram, label, path};
pub use text::{badge, error_remark, maths, prose, remark, remark_of};

/// For ARIA's attributes.
pub fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
