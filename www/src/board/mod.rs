//! An instance at a step: its fields, its picture, what a click does, and the step in words.

mod choosing;
mod draft;
mod gesture;
mod link;
mod run;
mod shown;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod typing;
mod undo;
mod view;

pub use draft::{Draft, Edit, MAX_POSITIONS};
pub use gesture::{ClickEffect, ClickPurpose, ClickRules};
pub use link::read_draft;
pub use run::RunInputs;
pub use shown::ShownBoard;
pub use state::{Action, Board, SlideDisplay};
pub use typing::rows_in;
pub use view::{
    BoardPicture, Editor, Formula, Hint, Invitation, NarrationCard, OrderMenu, Overlay, Pointer,
    Revisions, StepInWords, Tools,
};
