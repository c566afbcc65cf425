//! The page around this one, when this one is in an iframe.

use gloo::utils::window;
use js_sys::Reflect;
use wasm_bindgen::JsValue;
use web_sys::{KeyboardEvent, KeyboardEventInit, Window};

/// `None` outside a frame.
pub(super) fn parent() -> Option<Window> {
    window().parent().ok().flatten().filter(|parent| *parent != window())
}

/// Gives the focus back to the page around, and the key with it where that is possible.
pub fn hand_back(event: &KeyboardEvent, is_forward: bool) {
    let Some(parent) = parent() else { return };
    parent.focus().ok();
    if press_in(&parent, event).is_err() {
        // No key can be sent to another origin, but reveal.js takes this message from any.
        let method = if is_forward { "next" } else { "prev" };
        parent.post_message(&format!(r#"{{"method":"{method}"}}"#).into(), "*").ok();
    }
}

fn press_in(parent: &Window, event: &KeyboardEvent) -> Result<(), JsValue> {
    // `Window::document` would throw for another origin, where this gives an error.
    let document = web_sys::Document::from(Reflect::get(parent, &"document".into())?);
    let press = KeyboardEventInit::new();
    press.set_key(&event.key());
    press.set_code(&event.code());
    press.set_key_code(event.key_code());
    press.set_bubbles(true);
    press.set_cancelable(true);
    let press = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &press)?;
    document.body().ok_or(JsValue::NULL)?.dispatch_event(&press)?;
    Ok(())
}
