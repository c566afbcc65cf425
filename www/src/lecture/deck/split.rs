//! Where one slide ends and the next begins, by Marp's rules.

use pulldown_cmark::{Event, Tag};

use super::markdown::{Span, events, mask_displayed_formulas};

/// What is written after a slide to end it. A blank line follows.
pub const RULER: &str = "\n\n---\n";

/// The levels of the headings that begin a slide, which Marp's `headingDivider` sets.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Divider([bool; 6]);

impl Divider {
    /// A single level stands for those above it too.
    pub fn of(levels: &[usize], is_list: bool) -> Self {
        let divides = |level| levels.iter().any(|&it| it == level || !is_list && it > level);
        Self([1, 2, 3, 4, 5, 6].map(divides))
    }

    pub fn is_off(self) -> bool {
        self == Self::default()
    }

    pub fn divides_at(self, level: u8) -> bool {
        self.0[usize::from(level) - 1]
    }
}

/// A slide's own text, without the blank line that sets it off from the ruler on either side.
pub fn source(between_rulers: &str) -> &str {
    let text = between_rulers.strip_prefix('\n').unwrap_or(between_rulers);
    let text = text.strip_suffix('\n').unwrap_or(text);
    text.strip_suffix('\n').unwrap_or(text)
}

/// Where each slide's text lies, with its blank lines. There is at least one.
pub fn slides(text: &str, divider: Divider) -> Vec<Span> {
    let masked = mask_displayed_formulas(text);
    let mut slides = Vec::new();
    let mut start = 0;
    let mut depth = 0_usize;
    let mut has_content = false;
    for (event, span) in events(&masked) {
        let line_start = || text[..span.start].rfind('\n').map_or(0, |at| at + 1);
        match &event {
            Event::Rule if depth == 0 => {
                slides.push(start..line_start());
                start = text[span.start..].find('\n').map_or(text.len(), |at| span.start + at + 1);
            }
            Event::Start(Tag::Heading { level, .. })
                if depth == 0 && has_content && divider.divides_at(*level as u8) =>
            {
                slides.push(start..line_start());
                start = line_start();
            }
            _ => {}
        }
        has_content |= depth == 0 && !is_unseen(&text[span]);
        match event {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            _ => {}
        }
    }
    slides.push(start..text.len());
    slides
}

fn is_unseen(block: &str) -> bool {
    ["<!--", "<style"].iter().any(|opening| block.trim_start().starts_with(opening))
}

/// The level of the heading that is the very first thing in `source`.
pub fn opening_heading(source: &str) -> Option<u8> {
    match events(&mask_displayed_formulas(source)).next()? {
        (Event::Start(Tag::Heading { level, .. }), _) => Some(level as u8),
        _ => None,
    }
}

/// What is still open at the end of a slide, and would run on over the ruler after it.
#[derive(Clone, Debug, PartialEq)]
pub struct Unclosed {
    pub what: &'static str,
    pub closing: String,
}

pub fn unclosed(source: &str) -> Option<Unclosed> {
    const BLOCKS: [(&str, &str, &str); 9] = [
        ("$$", "formula", "$$"),
        ("<!--", "comment", "-->"),
        ("<style", "style", "</style>"),
        ("<script", "script", "</script>"),
        ("<pre", "block of HTML", "</pre>"),
        ("<textarea", "block of HTML", "</textarea>"),
        ("<?", "block of HTML", "?>"),
        ("<![", "block of HTML", "]]>"),
        ("<!", "block of HTML", ">"),
    ];
    let text = format!("{source}{RULER}");
    let masked = mask_displayed_formulas(&text);
    let (Event::End(_), span) = events(&masked).last()? else { return None };
    let block = text[span].trim_start().to_ascii_lowercase();
    let known = BLOCKS.iter().find(|(opening, ..)| block.starts_with(opening));
    Some(match known {
        Some(&(_, what, closing)) => Unclosed { what, closing: closing.to_owned() },
        None => {
            let fence = block.chars().take_while(|&mark| block.starts_with(mark));
            Unclosed { what: "block of code", closing: fence.collect() }
        }
    })
}
