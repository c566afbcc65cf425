//! The encodings and the dedicated algorithm, set against one another.

mod difference;
mod growth;
mod method;
mod pointers;

pub use difference::DifferenceSearch;
pub use growth::Family;
pub use method::{Cost, Method, Run, ends_alike};
