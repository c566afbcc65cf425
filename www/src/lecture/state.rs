//! What someone has chosen in the lecture: a deck, a slide, and what they have done on that slide.

use std::rc::Rc;

use super::deck::{Slide, SlideBoard};
use super::decks::OpenDeck;
use super::editing::{Snapshot, Typing};
use super::shown::{ShownSlide, SlideScreen};
use super::{Deck, Edit, RoomQuestion};
use crate::board::SlideDisplay;
use crate::derived::{Kept, Memo, Shared};
use crate::layout::Layout;
use crate::saved::{Id, Undo};
use crate::screen::{self, Screen};
use crate::steps::Direction;

const MAX_REMEMBERED: usize = 50;

#[derive(Clone)]
pub enum Action {
    Open(usize),
    /// To the next slide that is not skipped, or the one before.
    Turn(Direction),
    /// A clicker's button, or Next on a phone.
    Click {
        direction: Direction,
        layout: Layout,
    },
    /// To the slide's board, or to the full view of it.
    Screen(screen::Action),
    /// Leaves the slide for the full view of its board.
    Explore,
    /// Comes back from there, or from a change on the slide, to the slide as it was.
    Restore,
    Ask(RoomQuestion),
    Answer(usize),
    ToggleShortPath,
    ToggleEditing,
    /// One of My work, or else ours.
    ShowDeck(Option<Id>),
    /// Lets pictures be fetched from this host.
    AllowHost(Rc<str>),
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
pub struct SlideProgress {
    /// The points that have appeared.
    pub points: usize,
    pub is_asking: bool,
    pub answer: Option<usize>,
}

/// What has been done on a slide since it was opened.
#[derive(Clone)]
pub(super) struct Visit {
    pub screen: Shared<Screen>,
    /// The screen before the latest action that found the slide as it should be.
    pub unchanged: Shared<Screen>,
    /// A copy to explore in the full view, so that the slide keeps its own.
    pub explored: Option<Shared<Screen>>,
    pub progress: SlideProgress,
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
    pub(super) typing: Kept<(Shared<Deck>, usize), Typing>,
    pub(super) allowed_hosts: Vec<Rc<str>>,
    visit: Kept<Shared<Slide>, Visit>,
    /// The latest slides that were left, so that going back finds them as they were.
    left: Vec<(Shared<Slide>, Visit)>,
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
            Action::Click { direction, layout } => self.click(direction, layout),
            Action::Screen(action) => self.send_to_screen(action),
            Action::Ask(question) => self.ask(question),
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
            Action::AllowHost(host) => self.allowed_hosts.push(host),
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

    pub fn advance_job(&mut self) {
        self.screen_mut().advance_job();
    }

    pub(super) fn slide(&self) -> Shared<Slide> {
        self.deck().slides[self.number].clone()
    }

    pub(super) fn shown(&self) -> ShownSlide {
        ShownSlide::new(self.slide(), self.original(), self.visit())
    }

    pub(super) fn open(&mut self, number: usize) {
        self.remember_visit();
        self.number = number.min(self.deck().slides.len() - 1);
        self.visit = Kept::default();
        self.typing = Kept::default();
        self.undo.interrupt();
    }

    /// Returns whether it is as it was left.
    pub(super) fn reopen(&mut self, number: usize) -> bool {
        self.open(number);
        let slide = self.slide();
        let left = self.left.iter().find(|(other, _)| *other == slide);
        self.visit = Kept::of(slide, left.map(|(_, visit)| visit.clone()));
        left.is_some()
    }

    fn remember_visit(&mut self) {
        let Some(slide) = self.deck().slides.get(self.number).cloned() else { return };
        self.left.retain(|(other, _)| *other != slide);
        if let Some(visit) = self.visit.get(&slide) {
            self.left.insert(0, (slide, Visit { explored: None, ..visit.clone() }));
            self.left.truncate(MAX_REMEMBERED);
        }
    }

    pub(super) fn send_to_screen(&mut self, action: screen::Action) {
        if !self.is_exploring() {
            let shown = self.shown();
            if shown.slide.board.is_none() {
                return;
            }
            if !shown.can_be_restored() {
                self.visit_mut().unchanged = shown.screen;
            }
        }
        self.screen_mut().apply(action);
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

    /// A slide with no board is explored on the paper's example.
    pub(super) fn explore(&mut self) {
        let mut explored = self.screen();
        explored.apply(screen::Action::Stage(SlideDisplay::default()));
        self.visit_mut().explored = Some(explored);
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
            unchanged: self.original().screen.clone(),
            explored: None,
            progress: SlideProgress::default(),
        };
        self.visit.get(&self.slide()).cloned().unwrap_or_else(untouched)
    }

    pub(super) fn restore(&mut self) {
        let shown = self.shown();
        let visit = self.visit_mut();
        visit.explored = None;
        if shown.can_be_restored() {
            visit.screen = visit.unchanged.clone();
        }
    }
}
