//! The geometry of a matrix, a search tree and the Fano plane, for the page and for figures.

mod matrix;
mod plane;
mod tree;

pub use matrix::{MatrixPlan, Tile};
pub use plane::fano_plane;
pub use tree::{TreeNode, TreePicture};
