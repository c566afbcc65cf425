//! Writing an instance or a trace for other programs and for paper.

mod dimacs;
mod figure;
mod json;
mod latex;
mod limit;
mod minizinc;
mod overlays;
mod powerpoint;
mod slides;
mod svg;
mod text;
mod tikz;
mod wide_domains;
mod worksheet;
mod xml;

pub use dimacs::dimacs;
pub use figure::Figure;
pub use latex::latex_table;
pub use minizinc::minizinc;
pub use overlays::beamer_frame;
pub use powerpoint::powerpoint;
pub use slides::{beamer, tikz};
pub use svg::svg;
pub use text::{Log, summary};
pub use worksheet::{Sheet, Worksheet};
