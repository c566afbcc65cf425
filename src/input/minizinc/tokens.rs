//! The words and signs of a MiniZinc model.

use crate::Error;
use crate::words::quoted;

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
            _ if ["..", "<=", ">=", "::", "\\/", "/\\", "->", "<-"]
                .iter()
                .any(|sign| self.rest.starts_with(sign)) =>
            {
                2
            }
            Some(first) => first.len_utf8(),
        };
        &self.rest[..length]
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.skip(token.len());
        token
    }

    pub fn eats(&mut self, token: &str) -> bool {
        (self.peek() == token).then(|| self.take()).is_some()
    }

    pub fn expect(&mut self, token: &str) -> Result<(), Error> {
        if self.eats(token) { Ok(()) } else { Err(self.too_much()) }
    }

    pub fn refuse(&self, cause: &str) -> Error {
        Error::new(cause).at(format_args!("line {}", self.line))
    }

    pub fn too_much(&self) -> Error {
        let here = self
            .rest
            .lines()
            .next()
            .map_or("the model ends too soon for what".to_owned(), |line| {
                format!("{} is more than", quoted(line))
            });
        self.refuse(&format!("{here} is read of MiniZinc: literal declarations, one lex constraint and solve satisfy."))
    }

    /// `length` bytes, and then white space and comments.
    fn skip(&mut self, length: usize) {
        let mut rest = self.rest[length..].trim_start();
        while let Some(end) =
            if rest.starts_with('%') { Some("\n") } else { rest.starts_with("/*").then_some("*/") }
        {
            rest = rest.split_once(end).map_or("", |(_, after)| after.trim_start());
        }
        self.line += self.rest[..self.rest.len() - rest.len()].matches('\n').count()
            * usize::from(!rest.is_empty());
        self.rest = rest;
    }
}
