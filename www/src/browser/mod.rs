//! Everything that touches the browser outside Yew's own tree. It knows nothing of the page.

mod address;
pub mod files;
mod fitting;
pub mod frame;
mod second_window;
pub mod storage;
pub mod window;

pub use address::{AddressBar, fragment, is_reloaded, page_address, set_fragment};
pub use fitting::fit_type;
use gloo::timers::callback::Timeout;
pub use second_window::SecondWindow;
use yew::Callback;

/// In milliseconds.
pub fn now() -> f64 {
    gloo::utils::window().performance().map_or(0.0, |clock| clock.now())
}

/// In milliseconds since 1970.
pub fn time_of_day() -> u64 {
    js_sys::Date::now() as u64
}

/// A name that no other tab has had.
pub fn unique_name() -> String {
    format!("{:x}", (js_sys::Math::random() * 2f64.powi(52)) as u64)
}

/// Dropping the timer cancels the call.
pub fn later(millis: u32, call: Callback<()>) -> Timeout {
    Timeout::new(millis, move || call.emit(()))
}

/// Short enough to read out to a class.
pub fn fresh_seed() -> u32 {
    (js_sys::Math::random() * 9_000.0) as u32 + 1_000
}
