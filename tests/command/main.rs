//! The `gaclex` command, run as a user would run it.

#![cfg(all(feature = "cli", not(target_family = "wasm")))]
#![allow(clippy::unwrap_used)]

mod flaws;
mod latex;
mod released;
mod run;
mod solvers;
mod usage;
