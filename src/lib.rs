//! Traced propagation of A ≤lex B, by the 0/1 encoding of Gent, Prosser and Smith.
//!
//! Read an [`Instance`], [`propagate`] it, and look through the [`Trace`]. Every pruning carries
//! the number of the constraint that caused it.
//!
//! ```
//! use gaclex::{Direction, Instance, Variable, propagate};
//!
//! // The paper's example. An underscore is the domain {0, 1}.
//! let trace = propagate(&Instance::new("0 1 _ 0 1", "0 1 _ 0 0")?);
//!
//! let numbers: Vec<u8> = trace.steps().map(|step| step.constraint).collect();
//! assert_eq!(numbers, [1, 4, 4, 3, 4, 4, 4]);
//!
//! let last = trace.steps().last().unwrap();
//! assert_eq!(last.direction, Direction::Direct);
//! assert_eq!(last.because, ["α[2] = 1", "α[3] = 0"]);
//! assert_eq!(trace.domain(Variable::B(3)), Some(1.into()));
//! # Ok::<(), gaclex::Error>(())
//! ```
//!
//! With `default-features = false` the crate has no command-line or web dependency.

mod check;
mod compare;
mod engine;
mod error;
mod explain;
mod input;
#[cfg(feature = "js")]
mod js;
mod model;
mod output;
mod random;
mod search;
mod sorting;
mod words;

pub use engine::{Conflict, Direction, Pruning, Step, Trace, propagate};
pub use error::Error;
pub use model::{Domain, Instance, Variable};

/// What the command and the page share. It is not part of the API, and nor is any other item that
/// is hidden from these docs: they may change in any release.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "js")]
    pub use crate::js::propagate as propagate_for_js;
    pub use crate::{
        check::*, compare::*, engine::*, explain::*, input::*, model::*, output::*, search::*,
        sorting::*, words::*,
    };
}
