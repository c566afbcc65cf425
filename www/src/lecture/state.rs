//! What someone has chosen in the lecture: a deck, a slide, and what they have done on that slide.

use super::deck::{Slide, SlideBoard};
use super::decks::OpenDeck;
use super::editing::Snapshot;
use super::shown::{ShownSlide, SlideScreen};
use super::{Deck, Edit};
use crate::board::Staging;
use crate::derived::{Kept, Memo, Shared};
use crate::saved::{Id, Undo};
use crate::screen::{self, Screen};
use crate::steps::Direction;

#[derive(Clone)]
pub enum Action {
    Open(usize),
    /// To the next slide that is not skipped, or the one before.
    Turn(Direction),
    /// A clicker's button. Points appear one at a time only while presenting.
    Click {
        direction: Direction,
        is_presenting: bool,
    },
    /// To the slide's board, or to the full view of it.
    Screen(screen::Action),
    /// Leaves the slide for the full view of its board.
    Explore,
    /// Comes back from there, and gives the slide its own board again if that was changed.
    Restore,
    Answer(usize),
    ToggleShortPath,
    ToggleEditing,
    /// One of My work, or else ours.
    ShowDeck(Option<Id>),
    Edit(Edit),
}

impl From<screen::Action> for Action {
    fn from(action: screen::Action) -> Self {
        Self::Screen(action)
    }
}

impl From<Edit> for Action {
    fn from(edit: Edit) -> Self {
        Self::Edit(edit)
    }
}

/// How far a presenter has got on one slide.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    /// The points that have appeared.
    pub points: usize,
    pub is_asking: bool,
    pub answer: Option<usize>,
}

/// What has been done on a slide since it was opened.
#[derive(Clone)]
pub(super) struct Visit {
    pub screen: Shared<Screen>,
    /// A copy to explore in the full view, so that the slide keeps its own.
    pub explored: Option<Shared<Screen>>,
    pub progress: Progress,
}

#[derive(Clone, Default)]
pub struct Lecture {
    pub(super) open_deck: OpenDeck,
    /// Until then, it has not been decided which deck it opens on.
    pub(super) has_been_shown: bool,
    pub(super) number: usize,
    pub(super) is_short: bool,
    pub(super) is_editing: bool,
    pub(super) undo: Shared<Undo<Snapshot>>,
    visit: Kept<Shared<Slide>, Visit>,
    screens: Memo<Option<SlideBoard>, SlideScreen>,
}

impl Lecture {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Open(number) => self.open(number),
            Action::Turn(direction) => {
                if let Some(next) = self.neighbour(direction) {
                    self.open(next);
                }
            }
            Action::Click { direction, is_presenting } => self.click(direction, is_presenting),
            Action::Screen(_) if self.slide().board.is_none() => {}
            Action::Screen(action) => self.screen_mut().apply(action),
            Action::Explore => self.explore(),
            Action::Restore => self.restore(),
            Action::Answer(_) if self.shown().is_changed => {}
            Action::Answer(choice) => {
                let progress = &mut self.visit_mut().progress;
                progress.is_asking = true;
                progress.answer = Some(choice);
            }
            Action::ToggleShortPath => self.is_short = !self.is_short,
            Action::ToggleEditing => {
                self.is_editing = !self.is_editing;
                self.open(self.number);
            }
            Action::ShowDeck(id) => {
                if self.has_been_shown && id != self.deck_id() {
                    self.record_for_undo();
                }
                self.show_deck(id);
            }
            Action::Edit(edit) => self.edit(edit),
        }
    }

    pub fn has_been_shown(&self) -> bool {
        self.has_been_shown
    }

    pub fn deck(&self) -> Shared<Deck> {
        self.open_deck.deck()
    }

    pub fn is_ours(&self) -> bool {
        self.open_deck.is_ours()
    }

    pub fn is_editing(&self) -> bool {
        self.is_editing
    }

    pub fn is_exploring(&self) -> bool {
        self.visit().explored.is_some()
    }

    /// The one that is being explored, or else the slide's.
    pub fn screen(&self) -> Shared<Screen> {
        let visit = self.visit();
        visit.explored.unwrap_or(visit.screen)
    }

    pub fn work(&mut self) {
        self.screen_mut().work();
    }

    pub(super) fn slide(&self) -> Shared<Slide> {
        self.deck().slides[self.number].clone()
    }

    pub(super) fn shown(&self) -> ShownSlide {
        ShownSlide::new(self.slide(), self.original(), self.visit())
    }

    pub(super) fn open(&mut self, number: usize) {
        self.number = number.min(self.deck().slides.len() - 1);
        self.visit = Kept::default();
        self.undo.interrupt();
    }

    pub(super) fn show_deck(&mut self, id: Option<Id>) {
        self.open_deck = id.map(OpenDeck::stored).unwrap_or_default();
        self.has_been_shown = true;
        self.number = 0;
        self.visit = Kept::default();
        self.undo.interrupt();
    }

    pub(super) fn is_on_path(&self, slide: &Slide) -> bool {
        !(slide.is_skipped || self.is_short && slide.is_long)
    }

    pub(super) fn neighbour(&self, direction: Direction) -> Option<usize> {
        let deck = self.deck();
        let is_shown = |&number: &usize| self.is_editing || self.is_on_path(&deck.slides[number]);
        match direction {
            Direction::Forward => (self.number + 1..deck.slides.len()).find(is_shown),
            Direction::Back => (0..self.number).rfind(is_shown),
        }
    }

    pub(super) fn explore(&mut self) {
        if self.slide().board.is_some() {
            let mut explored = self.screen();
            explored.apply(screen::Action::Stage(Staging::default()));
            self.visit_mut().explored = Some(explored);
        }
    }

    /// The slide's board as its link has it.
    pub(super) fn original(&self) -> Shared<SlideScreen> {
        self.screens.get(self.slide().board.clone(), |board| SlideScreen::of(board.as_ref()))
    }

    pub(super) fn visit_mut(&mut self) -> &mut Visit {
        let visit = self.visit();
        self.visit.get_or_insert_with(self.slide(), |_| visit)
    }

    pub(super) fn screen_mut(&mut self) -> &mut Screen {
        let visit = self.visit_mut();
        visit.explored.as_mut().unwrap_or(&mut visit.screen)
    }

    fn visit(&self) -> Visit {
        let untouched = || Visit {
            screen: self.original().screen.clone(),
            explored: None,
            progress: Progress::default(),
        };
        self.visit.get(&self.slide()).cloned().unwrap_or_else(untouched)
    }

    fn restore(&mut self) {
        let shown = self.shown();
        let visit = self.visit_mut();
        visit.explored = None;
        if shown.is_changed {
            visit.screen = shown.original.screen.clone();
        }
    }
}
