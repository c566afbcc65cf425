//! A deck: one Markdown file, read as Marp Core reads it. `docs/decks.md` describes it.

mod board;
mod definitions;
mod directive;
mod front_matter;
mod html;
mod image;
mod look;
mod markdown;
mod node;
mod omission;
mod prose;
mod question;
mod reading;
mod slide;
mod split;
mod target;
#[cfg(all(test, not(target_family = "wasm")))]
mod tests;
mod tree;
mod version_one;

pub use board::{Picture, SlideBoard};
use gaclex::Error;
pub use image::{Address, Image, Side};
pub use node::{Formula, Kind, Node, Phrase};
pub use omission::slides_numbered;
pub use question::Question;
pub use slide::Slide;
pub use target::Target;

use self::definitions::Definitions;
use self::front_matter::FrontMatter;
use self::split::{Divider, RULER};
use crate::derived::Shared;

pub const MAX_SLIDES: usize = 1_000;
/// Of its text. Pictures are counted apart.
pub const MAX_BYTES: usize = 5_000_000;

#[derive(Clone, Default)]
pub struct Deck {
    front_matter: FrontMatter,
    divider: Divider,
    definitions: Shared<Definitions>,
    /// At least one, in any deck that was read.
    pub slides: Vec<Shared<Slide>>,
}

impl Deck {
    pub fn blank() -> Self {
        Self::default().with_slides(vec![Slide::blank().into()])
    }

    /// Whether a file that was dropped on the page says that it is a deck.
    pub fn is_declared_by(text: &str) -> bool {
        let declares = |line: &str| line.starts_with("gaclex:") || line.starts_with("marp:");
        text.trim_start().starts_with("---") && text.lines().take(100).any(declares)
    }

    pub fn read(text: &str) -> Result<Self, Error> {
        Self::read_after(text, &Self::default())
    }

    /// The same as `read`, but it shares the slides that `previous` has too, and so is quick.
    pub fn read_after(text: &str, previous: &Self) -> Result<Self, Error> {
        reading::read(text, previous)
    }

    /// For writing an edit out: `text` of this, read again, is the deck that has them.
    pub fn with_slides(&self, slides: Vec<Shared<Slide>>) -> Self {
        Self {
            front_matter: self.front_matter.clone(),
            divider: self.divider,
            definitions: self.definitions.clone(),
            slides,
        }
    }

    /// Of the present version, whichever was read.
    pub fn text(&self) -> String {
        let mut text = self.front_matter.text();
        for (place, slide) in self.slides.iter().enumerate() {
            let divides = slide.opening_heading.is_some_and(|it| self.divider.divides_at(it));
            if place > 0 {
                text += if divides { "\n" } else { RULER };
            }
            text += "\n";
            text += &slide.closed_source();
        }
        text + "\n"
    }

    /// How many slides `source` would make, if it were typed as one.
    pub fn slides_in(&self, source: &str) -> usize {
        split::slides(source, self.divider).len()
    }

    /// The formulas that define a command, which holds on every slide.
    pub fn macros(&self) -> &[String] {
        &self.definitions.macros
    }
}
