use std::fmt;

/// Input that was refused. Its text names the place, the cause and, where there is one, the mend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
}

#[doc(hidden)]
impl Error {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into() }
    }

    /// Puts a wider place in front: a file, a line, a key.
    pub fn at(self, place: impl fmt::Display) -> Self {
        Self::new(format!("{place}: {}", self.message))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
