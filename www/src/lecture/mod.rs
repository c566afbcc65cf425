//! Decks, the slide that is showing, and editing and presenting them.

mod clicker;
mod deck;
mod decks;
mod editing;
mod link;
mod marp;
mod matching;
mod nested;
mod picture_files;
mod room;
mod shown;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
pub mod tests;
mod view;

pub use deck::{Deck, SlideBoard};
pub use decks::latest_deck;
pub use editing::Edit;
pub use link::Audience;
pub use matching::GivenPicture;
pub use picture_files::{PictureFile, Pictures};
pub use room::RoomQuestion;
pub use state::{Action, Lecture};
pub use view::{DeckRequest, Handout, SlideList, SlideView, SpeakerView, WayBack};
