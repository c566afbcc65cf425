//! Markdown as a small tree that holds only text. Nothing in it can run, or fetch anything.

use pulldown_cmark::{Event, Options, Parser, Tag};

/// Deeper than this, markup is dropped and its text kept.
const MAX_DEPTH: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Paragraph,
    Heading,
    Quote,
    List {
        is_numbered: bool,
    },
    /// One with a turn appears at that click, counting from 1.
    Item {
        turn: Option<usize>,
    },
    Emphasis,
    Strong,
    Code,
    Block,
    Link(String),
    Table,
    Row,
    Cell,
    /// Anything else. An image is its description.
    Plain,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Text(String),
    /// The box of a task list, which marks a question's choice as right or wrong.
    Tick(bool),
    Element(Kind, Vec<Node>),
}

impl Node {
    pub fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Tick(_) => String::new(),
            Self::Element(_, children) => children.iter().map(Self::text).collect(),
        }
    }

    pub fn children(&self) -> &[Self] {
        if let Self::Element(_, children) = self { children } else { &[] }
    }

    pub fn is(&self, kind: &Kind) -> bool {
        matches!(self, Self::Element(own, _) if own == kind)
    }
}

/// The blocks, and how many of their items appear one at a time.
pub fn read(markdown: &str) -> (Vec<Node>, usize) {
    let (mut open, mut too_deep, mut turns) = (vec![(Kind::Plain, Vec::new())], 0, 0);
    for (event, range) in
        Parser::new_ext(markdown, Options::ENABLE_TASKLISTS | Options::ENABLE_TABLES)
            .into_offset_iter()
    {
        let node = match event {
            Event::Start(_) if open.len() == MAX_DEPTH => {
                too_deep += 1;
                continue;
            }
            Event::Start(tag) => {
                let is_in_turn = tag == Tag::Item
                    && markdown[range].trim_start().starts_with('*')
                    && open.iter().all(|(kind, _)| *kind != Kind::Quote);
                turns += usize::from(is_in_turn);
                open.push((kind(tag, is_in_turn.then_some(turns)), Vec::new()));
                continue;
            }
            Event::End(_) if too_deep > 0 => {
                too_deep -= 1;
                continue;
            }
            Event::End(_) => open.pop().map(|(kind, children)| Node::Element(kind, children)),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                Some(Node::Text(text.into_string()))
            }
            Event::Code(text) => {
                Some(Node::Element(Kind::Code, vec![Node::Text(text.into_string())]))
            }
            Event::SoftBreak | Event::HardBreak => Some(Node::Text("\n".to_owned())),
            Event::TaskListMarker(is_ticked) => Some(Node::Tick(is_ticked)),
            _ => None,
        };
        let Some((_, siblings)) = open.last_mut() else { break };
        match (siblings.last_mut(), node) {
            (Some(Node::Text(text)), Some(Node::Text(more))) => text.push_str(&more),
            (_, node) => siblings.extend(node),
        }
    }
    (open.pop().map(|(_, blocks)| blocks).unwrap_or_default(), turns)
}

fn kind(tag: Tag, turn: Option<usize>) -> Kind {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => Kind::Paragraph,
        Tag::Heading { .. } => Kind::Heading,
        Tag::BlockQuote(_) => Kind::Quote,
        Tag::CodeBlock(_) => Kind::Block,
        Tag::List(first) => Kind::List { is_numbered: first.is_some() },
        Tag::Item => Kind::Item { turn },
        Tag::Emphasis => Kind::Emphasis,
        Tag::Strong => Kind::Strong,
        Tag::Link { dest_url, .. } => Kind::Link(dest_url.into_string()),
        Tag::Table(_) => Kind::Table,
        Tag::TableHead | Tag::TableRow => Kind::Row,
        Tag::TableCell => Kind::Cell,
        _ => Kind::Plain,
    }
}
