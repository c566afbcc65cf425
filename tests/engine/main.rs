//! The engine, judged by brute force that shares no code with it.

#![cfg(not(target_family = "wasm"))]
#![allow(clippy::unwrap_used)]

mod generate;
mod judge;
mod matrix_judge;

mod bits;
mod choosing;
mod comparing;
mod documents;
mod explaining;
mod findings;
mod formulas;
mod mistakes;
mod models;
mod notation;
mod orders_and_names;
mod paper;
mod pasted;
mod pictures;
mod proving;
mod released;
mod searching;
mod sentences;
mod steps;
mod stories;
mod theorem;
mod verdicts;
