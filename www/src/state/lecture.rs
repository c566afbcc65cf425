//! A place in the lecture, and the desk of the slide that is showing.

use super::{Desk, DeskReader, Move, Part, View};
use crate::content::{SLIDES, Slide};

/// A clicker would take too long over more steps than this, so it jumps through them.
const MOST_CLICKS: usize = 16;

#[derive(Clone, Copy)]
pub enum LectureAction {
    Open(usize),
    /// Between the slide and the full view of its instance.
    ToggleExploring,
    Answer(&'static str),
}

#[derive(Clone)]
pub struct Lecture {
    read_desk: DeskReader,
    pub number: usize,
    pub desk: Desk,
    pub is_exploring: bool,
    /// Whether a presenter has moved on from the slide's points to its question.
    pub is_asking: bool,
    pub answer: Option<&'static str>,
}

impl Lecture {
    pub fn at(number: usize, read_desk: DeskReader) -> Self {
        let mut desk = read_desk(SLIDES[number].link);
        desk.workspace.hides_alpha = SLIDES[number].hide_alpha;
        Self { read_desk, number, desk, is_exploring: false, is_asking: false, answer: None }
    }

    pub fn slide(&self) -> &'static Slide {
        &SLIDES[self.number]
    }

    pub fn apply(&mut self, action: LectureAction) {
        match action {
            LectureAction::Open(number) if number < SLIDES.len() => {
                *self = Self::at(number, self.read_desk);
            }
            LectureAction::Open(_) => {}
            LectureAction::ToggleExploring => self.explore(!self.is_exploring),
            LectureAction::Answer(choice) => (self.is_asking, self.answer) = (true, Some(choice)),
        }
    }

    pub fn explore(&mut self, is_exploring: bool) {
        self.is_exploring = is_exploring;
        self.desk.workspace.hides_alpha = self.slide().hide_alpha && !is_exploring;
    }

    /// Forward goes through the steps, the question and its answer, and then to the next slide.
    pub fn page(&mut self, forward: bool) {
        match (forward, self.next_stop(forward), &self.slide().question) {
            (false, ..) if self.answer.is_some() => self.answer = None,
            (false, ..) if self.is_asking => self.is_asking = false,
            (_, Some(stop), _) => self.desk.go(stop),
            (true, _, Some(_)) if !self.is_asking => self.is_asking = true,
            (true, _, Some(question)) if self.answer.is_none() => {
                self.answer = Some(question.answer);
            }
            (true, ..) => self.apply(LectureAction::Open(self.number + 1)),
            (false, ..) if self.number > 0 => {
                *self = Self::at(self.number - 1, self.read_desk);
                self.desk.go(Move::Last);
            }
            (false, ..) => {}
        }
    }

    /// Where a click takes the board, if anywhere. A search is shown as far as its first solution.
    fn next_stop(&self, forward: bool) -> Option<Move> {
        let cursor = self.desk.cursor();
        if self.desk.view != View::Search || self.desk.part != Part::Steps {
            return cursor.can_move(forward).then_some(Move::one_step(forward));
        }
        let goal = self.desk.searching.first_result();
        let stride = goal.div_ceil(MOST_CLICKS);
        if forward {
            (cursor.step < goal).then_some(Move::To(goal.min(cursor.step + stride)))
        } else {
            (cursor.step > 0).then_some(Move::To(cursor.step.saturating_sub(stride)))
        }
    }
}
