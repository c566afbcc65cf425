use std::fmt;

/// Input that was refused. Its text names the place, the cause and, where there is one, the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// Boxed, since the readers return a `Result` for every position.
    parts: Box<Parts>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    kind: ErrorKind,
    /// From the narrowest to the widest.
    places: Vec<String>,
    cause: String,
    mend: Option<String>,
}

/// What code may ask of an error. Its words are for people only.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// A name stands where a value should, and has no domain.
    UndeclaredName,
    /// A and B differ in length, and that was not allowed.
    UnequalLengths,
    /// An encoding for bits was given wider domains.
    NotBits,
    /// One that no caller treats specially.
    Other,
}

#[doc(hidden)]
impl Error {
    pub fn new(cause: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Other, cause)
    }

    pub fn of_kind(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let parts = Parts { kind, places: Vec::new(), cause: cause.into(), mend: None };
        Self { parts: Box::new(parts) }
    }

    pub fn kind(&self) -> ErrorKind {
        self.parts.kind
    }

    /// Puts a wider place in front: a file, a line, a key.
    pub fn at(mut self, place: impl fmt::Display) -> Self {
        self.parts.places.push(place.to_string());
        self
    }

    /// Closes with `mend`, a whole sentence of advice, in place of any earlier mend.
    pub fn with_mend(mut self, mend: impl Into<String>) -> Self {
        self.parts.mend = Some(mend.into());
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for place in self.parts.places.iter().rev() {
            write!(f, "{place}: ")?;
        }
        f.write_str(&self.parts.cause)?;
        match &self.parts.mend {
            Some(mend) => write!(f, " {mend}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}
