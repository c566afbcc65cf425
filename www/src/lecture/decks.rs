//! The deck that is open: ours, or one of My work.

use super::{Deck, Lecture, Pictures};
use crate::derived::Shared;
use crate::saved::{EditorContents, Id, Item, ItemBinding, Kind, MyWork};
use crate::screen::Keeping;

thread_local! {
    static OURS: Shared<Deck> =
        Deck::read(include_str!("../../content/lecture.md")).expect("the tests read it").into();
}

#[derive(Clone, Default)]
pub struct OpenDeck {
    /// `None` is our lecture, which is not read until it is shown.
    own: Option<Shared<Deck>>,
    pub binding: ItemBinding,
    /// Those of its item.
    pub pictures: Pictures,
}

impl OpenDeck {
    /// It has its slides once it has been kept.
    pub fn stored(id: Id) -> Self {
        Self { binding: ItemBinding::of(id), ..Self::default() }
    }

    pub fn deck(&self) -> Shared<Deck> {
        self.own.clone().unwrap_or_else(|| OURS.with(Shared::clone))
    }

    pub fn is_ours(&self) -> bool {
        self.own.is_none()
    }

    /// The first edit of our lecture makes a deck of one's own.
    pub fn replace(&mut self, deck: Shared<Deck>) {
        self.binding.mark_edited();
        self.own = Some(deck);
    }

    /// One that is deleted gives way to ours.
    fn keep_in(&mut self, work: &mut MyWork) {
        let own = self.own.clone();
        let news = self.binding.keep_in(work, || own.expect("it was edited").writing());
        let read = match news {
            _ if self.binding.item().is_some_and(|item| item.is_deleted) => None,
            Some(item) => Deck::read(&item.text).ok(),
            None => return,
        };
        self.own = read.map(Shared::from);
        if self.own.is_none() {
            self.binding = ItemBinding::default();
        }
    }
}

impl Deck {
    /// It keeps `text` as it was written.
    pub fn item(&self, text: &str) -> Item {
        Item::new(Kind::Deck, self.title(), text)
    }

    pub fn title(&self) -> String {
        let titled = self.slides.iter().find(|slide| !slide.title.is_empty());
        titled.map_or("Untitled deck".to_owned(), |slide| slide.title.clone())
    }

    fn writing(&self) -> EditorContents {
        EditorContents {
            kind: Kind::Deck,
            title: self.title(),
            text: self.text().into(),
            challenge: None,
            last_readable: None,
        }
    }
}

/// The one that `deck=own` means.
pub fn latest_deck(work: &MyWork) -> Option<Id> {
    work.latest(Kind::Deck, |item| !item.is_from_link)
}

impl Lecture {
    /// Stores what was edited here, and takes up what was changed elsewhere.
    pub fn keep_in(&mut self, work: &mut MyWork) {
        if !self.has_been_shown {
            return;
        }
        self.open_deck.keep_in(work);
        let pictures = self.open_deck.binding.item().map(|item| Pictures::of(item, work));
        self.open_deck.pictures = pictures.unwrap_or_default();
        self.number = self.number.min(self.deck().slides.len() - 1);
        if self.is_exploring() {
            self.screen_mut().keep_in(work, Keeping::WhatIsTyped);
        }
    }

    /// `None` for our lecture.
    pub fn deck_id(&self) -> Option<Id> {
        self.open_deck.binding.id()
    }
}
