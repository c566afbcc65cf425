//! Taking someone to an instance, a matrix or a file, in whichever view suits it.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{Declared, decode, read_text};
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::{counted, quoted};

use super::state::{Action, Page, Tab};
use crate::board::{Draft, MAX_POSITIONS, rows_in};
use crate::browser::files::OpenedFile;
use crate::lecture::Deck;
use crate::navigation::{Destination, Dialog};
use crate::saved::{self, Id, Item, Kind, is_backup};
use crate::screen::{self, View};
use crate::search;
use crate::steps::Move;

/// The end of the name under which an encoding is saved, so that one with a mistake opens too.
pub const ENCODING_FILE: &str = ".encoding.txt";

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
        if is_backup(&text) {
            return self.restore(&text);
        }
        let reading = read_text(&text, &Declared::new(), MAX_POSITIONS);
        // Markdown may also be a table of two vectors.
        let is_no_table = reading.is_err() && !text.contains('|');
        let may_be_deck = file.name.ends_with(".md") && (self.is_in_lecture || is_no_table);
        if may_be_deck || Deck::is_declared_by(&text) {
            let item = Deck::read(&text)?.item(&text);
            let id = self.add_from_file(item);
            self.open_deck(id);
        } else if file.name.ends_with(ENCODING_FILE)
            || reading.is_err() && Encoding::written(&text).is_ok()
        {
            let stem = file.name.trim_end_matches(ENCODING_FILE);
            let mut item = Item::new(Kind::Encoding, stem, &*text);
            item.name = Some(stem.to_owned());
            let id = self.add_from_file(item);
            self.open_item(id);
        } else if let Some((rows, order)) = reading.as_ref().ok().and_then(rows_in) {
            self.navigate(Destination::Rows(rows, order));
        } else {
            self.open_draft(Draft::of_reading(reading?).map_err(with_pages_mend)?, Move::First);
        }
        Ok(())
    }

    /// Opening a file again adds nothing, unless one or the other has changed.
    fn add_from_file(&mut self, item: Item) -> Id {
        let held = self.work.latest(item.kind, |held| held.text == item.text);
        let id = held.unwrap_or_else(|| self.work.add(item));
        self.work.apply(saved::Action::MarkFiled(id));
        id
    }

    fn restore(&mut self, backup: &str) -> Result<(), Error> {
        let note = match self.work.restore(backup)? {
            0 => "Everything in that backup is here already.".to_owned(),
            count => format!("The backup added {}, and replaced nothing.", counted(count, "item")),
        };
        self.open_dialog(Some(Dialog::MyWork));
        self.apply(Action::Tell(note));
        Ok(())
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
