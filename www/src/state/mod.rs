//! All that the page knows, and the one function that changes it. Nothing here touches a browser.

mod action;
mod attempt;
mod choosing;
mod comparison;
mod cursor;
mod desk;
mod draft;
mod experiments;
mod export;
mod gesture;
mod layout;
mod lecture;
mod search_form;
mod searching;
mod settings;
mod shared;
mod shelf;
mod stories;
mod study;
mod swapping;
mod tallies;
mod typing;
mod undo;
mod workshop;
mod workspace;

use std::rc::Rc;

pub use action::{Action, Dialog, Effect};
pub use attempt::{Answer, Attempt};
pub use comparison::{Comparison, Lane};
pub use cursor::{Cursor, Move};
pub use desk::{Desk, DeskAction, DeskReader, Part, View};
pub use draft::{Draft, Edit, MAX_POSITIONS};
pub use experiments::{CensusForm, ExperimentAction, Experiments};
pub use export::{FORMATS, Format, figures};
use gaclex::unstable::engine::Order;
use gaclex::unstable::input::{Declared, decode, read_text};
use gaclex::unstable::model::{Options, Vector};
use gaclex::unstable::search::Problem;
use gaclex::unstable::words::{joined, quoted};
pub use gesture::{Deed, Gesture, Hand, Purpose};
pub use layout::Layout;
pub use lecture::{Lecture, LectureAction, Progress, staged};
pub use search_form::{Kind, SearchForm};
pub use searching::{SearchAction, Searching};
pub use settings::{SPEEDS, Settings, Theme};
pub use shared::Shared;
pub use shelf::{DeckAction, Shelf, Showing, broken_slides};
pub use stories::{Shown, TREE_KEY, score};
pub use study::{Feedback, Mode, Study, StudyAction, Subject};
pub use swapping::Swapping;
pub use tallies::Tallies;
pub use typing::{Field, Remarks, WHERE};
pub use workshop::{Challenge, Workshop};
pub use workspace::Workspace;

use gaclex::unstable::output::Sheet;
use gaclex::{Error, Instance};

use crate::content::EXAMPLES;
use crate::deck::Deck;

pub struct State {
    read_desk: DeskReader,
    /// The user's own work. The lecture has another desk, so that it disturbs nothing here.
    pub own: Desk,
    pub lecture: Lecture,
    pub in_lecture: bool,
    pub is_lecture_closed: bool,
    /// One's own instances for a worksheet, and the part of it that is being printed.
    pub sheet: Vec<Rc<Instance>>,
    pub printed_sheet: Option<Sheet>,
    /// The part of the Search view to come back to.
    search_part: Part,
    pub experiments: Shared<Experiments>,
    pub settings: Settings,
    pub is_presenting: bool,
    pub is_embedded: bool,
    pub is_printing: bool,
    pub is_narrow: bool,
    pub dialog: Option<Dialog>,
    pub dialog_note: String,
    /// What was wrong with a link or a file.
    pub notices: Vec<String>,
}

impl State {
    pub fn new(read_desk: DeskReader) -> Self {
        Self {
            read_desk,
            own: Desk::default(),
            lecture: Lecture::closed(),
            in_lecture: false,
            is_lecture_closed: true,
            sheet: Vec::new(),
            printed_sheet: None,
            search_part: Part::Swap,
            experiments: Shared::default(),
            settings: Settings::default(),
            is_presenting: false,
            is_embedded: false,
            is_printing: false,
            is_narrow: false,
            dialog: None,
            dialog_note: String::new(),
            notices: Vec::new(),
        }
    }

    pub fn desk(&self) -> &Desk {
        if self.in_lecture { &self.lecture.desk } else { &self.own }
    }

    pub fn desk_mut(&mut self) -> &mut Desk {
        if self.in_lecture { &mut self.lecture.desk } else { &mut self.own }
    }

    pub fn shows_slide(&self) -> bool {
        self.in_lecture && !self.lecture.is_exploring
    }

    pub fn sheet_seed(&self) -> u32 {
        self.desk().workspace.study.exercise.map_or(1, |exercise| exercise.seed)
    }

    pub fn layout(&self) -> Layout {
        let Self { is_presenting, is_embedded, is_printing, is_narrow, .. } = *self;
        Layout { is_presenting, is_embedded, is_printing, is_narrow, is_slide: self.shows_slide() }
    }

    pub fn apply(&mut self, action: Action) {
        let instance = self.desk().workspace.instance().clone();
        if self.own.view == View::Search {
            self.search_part = self.own.part;
        }
        match action {
            Action::OpenFile { name, bytes } => {
                self.dialog = None;
                if let Err(error) = self.open_file(&name, &bytes) {
                    self.notices = vec![error.at(quoted(&name)).to_string()];
                }
            }
            Action::OpenInstance(instance, to) => self.open_draft(Draft::new(instance), to),
            Action::OpenPair(cell) => {
                if let Some((instance, step)) = self.desk().searching.frame().pair_behind(cell) {
                    self.open_draft(Draft::new(Rc::new(instance)), Move::To(step));
                }
            }
            Action::SearchWith(encoding) => {
                self.apply(Action::Show(View::Search));
                self.own.part = Part::Race;
                self.apply(
                    SearchAction::Pose(Problem {
                        encoding,
                        ..Part::Race.story().unwrap_or_default()
                    })
                    .into(),
                );
            }
            Action::Show(view) => {
                self.show(false);
                let part = if view == View::Search { self.search_part } else { Part::Steps };
                (self.own.view, self.own.part) = (view, part);
            }
            Action::OpenChain(vectors, options) => self.open_chain(&vectors, options),
            Action::ShowLecture => {
                self.show(true);
                if std::mem::take(&mut self.is_lecture_closed) {
                    self.lecture.open(0, self.read_desk);
                }
                self.lecture.explore(false);
            }
            Action::OpenExample(number) => {
                let example = (self.read_desk)(EXAMPLES[number].link).0.workspace;
                self.desk_mut().is_playing = false;
                self.desk_mut().workspace.take_over(&example, number);
                self.dialog = None;
            }
            Action::Desk(action) => self.desk_mut().apply(action),
            Action::Lecture(action) if self.in_lecture => {
                self.lecture.apply(action, self.read_desk);
            }
            Action::Lecture(_) => {}
            Action::Deck(action) => {
                self.apply(Action::ShowLecture);
                self.apply(Action::Dialog(None));
                self.notices = self.lecture.edit(action, self.read_desk);
            }
            Action::Sheet(instances) => self.sheet = instances,
            Action::Experiment(action) => {
                let desk = if self.in_lecture { &self.lecture.desk } else { &self.own };
                self.experiments.apply(action, desk);
            }
            Action::Page { forward } if self.shows_slide() => {
                self.lecture.page(forward, self.is_presenting, self.read_desk);
            }
            Action::Page { forward } => self.desk_mut().go(Move::one_step(forward)),
            Action::Dialog(dialog) => (self.dialog, self.dialog_note) = (dialog, String::new()),
            Action::DialogNote(note) => self.dialog_note = note,
            Action::Notices(notices) => self.notices = notices,
            Action::Present(is_presenting) => self.is_presenting = is_presenting,
            Action::Printing(is_printing) => {
                (self.is_printing, self.printed_sheet) =
                    (is_printing, self.printed_sheet.filter(|_| is_printing));
            }
            Action::Narrow(is_narrow) => self.is_narrow = is_narrow,
            Action::Settings(settings) => self.settings = settings,
        }
        if !Rc::ptr_eq(&instance, self.desk().workspace.instance()) {
            self.experiments.difference = None;
        }
        self.desk_mut().settle();
    }

    /// Whether [`Self::work`] has anything to do.
    pub fn has_work(&self) -> bool {
        self.experiments.is_running() || self.desk().has_work()
    }

    /// Does a millisecond or so of the long jobs, so that the caller can keep the page alive.
    pub fn work(&mut self) {
        let desk = if self.in_lecture { &mut self.lecture.desk } else { &mut self.own };
        desk.work();
        if self.experiments.is_running() {
            self.experiments.work(desk);
        }
    }

    fn show(&mut self, lecture: bool) {
        self.desk_mut().is_playing = false;
        self.in_lecture = lecture;
        self.notices.clear();
    }

    fn open_file(&mut self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        let text = decode(bytes)?;
        let read = read_text(&text, &Declared::new(), MAX_POSITIONS);
        if Deck::is_declared_by(&text)
            || name.ends_with(".md") && (self.in_lecture || read.is_err() && !text.contains('|'))
        {
            self.apply(DeckAction::Replace(Rc::new(Deck::read(&text)?)).into());
        } else if let Some((vectors, options)) = read.as_ref().ok().and_then(typing::chain_in) {
            self.open_chain(&vectors, options);
        } else {
            let unequal = |error: Error| {
                Error::new(error.to_string().replace("with “prefix”", "by pasting them in a field"))
            };
            self.open_draft(Draft::of_reading(read?).map_err(unequal)?, Move::First);
        }
        Ok(())
    }

    fn open_chain(&mut self, vectors: &[Vector], options: Options) {
        self.show(false);
        (self.own.view, self.own.part) = (View::Search, Part::Chain);
        let problem = Problem {
            strict: options.strict,
            descending: options.is_mirrored,
            ..Part::Chain.story().unwrap_or_default()
        };
        let start = joined(vectors, "\n").into();
        self.own.searching.apply(SearchAction::Pose(problem.clone()));
        self.own
            .searching
            .apply(SearchAction::Fill(SearchForm { start, ..SearchForm::of(&problem) }));
    }

    fn open_draft(&mut self, draft: Draft, to: Move) {
        self.show(false);
        (self.own.view, self.own.part) = (View::Propagate, Part::Steps);
        self.own.workspace.replace(draft, None);
        self.own.workspace.study.mode = Mode::Watch;
        self.own.workspace.reorder(Order::Leftmost);
        self.own.go(to);
    }
}
