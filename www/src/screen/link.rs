//! A screen as a link. `docs/formats.md` lists the keys.

use super::{Screen, View};
use crate::link::Keys;
use crate::propagate::Propagate;

/// What stands in for a link that no browser would open.
pub const TOO_LONG: &str = "too-long";
/// Firefox opens no address much longer.
const LONGEST: usize = 1_000_000;

impl Screen {
    /// The screen of a slide, with what was wrong with its link.
    pub fn of_link(link: &str) -> (Self, Vec<String>) {
        let mut keys = Keys::parse(link);
        let mut screen = Self::default();
        let view = keys.one_of("view", &View::ALL, View::name).unwrap_or_default();
        screen.read(view, &mut keys);
        screen.forget_edits();
        (screen, keys.into_problems())
    }

    /// Whatever can be read is opened. The other views keep what they have.
    pub fn read(&mut self, view: View, keys: &mut Keys) {
        let Self { board, encodings, .. } = self;
        match view {
            View::Propagate => self.propagate = Propagate::read(keys, board, encodings),
            View::Compare => self.compare.read(keys, board, encodings),
            View::Search => self.search.read(keys, encodings),
        }
        self.view = view;
        self.is_playing = false;
    }

    /// For a link that gives the step of a slide's board, and nothing else of it.
    pub fn read_step(&mut self, keys: &mut Keys) {
        match self.view {
            View::Propagate => self.board.read_step(keys, &self.encodings),
            View::Compare => self.compare.read_steps(keys, &self.board, &self.encodings),
            View::Search => self.search.read_step(keys, &self.encodings),
        }
    }

    /// For a screen that has only just been opened, and has nothing to go back to.
    pub fn forget_edits(&mut self) {
        self.board.forget_edits();
    }

    /// With the name of its view.
    pub fn keys(&self) -> Keys {
        let mut keys = Keys::default();
        if self.view != View::default() {
            keys.put("view", self.view.name());
        }
        self.write(&mut keys);
        keys
    }

    pub fn write(&self, keys: &mut Keys) {
        match self.view {
            View::Propagate => self.propagate().write(keys),
            View::Compare => self.compare.write(keys, &self.board, &self.encodings),
            View::Search => self.search.write(keys, &self.encodings),
        }
    }

    pub fn link(&self) -> String {
        within_limit(&self.keys())
    }
}

pub fn within_limit(keys: &Keys) -> String {
    let link = keys.encoded();
    if link.len() <= LONGEST { link } else { format!("{TOO_LONG}=1") }
}
