//! Decks with `gaclex: 1`, in which a line of dashes ends a slide wherever it stands, and nothing
//! else does. Their slides are rewritten as little as it takes for Marp's rules to keep them whole.

use super::front_matter::FrontMatter;
use super::split::{self, Divider};

/// The front matter and the slides' text. `None` if the deck is of another version.
pub fn read(text: &str) -> Option<(FrontMatter, Vec<&str>)> {
    let mut parts = between_rulers(text.trim());
    parts.next().filter(|before| before.is_empty())?;
    let front_matter = FrontMatter::of(&without_divider(parts.next()?));
    if front_matter.version()? != "1" {
        return None;
    }
    let slides: Vec<_> = parts.map(str::trim).collect();
    (!slides.is_empty()).then_some((front_matter, slides))
}

fn between_rulers(text: &str) -> impl Iterator<Item = &str> {
    let is_ruler = |line: &str| line.trim().len() >= 3 && line.trim().bytes().all(|it| it == b'-');
    let rulers = super::markdown::lines(text).filter(move |(_, line)| is_ruler(line));
    rulers.chain([(text.len(), "")]).scan(0, |start, (end, ruler)| {
        let part = &text[*start..end];
        *start = end + ruler.len();
        Some(part)
    })
}

/// A line of stars, which Marp would split at, becomes a line drawn across the slide.
pub fn migrated(slide: &str) -> String {
    let slide = without_divider(slide);
    let parts = split::slides(&slide, Divider::default());
    let parts: Vec<_> = parts.into_iter().map(|part| split::source(&slide[part])).collect();
    if parts.len() == 1 { slide } else { parts.join("\n\n<hr>\n\n") }
}

/// It did nothing in version 1, and must not begin to.
fn without_divider(text: &str) -> String {
    let is_directive = |line: &str| {
        let key = line.rsplit("<!--").next().unwrap_or(line);
        key.trim_start_matches([' ', '"', '\'']).starts_with("headingDivider")
    };
    let disarmed = |line: &str| {
        if is_directive(line) {
            line.replace("headingDivider", "heading-divider")
        } else {
            line.to_owned()
        }
    };
    text.split_inclusive('\n').map(disarmed).collect()
}
