//! Changing a deck. The first change to ours makes a deck of one's own.

use std::rc::Rc;

use gaclex::unstable::words::quoted;

use super::deck::{MAX_BYTES, MAX_SLIDES, Slide};
use super::decks::OpenDeck;
use super::shown::SlideScreen;
use super::{Deck, Lecture};
use crate::derived::Shared;
use crate::saved::Id;
use crate::steps::Direction;

/// When a deck is opened, only this many boards are tried. The others are when they are shown.
const MAX_TRIED: usize = 40;
const MAX_NAMED: usize = 5;

#[derive(Clone)]
pub enum Edit {
    Write(Rc<str>),
    /// After the current slide, with this link as its board.
    AddSlide(Option<String>),
    /// Gives the slide the board that is being explored.
    KeepBoard,
    Shift(Direction),
    ToggleSkipped,
    Delete,
    NewDeck,
    /// Undo or Redo.
    Travel(Direction),
}

/// What Undo goes back to.
#[derive(Clone)]
pub struct Snapshot {
    id: Option<Id>,
    deck: Shared<Deck>,
    number: usize,
}

impl Lecture {
    pub(super) fn edit(&mut self, edit: Edit) {
        let slide = self.slide();
        match &edit {
            Edit::Write(source) => {
                let before = self.snapshot();
                self.undo.record_typing(before, &slide.source, source);
            }
            Edit::Travel(_) => {}
            _ => self.record_for_undo(),
        }
        match edit {
            Edit::Write(source) => self.rewrite(Slide::read(&source)),
            Edit::AddSlide(link) => self.add_slide(link),
            Edit::KeepBoard => self.rewrite(slide.with_board(&self.screen().link())),
            Edit::Shift(direction) => self.shift(direction),
            Edit::ToggleSkipped => self.rewrite(slide.with_skipped(!slide.is_skipped)),
            Edit::Delete if self.deck().slides.len() == 1 => {}
            Edit::Delete => {
                let number = self.number;
                self.own_slides().remove(number);
                self.open(number);
            }
            Edit::NewDeck => {
                self.show_deck(None);
                *self.open_deck.edit() = Deck::blank();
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
        Snapshot { id: self.deck_id(), deck: self.deck(), number: self.number }
    }

    /// Going back to another deck only opens it, as it is now.
    fn travel(&mut self, direction: Direction) {
        let present = self.snapshot();
        let Some(Snapshot { id, deck, number }) = self.undo.travel(direction, present) else {
            return;
        };
        if id != self.deck_id() {
            self.open_deck = id.map(OpenDeck::stored).unwrap_or_default();
        } else if id.is_some() {
            *self.open_deck.edit() = (*deck).clone();
        }
        self.number = number;
    }

    /// What stops the deck from growing, if anything does.
    pub(super) fn limit_reached(&self) -> Option<String> {
        let deck = self.deck();
        if deck.text().len() > MAX_BYTES {
            let limit = MAX_BYTES / 1000;
            Some(format!(
                "This deck is over {limit} kB, and could not be opened again. Shorten it."
            ))
        } else if deck.slides.len() == MAX_SLIDES {
            Some(format!("A deck may have at most {MAX_SLIDES} slides."))
        } else {
            None
        }
    }

    fn rewrite(&mut self, slide: Slide) {
        let number = self.number;
        self.own_slides()[number] = slide.into();
    }

    fn add_slide(&mut self, link: Option<String>) {
        let slide = link.map_or_else(Slide::blank, |link| Slide::blank().with_board(&link));
        self.insert(self.number + 1, slide.into());
        self.is_editing = true;
    }

    fn insert(&mut self, number: usize, slide: Shared<Slide>) {
        let count = self.deck().slides.len();
        if count < MAX_SLIDES {
            self.own_slides().insert(number.min(count), slide);
            self.open(number);
        }
    }

    fn shift(&mut self, direction: Direction) {
        let from = self.number;
        let to = match direction {
            Direction::Back => from.saturating_sub(1),
            Direction::Forward => (from + 1).min(self.deck().slides.len() - 1),
        };
        self.own_slides().swap(from, to);
        self.open(to);
    }

    fn own_slides(&mut self) -> &mut Vec<Shared<Slide>> {
        &mut self.open_deck.edit().slides
    }
}

impl Deck {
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
