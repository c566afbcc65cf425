//! Reading what people bring. The page, the command and JavaScript all come through here.

mod decode;
mod document;
mod json;
mod notation;
mod token;

pub use decode::decode;
pub use document::{holds_two_vectors, read_field};
pub use json::looks_like_json;
#[cfg(feature = "js")]
pub(crate) use json::read_object;
pub use notation::read_vector;

use crate::Error;
use crate::engine::Trace;
use crate::model::{Instance, MAX_POSITIONS};
use crate::words::grouped;

impl Instance {
    /// Reads two vectors in the notation, under A ≤lex B.
    ///
    /// ```
    /// assert!(gaclex::Instance::new("2 {1,3,4} 1..5", "0..2 1 _").is_ok());
    ///
    /// let error = gaclex::Instance::new("0 5..1", "0 0").unwrap_err();
    /// assert!(error.to_string().starts_with("A: position 2: the range “5..1” runs backwards"));
    /// ```
    pub fn new(a: &str, b: &str) -> Result<Self, Error> {
        let read = |text, name| read_field(text, MAX_POSITIONS).map_err(|error| error.at(name));
        Self::from_vectors(read(a, "A")?, read(b, "B")?)
    }

    /// Reads the contents of a file: two lines of notation, a table from a spreadsheet, or JSON,
    /// in UTF-8 or UTF-16.
    ///
    /// ```
    /// use gaclex::Instance;
    ///
    /// let text = Instance::parse("A: 0 1 _\nB: 0 _ _")?;
    /// let json = Instance::parse(r#"{ "a": "01_", "b": [0, [0, 1], [0, 1]] }"#)?;
    /// assert_eq!(text, json);
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn parse(contents: impl AsRef<[u8]>) -> Result<Self, Error> {
        let instance = read_instance(&decode(contents.as_ref())?, MAX_POSITIONS)?;
        check_choices(&instance).map(|()| instance)
    }
}

/// Whether a choice can be made is known only by propagating up to it.
pub fn check_choices(instance: &Instance) -> Result<(), Error> {
    if instance.choices.is_empty() { Ok(()) } else { Trace::consuming(instance.clone()).map(drop) }
}

/// Reads an instance in any text form, with at most `limit` positions. Its choices are not tried.
pub fn read_instance(text: &str, limit: usize) -> Result<Instance, Error> {
    let text = unfenced(text);
    if looks_like_json(text) { json::read(text, limit) } else { document::read(text, limit) }
}

/// The inside of a Markdown code block, with its lines still numbered as they were.
fn unfenced(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| {
        inside.trim_start_matches(|letter: char| letter.is_ascii_alphabetic())
    })
}

pub fn too_long(limit: usize) -> Error {
    Error::new(format!(
        "there are more than {} positions, which is the limit. Use shorter vectors.",
        grouped(limit)
    ))
}
