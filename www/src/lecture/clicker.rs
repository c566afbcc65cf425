//! A clicker goes through a slide's points, its steps, its question and the answer, and then on.

use super::Lecture;
use super::shown::ShownSlide;
use crate::layout::Layout;
use crate::screen::{Action, View};
use crate::steps::{Direction, Move};

/// A search would take too long over more steps than this, so the clicker jumps through them.
const MOST_CLICKS: usize = 16;

/// What one press does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Click {
    /// Closes Why?, which was opened on the slide.
    Restore,
    /// Shows so many points.
    Points(usize),
    Step(Move),
    Ask(bool),
    Answer(Option<usize>),
    Turn(usize),
}

impl Lecture {
    pub(super) fn click(&mut self, direction: Direction, layout: Layout) {
        match self.next_click(direction, layout) {
            Some(Click::Restore) => self.restore(),
            Some(Click::Points(count)) => self.visit_mut().progress.points = count,
            Some(Click::Step(to)) => self.send_to_screen(Action::Go(to)),
            Some(Click::Ask(is_asking)) => self.visit_mut().progress.is_asking = is_asking,
            Some(Click::Answer(answer)) => self.visit_mut().progress.answer = answer,
            Some(Click::Turn(number)) if direction == Direction::Forward => self.open(number),
            Some(Click::Turn(number)) => self.come_back_to(number, layout),
            None => {}
        }
    }

    /// `None` at either end of the deck.
    pub(super) fn next_click(&self, direction: Direction, layout: Layout) -> Option<Click> {
        let shown = self.shown();
        let on_slide = match direction {
            _ if self.is_exploring() => Some(Click::Step(direction.into())),
            _ if shown.has_other_mode => Some(Click::Restore),
            Direction::Forward => forward(&shown, layout),
            Direction::Back => back(&shown, layout),
        };
        on_slide.or_else(|| self.neighbour(direction).map(Click::Turn))
    }

    /// As it was left, or else as a clicker would have left it.
    fn come_back_to(&mut self, number: usize, layout: Layout) {
        if self.reopen(number) {
            return;
        }
        let shown = self.shown();
        if next_stop(&shown, Direction::Forward).is_some() {
            self.send_to_screen(Action::Go(Move::To(shown.screen.last_telling_step())));
        }
        while forward(&self.shown(), layout).is_some() {
            self.click(Direction::Forward, layout);
        }
    }
}

/// A reader has all the points at once, and is never told the answer.
fn forward(shown: &ShownSlide, layout: Layout) -> Option<Click> {
    let progress = shown.progress;
    let question = open_question(shown, layout);
    if layout.is_presenting && progress.points < shown.slide.points {
        Some(Click::Points(progress.points + 1))
    } else if let Some(to) = next_stop(shown, Direction::Forward) {
        Some(Click::Step(to))
    } else if question.is_some() && !progress.is_asking {
        Some(Click::Ask(true))
    } else if question.is_some() && layout.is_presenting && progress.answer.is_none() {
        Some(Click::Answer(question))
    } else {
        None
    }
}

fn back(shown: &ShownSlide, layout: Layout) -> Option<Click> {
    let progress = shown.progress;
    let has_question = open_question(shown, layout).is_some();
    if has_question && layout.is_presenting && progress.answer.is_some() {
        Some(Click::Answer(None))
    } else if has_question && progress.is_asking {
        Some(Click::Ask(false))
    } else if let Some(to) = next_stop(shown, Direction::Back) {
        Some(Click::Step(to))
    } else if layout.is_presenting && progress.points > 0 {
        Some(Click::Points(progress.points - 1))
    } else {
        None
    }
}

/// The place of its right answer, if a click should stop at it. On a phone it is out of sight.
fn open_question(shown: &ShownSlide, layout: Layout) -> Option<usize> {
    let question = shown.open_question().filter(|_| layout.is_presenting || layout.is_narrow);
    question.map(|question| question.answer)
}

/// Where a click takes the board, if anywhere.
fn next_stop(shown: &ShownSlide, direction: Direction) -> Option<Move> {
    let has_steps = shown.slide.board.as_ref().is_some_and(|board| board.has_steps());
    if !has_steps || shown.slide.is_still || shown.is_for_practice() {
        return None;
    }
    let first = shown.original.screen.cursor().step;
    let step = shown.screen.cursor().step;
    let goal = shown.screen.last_telling_step();
    let stride = goal.div_ceil(MOST_CLICKS).max(1);
    match direction {
        Direction::Forward if step >= goal => None,
        Direction::Back if step <= first => None,
        _ if shown.screen.view() != View::Search => Some(direction.into()),
        Direction::Forward => Some(Move::To(goal.min(step + stride))),
        Direction::Back => Some(Move::To(first + (step - first - 1) / stride * stride)),
    }
}
