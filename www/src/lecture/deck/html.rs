//! The HTML in a slide, cut into tags, comments and text. None of it reaches the page as HTML.

use pulldown_cmark::{Alignment, Event, Parser};

use super::Kind;

const STYLED: [&str; 10] = ["s", "del", "u", "ins", "sub", "sup", "mark", "small", "kbd", "q"];
/// Each only sets its content apart from what is around it.
const BOXES: [&str; 13] = [
    "div",
    "center",
    "section",
    "article",
    "aside",
    "header",
    "footer",
    "figure",
    "figcaption",
    "details",
    "summary",
    "dt",
    "dd",
];
/// Their content is shown as if they were not there.
const WRAPPERS: [&str; 13] = [
    "span", "font", "big", "abbr", "cite", "thead", "tbody", "tfoot", "dl", "picture", "source",
    "colgroup", "col",
];
/// They would run, play or fetch something.
const ACTIVE: [&str; 10] =
    ["script", "iframe", "video", "audio", "svg", "object", "embed", "canvas", "form", "link"];

pub enum Piece<'a> {
    Text(&'a str),
    Comment(&'a str),
    /// A `<style>`, with all that is in it.
    Style,
    Tag(HtmlTag<'a>),
}

pub struct HtmlTag<'a> {
    pub written: &'a str,
    pub name: String,
    pub is_closing: bool,
    attributes: &'a str,
}

/// What a tag comes to on a slide.
pub enum Role {
    Element(Kind),
    Box,
    Wrapper,
    Break,
    Rule,
    Image,
    Active,
    /// As in `A <lex B >lex C`, it may be no tag at all.
    Unknown,
}

/// The first piece, and the rest.
pub fn next_piece(html: &str) -> (Piece<'_>, &str) {
    if let Some((comment, rest)) = html.strip_prefix("<!--").and_then(|it| it.split_once("-->")) {
        return (Piece::Comment(comment.trim_matches('-').trim()), rest);
    }
    let Some(tag) = HtmlTag::opening(html) else {
        // No later comment is closed either, and looking for each one's end would be slow.
        let mut ends = html.match_indices('<').filter(|_| !html.starts_with("<!--"));
        let end = ends.find(|(at, _)| *at > 0).map_or(html.len(), |(at, _)| at);
        return (Piece::Text(&html[..end]), &html[end..]);
    };
    let rest = &html[tag.written.len()..];
    if tag.name == "style" && !tag.is_closing {
        let after_closing = |(at, _)| {
            let closing = HtmlTag::opening(&rest[at..]).filter(|it| it.name == "style")?;
            Some(&rest[at + closing.written.len()..])
        };
        return (
            Piece::Style,
            rest.match_indices("</").find_map(after_closing).unwrap_or_default(),
        );
    }
    (Piece::Tag(tag), rest)
}

impl<'a> HtmlTag<'a> {
    /// The tag that `html` opens with.
    fn opening(html: &'a str) -> Option<Self> {
        let inside = html.strip_prefix('<')?;
        let is_closing = inside.starts_with('/');
        let named = &inside[usize::from(is_closing)..];
        let rest = named.trim_start_matches(|letter: char| letter.is_ascii_alphanumeric());
        let name = named[..named.len() - rest.len()].to_ascii_lowercase();
        let mut is_quoted = false;
        let end = rest.find(|letter| {
            is_quoted ^= letter == '"';
            letter == '<' || letter == '>' && !is_quoted
        })?;
        let is_tag = !name.is_empty()
            && rest.starts_with([' ', '\t', '\n', '/', '>'])
            && rest[end..].starts_with('>');
        let written = &html[..html.len() - rest.len() + end + 1];
        is_tag.then(|| Self { written, name, is_closing, attributes: &rest[..end] })
    }

    pub fn attribute(&self, wanted: &str) -> Option<String> {
        let mut rest = self.attributes;
        while let Some((before, after)) = rest.split_once('=') {
            let after = after.trim_start();
            let (value, next) = match after.chars().next() {
                Some(quote @ ('"' | '\'')) => after[1..].split_once(quote)?,
                _ => after.split_once(char::is_whitespace).unwrap_or((after, "")),
            };
            if before.split_whitespace().next_back()?.eq_ignore_ascii_case(wanted) {
                return Some(without_entities(value));
            }
            rest = next;
        }
        None
    }

    pub fn has_style(&self) -> bool {
        let is_for_looks = ["center", "font", "big"].contains(&&*self.name);
        is_for_looks || ["style", "class", "align"].iter().any(|it| self.attribute(it).is_some())
    }

    pub fn role(&self) -> Role {
        let number = |name| self.attribute(name).and_then(|value| value.parse::<u8>().ok());
        let name = &*self.name;
        Role::Element(match name {
            "p" | "caption" => Kind::Paragraph,
            "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => Kind::Heading(name.as_bytes()[1] - b'0'),
            "blockquote" => Kind::Quote,
            "ul" => Kind::List { start: None },
            "ol" => Kind::List { start: Some(number("start").unwrap_or(1).into()) },
            "li" => Kind::Item { click: None },
            "i" | "em" | "var" => Kind::Emphasis,
            "b" | "strong" => Kind::Strong,
            "code" | "tt" | "samp" => Kind::Code,
            "pre" => Kind::Block,
            "a" => Kind::Link(self.attribute("href").unwrap_or_default()),
            "table" => Kind::Table,
            "tr" => Kind::Row,
            "td" | "th" => Kind::Cell {
                is_header: name == "th",
                alignment: Alignment::None,
                columns: number("colspan").unwrap_or(1),
                rows: number("rowspan").unwrap_or(1),
            },
            "br" => return Role::Break,
            "hr" => return Role::Rule,
            "img" => return Role::Image,
            _ if BOXES.contains(&name) => return Role::Box,
            _ if WRAPPERS.contains(&name) => return Role::Wrapper,
            _ if ACTIVE.contains(&name) => return Role::Active,
            _ => match STYLED.iter().find(|known| **known == name) {
                Some(known) => Kind::Styled(known),
                None => return Role::Unknown,
            },
        })
    }
}

/// `&amp;` as `&`. The Markdown parser knows every name.
pub fn without_entities(text: &str) -> String {
    let mut parts = text.split('&');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let rest = part.trim_start_matches(|it: char| it.is_ascii_alphanumeric() || it == '#');
        let rest = rest.strip_prefix(';').unwrap_or(rest);
        for event in Parser::new(&format!("&{}", &part[..part.len() - rest.len()])) {
            if let Event::Text(letters) = event {
                plain += &letters;
            }
        }
        plain += rest;
    }
    plain
}
