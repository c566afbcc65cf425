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
    /// Whether to show the plot of work against n.
    pub growth: bool,
    pub question: Option<Question>,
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
