//! `<gaclex-board>`: a second root, built as its own module. `www/element` has the rest of it.

mod handle;
mod state;
#[cfg(all(test, not(target_family = "wasm")))]
mod tests;
mod view;

pub use handle::BoardElement;
