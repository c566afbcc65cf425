//! A slide's content, as a small tree. Nothing in it can run.

use std::fmt;
use std::ops::Deref;

use pulldown_cmark::Alignment;

use super::Image;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Paragraph,
    /// Of a level from 1 to 6.
    Heading(u8),
    Quote,
    /// A numbered one has the number of its first item.
    List {
        start: Option<u64>,
    },
    /// One with a click appears at that click, counting from 1.
    Item {
        click: Option<usize>,
    },
    Emphasis,
    Strong,
    Code,
    Block,
    Link(String),
    Table,
    Row,
    Cell {
        is_header: bool,
        alignment: Alignment,
        columns: u8,
        rows: u8,
    },
    /// An HTML element that needs no attribute and only changes how text looks, such as `sub`.
    Styled(&'static str),
    Rule,
}

impl Kind {
    /// Whether it stands within a line of text.
    pub(super) fn is_inline(&self) -> bool {
        matches!(self, Self::Emphasis | Self::Strong | Self::Code | Self::Link(_) | Self::Styled(_))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    pub tex: String,
    /// On a line of its own.
    pub is_displayed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// A newline in it is a break.
    Text(String),
    /// The box of a task list, which marks a question's choice as right or wrong.
    Tick(bool),
    Formula(Formula),
    Image(Box<Image>),
    Element(Kind, Vec<Node>),
}

impl Node {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Tick(_) => String::new(),
            Self::Formula(formula) => format!("${}$", formula.tex),
            Self::Image(image) => image.description.clone(),
            Self::Element(_, children) => children.iter().map(Self::text).collect(),
        }
    }

    pub fn children(&self) -> &[Self] {
        if let Self::Element(_, children) = self { children } else { &[] }
    }

    pub fn kind(&self) -> Option<&Kind> {
        if let Self::Element(kind, _) = self { Some(kind) } else { None }
    }

    pub fn is(&self, kind: &Kind) -> bool {
        self.kind() == Some(kind)
    }

    pub fn is_heading(&self) -> bool {
        matches!(self.kind(), Some(Kind::Heading(_)))
    }

    pub(super) fn is_blank(&self) -> bool {
        matches!(self, Self::Text(text) if text.trim().is_empty())
    }
}

/// A few words, such as a question's choice. It reads as its text, and is drawn from its nodes.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Phrase {
    text: String,
    pub nodes: Vec<Node>,
}

impl Phrase {
    /// Paragraphs are run together.
    pub(super) fn of<'a>(parts: impl IntoIterator<Item = &'a Node>) -> Self {
        let mut nodes = Vec::new();
        for part in parts {
            if part.is(&Kind::Paragraph) {
                if !nodes.is_empty() {
                    nodes.push(Node::Text(" ".to_owned()));
                }
                nodes.extend_from_slice(part.children());
            } else {
                nodes.push(part.clone());
            }
        }
        nodes.retain(|node| !matches!(node, Node::Tick(_)));
        Self { text: nodes.iter().map(Node::text).collect(), nodes }
    }
}

impl Deref for Phrase {
    type Target = str;

    fn deref(&self) -> &str {
        &self.text
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl PartialEq<&str> for Phrase {
    fn eq(&self, text: &&str) -> bool {
        self.text == *text
    }
}
