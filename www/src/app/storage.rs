//! What is kept in local storage. Where storage is blocked, it lasts until the tab is closed.

use gloo::utils::document;

use super::settings::Settings;
use crate::browser::storage;
use crate::derived::Shared;
use crate::lecture::{Deck, StoredDecks};

const SETTINGS: &str = "gaclex.settings";

pub fn load_settings() -> Settings {
    Settings::read(&storage::get(SETTINGS).unwrap_or_default())
}

pub fn save_settings(settings: Settings) {
    storage::set(SETTINGS, &settings.stored());
}

/// The text of the deck inside an offline copy.
pub fn carried_deck() -> Option<String> {
    document().get_element_by_id("deck")?.get_attribute("data-text")
}

/// Files on one disk may share their storage, so each offline copy has its own keys.
fn key(name: &str) -> String {
    let copy = document().get_element_by_id("deck").and_then(|it| it.get_attribute("data-copy"));
    copy.map_or_else(|| format!("gaclex.{name}"), |copy| format!("gaclex.{name}.{copy}"))
}

pub fn load_decks() -> StoredDecks {
    let read = |text: String| Deck::read(&text).ok().map(Shared::from);
    StoredDecks {
        own: storage::get(&key("deck")).or_else(carried_deck).and_then(read),
        earlier: storage::get(&key("earlier-deck")).and_then(read),
    }
}

/// Returns whether they were kept.
pub fn save_decks(decks: &StoredDecks) -> bool {
    let save = |name, deck: &Option<Shared<Deck>>| {
        deck.as_ref().is_none_or(|deck| storage::set(&key(name), &deck.text()))
    };
    save("deck", &decks.own) && save("earlier-deck", &decks.earlier)
}
