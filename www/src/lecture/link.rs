//! The lecture's keys in a link: which deck, which slide, and its board if that was touched.

use gaclex::Error;

use super::{Deck, DeckChoice, Lecture};
use crate::link::Keys;

/// A longer deck is shared as a file.
const LONGEST_DECK: usize = 4_000;
/// Stands for the deck that this browser keeps.
const OWN: &str = "own";

/// The slides of our lecture that the first release's links could name by number.
const NUMBERED_SLIDES: [&str; 14] = [
    "puzzle", "order", "gac", "naive", "alpha", "shape", "four", "example", "five", "strict",
    "proof", "linear", "rivals", "symmetry",
];

/// Who a link is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    ThisBrowser,
    Others,
}

impl Lecture {
    pub fn read(&mut self, keys: &mut Keys) {
        let choice = keys.read("deck", |text| self.deck_named(text));
        if let Some(DeckChoice::Visiting(deck)) = &choice {
            for problem in deck.problems() {
                keys.complain("deck", &problem);
            }
        }
        self.show_deck(choice.unwrap_or_default());
        let wanted = "the name or the number of a slide";
        let number = keys.parsed("slide", wanted, |text| self.slide_named(text));
        self.open(number.unwrap_or(0));
        if keys.flag("explore") {
            self.explore();
        }
        self.is_short = keys.flag("short");
        self.is_editing = keys.flag("edit");
        if self.slide().board.is_some() {
            self.read_board(keys);
        }
    }

    fn read_board(&mut self, keys: &mut Keys) {
        let screen = self.screen_mut();
        if keys.has("a") || keys.has("model") {
            screen.read(screen.view(), keys);
            screen.forget_edits();
        } else if keys.has("step") {
            screen.read_step(keys);
        }
    }

    pub fn write(&self, audience: Audience, keys: &mut Keys) {
        let is_kept_here = self.choice == DeckChoice::Own && audience == Audience::ThisBrowser;
        if is_kept_here || self.is_too_long_for_link() {
            keys.put("deck", OWN);
        } else if !self.is_ours() {
            keys.put("deck", self.deck().text());
        }
        keys.put("slide", self.slide_name());
        keys.put_flag("explore", self.is_exploring());
        keys.put_flag("short", self.is_short);
        keys.put_flag("edit", self.is_editing && audience == Audience::ThisBrowser);
        let screen = self.screen();
        if screen.link() != self.original().screen.link() {
            screen.write(keys);
        }
    }

    pub fn is_too_long_for_link(&self) -> bool {
        self.choice == DeckChoice::Own && self.deck().text().len() > LONGEST_DECK
    }

    fn deck_named(&self, text: &str) -> Result<DeckChoice, Error> {
        match &self.stored.own {
            Some(own) if text == OWN || own.text() == text => Ok(DeckChoice::Own),
            None if text == OWN => {
                Err(Error::new("this deck is kept in another browser. Ask for it as a file."))
            }
            _ => Ok(DeckChoice::Visiting(Deck::read(text)?.into())),
        }
    }

    /// In our lecture a number still means the slide that it first meant, and the newer follow.
    fn slide_named(&self, text: &str) -> Option<usize> {
        let deck = self.deck();
        let with_id = |id: &str| deck.slides.iter().position(|it| it.id.as_deref() == Some(id));
        let first_ids = if self.is_ours() { &NUMBERED_SLIDES[..] } else { &[] };
        let first: Vec<_> = first_ids.iter().copied().filter_map(with_id).collect();
        let newer = (0..deck.slides.len()).filter(|number| !first.contains(number));
        let place = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let numbered = place.and_then(|place| first.iter().copied().chain(newer).nth(place));
        numbered.or_else(|| with_id(text))
    }

    fn slide_name(&self) -> String {
        let deck = self.deck();
        let bearers = |id| deck.slides.iter().filter(|slide| slide.id.as_ref() == Some(id)).count();
        match &deck.slides[self.number].id {
            Some(id) if id.parse::<usize>().is_err() && bearers(id) == 1 => id.clone(),
            _ => (self.number + 1).to_string(),
        }
    }
}
