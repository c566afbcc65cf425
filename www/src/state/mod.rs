//! All that the page knows, and the one function that changes it. Nothing here touches a browser.

mod comparison;
mod cursor;
mod desk;
mod draft;
mod experiments;
mod lecture;
mod searching;
mod settings;
mod study;
mod tallies;
mod undo;
mod workspace;

use std::rc::Rc;

pub use comparison::{Comparison, Lane};
pub use cursor::{Cursor, Move};
pub use desk::{Desk, DeskAction, View};
pub use draft::{Draft, Edit, MAX_POSITIONS};
pub use experiments::{CensusForm, ExperimentAction, Experiments};
use gaclex::internal::{Order, decode, quoted, read_instance};
use gaclex::{Instance, Variable};
pub use lecture::{Lecture, LectureAction};
pub use searching::{Kind, SearchAction, SearchForm, Searching};
pub use settings::{SPEEDS, Settings, Theme};
pub use study::{Mode, Study, StudyAction, Subject};
pub use tallies::Tallies;
pub use workspace::Workspace;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Share,
    Export,
    Help,
}

#[derive(Clone)]
pub enum Action {
    OpenLink(String),
    OpenFile {
        name: String,
        bytes: Rc<[u8]>,
    },
    /// Leaves the lecture for the Propagate view, at a step of this instance.
    OpenInstance(Rc<Instance>, Move),
    /// Opens the two lines whose order fixed this cell of the matrix.
    OpenPair(usize),
    Show(View),
    ShowLecture,
    Desk(DeskAction),
    Lecture(LectureAction),
    Experiment(ExperimentAction),
    /// A clicker's button: forward or back through the steps, and then the slides.
    Page {
        forward: bool,
    },
    Light(Vec<Variable>),
    Dialog(Option<Dialog>),
    DialogNote(String),
    Notices(Vec<String>),
    Present(bool),
    Printing(bool),
    Settings(Settings),
}

#[derive(Default)]
pub struct State {
    /// The user's own work. The lecture has another desk, so that it disturbs nothing here.
    pub own: Desk,
    pub lecture: Lecture,
    pub in_lecture: bool,
    pub experiments: Experiments,
    pub settings: Settings,
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub is_printing: bool,
    /// The variables under the pointer, in a formula or on the board.
    pub lit: Vec<Variable>,
    pub dialog: Option<Dialog>,
    pub dialog_note: String,
    /// What was wrong with a link or a file.
    pub notices: Vec<String>,
}

impl State {
    pub fn desk(&self) -> &Desk {
        if self.in_lecture { &self.lecture.desk } else { &self.own }
    }

    pub fn desk_mut(&mut self) -> &mut Desk {
        if self.in_lecture { &mut self.lecture.desk } else { &mut self.own }
    }

    pub fn shows_slide(&self) -> bool {
        self.in_lecture && !self.lecture.is_exploring
    }

    /// Whether the side panels, tables and plots are on screen.
    pub fn shows_details(&self) -> bool {
        !self.shows_slide() && !self.is_presenting && !self.is_embedded
    }

    /// An embedded page keeps the panel of its mode, without which an exercise cannot be done.
    pub fn shows_mode(&self) -> bool {
        let is_studying = self.desk().workspace.study.mode != Mode::Watch;
        self.shows_details() || self.is_embedded && !self.shows_slide() && is_studying
    }

    pub fn apply(&mut self, action: Action) {
        let instance = self.desk().workspace.instance().clone();
        match action {
            Action::OpenLink(link) => crate::link::open(self, &link),
            Action::OpenFile { name, bytes } => {
                self.dialog = None;
                match decode(&bytes).and_then(|text| read_instance(&text, MAX_POSITIONS)) {
                    Ok(instance) => self.open_instance(Rc::new(instance), Move::First),
                    Err(error) => self.notices = vec![error.at(quoted(&name)).to_string()],
                }
            }
            Action::OpenInstance(instance, to) => self.open_instance(instance, to),
            Action::OpenPair(cell) => {
                if let Some((instance, step)) = self.desk().searching.frame().pair_behind(cell) {
                    self.open_instance(Rc::new(instance), Move::To(step));
                }
            }
            Action::Show(view) => {
                self.show(false);
                self.own.view = view;
            }
            Action::ShowLecture => {
                self.show(true);
                self.lecture.explore(false);
            }
            Action::Desk(action) => {
                self.dialog = self.dialog.filter(|_| !matches!(action, DeskAction::Example(_)));
                self.lit.clear();
                self.desk_mut().apply(action);
            }
            Action::Lecture(action) if self.in_lecture => self.lecture.apply(action),
            Action::Lecture(_) => {}
            Action::Experiment(action) => {
                let desk = if self.in_lecture { &self.lecture.desk } else { &self.own };
                self.experiments.apply(action, desk);
            }
            Action::Page { forward } if self.shows_slide() => self.lecture.page(forward),
            Action::Page { forward } => self.desk_mut().go(Move::one_step(forward)),
            Action::Light(variables) => self.lit = variables,
            Action::Dialog(dialog) => (self.dialog, self.dialog_note) = (dialog, String::new()),
            Action::DialogNote(note) => self.dialog_note = note,
            Action::Notices(notices) => self.notices = notices,
            Action::Present(is_presenting) => self.is_presenting = is_presenting,
            Action::Printing(is_printing) => self.is_printing = is_printing,
            Action::Settings(settings) => self.settings = settings,
        }
        if !Rc::ptr_eq(&instance, self.desk().workspace.instance()) {
            self.experiments.difference = None;
        }
        self.desk_mut().settle();
    }

    /// Whether [`Self::work`] has anything to do.
    pub fn has_work(&self) -> bool {
        self.experiments.is_running() || self.desk().has_work(self.shows_details())
    }

    /// Does a millisecond or so of the long jobs, so that the caller can keep the page alive.
    pub fn work(&mut self) {
        let shows_details = self.shows_details();
        let desk = if self.in_lecture { &mut self.lecture.desk } else { &mut self.own };
        desk.work(shows_details);
        self.experiments.work(desk);
    }

    fn show(&mut self, lecture: bool) {
        self.desk_mut().is_playing = false;
        self.in_lecture = lecture;
        self.notices.clear();
    }

    fn open_instance(&mut self, instance: Rc<Instance>, to: Move) {
        self.show(false);
        self.own.view = View::Propagate;
        self.own.workspace.edit(Edit::Load(instance));
        self.own.workspace.study.mode = Mode::Watch;
        self.own.workspace.reorder(Order::Leftmost);
        self.own.go(to);
    }
}
