//! What the features' tests share: opening a page, and reading it as a person would.

#![allow(clippy::unwrap_used)]

mod claims;
mod dice;

pub use claims::{tables, untrue};
pub(crate) use dice::any_variant;
pub use dice::{Dice, seeded};
use gaclex::Variable;
use gaclex::unstable::engine::Moment;
use gaclex::unstable::words::joined;

use crate::app::{Action, Page};
use crate::browser::files::OpenedFile;
use crate::navigation::Destination;
use crate::screen::{self, View};
use crate::{board, compare, propagate, search};

/// Clauses that lose solutions.
pub const TOO_STRONG: &str = "A[i] <= B[i]";

pub fn opened(link: &str) -> Page {
    let mut page = Page::default();
    page.start_at(link);
    page
}

pub fn file(name: &str, text: &str) -> Action {
    let file = OpenedFile { name: name.to_owned(), contents: Ok(text.as_bytes().into()) };
    Action::Navigate(Destination::Files(vec![file]))
}

impl Page {
    pub fn in_propagate(&mut self, action: impl Into<propagate::Action>) {
        self.apply(screen::Action::Propagate(action.into()).into());
    }

    pub fn in_compare(&mut self, action: impl Into<compare::Action>) {
        self.apply(screen::Action::Compare(action.into()).into());
    }

    pub fn in_search(&mut self, action: search::Action) {
        self.apply(screen::Action::Search(action).into());
    }

    pub fn board(&self) -> board::ShownBoard {
        self.screen().board()
    }

    pub fn finish_jobs(&mut self) {
        while self.has_job() {
            self.advance_job();
        }
    }

    /// Its words, without the markup.
    pub fn text(&self) -> String {
        let markup = self.markup();
        let outside_tags =
            markup.split('<').map(|part| part.split_once('>').map_or(part, |it| it.1));
        String::from_iter(outside_tags)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&")
    }

    #[track_caller]
    pub fn assert_says(&self, words: &str) {
        assert!(self.text().contains(words), "“{words}” is not in: {}", self.text());
    }

    #[track_caller]
    pub fn assert_omits(&self, words: &str) {
        assert!(!self.text().contains(words), "“{words}” is in: {}", self.text());
    }

    /// Those on the board, or the cells of the matrix.
    pub fn domains(&self) -> String {
        if self.screen().view() == View::Search {
            return search::tests::cells(&self.screen().search());
        }
        let board = self.board();
        [Variable::A, Variable::B, Variable::Alpha].map(|it| array(board.moment(), it)).join(" | ")
    }
}

pub fn array(moment: Moment, variable: fn(usize) -> Variable) -> String {
    let slots = &moment.history.slots;
    let variables = (0..=slots.longest()).map(variable).filter(|&variable| slots.has(variable));
    joined(variables.map(|variable| moment.domain(variable)), " ")
}
