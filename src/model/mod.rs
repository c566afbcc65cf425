//! What a problem is made of: domains, vectors of them, and an instance.

mod domain;
mod instance;
mod variable;
mod vector;

pub use domain::{Domain, Interval};
pub use instance::{Instance, MAX_POSITIONS, Options};
pub use variable::Variable;
pub use vector::{GapSpan, Vector};
