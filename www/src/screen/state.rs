//! The three views that have steps, what they share, and which of them is in front.

use std::rc::Rc;

use gaclex::unstable::engine::Order;

use crate::board::{self, Board, ClickEffect, Draft, Edit, ShownBoard, SlideDisplay};
use crate::compare::{self, Compare, ShownCompare};
use crate::encoding::OwnEncodings;
use crate::link::Keys;
use crate::propagate::{self, Example, Propagate, ShownPropagate};
use crate::saved::{Id, MyWork};
use crate::search::{self, Search, ShownSearch};
use crate::steps::{Cursor, Move};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Propagate,
    Compare,
    Search,
}

impl View {
    pub const ALL: [Self; 3] = [Self::Propagate, Self::Compare, Self::Search];

    /// In links, and as the class of `<main>`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Propagate => "propagate",
            Self::Compare => "compare",
            Self::Search => "search",
        }
    }
}

#[derive(Clone)]
pub enum Action {
    Show(View),
    /// These six go to whichever view is in front.
    Go(Move),
    Undo,
    Redo,
    TogglePlay,
    Pause,
    /// The timer's beat while playing.
    Tick,
    Propagate(propagate::Action),
    Compare(compare::Action),
    Search(search::Action),
    /// Shows an instance in Propagate, plainly, at this step.
    Open(Rc<Draft>, Move),
    OpenExample(&'static Example),
    Stage(SlideDisplay),
}

/// How much of a screen is one's own work. What a slide brings is not.
#[derive(Clone, Copy, PartialEq)]
pub enum Keeping {
    All,
    WhatIsTyped,
}

/// Propagate and Compare share the board, and all three share one's own encodings.
#[derive(Clone, Default)]
pub struct Screen {
    pub(super) view: View,
    pub(super) encodings: OwnEncodings,
    pub(super) board: Board,
    pub(super) propagate: Propagate,
    pub(super) compare: Compare,
    pub(super) search: Search,
    pub(super) is_playing: bool,
}

impl Screen {
    /// Any action but the timer's stops the playing.
    pub fn apply(&mut self, action: Action) {
        let was_playing = std::mem::take(&mut self.is_playing);
        match action {
            Action::Show(view) => self.view = view,
            Action::Go(to) => self.go(to),
            Action::Undo => self.send_to_board(board::Action::Undo),
            Action::Redo => self.send_to_board(board::Action::Redo),
            Action::TogglePlay if was_playing => {}
            Action::TogglePlay if self.cursor().is_at_end() => self.play(Move::First),
            Action::TogglePlay => self.play(Move::Next),
            Action::Tick if was_playing => self.play(Move::Next),
            Action::Tick | Action::Pause => {}
            Action::Propagate(action) => self.send_to_propagate(action),
            Action::Compare(action) => {
                self.compare.apply(action, &mut self.board, &mut self.encodings);
            }
            Action::Search(action) => self.search.apply(action, &mut self.encodings),
            Action::Open(draft, to) => self.open(draft, to),
            Action::OpenExample(example) => {
                let keys = &mut Keys::parse(example.link);
                self.propagate = Propagate::read(keys, &mut self.board, &mut self.encodings);
            }
            Action::Stage(staging) => self.send_to_propagate(board::Action::Stage(staging).into()),
        }
    }

    /// Stores what was made here, and takes up what was changed elsewhere.
    pub fn keep_in(&mut self, work: &mut MyWork, keeping: Keeping) {
        self.encodings.keep_in(work, keeping == Keeping::All);
        if keeping == Keeping::All && self.view == View::Propagate {
            self.propagate.keep_in(work, &self.board, &self.encodings);
        }
    }

    /// The item that Write your own has open, while that is in front.
    pub fn encoding_in_editor(&self) -> Option<Id> {
        let is_writing = self.view == View::Compare && self.compare().tab == compare::Tab::Own;
        self.encodings.in_editor().filter(|_| is_writing)?.item_id()
    }

    pub fn view(&self) -> View {
        self.view
    }

    /// `None` outside the Propagate view.
    pub fn mode(&self) -> Option<propagate::Mode> {
        (self.view == View::Propagate).then(|| self.propagate().mode)
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    /// The length of the board's instance.
    pub fn positions(&self) -> usize {
        self.board.instance(&self.encodings).length()
    }

    pub fn board(&self) -> ShownBoard {
        self.board.shown(&self.encodings)
    }

    pub fn propagate(&self) -> ShownPropagate {
        self.propagate.shown(&self.board, &self.encodings)
    }

    pub fn compare(&self) -> ShownCompare {
        self.compare.shown(&self.board, &self.encodings)
    }

    pub fn search(&self) -> ShownSearch {
        self.search.shown(&self.encodings)
    }

    pub fn cursor(&self) -> Cursor {
        match self.view {
            View::Propagate => self.board().cursor,
            View::Compare => self.compare.cursor(&self.board, &self.encodings),
            View::Search => self.search.cursor(&self.encodings),
        }
    }

    /// As far as a slide takes it.
    pub fn last_telling_step(&self) -> usize {
        match self.view {
            View::Search => self.search.last_telling_step(&self.encodings),
            View::Propagate | View::Compare => self.cursor().last,
        }
    }

    /// Whether the two show the same problem, at whatever step and in whatever mode.
    pub fn asks_the_same_as(&self, other: &Self) -> bool {
        let has_same_board = || self.board().asks_the_same_as(&other.board());
        match self.view {
            _ if self.view != other.view => false,
            View::Propagate => {
                // What is said of one exercise must hold for the next.
                let is_exercise = |screen: &Self| screen.propagate().exercise.is_some();
                has_same_board() || is_exercise(self) && is_exercise(other)
            }
            View::Compare => {
                has_same_board()
                    && self.compare.asks_the_same_as(&other.compare)
                    && self.compare().own_encoding() == other.compare().own_encoding()
            }
            View::Search => {
                self.search.asks_the_same_as(&self.encodings, &other.search, &other.encodings)
            }
        }
    }

    /// Whether [`Self::advance_job`] has anything to do.
    pub fn has_job(&self) -> bool {
        self.view_has_job() || self.compare.is_counting(&self.board, &self.encodings)
    }

    /// Does a millisecond or so of the long jobs, so that the caller can keep the page alive.
    pub fn advance_job(&mut self) {
        self.compare.count(&self.board, &self.encodings);
        match self.view {
            _ if !self.view_has_job() => {}
            View::Propagate => self.board.advance_job(&self.encodings),
            View::Compare => self.compare.find(&mut self.board, &mut self.encodings),
            View::Search => self.search.advance_job(&self.encodings),
        }
    }

    fn view_has_job(&self) -> bool {
        match self.view {
            View::Propagate => self.board.has_job(&self.encodings),
            View::Compare => self.compare.is_finding(&self.board, &self.encodings),
            View::Search => self.search.has_job(&self.encodings),
        }
    }

    fn go(&mut self, to: Move) {
        self.apply(match self.view {
            View::Propagate => Action::Propagate(to.into()),
            View::Compare => Action::Compare(compare::Action::Go(to)),
            View::Search => Action::Search(search::Action::Go(to)),
        });
    }

    fn play(&mut self, to: Move) {
        self.go(to);
        self.is_playing = !self.cursor().is_at_end();
    }

    fn send_to_board(&mut self, action: board::Action) {
        match self.view {
            View::Propagate => self.send_to_propagate(action.into()),
            View::Compare => self.apply(Action::Compare(action.into())),
            View::Search => {}
        }
    }

    /// What a choice wakes is played.
    fn send_to_propagate(&mut self, action: propagate::Action) {
        let is_choice = matches!(
            action,
            propagate::Action::Board(board::Action::Click { effect: ClickEffect::Choose(_), .. })
        );
        self.propagate.apply(action, &mut self.board, &mut self.encodings);
        if is_choice {
            let board = self.board();
            self.is_playing = board.refusal.is_none() && !board.cursor.is_at_end();
        }
    }

    fn open(&mut self, draft: Rc<Draft>, to: Move) {
        self.view = View::Propagate;
        self.propagate = Propagate::default();
        self.send_to_board(Edit::Load(draft).into());
        self.send_to_board(board::Action::Reorder(Order::Leftmost));
        self.go(to);
    }
}
