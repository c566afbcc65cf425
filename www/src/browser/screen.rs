//! What drawing alone cannot do: the theme, full screen, modal dialogs and scrolling.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement};

use crate::state::State;

pub fn apply_settings(state: &State) {
    let layout = if state.is_presenting {
        "present"
    } else if state.is_embedded {
        "embed"
    } else {
        "full"
    };
    let size = format!("--size:{}", state.settings.size);
    for (name, value) in
        [("data-theme", state.settings.theme.name()), ("data-layout", layout), ("style", &size)]
    {
        set_if_changed(&document_element(), name, value);
    }
}

/// Presenting still works in the window where full screen is refused.
pub fn fill(wanted: bool) {
    let is_full = document().fullscreen_element().is_some();
    if wanted && document().fullscreen_enabled() {
        document_element().request_fullscreen().ok();
    } else if !wanted && is_full {
        document().exit_fullscreen();
    }
}

/// It waits a little, since Yew rests after a slow draw and would miss `beforeprint`.
pub fn print() {
    let wait_and_print = || drop(Timeout::new(50, || drop(window().print())).forget());
    Timeout::new(0, wait_and_print).forget();
}

pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

pub fn after_drawing(state: &State) {
    for dialog in all("#app dialog").map(JsCast::unchecked_into::<HtmlDialogElement>) {
        if state.dialog.is_none() {
            dialog.close();
        } else if !dialog.open() {
            dialog.show_modal().ok();
        }
    }
    for target in all("[data-follow]") {
        follow(&target);
    }
}

/// The same width as in the style sheets.
pub fn is_narrow() -> bool {
    window().match_media("(width < 42rem)").ok().flatten().is_some_and(|query| query.matches())
}

fn set_if_changed(element: &Element, name: &str, value: &str) -> bool {
    element.get_attribute(name).as_deref() != Some(value)
        && element.set_attribute(name, value).is_ok()
}

fn all(selector: &str) -> impl Iterator<Item = Element> {
    let found = document().query_selector_all(selector).ok();
    (0..).map_while(move |number| Some(found.as_ref()?.get(number)?.unchecked_into()))
}

/// Scrolls the box around `target`, and never the page, when `data-follow` has a new value.
fn follow(target: &Element) -> Option<()> {
    let (scroller, key) =
        (target.closest(".scroller").ok()??, target.get_attribute("data-follow")?);
    if !set_if_changed(&scroller, "data-followed", &key) {
        return None;
    }
    let (inner, outer) = (target.get_bounding_client_rect(), scroller.get_bounding_client_rect());
    let shift = |start: f64, size: f64, from: f64, room: f64| {
        let margin = size.min((room - size) / 2.0);
        let is_in_view = start - margin >= from && start + size + margin <= from + room;
        if is_in_view { 0.0 } else { start + size / 2.0 - from - room / 2.0 }
    };
    scroller.scroll_by_with_x_and_y(
        shift(inner.x(), inner.width(), outer.x(), outer.width()),
        shift(inner.y(), inner.height(), outer.y(), outer.height()),
    );
    Some(())
}
