//! What someone has chosen on one element's board. Nothing here touches a browser.

use gaclex::Variable;

use crate::board::{self, Board, ClickEffect, RunInputs, ShownBoard};
use crate::derived::Kept;
use crate::encoding::OwnEncodings;
use crate::lecture::SlideBoard;
use crate::link::Keys;
use crate::propagate::{Propagate, ShownPropagate};
use crate::screen::{TOO_LONG, View};
use crate::steps::Move;

const OTHER_VIEW: &str = "this board shows only the Propagate view. The others need an iframe.";

#[derive(Clone)]
pub enum Action {
    Board(board::Action),
    /// Puts away the answer to “why?”.
    StopAsking,
    /// Goes back to the board of the link.
    Restore,
    /// Goes to the step of the link.
    Rewind,
    TogglePlay,
    /// The timer's beat while playing.
    Tick,
}

impl<T: Into<board::Action>> From<T> for Action {
    fn from(action: T) -> Self {
        Self::Board(action.into())
    }
}

/// A value that was asked about.
pub type Question = (Variable, i32);

#[derive(Clone)]
pub struct LiveBoard {
    /// As the link has it.
    original: Board,
    board: Board,
    encodings: OwnEncodings,
    /// With the run and the step that it was asked at.
    question: Kept<(RunInputs, usize), Question>,
    is_playing: bool,
}

/// The element as it stands, worked out from what was chosen. Nothing stores this.
#[derive(Clone, PartialEq)]
pub struct ShownLiveBoard {
    /// Always in Watch, since there is no panel for another mode.
    pub watched: ShownPropagate,
    pub question: Option<Question>,
    /// Whether the board is no longer the one that the slide around it is about.
    pub is_changed: bool,
    pub is_playing: bool,
}

impl LiveBoard {
    /// Half a link would put a wrong board under a slide's words, so any problem refuses it.
    pub fn open(link: &str) -> Result<Self, Vec<String>> {
        let mut problems = Vec::new();
        let slide_board = SlideBoard::read(keys_in(link), &mut problems);
        let mut keys = Keys::parse(&slide_board.link);
        if can_be_shown(&mut keys) {
            let live = Self::read(&mut keys, &slide_board);
            problems.extend(keys.into_problems());
            return if problems.is_empty() { Ok(live) } else { Err(problems) };
        }
        keys.take_rest();
        Err(keys.into_problems())
    }

    fn read(keys: &mut Keys, slide_board: &SlideBoard) -> Self {
        let mut board = Board::default();
        let mut encodings = OwnEncodings::default();
        let propagate = Propagate::read(keys, &mut board, &mut encodings);
        board.apply(board::Action::Stage(slide_board.staging()), &mut encodings);
        board.forget_edits();
        let shown = propagate.shown(&board, &encodings);
        let question = Kept::of(place(&shown.board), shown.selected_value());
        Self { original: board.clone(), board, encodings, question, is_playing: false }
    }

    /// Any action but the timer's stops the playing.
    pub fn apply(&mut self, action: Action) {
        let was_playing = std::mem::take(&mut self.is_playing);
        let question = self.question.get(&place(&self.board())).copied();
        self.question = Kept::default();
        match action {
            Action::Board(action) => self.pass_to_board(action, question),
            Action::StopAsking => self.send(board::Action::FollowSteps),
            Action::Restore => self.board = self.original.clone(),
            Action::Rewind => self.send(Move::To(self.original().cursor.step)),
            Action::TogglePlay if was_playing => {}
            Action::TogglePlay if self.board().cursor.is_at_end() => self.play(Move::First),
            Action::TogglePlay => self.play(Move::Next),
            Action::Tick if was_playing => self.play(Move::Next),
            Action::Tick => {}
        }
    }

    pub fn shown(&self) -> ShownLiveBoard {
        let watched = Propagate::default().shown(&self.board, &self.encodings);
        ShownLiveBoard {
            question: self.question.get(&place(&watched.board)).copied(),
            is_changed: !watched.board.asks_the_same_as(&self.original()),
            is_playing: self.is_playing,
            watched,
        }
    }

    pub fn board(&self) -> ShownBoard {
        self.board.shown(&self.encodings)
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn has_job(&self) -> bool {
        self.board.has_job(&self.encodings)
    }

    pub fn advance_job(&mut self) {
        self.board.advance_job(&self.encodings);
    }

    fn original(&self) -> ShownBoard {
        self.original.shown(&self.encodings)
    }

    /// A second click on the value in question puts the answer away. What a choice wakes is played.
    fn pass_to_board(&mut self, action: board::Action, question: Option<Question>) {
        self.send(action.clone());
        let board::Action::Click { effect, .. } = action else { return };
        let board = self.board();
        match effect {
            ClickEffect::Ask(variable, value) if question != Some((variable, value)) => {
                self.question = Kept::new(place(&board), (variable, value));
            }
            ClickEffect::Choose(_) => {
                self.is_playing = board.refusal.is_none() && !board.cursor.is_at_end();
            }
            _ => {}
        }
    }

    fn play(&mut self, to: Move) {
        self.send(to);
        self.is_playing = !self.board().cursor.is_at_end();
    }

    fn send(&mut self, action: impl Into<board::Action>) {
        self.board.apply(action.into(), &mut self.encodings);
    }
}

impl ShownLiveBoard {
    /// The step that removed the value in question, if one has.
    pub fn step_in_question(&self) -> Option<usize> {
        let (variable, value) = self.question?;
        self.watched.board.moment().step_that_pruned(variable, value)
    }
}

fn place(board: &ShownBoard) -> (RunInputs, usize) {
    (board.run.clone(), board.cursor.step)
}

/// A link may be whole, or start at its `#`, or after it.
fn keys_in(link: &str) -> &str {
    let link = link.trim();
    match link.split_once('#') {
        Some((_, keys)) => keys,
        None if link.contains("://") => "",
        None => link,
    }
}

/// Takes the keys that every view has, and complains of what an element cannot show.
fn can_be_shown(keys: &mut Keys) -> bool {
    keys.one_of("version", &["1"], |version| version);
    if keys.flag(TOO_LONG) {
        keys.complain(TOO_LONG, "the instance was too long for a link.");
        return false;
    }
    if keys.take("view").is_some_and(|view| view != View::Propagate.name()) {
        keys.complain("view", OTHER_VIEW);
        return false;
    }
    true
}
