//! Depth-first search on a matrix whose rows and columns are ordered by an encoding.

mod broken;
mod depth_first;
mod disorder;
mod frame;
mod gallery;
mod grid;
mod narration;
pub mod pictures;
mod problem;
pub mod stories;
mod sum;
mod symmetry;
mod tree;
mod whole_chain;

pub use broken::BrokenConstraint;
pub use depth_first::{Decision, Outcome, Search, Totals};
pub use disorder::Disorder;
pub use frame::{Frame, FrameCell, Happening, Origin};
pub use gallery::{Gallery, MAX_GALLERY_SOLUTIONS, MAX_SHORTER_SIDE};
pub use grid::{Axis, Chain, Lines};
pub use problem::{Branching, DesignSums, Limits, Model, Ordering, Problem, Shape};
pub use symmetry::{Arrangement, class_of};
pub use tree::{MAX_NODES, Node, Tree};
pub use whole_chain::unused_values;
