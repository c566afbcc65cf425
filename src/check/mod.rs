//! Judging a propagation, or an encoding, against the definition of the order.

mod big_count;
mod census;
mod count;
mod enumerate;
mod evidence;
mod fixpoints;
mod merged;
mod prover;
mod settings;
mod supports;

pub use big_count::Count;
pub use census::{Census, Sizes};
pub use count::{naive_tuples, solution_count};
pub(crate) use evidence::{rejecting, settings};
pub use fixpoints::{Diagram, Phase, RestState};
pub use prover::{Property, Proved, prove};
pub(crate) use prover::{encoded_order, misjudged_vectors};
pub use supports::{Supports, Verdict};
