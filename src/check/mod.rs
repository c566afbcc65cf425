//! Judging a propagation by means that do not use the encoding.

mod census;
mod count;
mod enumerate;
mod meaning;
mod supports;

pub use census::{Census, Sizes};
pub use count::{Count, naive_tuples, solution_count};
pub use meaning::{Faithfulness, faithfulness};
pub use supports::{Supports, Verdict};
