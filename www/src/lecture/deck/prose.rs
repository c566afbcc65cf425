//! From the Markdown parser's events to a slide's nodes, its comments, and what it defines.

use pulldown_cmark::{Alignment, BrokenLink, CodeBlockKind, Event, LinkType, Parser, Tag, TagEnd};

use super::definitions::Definitions;
use super::html::{self, HtmlTag, Piece, Role};
use super::image::length;
use super::markdown::{OPTIONS, Span, mask_displayed_formulas, mask_inline_formulas};
use super::omission::Omission;
use super::tree::{Opener, Tree};
use super::{Formula, Image, Kind, Node, Target};

/// How often Markdown may follow a comment on its line, inside Markdown that does the same.
const MAX_NESTING: usize = 4;

#[derive(Default)]
pub struct Prose {
    pub blocks: Vec<Node>,
    pub comments: Vec<String>,
    /// Every picture, in the text or behind it.
    pub images: Vec<Image>,
    pub has_maths: bool,
    pub omissions: Vec<Omission>,
    pub defines: Definitions,
    /// The labels in square brackets that it does not define, with what the deck made of each.
    pub borrows: Vec<(String, Option<String>)>,
}

impl Prose {
    pub fn read(markdown: &str, deck: &Definitions) -> Self {
        let mut reader = Reader {
            deck,
            prose: Self::default(),
            tree: Tree::default(),
            html: String::new(),
            alignments: Vec::new(),
            column: 0,
            is_in_header: false,
            image: None,
            nesting: 0,
        };
        reader.read(markdown);
        Self { blocks: reader.tree.finish(), ..reader.prose }
    }
}

/// A picture whose description is being read.
struct OpenImage {
    address: String,
    words: String,
    /// Of the markup within the description.
    depth: usize,
}

struct Reader<'a> {
    deck: &'a Definitions,
    prose: Prose,
    tree: Tree,
    /// The lines so far of a block of HTML, or of a displayed formula.
    html: String,
    alignments: Vec<Alignment>,
    column: usize,
    is_in_header: bool,
    image: Option<OpenImage>,
    nesting: usize,
}

impl Reader<'_> {
    fn read(&mut self, source: &str) {
        let (masked, formulas) = mask_inline_formulas(mask_displayed_formulas(source));
        let deck = self.deck;
        let mut borrows = Vec::new();
        let look_up = |link: BrokenLink| {
            let address = deck.address(&link.reference).map(str::to_owned);
            borrows.push((link.reference.to_string(), address.clone()));
            Some((address?.into(), "".into()))
        };
        let parser = Parser::new_with_broken_link_callback(&masked, OPTIONS, Some(look_up));
        for (label, definition) in parser.reference_definitions().iter() {
            self.prose.defines.add_address(label, &definition.dest);
        }
        for (event, span) in parser.into_offset_iter() {
            match event {
                Event::Text(text) if *text == masked[span.clone()] => {
                    self.take_text(source, span, &formulas);
                }
                event => self.take(event, source.get(span).unwrap_or_default()),
            }
        }
        self.prose.borrows.append(&mut borrows);
    }

    fn take_text(&mut self, source: &str, mut span: Span, formulas: &[Span]) {
        let first = formulas.partition_point(|formula| formula.start < span.start);
        for formula in formulas[first..].iter().take_while(|formula| formula.end <= span.end) {
            self.add_text(&source[span.start..formula.start]);
            let tex = &source[formula.start + 1..formula.end - 1];
            self.add_formula(&tex.replace("\n>", "\n"), false);
            span.start = formula.end;
        }
        self.add_text(source.get(span).unwrap_or_default());
    }

    fn take(&mut self, event: Event, source: &str) {
        if let Some(image) = &mut self.image {
            match event {
                Event::Start(_) => image.depth += 1,
                Event::End(_) if image.depth > 0 => image.depth -= 1,
                Event::End(_) => self.end_image(),
                Event::Text(text) | Event::Code(text) => image.words += &text,
                _ => image.words += source,
            }
            return;
        }
        match event {
            Event::Start(tag) => self.start(tag, source),
            Event::End(TagEnd::HtmlBlock) => self.end_html_block(),
            Event::End(TagEnd::Strikethrough) if !source.starts_with("~~") => self.add_text("~"),
            Event::End(_) => self.tree.close(&Opener::Markdown),
            Event::Text(text) => self.add_text(&text),
            Event::Html(_) => self.html += source,
            Event::InlineHtml(html) => self.take_html(&html),
            Event::Code(text) => {
                self.tree.add(Node::Element(Kind::Code, vec![Node::Text(text.into_string())]));
            }
            Event::SoftBreak | Event::HardBreak => self.add_text("\n"),
            Event::TaskListMarker(is_ticked) => self.tree.add(Node::Tick(is_ticked)),
            Event::Rule => self.tree.add(Node::Element(Kind::Rule, Vec::new())),
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag, source: &str) {
        let kind = match tag {
            Tag::HtmlBlock => return,
            Tag::Image { dest_url, .. } => {
                let address = dest_url.into_string();
                self.image = Some(OpenImage { address, words: String::new(), depth: 0 });
                return;
            }
            // Marp wants two on each side.
            Tag::Strikethrough if !source.starts_with("~~") => return self.add_text("~"),
            Tag::Strikethrough => Kind::Styled("s"),
            Tag::Heading { level, .. } => Kind::Heading(level as u8),
            Tag::BlockQuote(_) => Kind::Quote,
            Tag::CodeBlock(kind) => {
                if kind == CodeBlockKind::Fenced("mermaid".into()) {
                    self.omit(Omission::Diagrams);
                }
                Kind::Block
            }
            Tag::List(start) => Kind::List { start },
            Tag::Item => {
                let mark = source.trim_start().trim_start_matches(|it: char| it.is_ascii_digit());
                Kind::Item { click: mark.starts_with(['*', ')']).then_some(0) }
            }
            Tag::Emphasis => Kind::Emphasis,
            Tag::Strong => Kind::Strong,
            Tag::Link { link_type: LinkType::Email, dest_url, .. } => {
                Kind::Link(format!("mailto:{dest_url}"))
            }
            Tag::Link { dest_url, .. } => Kind::Link(dest_url.into_string()),
            Tag::Table(alignments) => {
                self.alignments = alignments;
                Kind::Table
            }
            Tag::TableHead | Tag::TableRow => {
                self.is_in_header = tag == Tag::TableHead;
                self.column = 0;
                Kind::Row
            }
            Tag::TableCell => {
                let alignment =
                    self.alignments.get(self.column).copied().unwrap_or(Alignment::None);
                self.column += 1;
                Kind::Cell { is_header: self.is_in_header, alignment, columns: 1, rows: 1 }
            }
            _ => Kind::Paragraph,
        };
        self.open(kind, Opener::Markdown);
    }

    fn open(&mut self, kind: Kind, opener: Opener) {
        if matches!(&kind, Kind::Link(to) if !to.is_empty() && Target::of(to).is_none()) {
            self.omit(Omission::Links);
        }
        self.tree.open(kind, opener);
    }

    fn end_image(&mut self) {
        if let Some(OpenImage { address, words, .. }) = self.image.take() {
            self.add_image(Image::read(&address, &words));
        }
    }

    fn end_html_block(&mut self) {
        let block = std::mem::take(&mut self.html);
        let mut rest = block.trim();
        if let Some(tex) = rest.strip_prefix("$$") {
            self.add_formula(tex.strip_suffix("$$").unwrap_or(tex).trim(), true);
            return;
        }
        let opens_with_comment = rest.starts_with("<!--");
        while let (Piece::Comment(comment), after) = html::next_piece(rest) {
            self.prose.comments.push(comment.to_owned());
            rest = after.trim_start();
        }
        // Marp drops what follows a comment on its line. It was written to be read.
        if opens_with_comment && !rest.starts_with("<!--") && self.nesting < MAX_NESTING {
            self.nesting += 1;
            self.read(rest);
            self.nesting -= 1;
        } else {
            self.take_html(rest);
            self.tree.end_loose_text();
        }
    }

    fn take_html(&mut self, mut html: &str) {
        while !html.is_empty() {
            let (piece, rest) = html::next_piece(html);
            match piece {
                Piece::Text(text) if self.tree.is_in_code() => {
                    self.add_text(&html::without_entities(text));
                }
                Piece::Text(text) => {
                    self.add_text(&html::without_entities(text).replace('\n', " "));
                }
                Piece::Comment(comment) => self.prose.comments.push(comment.to_owned()),
                Piece::Style => self.omit(Omission::Styles),
                Piece::Tag(tag) => self.take_tag(&tag),
            }
            html = rest;
        }
    }

    fn take_tag(&mut self, tag: &HtmlTag) {
        let role = tag.role();
        if tag.has_style() && !matches!(role, Role::Active | Role::Unknown) {
            self.omit(Omission::Styles);
        }
        let opener = Opener::Html(tag.name.clone());
        match role {
            Role::Element(_) if tag.is_closing => self.tree.close(&opener),
            Role::Element(kind) => self.open(kind, opener),
            Role::Box => self.tree.end_loose_text(),
            Role::Break => self.add_text("\n"),
            Role::Rule if !tag.is_closing => self.tree.add(Node::Element(Kind::Rule, Vec::new())),
            Role::Image if !tag.is_closing => self.add_image(Image {
                description: tag.attribute("alt").unwrap_or_default(),
                width: tag.attribute("width").and_then(|width| length(&width)),
                height: tag.attribute("height").and_then(|height| length(&height)),
                ..Image::read(&tag.attribute("src").unwrap_or_default(), "")
            }),
            Role::Wrapper | Role::Rule | Role::Image => {}
            Role::Active if !tag.is_closing => {
                self.omit(Omission::ActiveHtml);
                self.add_text(tag.written);
            }
            Role::Active | Role::Unknown => self.add_text(tag.written),
        }
    }

    fn add_text(&mut self, text: &str) {
        if let Some(image) = &mut self.image {
            image.words += text;
        } else if !text.is_empty() {
            if !self.tree.is_in_code() && text.split_whitespace().any(is_emoji_name) {
                self.omit(Omission::Emoji);
            }
            self.tree.add(Node::Text(text.to_owned()));
        }
    }

    fn add_formula(&mut self, tex: &str, is_displayed: bool) {
        if self.image.is_some() {
            return self.add_text(tex);
        }
        self.prose.has_maths = true;
        self.prose.defines.add_formula(tex);
        self.tree.add(Node::Formula(Formula { tex: tex.to_owned(), is_displayed }));
    }

    fn add_image(&mut self, image: Image) {
        if image.background.is_none() {
            self.tree.add(Node::Image(Box::new(image.clone())));
        }
        self.prose.images.push(image);
    }

    fn omit(&mut self, omission: Omission) {
        if !self.prose.omissions.contains(&omission) {
            self.prose.omissions.push(omission);
        }
    }
}

fn is_emoji_name(word: &str) -> bool {
    let name = word.strip_prefix(':').and_then(|rest| rest.strip_suffix(':')).unwrap_or_default();
    name.len() > 1 && name.bytes().all(|it| it.is_ascii_alphanumeric() || b"_+".contains(&it))
}
