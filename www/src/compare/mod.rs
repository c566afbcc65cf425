//! The Compare view: one instance under several methods, and experiments on many instances.

mod census;
mod difference;
mod link;
mod method;
mod runs;
mod shown;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod trial;
mod view;

pub use runs::Lane;
pub use shown::ShownCompare;
pub use state::{Action, Compare, Tab};
pub use view::{CompareView, GrowthPlot};
