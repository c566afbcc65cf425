//! A clicker goes through a slide's points, its steps, its question and the answer, and then on.

use super::Lecture;
use super::shown::ShownSlide;
use crate::screen::{Action, View};
use crate::steps::{Direction, Move};

/// A search would take too long over more steps than this, so the clicker jumps through them.
const MOST_CLICKS: usize = 16;

impl Lecture {
    pub(super) fn click(&mut self, direction: Direction, is_presenting: bool) {
        match direction {
            _ if self.is_exploring() => self.screen_mut().apply(Action::Go(direction.into())),
            Direction::Forward => self.click_forward(is_presenting),
            Direction::Back => self.click_back(is_presenting),
        }
    }

    fn click_forward(&mut self, is_presenting: bool) {
        let shown = self.shown();
        let question = shown.open_question();
        let visit = self.visit_mut();
        let progress = &mut visit.progress;
        if is_presenting && progress.points < shown.slide.points {
            progress.points += 1;
        } else if let Some(to) = next_stop(&shown, Direction::Forward) {
            visit.screen.apply(Action::Go(to));
        } else if question.is_some() && !progress.is_asking {
            progress.is_asking = true;
        } else if question.is_some() && progress.answer.is_none() {
            progress.answer = question.map(|question| question.answer);
        } else if let Some(next) = self.neighbour(Direction::Forward) {
            self.open(next);
        }
    }

    fn click_back(&mut self, is_presenting: bool) {
        let shown = self.shown();
        let has_question = shown.open_question().is_some();
        let visit = self.visit_mut();
        let progress = &mut visit.progress;
        if has_question && progress.answer.is_some() {
            progress.answer = None;
        } else if has_question && progress.is_asking {
            progress.is_asking = false;
        } else if let Some(to) = next_stop(&shown, Direction::Back) {
            visit.screen.apply(Action::Go(to));
        } else if is_presenting && progress.points > 0 {
            progress.points -= 1;
        } else if let Some(previous) = self.neighbour(Direction::Back) {
            self.open_at_end(previous);
        }
    }

    fn open_at_end(&mut self, number: usize) {
        self.open(number);
        let shown = self.shown();
        let visit = self.visit_mut();
        visit.progress.points = shown.slide.points;
        if next_stop(&shown, Direction::Forward).is_some() {
            visit.screen.apply(Action::Go(Move::To(shown.screen.last_telling_step())));
        }
    }
}

/// Where a click takes the board, if anywhere.
fn next_stop(shown: &ShownSlide, direction: Direction) -> Option<Move> {
    shown.slide.board.as_ref().filter(|board| board.has_steps() && !shown.slide.is_still)?;
    let step = shown.screen.cursor().step;
    let goal = shown.screen.last_telling_step();
    let stride = goal.div_ceil(MOST_CLICKS);
    match direction {
        Direction::Forward if step >= goal => None,
        Direction::Back if step <= shown.original.screen.cursor().step => None,
        _ if shown.screen.view() != View::Search => Some(direction.into()),
        Direction::Forward => Some(Move::To(goal.min(step + stride))),
        Direction::Back => Some(Move::To(step.saturating_sub(stride))),
    }
}
