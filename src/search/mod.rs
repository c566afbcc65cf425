//! Depth-first search on a 0/1 matrix whose rows and columns are ordered by an encoding.

mod depth_first;
mod frame;
mod grid;
mod problem;
mod sum;
mod symmetry;
mod tree;

pub use depth_first::{Decision, Outcome, Search, Totals};
pub use frame::{Frame, FrameCell, Happening, Origin};
use grid::Lines;
pub use problem::{MAX_CELLS, Model, Ordering, Problem, Shape};
pub use symmetry::{Gallery, MAX_GALLERY_SOLUTIONS};
pub use tree::{MAX_NODES, Node, Tree};
