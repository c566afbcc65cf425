//! Turning callbacks into listeners, and into narrower callbacks.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// A listener that always sends `message`.
pub fn on<Event, T: Clone + 'static>(send: &Callback<T>, message: impl Into<T>) -> Callback<Event> {
    let message = message.into();
    send.reform(move |_| message.clone())
}

/// A listener for a `<textarea>`, which passes on all its text.
pub fn on_text_area(on_type: Callback<Rc<str>>) -> Callback<InputEvent> {
    on_type.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlTextAreaElement>().value().into()
    })
}

/// `send`, for one kind of message. It stays the same callback, so a child is not redrawn for it.
#[hook]
pub fn use_narrowed<Part: Into<Whole> + 'static, Whole: 'static>(
    send: &Callback<Whole>,
) -> Callback<Part> {
    use_callback(send.clone(), |part: Part, send| send.emit(part.into()))
}
