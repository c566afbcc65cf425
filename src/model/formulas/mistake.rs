//! Why the text of an encoding was refused, where, and what would mend it.

use std::fmt;
use std::ops::Range;

use crate::Error;

/// Bytes of the whole text.
pub type Span = Range<usize>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MistakeKind {
    /// It is no formula.
    Syntax,
    /// It could be read two ways.
    Ambiguous,
    /// An index that no position has, or a line that does not fit one position.
    Index,
    /// Out of scope.
    TwoPairs,
    /// Out of scope.
    SecondArray,
    /// It is past a limit.
    TooLarge,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    pub kind: MistakeKind,
    /// It lies within one line, and is empty where something is missing.
    pub span: Span,
    /// Where the span starts. Lines and columns count from 1.
    pub line: usize,
    pub column: usize,
    pub cause: String,
    pub mend: Option<Box<Mend>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mend {
    /// Whole sentences.
    pub advice: String,
    /// The likeliest way to follow it, if one is plain.
    pub edit: Option<Edit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

impl Edit {
    /// `text` is the one in which the mistake was found.
    pub fn applied_to(&self, text: &str) -> String {
        let before = text.get(..self.span.start).unwrap_or(text);
        let after = text.get(self.span.end..).unwrap_or_default();
        format!("{before}{}{after}", self.replacement)
    }
}

impl Mistake {
    /// Its line and column are filled in by [`Self::located`].
    pub(super) fn new(kind: MistakeKind, span: &Span, cause: impl Into<String>) -> Self {
        Self { kind, span: span.clone(), line: 1, column: 1, cause: cause.into(), mend: None }
    }

    pub(super) fn with_advice(self, advice: impl Into<String>) -> Self {
        Self { mend: Some(Box::new(Mend { advice: advice.into(), edit: None })), ..self }
    }

    pub(super) fn with_edit(self, advice: impl Into<String>, span: Span, new: &str) -> Self {
        let edit = Some(Edit { span, replacement: new.to_owned() });
        Self { mend: Some(Box::new(Mend { advice: advice.into(), edit })), ..self }
    }

    pub(super) fn located(self, text: &str) -> Self {
        let before = &text[..self.span.start];
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let on_its_line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        Self { line: breaks + 1, column: on_its_line.chars().count() + 1, ..self }
    }

    pub fn edit(&self) -> Option<&Edit> {
        self.mend.as_ref()?.edit.as_ref()
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        Error::from(self.clone()).fmt(f)
    }
}

impl From<Mistake> for Error {
    fn from(Mistake { line, column, cause, mend, .. }: Mistake) -> Self {
        let error = Self::new(cause).at(format_args!("line {line}, column {column}"));
        match mend {
            Some(mend) => error.with_mend(mend.advice),
            None => error,
        }
    }
}
