//! Encodings: one's own and its editor, and what any view shows or says of one.

mod arrows;
mod challenge;
mod constraints;
mod editor;
mod own;
mod states;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod text;
mod verdicts;

pub use challenge::FIRST_DRAFT;
pub use constraints::{Constraints, EncodingMenu, formula};
pub use editor::EncodingEditor;
pub use own::{Action, EditorsPast, EncodingChoice, OwnEncoding, OwnEncodings, write_encoding};
pub use states::{States, arrows_in_words};
pub use verdicts::{Counterexample, FlawWarning, VerdictList, Verdicts, in_brackets, stand_in_for};
