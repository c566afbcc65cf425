//! The small controls and pieces of text that every component is made of. They hold no state.

mod boxes;
mod button;
mod disclosure;
mod events;
mod form;
mod glossary;
mod icon;
mod svg;
mod text;

pub use boxes::{block, card, group, list, live, scroller, table, when};
pub use button::Button;
pub use disclosure::Disclosure;
pub use events::{on, use_narrowed};
pub use form::{Entry, file_picker, labelled_switch, menu, number_field, progress, slider, switch};
pub use glossary::{Glossary, explained};
pub use icon::{Icon, icon};
pub use svg::{label, path, picture};
pub use text::{badge, ending, maths, paragraph, prose, remark, span};

/// For ARIA's attributes.
pub fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
