//! What a view can ask for: an action changes the state, and an effect reaches outside it.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::model::{Encoding, Options, Vector};

use gaclex::unstable::output::Sheet;

use super::{
    DeckAction, DeskAction, Edit, ExperimentAction, Format, LectureAction, Move, SearchAction,
    Settings, StudyAction, View,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Share,
    Export,
    Worksheet,
    Help,
}

#[derive(Clone)]
pub enum Action {
    OpenFile {
        name: String,
        bytes: Rc<[u8]>,
    },
    /// Leaves the lecture for the Propagate view, at a step of this instance.
    OpenInstance(Rc<Instance>, Move),
    /// Opens the two lines whose order fixed this cell of the matrix.
    OpenPair(usize),
    OpenExample(usize),
    SearchWith(std::sync::Arc<Encoding>),
    /// Three or more vectors, as the ordered rows of a matrix.
    OpenChain(Vec<Vector>, Options),
    Show(View),
    ShowLecture,
    Desk(DeskAction),
    Lecture(LectureAction),
    Deck(DeckAction),
    Sheet(Vec<Rc<Instance>>),
    Experiment(ExperimentAction),
    /// A clicker's button: forward or back through the steps, and then the slides.
    Page {
        forward: bool,
    },
    Dialog(Option<Dialog>),
    DialogNote(String),
    Notices(Vec<String>),
    Present(bool),
    Printing(bool),
    Narrow(bool),
    Settings(Settings),
}

#[derive(Clone)]
pub enum Effect {
    Save {
        format: &'static Format,
        has_caption: bool,
    },
    Copy(String),
    Print,
    PrintSheet(Sheet),
    SaveSheet(Sheet),
    SaveDeck,
    /// All of GACLex in one file, with the deck that is showing unless that is ours.
    SaveCopy,
}

/// So that a component can be given a callback for only its own kind of action.
macro_rules! actions_from {
    ($($kind:ty => $wrap:expr),* $(,)?) => {$(
        impl From<$kind> for Action {
            fn from(action: $kind) -> Self {
                $wrap(action).into()
            }
        }
    )*};
}

actions_from! {
    DeskAction => Action::Desk,
    Settings => Action::Settings,
    LectureAction => Action::Lecture,
    DeckAction => Action::Deck,
    ExperimentAction => Action::Experiment,
    Dialog => |dialog| Action::Dialog(Some(dialog)),
    Move => DeskAction::Go,
    Edit => DeskAction::Edit,
    StudyAction => DeskAction::Study,
    SearchAction => DeskAction::Search,
}
