//! Changing a deck. The first change to ours makes a deck of one's own.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::words::{grouped, quoted};

use super::deck::{MAX_SLIDES, Slide};
use super::decks::OpenDeck;
use super::shown::SlideScreen;
use super::{Deck, Lecture};
use crate::derived::{Kept, Shared};
use crate::saved::{Id, dropped};
use crate::screen::Screen;
use crate::steps::Direction;

/// When a deck is opened, only this many boards are tried. The others are when they are shown.
const MAX_TRIED: usize = 40;
const MAX_NAMED: usize = 5;

#[derive(Clone)]
pub enum Edit {
    Write(Rc<str>),
    /// After the current slide, with this link as its board.
    AddSlide(Option<String>),
    /// Gives the slide the paper's example, to be changed.
    AddBoard,
    /// By their names, at the end of the slide.
    AddPictures(Vec<String>),
    /// Gives the slide the board that is being explored.
    KeepBoard,
    Shift(Direction),
    ToggleSkipped,
    Delete,
    NewDeck,
    /// Undo or Redo.
    Travel(Direction),
}

/// The text in the editor's field. A ruler in it makes two slides, and the field keeps both,
/// so that nothing moves under the caret.
#[derive(Clone)]
pub struct Typing {
    text: Rc<str>,
    /// The deck before the typing began, and the place of the slide that the text stands for.
    deck: Shared<Deck>,
    place: usize,
    /// Why the text is not in the deck, if it is not.
    refusal: Option<Error>,
}

/// What Undo goes back to.
#[derive(Clone)]
pub struct Snapshot {
    id: Option<Id>,
    deck: Shared<Deck>,
    number: usize,
    typing: Option<Typing>,
}

impl Lecture {
    pub(super) fn edit(&mut self, edit: Edit) {
        let slide = self.slide();
        match &edit {
            Edit::Write(source) => {
                let before = self.snapshot();
                let typed = self.typed();
                self.undo.record_typing(before, &typed, source);
            }
            Edit::Travel(_) => {}
            _ => self.record_for_undo(),
        }
        match edit {
            Edit::Write(text) => self.take_typing(text),
            Edit::AddBoard => self.rewrite(slide.with_board(&Screen::default().link())),
            Edit::AddPictures(names) => self.rewrite(slide.with_pictures(&names)),
            Edit::AddSlide(link) => self.add_slide(link),
            Edit::KeepBoard => self.rewrite(slide.with_board(&self.screen().link())),
            Edit::Shift(direction) => self.shift(direction),
            Edit::ToggleSkipped => self.rewrite(slide.with_skipped(!slide.is_skipped)),
            Edit::Delete if self.deck().slides.len() == 1 => {}
            Edit::Delete => {
                let number = self.number;
                self.change_slides(|slides| drop(slides.remove(number)));
                self.open(number);
            }
            Edit::NewDeck => {
                self.show_deck(None);
                self.open_deck.replace(Deck::blank().into());
                self.is_editing = true;
            }
            Edit::Travel(direction) => self.travel(direction),
        }
    }

    pub(super) fn record_for_undo(&mut self) {
        let before = self.snapshot();
        self.undo.record(before);
    }

    fn snapshot(&self) -> Snapshot {
        let typing = self.typing().cloned();
        Snapshot { id: self.deck_id(), deck: self.deck(), number: self.number, typing }
    }

    /// Going back to another deck only opens it, as it is now.
    fn travel(&mut self, direction: Direction) {
        let present = self.snapshot();
        let Some(Snapshot { id, deck, number, typing }) = self.undo.travel(direction, present)
        else {
            return;
        };
        if id != self.deck_id() {
            self.open_deck = id.map(OpenDeck::stored).unwrap_or_default();
        } else if id.is_some() {
            self.open_deck.replace(deck.clone());
            self.typing = Kept::of((deck, number), typing);
        }
        self.number = number;
    }

    /// What the editor's field holds.
    pub(super) fn typed(&self) -> Rc<str> {
        self.typing().map_or_else(|| self.slide().source.clone(), |typing| typing.text.clone())
    }

    /// What stops the deck from growing, if anything does.
    pub(super) fn limit_reached(&self) -> Option<String> {
        match self.typing().and_then(|typing| typing.refusal.as_ref()) {
            Some(error) => Some(format!("This text is not in the deck, and is not saved: {error}")),
            None => (self.deck().slides.len() == MAX_SLIDES)
                .then(|| format!("A deck may have at most {} slides.", grouped(MAX_SLIDES))),
        }
    }

    /// What is to be said of the deck when it is opened.
    pub fn notices(&self) -> Vec<String> {
        let deck = self.deck();
        let mut notices = deck.problems();
        notices.extend(deck.not_applied());
        notices.extend(deck.missing_pictures(self.pictures()));
        notices
    }

    /// As [`Edit::AddPictures`] would leave it.
    pub fn deck_with_pictures(&self, names: &[String]) -> Deck {
        self.deck().with_slide(self.number, self.slide().with_pictures(names))
    }

    fn typing(&self) -> Option<&Typing> {
        self.typing.get(&(self.deck(), self.number))
    }

    /// The slide that is shown is the one in which the change ends.
    fn take_typing(&mut self, text: Rc<str>) {
        let (deck, place) = match self.typing() {
            Some(typing) => (typing.deck.clone(), typing.place),
            None => (self.deck(), self.number),
        };
        let added = dropped(&text, &self.typed());
        let caret = added.as_ptr().addr() - text.as_ptr().addr() + added.len();
        let refusal = self.adopt(&deck.with_slide(place, Slide::read(&text))).err();
        if refusal.is_none() {
            let number = place + deck.slides_in(&text[..caret]) - 1;
            self.number = number.min(self.deck().slides.len() - 1);
        }
        self.typing = Kept::new((self.deck(), self.number), Typing { text, deck, place, refusal });
    }

    /// The deck is always what its text reads as, so it is the same after a reload.
    fn adopt(&mut self, edited: &Deck) -> Result<(), Error> {
        self.open_deck.replace(Deck::read_after(&edited.text(), edited)?.into());
        self.number = self.number.min(self.deck().slides.len() - 1);
        Ok(())
    }

    /// A change that would take the deck over a limit is not made.
    fn change_slides(&mut self, change: impl FnOnce(&mut Vec<Shared<Slide>>)) {
        let deck = self.deck();
        let mut slides = deck.slides.clone();
        change(&mut slides);
        self.adopt(&deck.with_slides(slides)).ok();
    }

    fn rewrite(&mut self, slide: Slide) {
        let number = self.number;
        self.change_slides(|slides| slides[number] = slide.into());
    }

    fn add_slide(&mut self, link: Option<String>) {
        let slide = link.map_or_else(Slide::blank, |link| Slide::blank().with_board(&link));
        self.insert(self.number + 1, slide.into());
        self.is_editing = true;
    }

    fn insert(&mut self, number: usize, slide: Shared<Slide>) {
        let count = self.deck().slides.len();
        if count < MAX_SLIDES {
            self.change_slides(|slides| slides.insert(number.min(count), slide));
            self.open(number);
        }
    }

    fn shift(&mut self, direction: Direction) {
        let from = self.number;
        let to = match direction {
            Direction::Back => from.saturating_sub(1),
            Direction::Forward => (from + 1).min(self.deck().slides.len() - 1),
        };
        self.change_slides(|slides| slides.swap(from, to));
        self.open(to);
    }
}

impl Deck {
    fn with_slide(&self, place: usize, slide: Slide) -> Self {
        let mut slides = self.slides.clone();
        slides[place] = slide.into();
        self.with_slides(slides)
    }

    /// The first thing that is wrong with each of the first few slides that have any.
    pub fn problems(&self) -> Vec<String> {
        let problem = |(number, slide): (usize, &Shared<Slide>)| {
            let board = slide.board.as_ref().filter(|_| number <= MAX_TRIED);
            let in_link = || SlideScreen::of(Some(board?)).problems.into_iter().next();
            let first = slide.problems.first().cloned().or_else(in_link)?;
            Some(format!("Slide {number}, {}: {first}", quoted(&slide.title)))
        };
        (1..).zip(&self.slides).filter_map(problem).take(MAX_NAMED).collect()
    }
}
