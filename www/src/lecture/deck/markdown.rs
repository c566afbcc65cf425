//! The Markdown parser, with Marp's rules for maths laid over it.
//!
//! The parser would read a formula's `=` as a heading's underline, and its `*` as emphasis. So it
//! is given a copy of the text, of the same length, in which each formula is masked. A displayed
//! formula becomes `<? … ?>`, which is a block that ends only at its closing mark, as `$$` does.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

pub const OPTIONS: Options =
    Options::ENABLE_TASKLISTS.union(Options::ENABLE_TABLES).union(Options::ENABLE_STRIKETHROUGH);
/// Punctuation, as `$` is, but with no meaning.
const FILLER: u8 = b'%';
/// Two are nearly always enough.
const MAX_ROUNDS: usize = 8;

pub type Span = Range<usize>;

pub fn events(text: &str) -> impl Iterator<Item = (Event<'_>, Span)> {
    Parser::new_ext(text, OPTIONS).into_offset_iter()
}

/// Each line with its newline, and where it starts.
pub fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.split_inclusive('\n').scan(0, |next, line| {
        let start = *next;
        *next += line.len();
        Some((start, line))
    })
}

/// The blocks whose lines are not Markdown: code, HTML, and masked formulas.
pub fn literal_blocks(text: &str) -> Vec<Span> {
    let is_literal =
        |event: &Event| matches!(event, Event::Start(Tag::CodeBlock(_) | Tag::HtmlBlock));
    events(text).filter(|(event, _)| is_literal(event)).map(|(_, span)| span).collect()
}

/// The spans are in order, and apart.
pub fn is_within(spans: &[Span], at: usize) -> bool {
    let next = spans.partition_point(|span| span.end <= at);
    spans.get(next).is_some_and(|span| span.contains(&at))
}

/// A displayed formula runs from a line that starts with `$$` to one that ends with it.
pub fn mask_displayed_formulas(text: &str) -> String {
    let mut masked = text.to_owned();
    if !text.contains("$$") {
        return masked;
    }
    // Only the parser knows whether a `$$` is in code, and a formula that is not yet masked can
    // mislead it about what follows. Each round is right about at least one more formula.
    for _ in 0..MAX_ROUNDS {
        let next = mask_again(text, &masked);
        if next == masked {
            break;
        }
        masked = next;
    }
    masked
}

fn mask_again(text: &str, masked: &str) -> String {
    let mut literal = Vec::new();
    let mut containers: Vec<Span> = Vec::new();
    for (event, span) in events(masked) {
        let is_outermost = containers.last().is_none_or(|last| last.end <= span.start);
        match event {
            Event::Start(Tag::Item | Tag::BlockQuote(_)) if is_outermost => containers.push(span),
            Event::Start(Tag::HtmlBlock) if text[span.clone()].trim_start().starts_with("$$") => {}
            Event::Start(Tag::CodeBlock(_) | Tag::HtmlBlock) => literal.push(span),
            _ => {}
        }
    }
    let mut bytes = text.as_bytes().to_vec();
    let mut masked_to = 0;
    for (start, line) in lines(text) {
        let indent = line.len() - without_containers(line).len();
        let opening = start + indent;
        let opens = line[indent..].starts_with("$$");
        if !opens || start < masked_to || is_within(&literal, opening) {
            continue;
        }
        let is_nested = indent > 0 && is_within(&containers, opening);
        let (end, is_closed) = formula_end(text, opening + 2, is_nested);
        for byte in bytes[opening..end].iter_mut().filter(|byte| **byte == b'?') {
            *byte = FILLER;
        }
        bytes[opening..opening + 2].copy_from_slice(b"<?");
        if bytes.get(opening + 2) == Some(&b'>') {
            bytes[opening + 2] = FILLER;
        }
        if is_closed {
            bytes[end - 2..end].copy_from_slice(b"?>");
        }
        masked_to = end;
    }
    String::from_utf8(bytes).expect("only ASCII was replaced")
}

/// What follows the marks of the quotations and items that a line is in.
fn without_containers(mut line: &str) -> &str {
    loop {
        line = line.trim_start_matches([' ', '\t', '>']);
        let after_number = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
        let marks =
            if after_number.len() < line.len() { &['.', ')'][..] } else { &['-', '+', '*'] };
        match after_number.strip_prefix(marks) {
            Some(rest) if rest.starts_with([' ', '\t']) => line = rest,
            _ => return line,
        }
    }
}

/// Where the formula whose TeX starts at `from` ends, and whether it ends with `$$`.
fn formula_end(text: &str, from: usize, is_nested: bool) -> (usize, bool) {
    for (start, line) in lines(&text[from..]) {
        if is_nested && start > 0 && !line.starts_with([' ', '\t', '>', '\n']) {
            return (from + start, false);
        }
        if line.trim_end().ends_with("$$") {
            return (from + start + line.trim_end().len(), true);
        }
    }
    (text.len(), false)
}

/// Returns the masked text, and the formulas with their `$` signs.
pub fn mask_inline_formulas(text: String) -> (String, Vec<Span>) {
    if !text.contains('$') {
        return (text, Vec::new());
    }
    let mut formulas = Vec::new();
    let mut dollars = Vec::new();
    let mut words_end = 0;
    let mut is_in_code = false;
    for (event, span) in events(&text) {
        if is_inline(&event) {
            if matches!(event, Event::Text(_)) && !is_in_code {
                dollars.extend(span.clone().filter(|&at| text.as_bytes()[at] == b'$'));
            }
            words_end = words_end.max(span.end);
        } else {
            is_in_code = matches!(event, Event::Start(Tag::CodeBlock(_)));
            pair_dollars(&text.as_bytes()[..words_end], &dollars, &mut formulas);
            dollars.clear();
        }
    }
    let mut bytes = text.into_bytes();
    for formula in &formulas {
        bytes[formula.clone()].fill(FILLER);
    }
    (String::from_utf8(bytes).expect("whole characters were replaced"), formulas)
}

fn is_inline(event: &Event) -> bool {
    let end = match event {
        Event::Start(tag) => tag.to_end(),
        Event::End(end) => *end,
        Event::Rule | Event::Html(_) => return false,
        _ => return true,
    };
    use TagEnd::{Emphasis, Image, Link, Strikethrough, Strong};
    matches!(end, Emphasis | Strong | Strikethrough | Link | Image)
}

/// A formula has no space just inside its signs, and no digit just after, so prices stay text.
fn pair_dollars(text: &[u8], dollars: &[usize], formulas: &mut Vec<Span>) {
    let is_sign = |at: usize| {
        let backslashes = text[..at].iter().rev().take_while(|&&byte| byte == b'\\');
        text[at] == b'$' && backslashes.count() % 2 == 0
    };
    let is_space = |at: usize| matches!(text[at], b' ' | b'\t');
    let mut read_to = 0;
    for &opening in dollars {
        if opening < read_to || !is_sign(opening) {
            continue;
        }
        let Some(closing) = (opening + 1..text.len()).find(|&at| is_sign(at)) else { return };
        let is_price = text.get(closing + 1).is_some_and(u8::is_ascii_digit);
        if closing == opening + 1 {
            read_to = closing + 1;
        } else if !is_space(opening + 1) && !is_space(closing - 1) && !is_price {
            read_to = closing + 1;
            formulas.push(opening..read_to);
        }
    }
}
