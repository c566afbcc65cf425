//! Judging a propagation, or an encoding, against the definition of the order.

mod big_count;
mod census;
mod count;
mod enumerate;
mod merged;
mod prover;
mod rest_states;
mod settings;
mod supports;

pub use big_count::Count;
pub use census::{Census, Sizes};
pub use count::{naive_tuples, solution_count};
pub use prover::{Property, Proved, prove};
pub use rest_states::{Diagram, Phase, RestState};
pub use supports::{Supports, Verdict};
