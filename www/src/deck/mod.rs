//! A deck: one Markdown file in Marp's conventions. `docs/formats.md` describes it.

mod prose;
mod slide;
mod staging;

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::words::{joined, quoted};
pub use prose::{Kind, Node};
pub use slide::{Question, Slide};
pub use staging::{Picture, Staging};

pub const MAX_SLIDES: usize = 200;
pub const MAX_BYTES: usize = 500_000;
const VERSION: &str = "1";

#[derive(Clone, PartialEq)]
pub struct Deck {
    /// The lines of its front matter, apart from the version.
    settings: Vec<String>,
    /// At least one.
    pub slides: Vec<Rc<Slide>>,
}

impl Deck {
    pub fn ours() -> Self {
        Self::read(crate::content::LECTURE).expect("the tests read it")
    }

    pub fn blank() -> Self {
        Self { settings: vec!["marp: true".to_owned()], slides: vec![Rc::new(Slide::blank(None))] }
    }

    /// Whether a file that was dropped on the page says that it is a deck.
    pub fn is_declared_by(text: &str) -> bool {
        text.trim_start().starts_with("---")
            && text
                .lines()
                .take(30)
                .any(|line| line.starts_with("gaclex:") || line.starts_with("marp:"))
    }

    /// A line of dashes always ends a slide, so that a mistake in one cannot swallow the next.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            return Err(Error::new(format!(
                "a deck may have at most {} kB. Split it in two.",
                MAX_BYTES / 1000
            )));
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let lines: Vec<_> = text.trim_start_matches('\u{feff}').trim().lines().collect();
        let mut parts: Vec<_> = lines
            .split(|line| line.trim().len() >= 3 && line.trim().bytes().all(|byte| byte == b'-'))
            .collect();
        let is_setting = |line: &&str| {
            line.starts_with(' ')
                || line.is_empty()
                || line.split_once(':').is_some_and(|(key, _)| !key.contains([' ', '<', '[']))
        };
        let has_front_matter =
            parts.len() > 2 && parts[0].is_empty() && parts[1].iter().all(is_setting);
        let front: Vec<_> = if has_front_matter {
            parts.drain(..2).flatten().copied().collect()
        } else {
            Vec::new()
        };
        let (versions, settings): (Vec<&str>, _) =
            front.into_iter().partition(|line| line.starts_with("gaclex:"));
        if let Some(version) = versions
            .iter()
            .map(|line| line["gaclex:".len()..].trim())
            .find(|&version| version != VERSION)
        {
            return Err(Error::new(format!(
                "this deck is of version {}, and this release reads version {VERSION}. Open it in a later one.",
                quoted(version)
            )));
        } else if parts.len() > MAX_SLIDES {
            return Err(Error::new(format!(
                "a deck may have at most {MAX_SLIDES} slides. Split it in two."
            )));
        }
        Ok(Self {
            settings: settings.into_iter().map(str::to_owned).collect(),
            slides: parts
                .iter()
                .map(|lines| Rc::new(Slide::read(lines.join("\n").trim())))
                .collect(),
        })
    }

    pub fn text(&self) -> String {
        let settings: String = self.settings.iter().map(|line| format!("{line}\n")).collect();
        format!(
            "---\n{settings}gaclex: {VERSION}\n---\n\n{}\n",
            joined(self.slides.iter().map(|slide| slide.source.trim()), "\n\n---\n\n")
        )
    }
}
