//! A deck: one Markdown file in Marp's conventions. `docs/formats.md` describes it.

mod board;
mod prose;
mod question;
mod slide;

pub use board::{Picture, SlideBoard};
use gaclex::Error;
use gaclex::unstable::words::{joined, quoted};
pub use prose::{Kind, Node};
pub use question::Question;
pub use slide::Slide;

use crate::derived::Shared;

pub const MAX_SLIDES: usize = 200;
pub const MAX_BYTES: usize = 500_000;
const VERSION: &str = "1";
const VERSION_KEY: &str = "gaclex:";

#[derive(Clone)]
pub struct Deck {
    /// The lines of its front matter, apart from the version.
    settings: Vec<String>,
    /// At least one.
    pub slides: Vec<Shared<Slide>>,
}

impl Deck {
    pub fn blank() -> Self {
        Self { settings: vec!["marp: true".to_owned()], slides: vec![Slide::blank().into()] }
    }

    /// Whether a file that was dropped on the page says that it is a deck.
    pub fn is_declared_by(text: &str) -> bool {
        let declares = |line: &str| line.starts_with(VERSION_KEY) || line.starts_with("marp:");
        text.trim_start().starts_with("---") && text.lines().take(30).any(declares)
    }

    /// A line of dashes always ends a slide, so that a mistake in one cannot swallow the next.
    pub fn read(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            return Err(too_large(&format!("{} kB", MAX_BYTES / 1000)));
        }
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let lines: Vec<_> = text.trim_start_matches('\u{feff}').trim().lines().collect();
        let parts: Vec<_> = lines.split(|line| is_ruler(line)).collect();
        let (front_matter, slides) = match &parts[..] {
            [[], front, slides @ ..] if !slides.is_empty() && is_front_matter(front) => {
                (*front, slides)
            }
            slides => (&[][..], slides),
        };
        let settings = settings_in(front_matter)?;
        if slides.len() > MAX_SLIDES {
            return Err(too_large(&format!("{MAX_SLIDES} slides")));
        }
        let slide = |lines: &&[&str]| Slide::read(lines.join("\n").trim()).into();
        Ok(Self { settings, slides: slides.iter().map(slide).collect() })
    }

    pub fn text(&self) -> String {
        let settings: String = self.settings.iter().map(|line| format!("{line}\n")).collect();
        let slides = joined(self.slides.iter().map(|slide| slide.source.trim()), "\n\n---\n\n");
        format!("---\n{settings}{VERSION_KEY} {VERSION}\n---\n\n{slides}\n")
    }
}

fn too_large(limit: &str) -> Error {
    Error::new(format!("a deck may have at most {limit}. Split it in two."))
}

fn is_ruler(line: &str) -> bool {
    line.trim().len() >= 3 && line.trim().bytes().all(|byte| byte == b'-')
}

fn is_front_matter(lines: &[&str]) -> bool {
    let has_key =
        |line: &str| line.split_once(':').is_some_and(|(key, _)| !key.contains([' ', '<', '[']));
    lines.iter().all(|line| line.is_empty() || line.starts_with(' ') || has_key(line))
}

fn settings_in(front_matter: &[&str]) -> Result<Vec<String>, Error> {
    let mut settings = Vec::new();
    for line in front_matter {
        match line.strip_prefix(VERSION_KEY).map(str::trim) {
            None => settings.push((*line).to_owned()),
            Some(VERSION) => {}
            Some(version) => {
                return Err(Error::new(format!(
                    "this deck is of version {}, and this release reads version {VERSION}. \
                     Open it in a later one.",
                    quoted(version)
                )));
            }
        }
    }
    Ok(settings)
}
