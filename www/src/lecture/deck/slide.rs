//! One slide. It keeps its source, so that what was typed is saved as it was typed.

use std::rc::Rc;

use super::prose::Prose;
use super::{Kind, Node, Question, SlideBoard};

const SKIP: &str = "<!-- skip -->";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    pub source: Rc<str>,
    /// Its name in links.
    pub id: Option<String>,
    pub title: String,
    pub blocks: Vec<Node>,
    /// How many items appear one at a time.
    pub points: usize,
    pub board: Option<SlideBoard>,
    pub question: Option<Question>,
    pub notes: Vec<String>,
    pub is_skipped: bool,
    /// Left out of the short path.
    pub is_long: bool,
    /// Its words are about the step of its link, so a clicker leaves the board there.
    pub is_still: bool,
    pub problems: Vec<String>,
}

impl Slide {
    pub fn blank() -> Self {
        Self::read("# A new slide\n\n* A first point")
    }

    pub fn read(source: &str) -> Self {
        let mut slide = Self { source: source.into(), ..Self::default() };
        let markdown = slide.take_comments(source);
        let prose = Prose::read(&with_boards_apart(&markdown));
        slide.points = prose.points;
        for block in prose.blocks {
            slide.take_block(block);
        }
        slide
    }

    /// Its own way of showing the board is kept.
    pub fn with_board(&self, link: &str) -> Self {
        let (boards, others): (Vec<_>, Vec<_>) = self.source.lines().partition(|it| is_board(it));
        let keys =
            boards.iter().flat_map(|line| line.trim_end().trim_end_matches(')').split(['#', '&']));
        let kept: String =
            keys.filter(|key| SlideBoard::owns(key)).map(|key| format!("&{key}")).collect();
        Self::read(&format!("{}\n\n[Board](#{link}{kept})", others.join("\n").trim_end()))
    }

    pub fn with_skipped(&self, is_skipped: bool) -> Self {
        let source = self.source.replace(SKIP, "");
        let source = source.trim_start();
        if is_skipped { Self::read(&format!("{SKIP}\n{source}")) } else { Self::read(source) }
    }

    /// The first heading, board and question have places of their own.
    fn take_block(&mut self, block: Node) {
        if block.is(&Kind::Heading) && self.title.is_empty() {
            self.title = block.text();
        } else if let Some(link) = board_link(&block).filter(|_| self.board.is_none()) {
            self.board = Some(SlideBoard::read(link, &mut self.problems));
        } else if let Some(question) = Question::read(&block).filter(|_| self.question.is_none()) {
            match question {
                Ok(question) => self.question = Some(question),
                Err(problem) => self.problems.push(problem.to_owned()),
            }
        } else {
            self.blocks.push(block);
        }
    }

    /// Returns the rest.
    fn take_comments(&mut self, source: &str) -> String {
        let mut markdown = String::new();
        let mut rest = source;
        while let Some((before, after)) = rest.split_once("<!--") {
            let Some((comment, after)) = after.split_once("-->") else {
                self.problems.push("A comment is never closed. End it with -->.".to_owned());
                break;
            };
            self.take_comment(comment.trim());
            markdown += before;
            rest = after;
        }
        markdown + rest
    }

    /// It is a directive, or else a note for the speaker.
    fn take_comment(&mut self, comment: &str) {
        if let Some(id) = comment.strip_prefix("id:") {
            self.id = Some(id.trim().to_owned());
            return;
        }
        match comment {
            "skip" => self.is_skipped = true,
            "long" => self.is_long = true,
            "still" => self.is_still = true,
            marps_own if marps_own.starts_with('_') => {}
            note => self.notes.push(note.to_owned()),
        }
    }
}

fn is_board(line: &str) -> bool {
    line.contains('#') && Prose::read(line).blocks.first().and_then(board_link).is_some()
}

/// Markdown would join a board's line to the point above it.
fn with_boards_apart(markdown: &str) -> String {
    let apart = |line| if is_board(line) { format!("\n{line}\n\n") } else { format!("{line}\n") };
    markdown.lines().map(apart).collect()
}

/// A paragraph that is only a link of the page's, whatever its address before the `#`.
fn board_link(block: &Node) -> Option<&str> {
    let is_address = |text: &str| text.contains("://") && !text.contains(char::is_whitespace);
    let address = match block.children() {
        _ if !block.is(&Kind::Paragraph) => return None,
        [Node::Element(Kind::Link(address), _)] => address,
        [Node::Text(text)] if is_address(text) => text,
        _ => return None,
    };
    let (page, keys) = address.split_once('#')?;
    (page.is_empty() || keys.contains('=')).then_some(keys)
}
