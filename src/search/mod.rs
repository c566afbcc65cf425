//! Depth-first search on a matrix whose rows and columns are ordered by an encoding.

mod depth_first;
mod frame;
mod gallery;
mod grid;
pub mod pictures;
mod problem;
mod sum;
mod symmetry;
mod telling;
mod tree;
mod whole_chain;

pub use depth_first::{Decision, Outcome, Search, Totals};
pub use frame::{Frame, FrameCell, Happening, Origin};
pub use gallery::{Gallery, MAX_GALLERY_SOLUTIONS, MAX_SHORTER_SIDE};
pub use grid::{Axis, Chain, Lines};
pub use problem::{Branching, Limits, Model, Ordering, Problem, Shape};
pub use symmetry::{Arrangement, class_of};
pub use tree::{MAX_NODES, Node, Tree};
pub use whole_chain::unused_values;
