//! Propagate, Compare or Search, to and from a link. A slide's board is a screen too.

mod export;
mod link;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod view;

pub use export::{FORMATS, Format};
pub use link::{TOO_LONG, within_limit};
pub use state::{Action, Keeping, Screen, View};
pub use view::ScreenView;
