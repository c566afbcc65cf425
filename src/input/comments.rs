//! Telling a comment from a spreadsheet's `#N/A` or `50 %`, which must not shorten a vector.

use super::cells::{DELIMITERS, is_separator};

/// Only this many marks on a line are tried, since each try reads the rest of it.
const MAX_MARKS: usize = 100;

/// The line, and its comment with the mark.
pub fn split_comment(line: &str) -> (&str, &str) {
    let is_comment = |&(at, mark): &(usize, &str)| {
        let before = &line[..at];
        let after = &line[at + 1..];
        if mark == "#" { !is_error_cell(before, after) } else { !is_percentage(before, after) }
    };
    let mut marks = line.match_indices(['#', '%']).take(MAX_MARKS);
    let start = marks.find(is_comment).map_or(line.len(), |(at, _)| at);
    line.split_at(start)
}

pub fn without_comment(line: &str) -> &str {
    let (code, _) = split_comment(line);
    code
}

/// In every language, such a cell is one word straight after the `#`, and no prose follows it.
fn is_error_cell(before: &str, after: &str) -> bool {
    let word_end = after.find(|letter| is_separator(letter) || letter == '"');
    let (word, rest) = after.split_at(word_end.unwrap_or(after.len()));
    let is_next_a_cell =
        rest.starts_with([';', '\t', '"']) || rest.starts_with(',') && !rest.starts_with(", ");
    let is_prose =
        !is_next_a_cell && rest.trim_start_matches(is_separator).starts_with(char::is_alphabetic);
    let is_rule =
        word.bytes().all(|byte| byte == b'#') && before.trim().is_empty() && !is_next_a_cell;
    let is_between_cells = is_next_a_cell && before.ends_with(DELIMITERS);
    let looks_like_one =
        !word.contains(char::is_lowercase) || word.contains('/') || word.ends_with(['!', '?']);
    !word.is_empty() && !is_prose && !is_rule && (looks_like_one || is_between_cells)
}

fn is_percentage(before: &str, after: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let has_words = !after.starts_with(DELIMITERS) && after.contains(char::is_alphabetic);
    before.ends_with(is_digit)
        || !has_words && (before.trim_end().ends_with(is_digit) || after.starts_with(is_digit))
}
