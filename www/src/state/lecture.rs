//! A place in a deck, and the desk of the slide that is showing.

use std::rc::Rc;

use gaclex::unstable::explain::picture::Reveal;

use super::{Desk, DeskReader, Move, Part, Shelf, View};
use crate::deck::{Deck, Slide};

/// A clicker would take too long over more steps than this, so it jumps through them.
const MOST_CLICKS: usize = 16;

#[derive(Clone, Copy)]
pub enum LectureAction {
    Open(usize),
    /// To the next slide that is not skipped, or the one before.
    Turn {
        forward: bool,
    },
    /// Between the slide and the full view of its instance.
    ToggleExploring,
    ToggleShortPath,
    Answer(usize),
}

/// How far a presenter has got on one slide.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Progress {
    /// The items that have appeared.
    pub turn: usize,
    pub is_asking: bool,
    pub answer: Option<usize>,
}

#[derive(Clone, PartialEq)]
pub struct Lecture {
    pub shelf: Shelf,
    pub number: usize,
    pub desk: Desk,
    /// What is wrong with the slide.
    pub problems: Vec<String>,
    pub progress: Progress,
    pub is_exploring: bool,
    pub is_editing: bool,
    pub is_short: bool,
    /// The step that the slide's link names.
    first_step: usize,
}

impl Lecture {
    /// It has no slide yet, so that the page need not read a deck to start.
    pub fn closed() -> Self {
        Self {
            shelf: Shelf::default(),
            number: 0,
            desk: Desk::default(),
            problems: Vec::new(),
            progress: Progress::default(),
            is_exploring: false,
            is_editing: false,
            is_short: false,
            first_step: 0,
        }
    }

    pub fn deck(&self) -> Rc<Deck> {
        self.shelf.deck()
    }

    pub fn slide(&self) -> Rc<Slide> {
        self.deck().slides[self.number].clone()
    }

    pub fn open(&mut self, number: usize, read_desk: DeskReader) {
        self.number = number.min(self.deck().slides.len() - 1);
        (self.desk, self.problems) = staged(&self.slide(), read_desk);
        (self.progress, self.is_exploring, self.first_step) =
            (Progress::default(), false, self.desk.cursor().step);
    }

    pub fn apply(&mut self, action: LectureAction, read_desk: DeskReader) {
        match action {
            LectureAction::Open(number) => self.open(number, read_desk),
            LectureAction::Turn { forward } => {
                self.neighbour(forward).into_iter().for_each(|number| self.open(number, read_desk));
            }
            LectureAction::ToggleExploring => self.explore(!self.is_exploring),
            LectureAction::ToggleShortPath => self.is_short = !self.is_short,
            LectureAction::Answer(choice) => {
                self.progress = Progress { is_asking: true, answer: Some(choice), ..self.progress }
            }
        }
    }

    pub fn explore(&mut self, is_exploring: bool) {
        let staging = self.slide().staging.clone();
        self.is_exploring = is_exploring && staging.is_some();
        self.desk.workspace.reveal =
            staging.filter(|_| !is_exploring).map_or(Reveal::All, |staging| staging.reveal());
    }

    pub fn is_on_path(&self, slide: &Slide) -> bool {
        !(slide.is_skipped || self.is_short && slide.is_long)
    }

    pub fn neighbour(&self, forward: bool) -> Option<usize> {
        let deck = self.deck();
        let is_shown = |&number: &usize| self.is_editing || self.is_on_path(&deck.slides[number]);
        if forward {
            (self.number + 1..deck.slides.len()).find(is_shown)
        } else {
            (0..self.number).rfind(is_shown)
        }
    }

    /// Forward goes through the points, the steps, the question and its answer, and then on.
    pub fn page(&mut self, forward: bool, has_turns: bool, read_desk: DeskReader) {
        let (slide, Progress { turn, is_asking, answer }) = (self.slide(), self.progress);
        match (forward, self.next_stop(forward), &slide.question) {
            (false, ..) if answer.is_some() => self.progress.answer = None,
            (false, ..) if is_asking => self.progress.is_asking = false,
            (true, ..) if has_turns && turn < slide.turns => self.progress.turn += 1,
            (_, Some(stop), _) => self.desk.go(stop),
            (false, ..) if has_turns && turn > 0 => self.progress.turn -= 1,
            (true, _, Some(_)) if !is_asking => self.progress.is_asking = true,
            (true, _, Some(question)) if answer.is_none() => {
                self.progress.answer = Some(question.answer);
            }
            _ => {
                let Some(number) = self.neighbour(forward) else { return };
                self.open(number, read_desk);
                if !forward {
                    self.progress.turn = self.slide().turns;
                    self.next_stop(true)
                        .into_iter()
                        .for_each(|_| self.desk.go(Move::To(self.last_stop())));
                }
            }
        }
    }

    /// A search is shown as far as its first solution.
    fn last_stop(&self) -> usize {
        let is_searching = self.desk.view == View::Search && self.desk.part == Part::Steps;
        if is_searching { self.desk.searching.first_result() } else { self.desk.cursor().last }
    }

    /// Where a click takes the board, if anywhere.
    fn next_stop(&self, forward: bool) -> Option<Move> {
        let (slide, step, goal) = (self.slide(), self.desk.cursor().step, self.last_stop());
        slide.staging.as_ref().filter(|staging| staging.has_steps() && !slide.is_still)?;
        let stride = goal.div_ceil(MOST_CLICKS);
        match (forward, self.desk.view == View::Search) {
            _ if if forward { step >= goal } else { step <= self.first_step } => None,
            (_, false) => Some(Move::one_step(forward)),
            (true, _) => Some(Move::To(goal.min(step + stride))),
            (false, _) => Some(Move::To(step.saturating_sub(stride))),
        }
    }
}

/// A slide's desk, and all that is wrong with the slide.
pub fn staged(slide: &Slide, read_desk: DeskReader) -> (Desk, Vec<String>) {
    let Some(staging) = &slide.staging else { return (Desk::default(), slide.problems.clone()) };
    let (mut desk, problems) = read_desk(&staging.link);
    (desk.workspace.reveal, desk.workspace.ring) = (staging.reveal(), staging.ring);
    (desk, [slide.problems.clone(), problems].concat())
}
