//! Lets what the eye is on be painted first.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use yew::prelude::*;

/// `value` as it was at the latest paint. A part that is drawn from it follows a frame later.
#[hook]
pub fn use_after_paint<T>(value: T) -> T
where
    T: Clone + PartialEq + 'static,
{
    let painted = use_state_eq(|| value.clone());
    let setter = painted.setter();
    use_effect_with(value, |value| {
        let value = value.clone();
        after_paint(move || setter.set(value));
    });
    (*painted).clone()
}

/// A frame's callbacks run just before it is painted, and a timer that they set just after.
fn after_paint(call: impl FnOnce() + 'static) {
    // These closures free themselves when they are called, which a forgotten `Timeout` does not.
    let painted = Closure::once_into_js(call);
    let before_paint = Closure::once_into_js(move || {
        window().set_timeout_with_callback(painted.unchecked_ref()).ok();
    });
    window().request_animation_frame(before_paint.unchecked_ref()).ok();
}
