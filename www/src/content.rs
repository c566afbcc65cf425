//! The slides and the examples. They are written in `content/*.toml`; `build.rs` compiles them.

pub struct Slide {
    /// Its name in links.
    pub id: &'static str,
    pub title: &'static str,
    pub points: &'static [&'static str],
    /// What is on the slide's board, as the part of a link after `#`.
    pub link: &'static str,
    pub hide_alpha: bool,
    /// The numbers of the constraints to list.
    pub constraints: &'static [u8],
    pub figure: Option<Figure>,
    pub question: Option<Question>,
}

/// Something computed, to stand under a slide's points.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "a lecturer's own slides may not use them all")]
pub enum Figure {
    Growth,
    Tuples,
    Pattern,
}

pub struct Question {
    pub ask: &'static str,
    pub choices: &'static [&'static str],
    pub answer: &'static str,
    pub because: &'static str,
}

pub struct Example {
    pub title: &'static str,
    pub watch: &'static str,
    pub link: &'static str,
}

include!(concat!(env!("OUT_DIR"), "/content.rs"));
