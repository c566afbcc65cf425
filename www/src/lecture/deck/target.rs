//! Where a link on a slide leads.

use super::image::unescaped;
use super::{Deck, Kind, Node};
use crate::link::Keys;

/// A link of the page that was copied whole has one of these.
const PAGES_KEYS: [&str; 4] = ["a", "view", "model", "exercise"];

pub enum Target<'a> {
    /// A web page, or someone's mail.
    Outside,
    /// A slide of this deck, by its number, its `id` or its title.
    Slide(&'a str),
    /// A view of this page.
    View,
}

impl<'a> Target<'a> {
    /// `None` for a file beside the deck, a script, and all else that is not followed.
    pub fn of(address: &'a str) -> Option<Self> {
        let scheme = address.split_once(':').map_or("", |it| it.0).to_ascii_lowercase();
        match address.strip_prefix('#') {
            Some(keys) if keys.is_empty() || keys.contains('=') => Some(Self::View),
            Some(name) => Some(Self::Slide(name)),
            None => ["http", "https", "mailto"].contains(&&*scheme).then_some(Self::Outside),
        }
    }
}

impl Deck {
    /// The place of the slide that a link names.
    pub fn slide_named(&self, name: &str) -> Option<usize> {
        let name = unescaped(name);
        let numbered = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let with_id = || self.slides.iter().position(|it| it.id.as_ref() == Some(&name));
        let with_title = || self.slides.iter().position(|it| slug(&it.title) == name);
        numbered.filter(|&place| place < self.slides.len()).or_else(with_id).or_else(with_title)
    }
}

/// A heading's name in a link, as Marp and GitHub make it.
fn slug(title: &str) -> String {
    let is_kept = |letter: char| letter.is_alphanumeric() || " -_".contains(letter);
    title.to_lowercase().replace(|letter| !is_kept(letter), "").replace(' ', "-")
}

/// The keys of a paragraph that is only a link of the page's, wherever the page is served.
pub fn board_link(block: &Node) -> Option<&str> {
    let is_address = |text: &str| text.contains("://") && !text.contains(char::is_whitespace);
    let address = match block.children() {
        _ if !block.is(&Kind::Paragraph) => return None,
        [Node::Element(Kind::Link(address), _)] => address,
        [Node::Text(text)] if is_address(text) => text,
        _ => return None,
    };
    let (page, keys) = address.split_once('#')?;
    let is_board = if page.is_empty() || block.text() == "Board" {
        keys.is_empty() || keys.contains('=')
    } else {
        // A PDF's link may have a `view` too.
        let parsed = Keys::parse(keys);
        PAGES_KEYS.iter().any(|key| parsed.has(key)) && !page.ends_with(".pdf")
    };
    is_board.then_some(keys)
}
