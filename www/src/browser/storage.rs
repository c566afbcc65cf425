//! The settings in local storage. Where storage is blocked, they last until the tab is closed.

use gloo::utils::window;
use web_sys::Storage;

const KEY: &str = "gaclex.settings";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn load() -> String {
    storage().and_then(|storage| storage.get_item(KEY).ok()?).unwrap_or_default()
}

pub fn save(settings: &str) {
    storage().and_then(|storage| storage.set_item(KEY, settings).ok());
}
