//! The window's own events, as actions.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent};
use yew::Callback;

use super::presenter;
use super::state::Action;
use crate::browser::{self, files, window};
use crate::navigation::Destination;

const POINTER_MILLIS: u32 = 2_500;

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
                send.emit(presenter::Action::LeaveFullScreen.into());
            }
        }),
        on("resize", |_, send| send.emit(Action::Narrow(window::is_narrow()))),
        watch_pointer(),
        on("dragover", |event, _| event.prevent_default()),
        on("drop", open_brought),
        on("paste", open_brought),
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

/// Tells the style sheets whether the pointer has moved lately.
fn watch_pointer() -> EventListener {
    let mut resting = None;
    listener("mousemove", move |_| {
        window::mark("data-pointer", "moving");
        let rest = Callback::from(|()| window::mark("data-pointer", "still"));
        resting.replace(browser::later(POINTER_MILLIS, rest));
    })
}

fn listener(name: &'static str, react: impl FnMut(&Event) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), name, options, react)
}

fn open_brought(event: &Event, send: &Callback<Action>) {
    files::open_brought(event, send.reform(|files| Action::Navigate(Destination::Files(files))));
}
