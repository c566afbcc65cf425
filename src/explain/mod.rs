//! Everything that is said or drawn about a propagation. The page, the command and the exports
//! all take their words and their board from here.

mod ending;
mod exercise;
mod finding;
mod flaw;
mod inspect;
mod log;
mod narration;
mod needs;
pub mod picture;
mod predict;
mod proof;
mod replay;
mod scene;
mod sentence;
mod soundness;
mod why;

pub use ending::{Ending, Tone};
pub use exercise::{Exercise, Level};
pub use finding::Finding;
pub use flaw::Flaw;
pub use inspect::{Status, terms_at};
pub use log::{Ground, LogRow};
pub use narration::{Narration, Role, Term, asked_place, losses, named, place_in};
pub use needs::Needs;
pub use predict::{Guess, Objection, judge};
pub use proof::{Guarantee, Proof};
pub use replay::{Badge, Focus, Listing, Pointers, Replay};
pub use scene::{Cell, Column, Fate, Scene, Zone};
pub use why::{Reason, Reasons};
