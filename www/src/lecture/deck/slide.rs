//! One slide. It keeps its source, so that what was typed is saved as it was typed.

use std::rc::Rc;

use super::definitions::Definitions;
use super::directive::Directive;
use super::markdown::{Span, is_within, lines, literal_blocks, mask_displayed_formulas};
use super::omission::Omission;
use super::prose::Prose;
use super::split::{self, Divider, Unclosed};
use super::target::board_link;
use super::{Image, Kind, Node, Question, SlideBoard};

const SKIP: &str = "<!-- skip -->";
/// Comments that are meant for other tools.
const TOOLS_COMMENTS: [&str; 5] =
    ["prettier-ignore", "markdownlint-", "lint disable", "lint enable", "lint ignore"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    pub source: Rc<str>,
    /// Its name in links.
    pub id: Option<String>,
    /// Its first heading, as one line of text.
    pub title: String,
    /// The same, as it is drawn.
    pub heading: Vec<Node>,
    pub blocks: Vec<Node>,
    /// How many items appear one at a time.
    pub points: usize,
    pub board: Option<SlideBoard>,
    pub question: Option<Question>,
    pub notes: Vec<String>,
    /// Every picture, in the text or behind it.
    pub images: Vec<Image>,
    pub has_maths: bool,
    pub is_skipped: bool,
    /// Left out of the short path.
    pub is_long: bool,
    /// Its words are about the step of its link, so a clicker leaves the board there.
    pub is_still: bool,
    pub problems: Vec<String>,
    pub(super) directives: Vec<Directive>,
    pub(super) omissions: Vec<Omission>,
    pub(super) defines: Definitions,
    borrows: Vec<(String, Option<String>)>,
    pub(super) unclosed: Option<Unclosed>,
    /// Whether its source has no ruler, and leaves nothing open to run on over the next.
    pub(super) is_whole: bool,
    /// The level of the heading that its source starts with.
    pub(super) opening_heading: Option<u8>,
}

impl Slide {
    pub fn blank() -> Self {
        Self::read("# A new slide\n\n* A first point")
    }

    /// Reads it by itself, with nothing that another slide defines.
    pub fn read(source: &str) -> Self {
        Self::read_with(source, &Definitions::default())
    }

    pub(super) fn read_with(source: &str, deck: &Definitions) -> Self {
        let prose = Prose::read(&with_boards_apart(source), deck);
        let unclosed = split::unclosed(source);
        let mut slide = Self {
            source: source.into(),
            images: prose.images,
            has_maths: prose.has_maths,
            omissions: prose.omissions,
            defines: prose.defines,
            borrows: prose.borrows,
            is_whole: unclosed.is_none() && split::slides(source, Divider::default()).len() == 1,
            opening_heading: split::opening_heading(source),
            unclosed,
            ..Self::default()
        };
        if let Some(Unclosed { what, closing }) = &slide.unclosed {
            slide.problems.push(format!("A {what} is never closed. End it with {closing}."));
        }
        for comment in &prose.comments {
            slide.take_comment(comment);
        }
        for block in prose.blocks {
            slide.take_block(block);
        }
        number_points(&mut slide.blocks, &mut slide.points);
        slide
    }

    /// Whether it would read the same with these definitions.
    pub(super) fn agrees_with(&self, deck: &Definitions) -> bool {
        self.borrows.iter().all(|(label, address)| deck.address(label) == address.as_deref())
    }

    /// Its source, with whatever it left open closed, so that it cannot swallow the next slide.
    pub(super) fn closed_source(&self) -> Rc<str> {
        match &self.unclosed {
            Some(unclosed) => format!("{}\n{}", self.source, unclosed.closing).into(),
            None => self.source.clone(),
        }
    }

    pub fn backgrounds(&self) -> impl Iterator<Item = &Image> {
        self.images.iter().filter(|image| image.background.is_some())
    }

    /// The link takes the place of its board's, whose own way of being shown is kept.
    pub fn with_board(&self, link: &str) -> Self {
        let source = self.closed_source();
        let old_keys = self.board.iter().flat_map(|board| board.own_keys.iter());
        let kept: String = old_keys.map(|key| format!("&{key}")).collect();
        let line = format!("[Board](#{link}{kept})");
        Self::read(&match board_lines(&source).first() {
            Some(old) => format!("{}{line}{}", &source[..old.start], &source[old.end..]),
            None => format!("{}\n\n{line}", source.trim_end()).trim_start().to_owned(),
        })
    }

    /// Each name must need no escapes.
    pub fn with_pictures(&self, names: &[String]) -> Self {
        let lines: String = names.iter().map(|name| format!("\n\n![]({name})")).collect();
        Self::read(format!("{}{lines}", self.closed_source().trim_end()).trim_start())
    }

    /// The mark goes last, since a heading may be what begins the slide.
    pub fn with_skipped(&self, is_skipped: bool) -> Self {
        let source = self.closed_source().replace(SKIP, "").replace("<!--skip-->", "");
        let source = source.trim_matches('\n');
        if is_skipped { Self::read(&format!("{source}\n\n{SKIP}")) } else { Self::read(source) }
    }

    /// The first heading, board and question have places of their own.
    fn take_block(&mut self, block: Node) {
        if block.is_heading() && self.heading.is_empty() {
            self.title = block.text().replace('\n', " ");
            self.heading = block.children().to_vec();
        } else if let Some(link) = board_link(&block).filter(|_| self.board.is_none()) {
            self.board = Some(SlideBoard::read(link, &mut self.problems));
        } else if let Some(question) = Question::read(&block).filter(|_| self.question.is_none()) {
            match question {
                Ok(question) => self.question = Some(question),
                Err(problem) => {
                    self.problems.push(problem.to_owned());
                    self.blocks.push(block);
                }
            }
        } else {
            self.blocks.push(block);
        }
    }

    /// It is a directive of ours or of Marp's, or else a note for the speaker.
    fn take_comment(&mut self, comment: &str) {
        if let Some(id) = comment.strip_prefix("id:") {
            self.id = Some(id.trim().to_owned());
            return;
        }
        match comment {
            "skip" => self.is_skipped = true,
            "long" => self.is_long = true,
            "still" => self.is_still = true,
            "" | "fit" => {}
            _ if TOOLS_COMMENTS.iter().any(|opening| comment.starts_with(opening)) => {}
            _ => match Directive::in_comment(comment) {
                Some(directives) => {
                    self.omissions.extend(directives.iter().filter_map(Omission::of));
                    self.directives.extend(directives);
                }
                None => self.notes.push(comment.to_owned()),
            },
        }
    }
}

fn number_points(nodes: &mut [Node], count: &mut usize) {
    for node in nodes {
        if let Node::Element(kind, children) = node {
            if let Kind::Item { click: Some(click) } = kind {
                *count += 1;
                *click = *count;
            }
            number_points(children, count);
        }
    }
}

/// The lines that are only a board's link, outside code and comments.
fn board_lines(source: &str) -> Vec<Span> {
    let is_board = |line: &str| {
        let may_be = line.contains("](") || line.contains("://");
        let blocks = || Prose::read(line, &Definitions::default()).blocks;
        may_be && line.contains('#') && blocks().first().and_then(board_link).is_some()
    };
    let boards = lines(source).filter(|(_, line)| is_board(line));
    let mut spans: Vec<_> = boards.map(|(at, line)| at..at + line.trim_end().len()).collect();
    if !spans.is_empty() {
        let literal = literal_blocks(&mask_displayed_formulas(source));
        spans.retain(|span| !is_within(&literal, span.end - 1));
    }
    spans
}

/// Markdown would join a board's line to the point above it.
fn with_boards_apart(source: &str) -> String {
    let Some(board) = board_lines(source).into_iter().next() else { return source.to_owned() };
    format!("{}\n{}\n{}", &source[..board.start], &source[board.clone()], &source[board.end..])
}
