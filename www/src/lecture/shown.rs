//! The slide as it stands, worked out from what was chosen. Nothing stores this.

use super::deck::{Question, Slide, SlideBoard};
use super::state::{SlideProgress, Visit};
use crate::derived::Shared;
use crate::propagate::Mode;
use crate::screen::{Action, Screen};

/// What a slide's link opens.
#[derive(Default)]
pub struct SlideScreen {
    pub screen: Shared<Screen>,
    /// What was wrong with the link.
    pub problems: Vec<String>,
}

impl SlideScreen {
    pub fn of(board: Option<&SlideBoard>) -> Self {
        let Some(board) = board else { return Self::default() };
        let (mut screen, problems) = Screen::of_link(&board.link);
        screen.apply(Action::Stage(board.staging()));
        Self { screen: screen.into(), problems }
    }
}

pub struct ShownSlide {
    pub slide: Shared<Slide>,
    pub original: Shared<SlideScreen>,
    pub screen: Shared<Screen>,
    /// Whether the board is no longer the one that the words and the question are about.
    pub is_changed: bool,
    /// Whether it is in a mode of its own, as it is once a value has been asked about.
    pub has_other_mode: bool,
    pub progress: SlideProgress,
}

impl ShownSlide {
    pub(super) fn new(slide: Shared<Slide>, original: Shared<SlideScreen>, visit: Visit) -> Self {
        let Visit { screen, progress, .. } = visit;
        let has_left_its_step = slide.is_still && screen.cursor() != original.screen.cursor();
        let is_changed = slide.board.is_some()
            && (has_left_its_step || !screen.asks_the_same_as(&original.screen));
        let has_other_mode = screen.mode() != original.screen.mode();
        Self { slide, original, screen, is_changed, has_other_mode, progress }
    }

    pub fn can_be_restored(&self) -> bool {
        self.is_changed || self.has_other_mode
    }

    /// Its steps are the learner's to find.
    pub fn is_for_practice(&self) -> bool {
        self.original.screen.mode().is_some_and(Mode::is_practice)
    }

    /// The question, while its key still holds.
    pub fn open_question(&self) -> Option<&Question> {
        self.slide.question.as_ref().filter(|_| !self.is_changed)
    }

    pub fn problems(&self) -> impl Iterator<Item = &String> {
        self.slide.problems.iter().chain(&self.original.problems)
    }
}
