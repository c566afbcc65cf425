//! Judging a propagation, or an encoding, against the definition of the order.

mod big_count;
mod census;
mod count;
mod enumerate;
mod meaning;
mod merged;
mod supports;

pub use big_count::Count;
pub use census::{Census, Sizes};
pub use count::{naive_tuples, solution_count};
pub use meaning::{Faithfulness, faithfulness};
pub use supports::{Supports, Verdict};
