//! The words and signs of a MiniZinc model.

use crate::Error;
use crate::words::quoted;

const TWO_LETTER_SIGNS: [&str; 8] = ["..", "<=", ">=", "::", "\\/", "/\\", "->", "<-"];

#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    rest: &'a str,
    pub line: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { rest: text, line: 1 };
        tokens.skip(0);
        tokens
    }

    /// Empty at the end.
    pub fn peek(&self) -> &'a str {
        let is_wordy = |letter: char| letter.is_alphanumeric() || letter == '_';
        let length = match self.rest.chars().next() {
            None => 0,
            Some('"') => self.rest[1..].find('"').map_or(1, |end| end + 2),
            Some(first) if is_wordy(first) => {
                self.rest.find(|letter| !is_wordy(letter)).unwrap_or(self.rest.len())
            }
            _ if TWO_LETTER_SIGNS.iter().any(|sign| self.rest.starts_with(sign)) => 2,
            Some(first) => first.len_utf8(),
        };
        &self.rest[..length]
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.skip(token.len());
        token
    }

    /// Takes `token` if it is next, and returns whether it was.
    pub fn eats(&mut self, token: &str) -> bool {
        let is_next = self.peek() == token;
        if is_next {
            self.take();
        }
        is_next
    }

    pub fn expect(&mut self, token: &str) -> Result<(), Error> {
        if self.eats(token) { Ok(()) } else { Err(self.too_much()) }
    }

    pub fn refuse(&self, cause: &str) -> Error {
        Error::new(cause).at(format_args!("line {}", self.line))
    }

    pub fn too_much(&self) -> Error {
        let here = match self.rest.lines().next() {
            Some(line) => format!("{} is more than", quoted(line)),
            None => "the model ends too soon for what".to_owned(),
        };
        self.refuse(&format!(
            "{here} is read of MiniZinc: \
             literal declarations, one lex constraint and solve satisfy."
        ))
    }

    /// `length` bytes, and then white space and comments.
    fn skip(&mut self, length: usize) {
        let mut rest = self.rest[length..].trim_start();
        while let Some(after) = after_comment(rest) {
            rest = after.trim_start();
        }
        // The end of the model is on the line of its last token.
        if !rest.is_empty() {
            let skipped = &self.rest[..self.rest.len() - rest.len()];
            self.line += skipped.matches('\n').count();
        }
        self.rest = rest;
    }
}

/// `None` if `text` starts with no comment.
fn after_comment(text: &str) -> Option<&str> {
    let end = if text.starts_with('%') {
        "\n"
    } else if text.starts_with("/*") {
        "*/"
    } else {
        return None;
    };
    Some(text.split_once(end).map_or("", |(_, after)| after))
}
