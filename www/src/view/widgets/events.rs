//! Turning callbacks into listeners, and into narrower callbacks.

use yew::prelude::*;

/// A listener that always sends `message`.
pub fn on<E, T: Clone + 'static>(send: &Callback<T>, message: impl Into<T>) -> Callback<E> {
    let message = message.into();
    send.reform(move |_| message.clone())
}

/// `send`, for one kind of message. It stays the same callback, so a child is not redrawn for it.
#[hook]
pub fn use_narrowed<Part: Into<Whole> + 'static, Whole: 'static>(
    send: &Callback<Whole>,
) -> Callback<Part> {
    use_callback(send.clone(), |part: Part, send| send.emit(part.into()))
}
