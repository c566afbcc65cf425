//! Where a feature can send the reader, outside itself. The root takes them there.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::Instance;
use gaclex::unstable::model::{Encoding, Options, Vector};
use yew::prelude::*;

use crate::browser::files::OpenedFile;
use crate::steps::Move;

#[derive(Clone)]
pub enum Destination {
    /// The Propagate view, at a step of this instance.
    Instance(Rc<Instance>, Move),
    /// Three or more vectors, as the ordered rows of a matrix in Search.
    Rows(Vec<Vector>, Options),
    /// Search, with this encoding beside the paper's.
    Race(Arc<Encoding>),
    /// Whichever view suits what the files hold. Several are a deck and its pictures.
    Files(Vec<OpenedFile>),
    Dialog(Dialog),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    /// These five are Share & export, by where this is going.
    Link,
    Slides(SlideTool),
    CoursePage,
    Paper,
    Solver,
    Worksheet,
    MyWork,
    SlideList,
    Help,
}

/// What someone's slides are made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlideTool {
    PowerPoint,
    Beamer,
    Reveal,
    Marp,
    /// The page's own Lecture view.
    Lecture,
}

impl From<Dialog> for Destination {
    fn from(dialog: Dialog) -> Self {
        Self::Dialog(dialog)
    }
}

pub type Navigator = Callback<Destination>;

#[hook]
pub fn use_navigator() -> Navigator {
    use_context().unwrap_or_default()
}
