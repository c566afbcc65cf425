//! Which deck is showing, and changing one's own.

use std::rc::Rc;

use gaclex::unstable::words::quoted;

use super::lecture::staged;
use super::{DeskReader, Lecture};
use crate::deck::{Deck, MAX_BYTES, MAX_SLIDES, Slide};

/// When a deck is opened, only this many boards are tried. The others are when they are shown.
const MAX_TRIED: usize = 40;

thread_local! {
    static OURS: Rc<Deck> = Rc::new(Deck::ours());
}

#[derive(Clone, Default, PartialEq)]
pub enum Showing {
    #[default]
    Ours,
    Own,
    /// One that came in a link. It becomes one's own only when it is edited.
    Visiting(Rc<Deck>),
}

#[derive(Clone, Default, PartialEq)]
pub struct Shelf {
    pub showing: Showing,
    /// These two are kept in the browser. The second is what the first replaced.
    pub own: Option<Rc<Deck>>,
    pub earlier: Option<Rc<Deck>>,
    pub deleted: Option<(usize, Rc<Slide>)>,
}

impl Shelf {
    pub fn deck(&self) -> Rc<Deck> {
        match (&self.showing, &self.own) {
            (Showing::Visiting(deck), _) | (Showing::Own, Some(deck)) => deck.clone(),
            _ => OURS.with(Rc::clone),
        }
    }

    fn adopt(&mut self, deck: Rc<Deck>) {
        self.earlier = self.own.replace(deck).or(self.earlier.take());
        (self.showing, self.deleted) = (Showing::Own, None);
    }

    fn slides(&mut self) -> &mut Vec<Rc<Slide>> {
        let deck = self.deck();
        if self.showing != Showing::Own {
            self.adopt(deck.clone());
        }
        &mut Rc::make_mut(self.own.insert(deck)).slides
    }
}

#[derive(Clone)]
pub enum DeckAction {
    ToggleEditing,
    Write(Rc<str>),
    /// After the current slide, with this link as its board.
    Add(Option<String>),
    SetBoard(String),
    Shift {
        forward: bool,
    },
    ToggleSkipped,
    Delete,
    Undelete,
    Replace(Rc<Deck>),
    Show(Showing),
}

impl Lecture {
    /// Returns what there is to say about it.
    pub fn edit(&mut self, action: DeckAction, read_desk: DeskReader) -> Vec<String> {
        let (slide, mut number, count) = (self.slide(), self.number, self.deck().slides.len());
        let (shelf, mut notices) = (&mut self.shelf, Vec::new());
        match action {
            DeckAction::ToggleEditing => self.is_editing = !self.is_editing,
            DeckAction::Write(source) => shelf.slides()[number] = Rc::new(Slide::read(&source)),
            DeckAction::Add(_) | DeckAction::Undelete if count == MAX_SLIDES => {
                notices.push(format!("A deck may have at most {MAX_SLIDES} slides."));
            }
            DeckAction::Add(link) => {
                if shelf.own.is_some() && shelf.showing != Showing::Own {
                    (shelf.showing, number) = (Showing::Own, MAX_SLIDES);
                }
                let slides = shelf.slides();
                number = slides.len().min(number + 1);
                slides.insert(number, Rc::new(Slide::blank(link.as_deref())));
                self.is_editing = true;
            }
            DeckAction::SetBoard(link) => shelf.slides()[number] = Rc::new(slide.with_board(&link)),
            DeckAction::Shift { forward } => {
                let other =
                    if forward { (number + 1).min(count - 1) } else { number.saturating_sub(1) };
                shelf.slides().swap(std::mem::replace(&mut number, other), other);
            }
            DeckAction::ToggleSkipped => {
                shelf.slides()[number] = Rc::new(slide.with_skipped(!slide.is_skipped));
            }
            DeckAction::Delete if count > 1 => {
                shelf.deleted = Some((number, shelf.slides().remove(number)));
            }
            DeckAction::Delete => {}
            DeckAction::Undelete => {
                if let Some((place, slide)) = shelf.deleted.take() {
                    number = place.min(count);
                    shelf.slides().insert(number, slide);
                }
            }
            DeckAction::Replace(deck) => {
                notices = broken_slides(&deck, read_desk);
                shelf.adopt(deck);
                number = 0;
            }
            DeckAction::Show(showing) => {
                (shelf.showing, shelf.deleted, number) = (showing, None, 0);
            }
        }
        self.open(number, read_desk);
        if self.deck().slides.iter().map(|slide| slide.source.len() + 8).sum::<usize>() > MAX_BYTES
        {
            notices.push(format!(
                "This deck is over {} kB, and could not be opened again. Shorten it.",
                MAX_BYTES / 1000
            ));
        }
        notices
    }
}

pub fn broken_slides(deck: &Deck, read_desk: DeskReader) -> Vec<String> {
    let named = |(number, slide): (usize, &Rc<Slide>)| {
        let problems =
            if number <= MAX_TRIED { staged(slide, read_desk).1 } else { slide.problems.clone() };
        Some(format!("Slide {number}, {}: {}", quoted(&slide.title), problems.first()?))
    };
    (1..).zip(&deck.slides).filter_map(named).take(5).collect()
}
