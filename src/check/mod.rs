//! Judging a propagation, or an encoding, against the definition of the order.

mod big_count;
mod census;
mod count;
mod enumerate;
mod fixpoints;
mod merged;
mod prover;
mod settings;
mod supports;

pub use big_count::Count;
pub use census::{Census, Sizes};
pub use count::{naive_tuples, solution_count};
pub use fixpoints::{Diagram, Phase, RestState};
pub(crate) use prover::misjudged_vectors;
pub use prover::{Property, Proved, prove};
pub use supports::{Supports, Verdict};
