//! Writing an instance or a trace for other programs and for paper.

mod dimacs;
mod drawing;
mod json;
mod latex;
mod minizinc;
mod svg;
mod text;
mod tikz;

pub use dimacs::dimacs;
pub use latex::{beamer, latex_table, worksheet};
pub use minizinc::minizinc;
pub use svg::svg;
pub use text::{Log, summary};
