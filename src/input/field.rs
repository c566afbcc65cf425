//! What is typed or pasted into one vector's field.

use itertools::Itertools;

use super::comments::without_comment;
use super::declarations::Declared;
use super::line::{Line, split_before_second_label};
use super::markup::plain;
use super::notation::{Row, read_row};
use super::source::numbered_lines;
use super::statement::Statement;
use super::{looks_like_json, minizinc};
use crate::Error;

/// One vector, which may bring its label along.
pub fn read_field(text: &str, declared: &Declared, limit: usize) -> Result<Row, Error> {
    let text = plain(without_comment(text));
    let line = Line::new(1, &text, declared);
    let has_label = line.side().is_some() || line.label.is_some() && !line.is_label_a_cell;
    let body = if has_label { line.body } else { &text };
    match read_row(body, declared, limit) {
        Err(error) if are_tabs_spacing(body) => {
            read_row(&body.replace('\t', " "), declared, limit).map_err(|_| error)
        }
        result => result,
    }
}

/// Typed by hand, a tab may be just a space, unless a cell is empty or could be one number.
fn are_tabs_spacing(text: &str) -> bool {
    let is_gap_in_a_number = |(before, gap, after): (char, char, char)| {
        gap != '\t' && gap.is_whitespace() && before.is_ascii_digit() && after.is_ascii_digit()
    };
    text.contains('\t')
        && !text.contains("\t\t")
        && !text.chars().tuple_windows().any(is_gap_in_a_number)
}

/// Whether text put into one field is meant as a whole instance. Three or more lines of one value
/// each are not: they are a spreadsheet's column.
pub fn holds_two_vectors(text: &str) -> bool {
    if looks_like_json(text) {
        return true;
    }
    let lines = || {
        numbered_lines(text)
            .map(|line| plain(without_comment(line.text)))
            .filter(|line| !line.trim().is_empty())
    };
    let is_one_value = |line: &str| read_row(line, &Declared::new(), 1).is_ok();
    match lines().take(3).count() {
        0 | 1 => lines().any(|line| is_whole_instance(&line)) || minizinc::is_model(text),
        2 => true,
        _ => !lines().all(|line| is_one_value(&line)),
    }
}

fn is_whole_instance(line: &str) -> bool {
    let states_order = !matches!(Statement::find(line), Ok(None));
    let [_, second_vector] = split_before_second_label(line, &Declared::new());
    states_order || !second_vector.is_empty()
}
