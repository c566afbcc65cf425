//! My work: what people have made, with its earlier versions, and how it is kept in the browser.

mod backup;
mod database;
mod editing;
mod exchange;
mod item;
mod journal;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod undo;
mod versions;

pub use backup::is_backup;
pub use database::{ask_to_keep, exchange};
pub use editing::{EditorContents, ItemBinding};
pub use exchange::{DatabaseReply, Trouble, Wanted};
pub use item::{Item, Kind, fingerprint};
pub use state::{Action, Id, MyWork};
pub use undo::{Undo, UndoButtons, on_undo_keys};
pub use versions::{MAX_VERSIONS, Version, dropped};
