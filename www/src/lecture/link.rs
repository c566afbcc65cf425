//! The lecture's keys in a link: which deck, which slide, and its board if that was touched.

use gaclex::Error;

use super::{Deck, Lecture};
use crate::link::Keys;
use crate::saved::{Id, Kind, MyWork};
use crate::screen::View;

/// A longer deck is shared as a file.
const LONGEST_DECK: usize = 4_000;
/// Stands for a deck that this browser keeps. The key `id` says which.
const OWN: &str = "own";

/// The slides of our lecture, as released links have numbered them.
const NUMBERED_SLIDES: &str = "\
    puzzle order gac naive alpha shape four example five strict proof linear rivals symmetry \
    why forced constraints proof-drop proof-open converse width pays every-length repeated twins \
    summary";

/// Who a link is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    ThisBrowser,
    Others,
}

impl Lecture {
    /// `own` is the deck that a link with no `id` means.
    pub fn read(&mut self, keys: &mut Keys, work: &mut MyWork, own: Option<Id>) {
        let named = keys.take("id").map(|key| work.with_key(&key));
        let id = keys.read("deck", |text| match text {
            OWN => kept_deck(named.unwrap_or(own), work),
            _ => linked_deck(text, work),
        });
        self.show_deck(id);
        self.keep_in(work);
        if self.is_from_link() {
            for problem in self.notices() {
                keys.complain("deck", &problem);
            }
        }
        let wanted = "the name or the number of a slide";
        let number = keys.parsed("slide", wanted, |text| self.slide_named(text));
        self.open(number.unwrap_or(0));
        if keys.flag("explore") {
            self.explore();
        }
        self.is_short = keys.flag("short");
        self.is_editing = keys.flag("edit");
        if self.slide().board.is_some() || self.is_exploring() {
            self.read_board(keys);
        }
    }

    fn read_board(&mut self, keys: &mut Keys) {
        let view =
            self.is_exploring().then(|| keys.one_of("shows", &View::ALL, View::name)).flatten();
        let screen = self.screen_mut();
        if keys.has("a") || keys.has("model") {
            screen.read(view.unwrap_or(screen.view()), keys);
            screen.forget_edits();
        } else if keys.has("step") {
            screen.read_step(keys);
        }
    }

    pub fn write(&self, audience: Audience, keys: &mut Keys) {
        let binding = &self.open_deck.binding;
        if let Some((key, item)) = binding.key().zip(binding.item()) {
            let stays_here = audience == Audience::ThisBrowser || self.is_too_long_for_link();
            if stays_here && !item.is_from_link {
                keys.put("deck", OWN);
                keys.put("id", key);
            } else {
                keys.put("deck", &item.text);
            }
        }
        keys.put("slide", self.slide_name());
        keys.put_flag("explore", self.is_exploring());
        keys.put_flag("short", self.is_short);
        keys.put_flag("edit", self.is_editing && audience == Audience::ThisBrowser);
        let screen = self.screen();
        if screen.view() != self.original().screen.view() {
            keys.put("shows", screen.view().name());
        }
        if screen.link() != self.original().screen.link() {
            screen.write(keys);
        }
    }

    pub fn is_too_long_for_link(&self) -> bool {
        let item = self.open_deck.binding.item();
        item.is_some_and(|item| !item.is_from_link && item.text.len() > LONGEST_DECK)
    }

    fn is_from_link(&self) -> bool {
        self.open_deck.binding.item().is_some_and(|item| item.is_from_link)
    }

    /// In our lecture a number still means the slide that it first meant, and the newer follow.
    fn slide_named(&self, text: &str) -> Option<usize> {
        let deck = self.deck();
        let with_id = |id: &str| deck.slides.iter().position(|it| it.id.as_deref() == Some(id));
        let first_ids = if self.is_ours() { NUMBERED_SLIDES } else { "" };
        let first: Vec<_> = first_ids.split_whitespace().filter_map(with_id).collect();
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

fn kept_deck(id: Option<Id>, work: &MyWork) -> Result<Id, Error> {
    let item = id.and_then(|id| work.item(id)).filter(|item| item.kind == Kind::Deck);
    let Some((id, item)) = id.zip(item) else {
        return Err(Error::new("this browser does not have that deck. Ask for it as a file."));
    };
    if item.is_deleted {
        return Err(Error::new("this deck was deleted. It can be brought back under My work."));
    }
    Deck::read(&item.text).map(|_| id)
}

/// It is added to My work, unless it is there already.
fn linked_deck(text: &str, work: &mut MyWork) -> Result<Id, Error> {
    let mut item = Deck::read(text)?.item(text);
    item.is_from_link = true;
    Ok(work.latest(Kind::Deck, |held| *held.text == *text).unwrap_or_else(|| work.add(item)))
}
