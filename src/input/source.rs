//! From a text to the lines that are left without its comments, markup and declarations.

use std::borrow::Cow;

use super::comments::split_comment;
use super::declarations::{Declared, take_declarations};
use super::line::{Line, split_before_second_label};
use super::markup::plain;
use super::statement::Statement;
use super::{MAX_VECTORS, too_long};
use crate::Error;
use crate::model::Relation;

/// A line, or a part of one. Lines count from 1.
pub struct Numbered<T> {
    pub number: usize,
    pub text: T,
}

pub fn numbered_lines(text: &str) -> impl Iterator<Item = Numbered<&str>> {
    let lines = text
        .lines()
        .flat_map(|line| line.trim_end_matches('\r').split(['\r', '\u{2028}', '\u{85}']));
    (1..).zip(lines).map(|(number, text)| Numbered { number, text })
}

pub struct Source<'a> {
    /// What is not blank or a comment, in the plain notation.
    code: Vec<Numbered<Cow<'a, str>>>,
    /// Only those that might state an order. Each starts with its mark.
    comments: Vec<Numbered<&'a str>>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str, limit: usize) -> Result<Self, Error> {
        let mut source = Self { code: Vec::new(), comments: Vec::new() };
        for Numbered { number, text } in numbered_lines(text) {
            let (code, comment) = split_comment(text);
            if comment.contains("lex") {
                source.comments.push(Numbered { number, text: comment });
            }
            if !code.trim().is_empty() {
                source.code.push(Numbered { number, text: plain(code) });
            }
            if source.code.len() > limit + MAX_VECTORS {
                return Err(too_long(limit));
            }
        }
        Ok(source)
    }

    /// Adds the declarations to `declared`, and returns all else.
    pub fn lines(&self, declared: &mut Declared) -> Result<Vec<Line<'_>>, Error> {
        // A name may be used above its declaration, so these are all read first.
        let mut rests = Vec::new();
        for &Numbered { number, ref text } in &self.code {
            let rest = without_declarations(text, declared)
                .map_err(|error| error.at(format_args!("line {number}")))?;
            rests.push(Numbered { number, text: rest });
        }
        let mut lines = Vec::new();
        for rest in rests {
            let parts = split_before_second_label(rest.text, declared).into_iter();
            lines.extend(
                parts.filter(|it| !it.is_empty()).map(|it| Line::new(rest.number, it, declared)),
            );
        }
        Ok(lines)
    }

    /// The number of the first line whose comment states an order other than `used`.
    pub fn comment_against(&self, used: Relation) -> Option<usize> {
        let states_another = |comment: &str| match Statement::find(&plain(comment[1..].trim())) {
            Ok(Some(statement)) => statement.is_explicit && statement.relation != used,
            _ => false,
        };
        let comment = self.comments.iter().find(|comment| states_another(comment.text))?;
        Some(comment.number)
    }
}

/// Declarations stand at the start of a line, or after its `where`.
fn without_declarations<'a>(mut line: &'a str, declared: &mut Declared) -> Result<&'a str, Error> {
    if let Some((statement, declarations)) = line.split_once(" where ")
        && take_declarations(declarations, declared)?.is_empty()
    {
        line = statement;
    }
    let rest = take_declarations(line, declared)?;
    let declares_nothing = rest.len() == line.trim().len();
    let has_cells = !rest.is_empty() || line.contains('\t');
    // Only a line that declared nothing keeps its leading empty cells.
    Ok(if declares_nothing && has_cells { line } else { rest })
}
