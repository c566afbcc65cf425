//! Judging a propagation by means that do not use the encoding.

mod census;
mod count;
mod enumerate;
mod meaning;
mod natural;
mod supports;

pub use census::{Census, Sizes};
pub use count::{naive_tuples, solution_count};
pub use meaning::{Faithfulness, faithfulness};
pub use natural::Count;
pub use supports::{Supports, Verdict};
