//! Propagation. To learn it, read `encodings`, `rules` and `fixpoint`, in that order.

mod agenda;
mod chain;
mod clause;
mod encodings;
mod fixpoint;
mod history;
mod relation;
mod rules;
mod schedule;
mod start;
mod store;
mod trace;

pub use agenda::{Agenda, Leftmost, Task};
pub use chain::Constraint;
pub use clause::{Clause, Encoding, Literal, Meaning, Scope};
pub use encodings::{ALPHA, ENCODINGS};
pub use fixpoint::{Network, Revised, run_to_fixpoint};
pub use history::History;
pub use relation::Relation;
pub use rules::{Rules, Site, Stage};
pub use schedule::{Order, Pick, Schedule};
pub use store::{Cause, Store};
pub use trace::{Conflict, Direction, Pruning, Step, Trace, propagate};
