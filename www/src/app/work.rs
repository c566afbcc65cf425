//! Between the page and My work: what is kept after each action, and what can be opened.

use super::opening::ENCODING_FILE;
use super::state::{Page, Tab};
use super::storage::CarriedDeck;
use crate::lecture::{self, Deck, Pictures};
use crate::saved::{Id, Item, Kind, MyWork, fingerprint};
use crate::screen::{self, Keeping, View};
use crate::{compare, encoding};

impl Page {
    /// Stores what was edited, and takes up what another tab has changed.
    pub(super) fn keep(&mut self) {
        self.screen.keep_in(&mut self.work, Keeping::All);
        self.lecture.keep_in(&mut self.work);
    }

    pub(super) fn open_item(&mut self, id: Id) {
        let Some(item) = self.work.item(id).cloned() else { return };
        self.open_dialog(None);
        match item.kind {
            Kind::Deck => self.open_deck(id),
            Kind::Encoding => self.open_encoding(encoding::Action::Open(id)),
            Kind::Solved => self.open_encoding(encoding::Action::Bring(item.text.clone())),
            Kind::Exercise => self.open_link(&item.text),
        }
    }

    pub(super) fn open_deck(&mut self, id: Id) {
        self.show(Tab::Lecture);
        self.lecture.apply(lecture::Action::ShowDeck(Some(id)));
        self.keep();
        self.notify(self.lecture.notices());
    }

    pub(super) fn open_encoding(&mut self, action: encoding::Action) {
        self.show(Tab::Screen(View::Compare));
        for action in [compare::Action::Own(action), compare::Action::Open(compare::Tab::Own)] {
            self.screen.apply(screen::Action::Compare(action));
        }
    }

    /// The deck or the encoding that is being edited, if one is.
    pub(super) fn item_in_editor(&self) -> Option<Id> {
        if self.layout().is_slide {
            self.lecture.deck_id().filter(|_| self.lecture.is_editing())
        } else {
            self.screen().encoding_in_editor()
        }
    }

    /// Its name and its text.
    pub(super) fn file_of(&self, id: Id) -> (String, String) {
        let Some(item) = self.work.item(id) else {
            return ("unreadable-record.txt".to_owned(), self.work.record(id));
        };
        if item.kind == Kind::Deck {
            (format!("{}.md", item.name()), Pictures::of(item, &self.work).packed_with(&item.text))
        } else {
            (format!("{}{ENCODING_FILE}", item.name()), item.text.to_string())
        }
    }

    /// Once the database has been read, adds what release 1.1 stored, and an offline copy's deck.
    pub(super) fn carry_over(&mut self, stored: &[(String, String)], carried: Option<CarriedDeck>) {
        let now = self.work.now();
        for (key, text) in stored {
            // The deck that `deck=own` opened must be the latest.
            let age = u64::from(key != "gaclex.deck");
            add_old_deck(&mut self.work, key, text, now.saturating_sub(age));
        }
        if let Some(CarriedDeck { copy, text }) = carried {
            let key = format!("gaclex.deck.{copy}");
            let edited = stored.iter().find(|(other, _)| *other == key).map(|(_, text)| text);
            let id = add_old_deck(&mut self.work, &key, edited.unwrap_or(&text), now);
            self.carried_deck = Some(id);
        }
    }

    /// The one that `deck=own` means.
    pub(super) fn own_deck(&self) -> Option<Id> {
        self.carried_deck.or_else(|| lecture::latest_deck(&self.work))
    }
}

/// Its key has its text in it, so that it comes again only if an old page has changed it since.
fn add_old_deck(work: &mut MyWork, old_key: &str, text: &str, changed_at: u64) -> Id {
    let key =
        format!("{}-{:x}", old_key.trim_start_matches("gaclex."), fingerprint(text.as_bytes()));
    work.with_key(&key).unwrap_or_else(|| {
        let (text, pictures) = Pictures::unpack(text);
        let untitled = |_| Item::new(Kind::Deck, "Untitled deck", text);
        let mut item = Deck::read(text).map_or_else(untitled, |deck| deck.item(text));
        item.changed_at = changed_at;
        item.pictures = pictures.add_to(work);
        work.add_once(&key, item)
    })
}
