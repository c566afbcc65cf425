//! What a problem is made of: domains, vectors of them, encodings, and an instance.

mod choice;
mod clause;
mod domain;
mod encodings;
mod instance;
mod options;
mod relation;
mod variable;
mod vector;

pub use choice::Choice;
pub use clause::{Clause, Encoding, Literal, Meaning, Scope};
pub use domain::{Domain, Interval};
pub use encodings::{ALPHA, ENCODINGS};
pub use instance::{Instance, MAX_POSITIONS};
pub use options::Options;
pub use relation::Relation;
pub use variable::Variable;
pub(crate) use vector::GapSpan;
pub use vector::Vector;
