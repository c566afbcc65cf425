//! Reading what people bring. The page, the command and JavaScript all come through here.

mod cells;
mod columns;
mod comments;
mod declarations;
mod decode;
mod document;
mod field;
mod foreign;
mod header;
mod json;
mod line;
mod markup;
mod minizinc;
mod notation;
mod order;
mod reading;
mod rows;
mod source;
mod statement;
mod titles;
mod token;
mod vectors;

pub use declarations::{Declared, read_declarations};
pub use decode::decode;
pub use field::{holds_two_vectors, read_field};
pub use json::looks_like_json;
#[cfg(feature = "js")]
pub(crate) use json::read_object;
pub use notation::read_vector;
pub use reading::Reading;

use crate::Error;
use crate::engine::Trace;
use crate::model::{Instance, MAX_POSITIONS};
use crate::words::grouped;

/// What a rule of a grammar gives. Whoever asked for it words the refusal.
type Parsed<T> = winnow::Result<T, winnow::error::EmptyError>;

/// More vectors than this are not even offered as a matrix.
const MAX_VECTORS: usize = 100;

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
        Ok(read_pair([a, b], &Declared::new())?.checked()?.instance)
    }

    /// The same, where the vectors may also hold the variables that `names` declares, and may
    /// hold one more than once.
    ///
    /// ```
    /// let instance = gaclex::Instance::with_names("x, y in 1..3", "x y", "2 x")?;
    /// let trace = gaclex::propagate(&instance);
    /// assert_eq!(trace.domain(gaclex::Variable::B(2)).map(|x| x.max()), Some(2));
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn with_names(names: &str, a: &str, b: &str) -> Result<Self, Error> {
        Ok(read_pair([a, b], &read_declarations(names)?)?.checked()?.instance)
    }

    /// Reads the contents of a file: text, a table from a spreadsheet, a small MiniZinc model or
    /// JSON, in UTF-8 or UTF-16. JSON can give every option.
    ///
    /// ```
    /// use gaclex::Instance;
    ///
    /// let text = Instance::parse("A: 0 1 _\nB: 0 _ _")?;
    /// let json = Instance::parse(r#"{ "a": "01_", "b": [0, [0, 1], [0, 1]] }"#)?;
    /// assert_eq!(text, json);
    ///
    /// let named = Instance::parse("x, y in 1..3\n[y, x] >lex [x, 3]")?;
    /// assert!(gaclex::propagate(&named).conflict().is_none());
    /// # Ok::<(), gaclex::Error>(())
    /// ```
    pub fn parse(contents: impl AsRef<[u8]>) -> Result<Self, Error> {
        Ok(Self::parse_with_notices(contents)?.0)
    }

    /// The same, with a sentence for each thing that may not have been read as it was meant.
    pub fn parse_with_notices(contents: impl AsRef<[u8]>) -> Result<(Self, Vec<String>), Error> {
        let text = decode(contents.as_ref())?;
        let reading = read_text(&text, &Declared::new(), MAX_POSITIONS)?.checked()?;
        let notices = reading.notices();
        check_choices(&reading.instance)?;
        Ok((reading.instance, notices))
    }
}

/// Whether a choice can be made is known only by propagating up to it.
pub fn check_choices(instance: &Instance) -> Result<(), Error> {
    if !instance.choices.is_empty() {
        Trace::consuming(instance.clone())?;
    }
    Ok(())
}

/// Reads any text form, with at most `limit` positions. The caller adds its options, and checks it.
pub fn read_text(text: &str, declared: &Declared, limit: usize) -> Result<Reading, Error> {
    let text = unfenced(text.trim_start_matches('\u{feff}'));
    if looks_like_json(text) {
        json::read(text, declared, limit)
    } else if let Some(refusal) = foreign::own_output(text) {
        Err(refusal)
    } else if minizinc::is_model(text) {
        minizinc::read(text, limit)
    } else {
        document::read(text, declared.clone(), limit)
            .map_err(|error| foreign::program(text).unwrap_or(error))
    }
}

pub fn read_pair([a, b]: [&str; 2], declared: &Declared) -> Result<Reading, Error> {
    let read =
        |text, name| read_field(text, declared, MAX_POSITIONS).map_err(|error| error.at(name));
    Ok(Reading::of([read(a, "A")?, read(b, "B")?]))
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
