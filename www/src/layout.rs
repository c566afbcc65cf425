//! How the page is being looked at, which decides how much of it is drawn.

use yew::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub is_printing: bool,
    pub is_slide: bool,
    /// As narrow as a phone.
    pub is_narrow: bool,
}

impl Layout {
    /// Whether the side panels and the tools are on screen.
    pub fn shows_details(self) -> bool {
        !self.is_slide && !self.is_presenting && !self.is_embedded
    }
}

#[hook]
pub fn use_layout() -> Layout {
    use_context().unwrap_or_default()
}
