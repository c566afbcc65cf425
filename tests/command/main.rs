//! The `gaclex` command, run as a user would run it.

#![cfg(all(feature = "cli", not(target_family = "wasm")))]
#![allow(clippy::unwrap_used)]

mod flaws;
mod formulas;
mod frame;
mod latex;
mod models;
mod powerpoint;
mod released;
mod run;
mod solvers;
mod usage;
