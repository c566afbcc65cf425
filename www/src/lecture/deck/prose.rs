//! Markdown as a small tree that holds only text. Nothing in it can run, or fetch anything.

use pulldown_cmark::{Event, Options, Parser, Tag};

/// Deeper than this, markup is dropped and its text kept.
const MAX_DEPTH: usize = 11;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Paragraph,
    Heading,
    Quote,
    List {
        is_numbered: bool,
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

#[derive(Default)]
pub struct Prose {
    pub blocks: Vec<Node>,
    /// How many items appear one at a time.
    pub points: usize,
    /// The elements that are being read, from the outermost.
    open: Vec<(Kind, Vec<Node>)>,
    too_deep: usize,
}

impl Prose {
    pub fn read(markdown: &str) -> Self {
        let mut prose = Self::default();
        let options = Options::ENABLE_TASKLISTS | Options::ENABLE_TABLES;
        for (event, range) in Parser::new_ext(markdown, options).into_offset_iter() {
            prose.take(event, &markdown[range]);
        }
        prose
    }

    fn take(&mut self, event: Event, source: &str) {
        match event {
            Event::Start(_) if self.open.len() == MAX_DEPTH => self.too_deep += 1,
            Event::Start(tag) => self.start(tag, source),
            Event::End(_) if self.too_deep > 0 => self.too_deep -= 1,
            Event::End(_) => {
                if let Some((kind, children)) = self.open.pop() {
                    self.add(Node::Element(kind, children));
                }
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.add(Node::Text(text.into_string()));
            }
            Event::Code(text) => {
                self.add(Node::Element(Kind::Code, vec![Node::Text(text.into_string())]));
            }
            Event::SoftBreak | Event::HardBreak => self.add(Node::Text("\n".to_owned())),
            Event::TaskListMarker(is_ticked) => self.add(Node::Tick(is_ticked)),
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag, source: &str) {
        let is_quoted = self.open.iter().any(|(kind, _)| *kind == Kind::Quote);
        let waits_for_click =
            tag == Tag::Item && source.trim_start().starts_with('*') && !is_quoted;
        self.points += usize::from(waits_for_click);
        self.open.push((kind(tag, waits_for_click.then_some(self.points)), Vec::new()));
    }

    fn add(&mut self, node: Node) {
        let siblings = self.open.last_mut().map_or(&mut self.blocks, |(_, children)| children);
        match (siblings.last_mut(), node) {
            (Some(Node::Text(text)), Node::Text(more)) => text.push_str(&more),
            (_, node) => siblings.push(node),
        }
    }
}

fn kind(tag: Tag, click: Option<usize>) -> Kind {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => Kind::Paragraph,
        Tag::Heading { .. } => Kind::Heading,
        Tag::BlockQuote(_) => Kind::Quote,
        Tag::CodeBlock(_) => Kind::Block,
        Tag::List(first) => Kind::List { is_numbered: first.is_some() },
        Tag::Item => Kind::Item { click },
        Tag::Emphasis => Kind::Emphasis,
        Tag::Strong => Kind::Strong,
        Tag::Link { dest_url, .. } => Kind::Link(dest_url.into_string()),
        Tag::Table(_) => Kind::Table,
        Tag::TableHead | Tag::TableRow => Kind::Row,
        Tag::TableCell => Kind::Cell,
        _ => Kind::Plain,
    }
}
