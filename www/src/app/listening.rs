//! The window's own events, as actions.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Event, KeyboardEvent};
use yew::Callback;

use super::state::Action;
use crate::browser::{self, files, window};
use crate::navigation::Destination;

/// Dropping a listener stops it.
pub fn listen(send: &Callback<Action>, on_key: Callback<KeyboardEvent>) -> Vec<EventListener> {
    let on = |name, react: fn(&Event, &Callback<Action>)| {
        let send = send.clone();
        listener(name, move |event| react(event, &send))
    };
    vec![
        listener("keydown", move |event| on_key.emit(event.clone().unchecked_into())),
        on("popstate", |_, send| send.emit(Action::OpenLink(browser::fragment()))),
        on("beforeprint", |_, send| send.emit(Action::Printing(true))),
        on("afterprint", |_, send| send.emit(Action::Printing(false))),
        on("fullscreenchange", |_, send| {
            if !window::is_full_screen() {
                send.emit(Action::Present(false));
            }
        }),
        on("resize", |_, send| send.emit(Action::Narrow(window::is_narrow()))),
        on("dragover", |event, _| event.prevent_default()),
        on("drop", open_dropped),
    ]
}

/// `on_leave` is called when the page is hidden or closed, and `on_return` when it is seen again.
pub fn listen_for_leaving(
    on_leave: Callback<Event>,
    on_return: Callback<()>,
) -> Vec<EventListener> {
    let leaving = |name| {
        let on_leave = on_leave.clone();
        listener(name, move |event| on_leave.emit(event.clone()))
    };
    let mut listeners = vec![leaving("beforeunload"), leaving("pagehide")];
    let on_focus = on_return.clone();
    listeners.push(listener("focus", move |_| on_focus.emit(())));
    listeners.push(listener("visibilitychange", move |event| {
        if gloo::utils::document().hidden() {
            on_leave.emit(event.clone());
        } else {
            on_return.emit(());
        }
    }));
    listeners
}

fn listener(name: &'static str, react: impl FnMut(&Event) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), name, options, react)
}

fn open_dropped(event: &Event, send: &Callback<Action>) {
    let dropped = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files());
    if let Some(file) = dropped.and_then(|files| files.get(0)) {
        event.prevent_default();
        files::open(file, send.reform(|file| Action::Navigate(Destination::File(file))));
    }
}
