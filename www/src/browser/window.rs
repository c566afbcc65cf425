//! What drawing alone cannot do: full screen, printing, modal dialogs and scrolling.

use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlDialogElement, ScrollIntoViewOptions, ScrollLogicalPosition};

/// Sets an attribute of `<html>`, for the style sheets.
pub fn mark(name: &str, value: &str) {
    set_if_changed(&document_element(), name, value);
}

pub fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// Presenting still works in the window where full screen is refused.
pub fn enter_full_screen() {
    if document().fullscreen_enabled() {
        document_element().request_fullscreen().ok();
    }
}

pub fn leave_full_screen() {
    if is_full_screen() {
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

/// Scrolls the page as little as will do it.
pub fn bring_into_view(selector: &str) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    if let Some(element) = all(selector).next() {
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// Scrolls towards the end of `selector`, by less than a screen, if `cover` hides that.
/// Returns whether the page moved.
pub fn uncover(selector: &str, cover: &str) -> bool {
    let place = |selector| Some(all(selector).next()?.get_bounding_client_rect());
    let Some((target, cover)) = place(selector).zip(place(cover)) else { return false };
    let before = window().scroll_y();
    let hidden = target.bottom() - cover.top();
    if hidden > 1.0 {
        window().scroll_by_with_x_and_y(0.0, (hidden + 8.0).min(cover.top() * 0.8));
    }
    window().scroll_y() != before
}

/// The same width as in the style sheets.
pub fn is_narrow() -> bool {
    window().match_media("(width < 42rem)").ok().flatten().is_some_and(|query| query.matches())
}

pub fn has_popover() -> bool {
    document().query_selector(":popover-open").is_ok_and(|open| open.is_some())
}

/// Shows the page's `<dialog>` if it has any content, and closes it if not.
pub fn update_dialog() {
    for dialog in all("#app dialog").map(JsCast::unchecked_into::<HtmlDialogElement>) {
        if dialog.child_element_count() == 0 {
            dialog.close();
        } else if !dialog.open() {
            dialog.show_modal().ok();
        }
    }
}

/// Brings into view each element whose `data-follow` has a new value.
pub fn follow_marked_elements() {
    for target in all("[data-follow]") {
        follow(&target);
    }
}

fn set_if_changed(element: &Element, name: &str, value: &str) -> bool {
    element.get_attribute(name).as_deref() != Some(value)
        && element.set_attribute(name, value).is_ok()
}

pub(super) fn all(selector: &str) -> impl Iterator<Item = Element> {
    let found = document().query_selector_all(selector).ok();
    (0..).map_while(move |number| Some(found.as_ref()?.get(number)?.unchecked_into()))
}

/// Scrolls the box around `target`, and never the page.
fn follow(target: &Element) -> Option<()> {
    let scroller = target.closest(".scroller").ok()??;
    let key = target.get_attribute("data-follow")?;
    if !set_if_changed(&scroller, "data-followed", &key) {
        return None;
    }
    let inner = target.get_bounding_client_rect();
    let outer = scroller.get_bounding_client_rect();
    let across = shift(inner.x() - outer.x(), inner.width(), outer.width());
    let down = shift(inner.y() - outer.y(), inner.height(), outer.height());
    scroller.scroll_by_with_x_and_y(across, down);
    Some(())
}

/// How far to scroll to centre something, unless it is well in view.
fn shift(start: f64, size: f64, room: f64) -> f64 {
    let margin = size.min((room - size) / 2.0);
    let is_in_view = start >= margin && start + size + margin <= room;
    if is_in_view { 0.0 } else { start + (size - room) / 2.0 }
}
