//! A slide's Markdown, cut into the parts that go on different pages. Each stays as it was typed.

use std::ops::Range;

use gaclex::unstable::words::joined;
use pulldown_cmark::{Event, Options, Parser, Tag};

use crate::lecture::deck::Slide;

type Span = Range<usize>;

pub struct Source {
    pub before_title: String,
    pub title: String,
    /// All the rest but the board and the questions.
    pub words: String,
    pub questions: Vec<Question>,
}

pub struct Question {
    ask: String,
    choices: Vec<Choice>,
    because: String,
}

struct Choice {
    text: String,
    is_right: bool,
    /// The list under it, which says why it is wrong.
    reasons: String,
}

impl Source {
    pub fn of(slide: &Slide) -> Self {
        // This also closes what the slide left open, which would swallow the next.
        let text = without_our_lines(&slide.with_skipped(false).source, slide);
        let mut source = Self {
            before_title: String::new(),
            title: String::new(),
            words: String::new(),
            questions: Vec::new(),
        };
        let mut copied_to = 0;
        for (tag, span) in blocks(&text) {
            let block = &text[span.clone()];
            let before = &text[copied_to..span.start];
            if matches!(tag, Tag::Heading { .. }) && source.title.is_empty() {
                source.before_title = std::mem::take(&mut source.words) + before;
                source.title = block.to_owned();
            } else if let Some(question) = Question::read(&tag, block) {
                source.words += before;
                source.questions.push(question);
            } else {
                continue;
            }
            copied_to = span.end;
        }
        source.words += &text[copied_to..];
        source
    }
}

impl Question {
    /// Even one that our reader refuses for its ticks, since those would give the answer away.
    fn read(tag: &Tag, block: &str) -> Option<Self> {
        if !matches!(tag, Tag::BlockQuote(_)) {
            return None;
        }
        let text = joined(block.lines().map(unquoted), "\n");
        let is_task_list = |(tag, span): &(Tag, Span)| {
            matches!(tag, Tag::List(_)) && tick(&text[span.clone()]).is_some()
        };
        let (_, list) = blocks(&text).into_iter().find(is_task_list)?;
        let choices = &text[list.clone()];
        let items = starts_at_depth(choices, 1).into_iter();
        Some(Self {
            ask: text[..list.start].trim().to_owned(),
            choices: items.map(|(_, span)| Choice::read(&choices[span])).collect(),
            because: text[list.end..].trim().to_owned(),
        })
    }

    pub fn asked(&self) -> String {
        let choices = self.choices.iter().map(|choice| format!("- {}", choice.text));
        format!("{}\n\n{}", self.ask, joined(choices, "\n"))
    }

    pub fn answered(&self) -> String {
        let choices = joined(self.choices.iter().map(Choice::marked), "\n");
        format!("{}\n\n{choices}\n\n{}", self.ask, self.because)
    }
}

impl Choice {
    fn read(item: &str) -> Self {
        let nested = starts_at_depth(item, 2).into_iter().find(|it| matches!(it.0, Tag::List(_)));
        let end = nested.map_or(item.len(), |(_, span)| span.start);
        let (is_right, text) = match tick(&item[..end]) {
            Some((is_right, span)) => (is_right, &item[span.end..end]),
            None => (false, item[..end].trim_start().split_once(' ').unwrap_or_default().1),
        };
        // `*` would make a point that waits for a click.
        let reason = |line: &str| format!("\n  {}", line.trim().replacen("* ", "- ", 1));
        let reasons = item[end..].trim().lines().map(reason).collect();
        Self { text: joined(text.trim().lines().map(str::trim), " "), is_right, reasons }
    }

    fn marked(&self) -> String {
        let Self { text, reasons, .. } = self;
        if self.is_right {
            format!("- <strong>{text} ✓</strong>{reasons}")
        } else {
            format!("- {text}{reasons}")
        }
    }
}

/// Whether it has nothing but comments.
pub fn shows_nothing(markdown: &str) -> bool {
    let mut parts = markdown.split("<!--");
    let first = parts.next().unwrap_or_default();
    let after_comments = parts.map(|part| part.split_once("-->").map_or(part, |it| it.1));
    after_comments.chain([first]).all(|part| part.trim().is_empty())
}

/// Marp would show the board's line as a dead link, and our comments as notes for the speaker.
fn without_our_lines(source: &str, slide: &Slide) -> String {
    let is_code = |(event, _): &(Event, Span)| matches!(event, Event::Start(Tag::CodeBlock(_)));
    let code: Vec<_> = events(source).filter(is_code).map(|(_, span)| span).collect();
    let mut board = slide.board.as_ref();
    let mut kept = String::new();
    let mut end = 0;
    for line in source.split_inclusive('\n') {
        end += line.len();
        if code.iter().any(|span| span.contains(&(end - 1))) {
            kept += line;
        } else if board.is_some() && line.contains('#') && Slide::read(line).board.as_ref() == board
        {
            board = None;
            kept += "\n";
        } else if !is_our_comment(line) {
            kept += line;
        }
    }
    kept
}

fn is_our_comment(line: &str) -> bool {
    let comment = line.trim().strip_prefix("<!--").and_then(|rest| rest.strip_suffix("-->"));
    let comment = comment.filter(|comment| !comment.contains("-->")).unwrap_or_default().trim();
    comment.starts_with("id:") || ["long", "still"].contains(&comment)
}

fn unquoted(line: &str) -> &str {
    let Some(rest) = line.trim_start().strip_prefix('>') else { return line };
    rest.strip_prefix(' ').unwrap_or(rest)
}

/// The first box of a task list: whether it is ticked, and where it is.
fn tick(markdown: &str) -> Option<(bool, Span)> {
    events(markdown).find_map(|(event, span)| match event {
        Event::TaskListMarker(is_ticked) => Some((is_ticked, span)),
        _ => None,
    })
}

fn events(markdown: &str) -> impl Iterator<Item = (Event<'_>, Span)> {
    Parser::new_ext(markdown, Options::ENABLE_TASKLISTS).into_offset_iter()
}

fn blocks(markdown: &str) -> Vec<(Tag<'_>, Span)> {
    starts_at_depth(markdown, 0)
}

/// The elements that lie inside just `wanted` others.
fn starts_at_depth(markdown: &str, wanted: usize) -> Vec<(Tag<'_>, Span)> {
    let mut found = Vec::new();
    let mut depth = 0;
    for (event, span) in events(markdown) {
        match event {
            Event::Start(tag) => {
                if depth == wanted {
                    found.push((tag, span));
                }
                depth += 1;
            }
            Event::End(_) => depth -= 1,
            _ => {}
        }
    }
    found
}
