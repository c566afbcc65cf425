//! Everything that touches the browser outside Yew's own tree.

mod address;
pub mod files;
pub mod keys;
pub mod screen;
pub mod storage;

pub use address::{AddressBar, fragment, page_address};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Event, KeyboardEvent};
use yew::Callback;

use crate::state::Action;

pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn later(millis: u32, call: Callback<()>) -> Timeout {
    Timeout::new(millis, move || call.emit(()))
}

pub fn listen(
    send: &Callback<Action>,
    on_link: Callback<String>,
    on_key: Callback<KeyboardEvent>,
    uses_key: impl Fn(&KeyboardEvent) -> bool + 'static,
) -> Vec<EventListener> {
    let options = EventListenerOptions::enable_prevent_default();
    let on = |name: &'static str, react: fn(&Event, &Callback<Action>)| {
        let send = send.clone();
        EventListener::new_with_options(&window(), name, options, move |event| react(event, &send))
    };
    vec![
        EventListener::new_with_options(&window(), "keydown", options, move |event| {
            let event: &KeyboardEvent = event.unchecked_ref();
            // Yew may hold a message until the event is over, when the key has already scrolled.
            if uses_key(event) {
                event.prevent_default();
            }
            on_key.emit(event.clone());
        }),
        EventListener::new(&window(), "popstate", move |_| on_link.emit(fragment())),
        on("beforeprint", |_, send| send.emit(Action::Printing(true))),
        on("afterprint", |_, send| send.emit(Action::Printing(false))),
        on("fullscreenchange", |_, send| {
            if document().fullscreen_element().is_none() {
                send.emit(Action::Present(false));
            }
        }),
        on("resize", |_, send| send.emit(Action::Narrow(screen::is_narrow()))),
        on("dragover", |event, _| event.prevent_default()),
        on("drop", |event, send| {
            let files =
                event.unchecked_ref::<DragEvent>().data_transfer().and_then(|data| data.files());
            if let Some(file) = files.and_then(|files| files.get(0)) {
                event.prevent_default();
                files::open(&file, send.clone());
            }
        }),
    ]
}
