//! The part of the address after `#`, which holds what is on screen. `docs/formats.md` lists its keys.

mod attempt;
mod lecture;
mod read;
mod search;
mod write;

pub use lecture::LONGEST_DECK;
pub use read::{desk_of, open};
pub use write::{for_sharing, of, of_desk};

use crate::state::View;

const VIEWS: [(&str, Option<View>); 4] = [
    ("propagate", Some(View::Propagate)),
    ("compare", Some(View::Compare)),
    ("search", Some(View::Search)),
    ("lecture", None),
];
/// What stands in for a link that no browser would open.
pub const TOO_LONG: &str = "too-long";
