//! Taking someone to an instance, a matrix or a file, in whichever view suits it.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{Declared, decode, read_text};
use gaclex::unstable::words::quoted;

use super::state::{Page, Tab};
use crate::board::{Draft, MAX_POSITIONS, rows_in};
use crate::browser::files::OpenedFile;
use crate::lecture::{Deck, Edit};
use crate::navigation::Destination;
use crate::screen::{self, View};
use crate::search;
use crate::steps::Move;

impl Page {
    pub(super) fn navigate(&mut self, destination: Destination) {
        match destination {
            Destination::Instance(instance, to) => self.open_draft(Draft::new(instance), to),
            Destination::Rows(rows, order) => self.search(search::Action::OpenRows(rows, order)),
            Destination::Race(encoding) => self.search(search::Action::OpenRace(encoding)),
            Destination::File(file) => {
                self.open_dialog(None);
                if let Err(error) = self.open_file(&file) {
                    self.notify(vec![error.at(quoted(&file.name)).to_string()]);
                }
            }
            Destination::Dialog(dialog) => self.open_dialog(Some(dialog)),
        }
    }

    fn open_file(&mut self, file: &OpenedFile) -> Result<(), Error> {
        let bytes = file.contents.clone()?;
        let text = decode(&bytes)?;
        let reading = read_text(&text, &Declared::new(), MAX_POSITIONS);
        // Markdown may also be a table of two vectors.
        let is_no_table = reading.is_err() && !text.contains('|');
        let may_be_deck = file.name.ends_with(".md") && (self.is_in_lecture || is_no_table);
        if may_be_deck || Deck::is_declared_by(&text) {
            self.open_deck(Deck::read(&text)?);
        } else if let Some((rows, order)) = reading.as_ref().ok().and_then(rows_in) {
            self.navigate(Destination::Rows(rows, order));
        } else {
            self.open_draft(Draft::of_reading(reading?).map_err(with_pages_mend)?, Move::First);
        }
        Ok(())
    }

    fn open_deck(&mut self, deck: Deck) {
        let problems = deck.problems();
        self.show(Tab::Lecture);
        self.lecture.apply(Edit::Replace(deck.into()).into());
        self.notify(problems);
    }

    fn open_draft(&mut self, draft: Draft, to: Move) {
        self.show(Tab::Screen(View::Propagate));
        self.screen.apply(screen::Action::Open(Rc::new(draft), to));
    }

    fn search(&mut self, action: search::Action) {
        self.show(Tab::Screen(View::Search));
        self.screen.apply(screen::Action::Search(action));
    }
}

fn with_pages_mend(error: Error) -> Error {
    match error.kind() {
        ErrorKind::UnequalLengths => {
            error.with_mend("Give both the same length, or paste them in a field to allow that.")
        }
        _ => error,
    }
}
