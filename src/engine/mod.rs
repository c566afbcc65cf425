//! Propagation. To learn it, read `model/encodings.rs`, `unit_rule.rs` and `fixpoint.rs`.

mod agenda;
mod chain;
mod fixpoint;
mod history;
mod indexes;
mod label;
mod lookup;
mod moment;
mod pair;
mod revise;
mod schedule;
mod start;
mod step;
mod store;
mod trace;
mod unit_rule;

pub(crate) use agenda::{Agenda, Leftmost, Task};
pub use chain::Constraint;
pub(crate) use fixpoint::{Network, Revised, run_to_fixpoint};
pub use history::History;
pub use label::Label;
pub use moment::Moment;
pub(crate) use pair::{Reasoning, enforce};
pub(crate) use revise::{Rules, Site, Stage};
pub use schedule::{Order, Pick, Schedule};
pub use step::{Chosen, Conflict, Direction, Pruning, Step};
pub(crate) use store::{Cause, Store};
pub use trace::{Trace, propagate};
pub(crate) use unit_rule::{Ruling, unit_rule};
