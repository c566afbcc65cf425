//! How the page is being looked at, which decides how much of it is drawn.

use super::Mode;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub is_printing: bool,
    pub is_slide: bool,
}

impl Layout {
    /// Whether the side panels, tables and plots are on screen.
    pub fn shows_details(self) -> bool {
        !self.is_slide && !self.is_presenting && !self.is_embedded
    }

    /// An embedded page keeps the panel of its mode, without which an exercise cannot be done.
    pub fn shows_panel_of(self, mode: Mode) -> bool {
        self.shows_details() || self.is_embedded && !self.is_slide && mode != Mode::Watch
    }
}
