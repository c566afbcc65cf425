//! What the Search view's stories say. Each is a fact that is computed from the problem, and its
//! sentence follows from that fact, so that no setting can make it untrue.

mod blame;
mod chain_story;
mod judgement;
mod race;
mod survivors;
mod symmetry_class;

pub use blame::Blame;
pub use chain_story::{ChainFinding, ChainStory};
pub use judgement::Judgement;
pub use race::{Race, RaceFinding, score};
pub use survivors::{Survivors, early_twins};
pub use symmetry_class::SymmetryClass;
