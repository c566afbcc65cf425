//! A blank window that this page draws into. It needs no address, so it works from a disk too.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent, Window};
use yew::Callback;

use super::window::all;

/// Dropping it closes it.
pub struct SecondWindow {
    window: Window,
    pub body: Element,
    _listeners: [EventListener; 3],
}

impl SecondWindow {
    /// `None` if the browser refuses it.
    pub fn open(
        title: &str,
        on_key: Callback<KeyboardEvent>,
        on_close: Callback<()>,
    ) -> Option<Self> {
        let opener = gloo::utils::window();
        let features = "popup,width=760,height=720";
        let window = opener.open_with_url_and_target_and_features("", "", features).ok()??;
        let document = window.document()?;
        document.set_title(title);
        let head = document.head()?;
        for style in all("style, link[rel=stylesheet]") {
            head.append_child(&style.clone_node_with_deep(true).ok()?).ok()?;
        }
        let root = document.document_element()?;
        for name in ["lang", "data-theme"] {
            let value = gloo::utils::document_element().get_attribute(name).unwrap_or_default();
            root.set_attribute(name, &value).ok()?;
        }
        let options = EventListenerOptions::enable_prevent_default();
        let orphan = window.clone();
        let listeners = [
            EventListener::new_with_options(&window, "keydown", options, move |event| {
                on_key.emit(event.clone().unchecked_into());
            }),
            EventListener::new(&window, "pagehide", move |_| on_close.emit(())),
            EventListener::new(&opener, "pagehide", move |_| _ = orphan.close()),
        ];
        Some(Self { body: document.body()?.into(), window, _listeners: listeners })
    }
}

impl Drop for SecondWindow {
    fn drop(&mut self) {
        self.window.close().ok();
    }
}
