//! What is kept in local storage, and the decks that earlier releases left there.

use gloo::utils::document;

use super::settings::Settings;
use crate::browser::{self, storage};
use crate::saved::Trouble;

const SETTINGS: &str = "gaclex.settings";
const WARNED: &str = "gaclex.warned";
const LATEST_LINK: &str = "gaclex.latest-link";

pub fn load_settings() -> Settings {
    Settings::read(&storage::get(SETTINGS).unwrap_or_default())
}

pub fn save_settings(settings: Settings) {
    storage::set(SETTINGS, &settings.stored());
}

/// That storage is not assured is said once. Worse troubles are said at each visit.
pub fn dismissed_troubles() -> Vec<Trouble> {
    Vec::from_iter(storage::get(WARNED).map(|_| Trouble::NotAssured))
}

pub fn note_warned() {
    storage::set(WARNED, "1");
}

/// The address is written a moment after an action, and a reload may come sooner.
pub fn save_latest_link(address: &str, link: &str) {
    storage::set_for_tab(LATEST_LINK, &format!("{address}\n{link}"));
}

pub fn latest_link(address: &str) -> Option<String> {
    let stored = storage::take_for_tab(LATEST_LINK)?;
    let (last_address, link) = stored.split_once('\n')?;
    // A reload opens the address that it began with, even if a newer was written meanwhile.
    (last_address == address || browser::is_reloaded()).then(|| link.to_owned())
}

/// The deck inside an offline copy.
pub struct CarriedDeck {
    pub copy: String,
    pub text: String,
}

pub fn carried_deck() -> Option<CarriedDeck> {
    let element = document().get_element_by_id("deck")?;
    let copy = element.get_attribute("data-copy")?;
    Some(CarriedDeck { copy, text: element.get_attribute("data-text")? })
}

/// The keys and texts of the decks that release 1.1 stored. They are left as they are.
pub fn released_decks() -> Vec<(String, String)> {
    let is_deck =
        |key: &String| key.starts_with("gaclex.deck") || key.starts_with("gaclex.earlier-deck");
    let keys = storage::keys().into_iter().filter(is_deck);
    keys.filter_map(|key| storage::get(&key).map(|text| (key, text))).collect()
}
