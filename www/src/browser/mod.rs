//! Everything that touches the browser outside Yew's own tree. It knows nothing of the page.

mod address;
pub mod files;
pub mod storage;
pub mod window;

pub use address::{AddressBar, fragment, page_address};
use gloo::timers::callback::Timeout;
use yew::Callback;

/// In milliseconds.
pub fn now() -> f64 {
    gloo::utils::window().performance().map_or(0.0, |clock| clock.now())
}

/// Dropping the timer cancels the call.
pub fn later(millis: u32, call: Callback<()>) -> Timeout {
    Timeout::new(millis, move || call.emit(()))
}

/// Short enough to read out to a class.
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * 9_000.0) as u32 + 1_000
}
