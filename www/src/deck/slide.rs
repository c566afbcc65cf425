//! One slide. It keeps its source, so that what was typed is saved as it was typed.

use std::rc::Rc;

use super::{Kind, Node, Staging, prose};

const SKIP: &str = "<!-- skip -->";

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub ask: String,
    pub choices: Vec<String>,
    pub answer: usize,
    pub because: String,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Slide {
    pub source: Rc<str>,
    /// Its name in links.
    pub id: Option<String>,
    pub title: String,
    pub blocks: Vec<Node>,
    /// How many items appear one at a time.
    pub turns: usize,
    pub staging: Option<Staging>,
    pub question: Option<Question>,
    pub notes: Vec<String>,
    pub is_skipped: bool,
    /// Left out of the short path.
    pub is_long: bool,
    /// A clicker leaves its board at the step of its link.
    pub is_still: bool,
    pub problems: Vec<String>,
}

impl Slide {
    pub fn blank(link: Option<&str>) -> Self {
        let slide = Self::read("# A new slide\n\n* A first point");
        link.map_or(slide.clone(), |link| slide.with_board(link))
    }

    pub fn read(source: &str) -> Self {
        let mut slide = Self { source: source.into(), ..Self::default() };
        let markdown = slide.take_comments(source);
        let blocks;
        (blocks, slide.turns) = prose::read(&with_boards_apart(&markdown));
        for block in blocks {
            if block.is(&Kind::Heading) && slide.title.is_empty() {
                slide.title = block.text();
            } else if let Some(link) = board_link(&block).filter(|_| slide.staging.is_none()) {
                let (staging, problems) = Staging::read(link);
                slide.staging = Some(staging);
                slide.problems.extend(problems);
            } else if let Some(question) = question(&block).filter(|_| slide.question.is_none()) {
                slide.question =
                    question.map_err(|problem| slide.problems.push(problem.to_owned())).ok();
            } else {
                slide.blocks.push(block);
            }
        }
        slide
    }

    /// Its own way of showing the board is kept.
    pub fn with_board(&self, link: &str) -> Self {
        let (boards, others): (Vec<_>, Vec<_>) =
            self.source.lines().partition(|line| is_board(line));
        let keys =
            boards.iter().flat_map(|line| line.trim_end().trim_end_matches(')').split(['#', '&']));
        let kept: String = keys
            .filter(|key| {
                ["picture=", "constraints=", "ring="].iter().any(|own| key.starts_with(own))
            })
            .map(|key| format!("&{key}"))
            .collect();
        Self::read(&format!("{}\n\n[Board](#{link}{kept})", others.join("\n").trim_end()))
    }

    pub fn with_skipped(&self, is_skipped: bool) -> Self {
        let source = self.source.replace(SKIP, "");
        Self::read(&if is_skipped {
            format!("{SKIP}\n{}", source.trim_start())
        } else {
            source.trim_start().to_owned()
        })
    }

    /// A comment is a directive, or else a note for the speaker. Returns the rest.
    fn take_comments(&mut self, source: &str) -> String {
        let (mut markdown, mut rest) = (String::new(), source);
        while let Some((before, after)) = rest.split_once("<!--") {
            let Some((comment, after)) = after.split_once("-->") else {
                self.problems.push("A comment is never closed. End it with -->.".to_owned());
                break;
            };
            (markdown, rest) = (markdown + before, after);
            match comment.trim() {
                "skip" => self.is_skipped = true,
                "long" => self.is_long = true,
                "still" => self.is_still = true,
                comment if comment.starts_with("id:") => {
                    self.id = Some(comment["id:".len()..].trim().to_owned());
                }
                // One of Marp's own.
                comment if comment.starts_with('_') => {}
                note => self.notes.push(note.to_owned()),
            }
        }
        markdown + rest
    }
}

fn is_board(line: &str) -> bool {
    line.contains('#') && prose::read(line).0.first().and_then(board_link).is_some()
}

/// Markdown would join a board's line to the point above it.
fn with_boards_apart(markdown: &str) -> String {
    let apart = |line| if is_board(line) { format!("\n{line}\n\n") } else { format!("{line}\n") };
    markdown.lines().map(apart).collect()
}

/// A paragraph that is only a link of the page's, whatever its address before the `#`.
fn board_link(block: &Node) -> Option<&str> {
    let address = match (block.is(&Kind::Paragraph), block.children()) {
        (true, [Node::Element(Kind::Link(address), _)]) => address,
        (true, [Node::Text(address)])
            if address.contains("://") && !address.contains(char::is_whitespace) =>
        {
            address
        }
        _ => return None,
    };
    let (page, keys) = address.split_once('#')?;
    (page.is_empty() || keys.contains('=')).then_some(keys)
}

/// A quotation with a task list in it.
fn question(block: &Node) -> Option<Result<Question, &'static str>> {
    let parts = block.is(&Kind::Quote).then(|| block.children())?;
    let tick = |item: &Node| {
        item.children()
            .iter()
            .flat_map(|child| [child].into_iter().chain(child.children()))
            .find_map(|node| if let Node::Tick(is_ticked) = node { Some(*is_ticked) } else { None })
    };
    let at =
        parts.iter().position(|part| part.children().iter().any(|item| tick(item).is_some()))?;
    let (items, words) = (parts[at].children(), |parts: &[Node]| {
        parts.iter().map(Node::text).collect::<Vec<_>>().join(" ")
    });
    let right: Vec<_> = (0..items.len()).filter(|&item| tick(&items[item]) == Some(true)).collect();
    Some(match right[..] {
        [answer] => Ok(Question {
            ask: words(&parts[..at]),
            choices: items.iter().map(Node::text).collect(),
            answer,
            because: words(&parts[at + 1..]),
        }),
        _ => Err("Its question needs exactly one right choice, marked [x]."),
    })
}
