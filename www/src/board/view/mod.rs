//! The board's components.

mod editor;
mod formula;
mod grid;
mod hint;
mod motion;
mod narration;
mod overview;
mod picture;
mod revisions;
mod tools;
mod touch;
mod variable;

pub use editor::{Editor, OrderMenu};
pub use formula::Formula;
pub use hint::{Hint, Invitation};
pub use narration::{NarrationCard, StepInWords};
pub use picture::{BoardPicture, Overlay};
pub use revisions::Revisions;
pub use tools::Tools;
pub use touch::{Pointer, Target};
