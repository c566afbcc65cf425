//! What is kept in local storage. Where storage is blocked, it lasts until the tab is closed.

use std::rc::Rc;

use gloo::utils::{document, window};
use web_sys::Storage;

use crate::deck::Deck;
use crate::state::{Shelf, Showing};

const SETTINGS: &str = "gaclex.settings";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

pub fn load() -> String {
    get(SETTINGS).unwrap_or_default()
}

pub fn save(settings: &str) {
    storage().and_then(|storage| storage.set_item(SETTINGS, settings).ok());
}

/// The deck inside an offline copy, and the name under which changes to it are kept.
fn carried() -> Option<(String, String)> {
    let element = document().get_element_by_id("deck")?;
    element.get_attribute("data-text").zip(element.get_attribute("data-copy"))
}

pub fn carries_deck() -> bool {
    carried().is_some()
}

/// Files on one disk may share their storage, so each copy has its own keys.
fn deck_keys() -> [String; 2] {
    let copy = carried().map_or(String::new(), |(_, copy)| format!(".{copy}"));
    ["deck", "earlier-deck"].map(|name| format!("gaclex.{name}{copy}"))
}

pub fn load_shelf() -> Shelf {
    let [own, earlier] = deck_keys().map(|key| get(&key));
    let [own, earlier] = [own.or(carried().map(|(text, _)| text)), earlier]
        .map(|text| Deck::read(&text?).ok().map(Rc::new));
    Shelf {
        showing: if own.is_some() { Showing::Own } else { Showing::Ours },
        own,
        earlier,
        deleted: None,
    }
}

/// Returns whether it was kept.
pub fn save_shelf(shelf: &Shelf) -> bool {
    let mut decks = deck_keys().into_iter().zip([&shelf.own, &shelf.earlier]);
    storage().is_some_and(|storage| {
        decks
            .all(|(key, deck)| deck.iter().all(|deck| storage.set_item(&key, &deck.text()).is_ok()))
    })
}
