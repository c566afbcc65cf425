//! The methods that can be compared, by name, so that one's own is always its present text.

use gaclex::unstable::compare::Method;

use crate::encoding::OwnEncodings;

/// As in links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MethodName(pub(super) &'static str);

impl MethodName {
    pub const ALPHA: Self = Self("alpha");
    pub const AND: Self = Self("and");

    pub fn of(method: &Method) -> Self {
        Self(method.name())
    }

    /// The paper's encoding stands in for one's own until there is one.
    pub fn method(self, encodings: &OwnEncodings) -> Method {
        let mut offered = offered(encodings);
        let place = offered.iter().position(|method| Self::of(method) == self);
        offered.swap_remove(place.unwrap_or(0))
    }
}

/// Those that are built in, and the one in the editor.
pub fn offered(encodings: &OwnEncodings) -> Vec<Method> {
    let own = encodings.in_editor().map(|own| Method::Clauses(own.encoding().clone()));
    Method::all().chain(own).collect()
}
