//! The root: which view is in front, the dialogs, the history, and every effect on the browser.

mod deck_files;
mod effects;
mod keys;
mod link;
mod listening;
mod opening;
mod presenter;
mod root;
mod saving;
mod settings;
mod state;
mod storage;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod view;
mod work;

pub use root::App;
pub use state::{Action, Page};
