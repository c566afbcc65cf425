//! What a problem is made of: domains, vectors of them, encodings, and an instance.

mod choice;
mod clause;
mod constraint_set;
mod domain;
mod encoding;
mod encodings;
mod formulas;
mod instance;
mod names;
mod options;
mod relation;
mod side;
mod slots;
mod variable;
mod vector;

pub use choice::Choice;
pub use clause::{Clause, Literal, Scope};
pub use constraint_set::ConstraintSet;
pub use domain::{Domain, Interval};
pub use encoding::{Encoding, Meaning, Translation};
pub use formulas::{Edit, Indices, MAX_CLAUSES, MAX_LITERALS, Mend, Mistake, MistakeKind};
pub use instance::{Instance, MAX_NAMED_POSITIONS, MAX_POSITIONS};
pub use names::Names;
pub use options::Options;
pub use relation::Relation;
pub use side::Side;
pub use slots::Slots;
pub use variable::Variable;
pub(crate) use vector::GapSpan;
pub use vector::Vector;
