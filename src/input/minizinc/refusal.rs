//! Why a model is not read, and at which token.

use winnow::stream::Offset;

use crate::Error;
use crate::words::quoted;

const UNREAD_ITEMS: [&str; 5] = ["include", "predicate", "function", "enum", "test"];

pub type Read<'a, T> = Result<T, Refusal<'a>>;

pub enum Refusal<'a> {
    /// What starts here may well be MiniZinc, but is not read.
    TooMuch(&'a str),
    Because(&'a str, String),
}

pub fn refuse<'a, T>(token: &'a str, cause: impl ToString) -> Read<'a, T> {
    Err(Refusal::Because(token, cause.to_string()))
}

impl<'a> Refusal<'a> {
    pub fn too_large(token: &'a str) -> Self {
        Self::Because(token, "the model is too large. Give the two vectors as text.".to_owned())
    }

    /// The item that begins at `start` could be read only as far as `rest`.
    pub fn of_item(start: &'a str, rest: &[&'a str]) -> Self {
        match rest.first().copied() {
            None => Self::Because(start, "the model ends inside this item.".to_owned()),
            Some(next @ ("constraint" | "solve" | "array" | "output")) => {
                Self::Because(start, format!("this item has not ended before the next “{next}”."))
            }
            Some(_) if UNREAD_ITEMS.contains(&start) => Self::TooMuch(start),
            Some(stop) => Self::TooMuch(stop),
        }
    }

    /// `text` is the model, of which the token is a slice.
    pub fn in_model(self, text: &str) -> Error {
        let (Self::TooMuch(token) | Self::Because(token, _)) = self;
        let (before, rest) = text.split_at(token.offset_from(&text));
        let cause = match self {
            Self::Because(_, cause) => cause,
            Self::TooMuch(_) => format!(
                "{} is more than is read of MiniZinc: declarations, bounds on single variables, \
                 one lex constraint and solve satisfy.",
                quoted(rest.lines().next().unwrap_or_default())
            ),
        };
        Error::new(cause).at(format_args!("line {}", before.matches('\n').count() + 1))
    }
}
