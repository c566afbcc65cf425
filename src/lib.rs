//! Traced propagation of A ≤lex B, by the 0/1 encoding of Gent, Prosser and Smith.
//!
//! Read an [`Instance`], [`propagate`] it, and look through the [`Trace`]. Every pruning carries
//! the number of the constraint that caused it. [`Trace::choose`] goes on from a fixpoint as search
//! would, and [`prove`] judges an encoding for every length.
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

mod error;
#[cfg(feature = "js")]
mod js;
mod random;

/// What the command and the page share. It is not part of the API, and nor is any other item that
/// is hidden from these docs: they may change in any release.
#[doc(hidden)]
#[path = "."]
pub mod unstable {
    pub mod check;
    pub mod compare;
    pub mod engine;
    pub mod explain;
    pub mod input;
    pub mod model;
    pub mod output;
    pub mod search;
    pub mod words;

    pub use crate::error::ErrorKind;
}

pub use error::Error;
#[doc(inline)]
pub use unstable::check::{Property, Proved, prove};
#[doc(inline)]
pub use unstable::engine::{Chosen, Conflict, Direction, Pruning, Step, Trace, propagate};
#[doc(inline)]
pub use unstable::model::{Domain, Instance, Variable};
use unstable::{check, engine, explain, input, model, output, search, words};
