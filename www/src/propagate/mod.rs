//! The Propagate view: the board, and the modes in which to study its trace.

mod attempt;
mod examples;
mod keeping;
mod link;
mod mode;
mod shown;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod view;

pub use examples::{EXAMPLES, Example};
pub use mode::Mode;
pub use shown::ShownPropagate;
pub use state::{Action, Propagate};
pub use view::{PropagateView, pattern};
