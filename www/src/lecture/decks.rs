//! Which deck is showing, and the two that are one's own.

use super::Deck;
use crate::derived::Shared;

thread_local! {
    static OURS: Shared<Deck> =
        Deck::read(include_str!("../../content/lecture.md")).expect("the tests read it").into();
}

#[derive(Clone, Default, PartialEq)]
pub enum DeckChoice {
    #[default]
    Ours,
    Own,
    /// One that came in a link. It becomes one's own only when it is edited.
    Visiting(Shared<Deck>),
}

/// What the browser keeps.
#[derive(Clone, Default, PartialEq)]
pub struct StoredDecks {
    pub own: Option<Shared<Deck>>,
    /// What the first replaced.
    pub earlier: Option<Shared<Deck>>,
}

impl StoredDecks {
    pub(super) fn get(&self, choice: &DeckChoice) -> Shared<Deck> {
        match (choice, &self.own) {
            (DeckChoice::Visiting(deck), _) | (DeckChoice::Own, Some(deck)) => deck.clone(),
            _ => OURS.with(Shared::clone),
        }
    }

    pub(super) fn adopt(&mut self, deck: Shared<Deck>) {
        if let Some(replaced) = self.own.replace(deck) {
            self.earlier = Some(replaced);
        }
    }
}
