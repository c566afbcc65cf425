//! What a presenter has asked of the screen, apart from the slide itself.

use super::state::Page;
use crate::lecture;

#[derive(Clone, Copy)]
pub enum Action {
    Blank(bool),
    TypeDigit(u32),
    GoToTyped,
    ForgetTyped,
    Speaker(bool),
    /// The browser has left full screen, as it does when a second window opens.
    LeaveFullScreen,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Presenter {
    pub is_blank: bool,
    /// The number of a slide, as far as it has been typed.
    pub typed: Option<usize>,
    pub has_speaker_window: bool,
}

/// No deck has more slides than this has digits for.
const TYPED_BELOW: usize = 10_000;

impl Page {
    pub(super) fn present(&mut self, is_presenting: bool) {
        self.layout.is_presenting = is_presenting;
        if !is_presenting {
            self.presenter = Presenter::default();
        }
    }

    pub(super) fn direct(&mut self, action: Action) {
        let presenter = &mut self.presenter;
        match action {
            Action::Blank(is_blank) => presenter.is_blank = is_blank,
            Action::TypeDigit(digit) => {
                let before = presenter.typed.unwrap_or(0);
                presenter.typed = Some((10 * before + digit as usize) % TYPED_BELOW);
            }
            Action::GoToTyped => {
                if let Some(number) = presenter.typed.take() {
                    self.lecture.apply(lecture::Action::Open(number.saturating_sub(1)));
                }
            }
            Action::ForgetTyped => presenter.typed = None,
            Action::Speaker(is_open) => presenter.has_speaker_window = is_open,
            Action::LeaveFullScreen if presenter.has_speaker_window => {}
            Action::LeaveFullScreen => self.present(false),
        }
    }
}
