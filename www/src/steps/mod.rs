//! Moving through a run of steps: a trace, a search, or some swaps.

mod cursor;
mod player;
mod timeline;
mod transport;

pub use cursor::{Cursor, Direction, Move, Place, no_such_step};
pub use player::{Player, Speed, SpeedMenu};
pub use timeline::{Segment, Timeline, segments};
pub use transport::Transport;
