//! Encodings: one's own and its editor, and what any view shows or says of one.

mod arrows;
mod challenge;
mod constraints;
mod editor;
mod own;
mod states;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod verdicts;

pub use constraints::{Constraints, EncodingMenu, formula};
pub use editor::EncodingEditor;
pub use own::{Action, EncodingChoice, OwnEncoding, OwnEncodings, write_encoding};
pub use states::States;
pub use verdicts::{Counterexample, FlawWarning, Verdicts, stand_in_for};
