//! The page, with a folder for each feature. `docs/architecture.md` says what each holds.

mod app;
mod board;
mod browser;
mod compare;
mod derived;
mod element;
mod encoding;
mod layout;
mod lecture;
mod link;
mod navigation;
mod propagate;
mod saved;
mod screen;
mod search;
mod steps;
#[cfg(all(test, not(target_family = "wasm")))]
mod testing;
mod widgets;
mod worksheet;

pub use element::BoardElement;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// Defined in `boot.js` and in `element/board.js`, since no Rust can run after a panic.
    #[wasm_bindgen(js_name = gaclexStopped)]
    fn report_stop(cause: &str);
}

/// For `scripts/bench`, and no part of the API: the milliseconds that this build of the engine
/// takes to propagate an instance, without reading it or writing its trace.
#[cfg_attr(feature = "page", wasm_bindgen)]
pub fn time_propagation(text: &str) -> Result<f64, JsError> {
    let instance = gaclex::Instance::parse(text)?;
    let start = browser::now();
    std::hint::black_box(gaclex::propagate(&instance));
    Ok(browser::now() - start)
}

/// Called by `boot.js` once the module is loaded.
#[cfg_attr(feature = "page", wasm_bindgen)]
pub fn mount(root: web_sys::Element) {
    report_panics();
    yew::Renderer::<app::App>::with_root(root).render();
}

/// Called by `element/board.js` once the module is loaded.
#[cfg_attr(not(feature = "page"), wasm_bindgen)]
pub fn report_panics() {
    yew::set_custom_panic_hook(Box::new(|panic| report_stop(&panic.to_string())));
}
