//! How the page is being looked at, which decides how much of it is drawn.

use super::Mode;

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

    /// Presented, embedded or on a slide, a page keeps the panel of its mode, which is what one was looking at.
    pub fn shows_panel_of(self, mode: Mode) -> bool {
        self.shows_details() || mode != Mode::Watch
    }
}
