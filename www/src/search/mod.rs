//! The Search view: four stories about symmetry, the search step by step, and its totals.

mod figures;
mod form;
mod link;
mod shown;
mod state;
mod swaps;
mod tab;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod totals;
mod view;

pub use shown::ShownSearch;
pub use state::{Action, Search};
pub use tab::Tab;
pub use view::SearchView;
