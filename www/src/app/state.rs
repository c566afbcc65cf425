//! All that the page knows, and the one function that changes it. Nothing here touches a browser.

use gaclex::unstable::output::Sheet;

use super::presenter::{self, Presenter};
use super::settings::Settings;
use crate::derived::{Kept, Shared};
use crate::layout::Layout;
use crate::lecture::{self, Deck, Lecture};
use crate::navigation::{Destination, Dialog};
use crate::propagate::Example;
use crate::saved::{self, Id, MyWork};
use crate::screen::{self, Screen, View};
use crate::steps::Direction;
use crate::worksheet::{self, Worksheet};

/// The four views in the bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Screen(View),
    Lecture,
}

impl Tab {
    pub const ALL: [Self; 4] = [
        Self::Screen(View::Propagate),
        Self::Lecture,
        Self::Screen(View::Compare),
        Self::Screen(View::Search),
    ];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Screen(view) => view.name(),
            Self::Lecture => "lecture",
        }
    }
}

#[derive(Clone)]
pub enum Action {
    Show(Tab),
    Navigate(Destination),
    OpenLink(String),
    OpenExample(&'static Example),
    /// To whichever screen is in front: one's own, or a slide's.
    Screen(screen::Action),
    /// Brings the lecture to the front, if it is not.
    Lecture(lecture::Action),
    Worksheet(worksheet::Action),
    Work(saved::Action),
    /// One of My work, in whichever view suits it.
    OpenItem(Id),
    /// A clicker's button.
    Click(Direction),
    CloseDialog,
    /// What came of saving or copying something.
    Tell(String),
    DismissNotices,
    Present(bool),
    Presenter(presenter::Action),
    /// What the browser's next print is to be of, in place of the view.
    PrintSheet(Sheet),
    /// Gives the next print of the deck its notes.
    PrintNotes,
    Printing(bool),
    Narrow(bool),
    Settings(Settings),
}

impl From<Dialog> for Action {
    fn from(dialog: Dialog) -> Self {
        Self::Navigate(dialog.into())
    }
}

impl From<screen::Action> for Action {
    fn from(action: screen::Action) -> Self {
        Self::Screen(action)
    }
}

impl From<presenter::Action> for Action {
    fn from(action: presenter::Action) -> Self {
        Self::Presenter(action)
    }
}

impl From<lecture::Action> for Action {
    fn from(action: lecture::Action) -> Self {
        Self::Lecture(action)
    }
}

/// Where someone is: a view, and in the lecture a deck as it reads now.
type Place = (Tab, Option<Shared<Deck>>);

#[derive(Clone, Default)]
pub struct Page {
    /// One's own. Each slide has another, so that the lecture disturbs nothing here.
    pub(super) screen: Shared<Screen>,
    pub(super) lecture: Shared<Lecture>,
    pub(super) is_in_lecture: bool,
    pub(super) work: MyWork,
    /// The deck that this file holds, if it is an offline copy.
    pub(super) carried_deck: Option<Id>,
    pub(super) worksheet: Worksheet,
    pub(super) printed_sheet: Option<Sheet>,
    pub(super) prints_notes: bool,
    pub(super) presenter: Presenter,
    pub(super) settings: Settings,
    /// Its `is_slide` is not stored.
    pub(super) layout: Layout,
    pub(super) dialog: Option<Dialog>,
    note: Kept<(Place, Option<Dialog>), String>,
    /// What was wrong with a link or a file, with where that was said.
    notices: Kept<Place, Vec<String>>,
}

impl Page {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Show(tab) => self.show(tab),
            Action::Navigate(destination) => self.navigate(destination),
            Action::OpenLink(link) => self.open_link(&link),
            Action::OpenExample(example) => {
                self.dialog = None;
                self.send_to_screen(screen::Action::OpenExample(example));
            }
            Action::Screen(action) => self.send_to_screen(action),
            Action::Lecture(action) => self.send_to_lecture(action),
            Action::Work(action) => self.work.apply(action),
            Action::OpenItem(id) => self.open_item(id),
            Action::Worksheet(action) => self.worksheet.apply(action),
            Action::Click(direction) if self.is_in_lecture => {
                let layout = self.layout();
                self.lecture.apply(lecture::Action::Click { direction, layout });
            }
            Action::Click(direction) => self.screen.apply(screen::Action::Go(direction.into())),
            Action::CloseDialog => self.open_dialog(None),
            Action::Tell(note) => self.note = Kept::new((self.place(), self.dialog), note),
            Action::DismissNotices => self.notify(Vec::new()),
            Action::Present(is_presenting) => self.present(is_presenting),
            Action::Presenter(action) => self.direct(action),
            Action::PrintNotes => self.prints_notes = true,
            Action::PrintSheet(sheet) => self.printed_sheet = Some(sheet),
            Action::Printing(is_printing) => {
                self.layout.is_printing = is_printing;
                self.prints_notes &= is_printing;
                self.printed_sheet.take_if(|_| !is_printing);
            }
            Action::Narrow(is_narrow) => self.layout.is_narrow = is_narrow,
            Action::Settings(settings) => self.settings = settings,
        }
        self.keep();
    }

    pub fn tab(&self) -> Tab {
        if self.is_in_lecture { Tab::Lecture } else { Tab::Screen(self.screen.view()) }
    }

    /// The one in front.
    pub fn screen(&self) -> Shared<Screen> {
        if self.is_in_lecture { self.lecture.screen() } else { self.screen.clone() }
    }

    pub fn layout(&self) -> Layout {
        Layout { is_slide: self.is_in_lecture && !self.lecture.is_exploring(), ..self.layout }
    }

    pub fn notices(&self) -> &[String] {
        self.notices.get(&self.place()).map_or(&[], Vec::as_slice)
    }

    pub fn note(&self) -> Option<&String> {
        self.note.get(&(self.place(), self.dialog))
    }

    /// That of the exercise on screen, so that a worksheet can be made again.
    pub fn worksheet_seed(&self) -> u32 {
        self.screen().propagate().exercise.map_or(1, |exercise| exercise.seed)
    }

    /// Whether [`Self::advance_job`] has anything to do.
    pub fn has_job(&self) -> bool {
        self.screen().has_job()
    }

    /// Does a millisecond or so of the long jobs, so that the caller can keep the page alive.
    pub fn advance_job(&mut self) {
        if self.is_in_lecture { self.lecture.advance_job() } else { self.screen.advance_job() }
    }

    pub(super) fn show(&mut self, tab: Tab) {
        self.send_to_screen(screen::Action::Pause);
        self.notices = Kept::default();
        self.is_in_lecture = tab == Tab::Lecture;
        match tab {
            Tab::Screen(view) => self.screen.apply(screen::Action::Show(view)),
            Tab::Lecture if !self.lecture.has_been_shown() => {
                let own = self.own_deck();
                self.lecture.apply(lecture::Action::ShowDeck(own));
                self.keep();
            }
            Tab::Lecture if self.lecture.is_exploring() => {
                self.lecture.apply(lecture::Action::Restore);
            }
            Tab::Lecture => {}
        }
    }

    pub(super) fn open_dialog(&mut self, dialog: Option<Dialog>) {
        self.dialog = dialog;
        self.note = Kept::default();
    }

    pub(super) fn notify(&mut self, notices: Vec<String>) {
        self.notices = Kept::new(self.place(), notices);
    }

    fn place(&self) -> Place {
        (self.tab(), self.is_in_lecture.then(|| self.lecture.deck()))
    }

    fn send_to_lecture(&mut self, action: lecture::Action) {
        if !self.is_in_lecture {
            self.show(Tab::Lecture);
        }
        self.dialog = None;
        self.lecture.apply(action);
    }

    fn send_to_screen(&mut self, action: screen::Action) {
        if self.is_in_lecture {
            self.lecture.apply(action.into());
        } else {
            self.screen.apply(action);
        }
    }
}
