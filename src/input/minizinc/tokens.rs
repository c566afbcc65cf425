//! The words, signs and strings of a model. Each is a slice of its text, and so knows its line.

use winnow::Parser;
use winnow::combinator::{alt, fail, opt, repeat, terminated};
use winnow::token::{none_of, rest, take, take_till, take_until, take_while};

use crate::input::Parsed;
use crate::input::cells::is_wordy;

const TWO_LETTER_SIGNS: [&str; 11] =
    ["..", "<=", ">=", "==", "!=", "++", "::", "\\/", "/\\", "->", "<-"];

/// How deeply brackets and strings may nest.
pub const MAX_DEPTH: usize = 20;

/// They end early at a string that is never closed, and leave it in `text`.
pub fn tokens<'a>(text: &mut &'a str) -> impl Iterator<Item = &'a str> {
    blanks(text).ok();
    std::iter::from_fn(move || opt(terminated(token, blanks)).parse_next(text).ok()?)
}

fn token<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    if text.starts_with('"') {
        return string(text, 0);
    }
    let sign = take(2usize).verify(|sign| TWO_LETTER_SIGNS.contains(sign));
    alt((take_while(1.., is_wordy), sign, take(1usize))).parse_next(text)
}

fn blanks(text: &mut &str) -> Parsed<()> {
    let line_comment = ('%', take_till(0.., '\n'));
    let block_comment = ("/*", alt((terminated(take_until(0.., "*/"), "*/"), rest)));
    let space = take_while(1.., char::is_whitespace);
    repeat(0.., alt((space.void(), line_comment.void(), block_comment.void()))).parse_next(text)
}

/// It may hold expressions, as in `"\(join(";", x))"`.
fn string<'a>(text: &mut &'a str, depth: usize) -> Parsed<&'a str> {
    let expression = ('\\', |text: &mut &'a str| bracketed(text, depth + 1));
    let escape = ('\\', none_of('('));
    let part = alt((expression.void(), escape.void(), none_of(['"', '\\', '\n']).void()));
    ('"', repeat::<_, _, (), _, _>(0.., part), '"').take().parse_next(text)
}

fn bracketed<'a>(text: &mut &'a str, depth: usize) -> Parsed<&'a str> {
    if depth > MAX_DEPTH {
        return fail(text);
    }
    let part = alt((
        |text: &mut &'a str| string(text, depth),
        |text: &mut &'a str| bracketed(text, depth + 1),
        take_till(1.., ['"', '(', ')']),
    ));
    ('(', repeat::<_, _, (), _, _>(0.., part), ')').take().parse_next(text)
}
