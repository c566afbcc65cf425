//! Taking someone to an instance, a matrix or a file, in whichever view suits it.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::ErrorKind;
use gaclex::unstable::input::{Declared, decode, read_text};
use gaclex::unstable::model::Encoding;
use gaclex::unstable::words::{counted, quoted};

use super::deck_files::{decks_among, pictures_apart};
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
            Destination::Files(files) => {
                self.open_dialog(None);
                self.open_files(&files);
            }
            Destination::Dialog(dialog) => self.open_dialog(Some(dialog)),
        }
    }

    /// Every deck among them is opened, or else their pictures are taken, or else the first file.
    fn open_files(&mut self, files: &[OpenedFile]) {
        let (pictures, others) = pictures_apart(files);
        let decks = if files.len() > 1 { decks_among(&others) } else { Vec::new() };
        let mut errors = Vec::new();
        if !decks.is_empty() {
            // The first is opened last, and so is the one that is shown.
            for file in decks.into_iter().rev() {
                let text = file.contents.as_deref().map_err(Error::clone).and_then(decode);
                let result =
                    text.and_then(|text| self.open_deck_file(&file.name, &text, &pictures));
                errors.extend(result.err().map(|error| error.at(quoted(&file.name))));
            }
        } else if let Some((name, _)) = pictures.first() {
            errors.extend(self.take_pictures(&pictures).err().map(|error| error.at(quoted(name))));
        } else if let Some(file) = others.first() {
            errors.extend(self.open_file(file).err().map(|error| error.at(quoted(&file.name))));
        } else {
            errors.push(Error::new("That folder has no deck or picture that could be read."));
        }
        if !errors.is_empty() {
            self.notify(errors.iter().map(Error::to_string).collect());
        }
    }

    fn open_file(&mut self, file: &OpenedFile) -> Result<(), Error> {
        let bytes = file.contents.clone()?;
        let is_asked_for = || self.lecture.deck().picture_names().contains(&file.name);
        if file.is_named_as_picture() || self.is_in_lecture && is_asked_for() {
            return Err(Error::new("it is not a picture that a browser can show.")
                .with_mend("Save it as PNG, JPEG or SVG."));
        }
        let text = decode(&bytes)?;
        if is_backup(&text) {
            return self.restore(&text);
        }
        // A deck's file may be long with pictures, so it is not first tried as an instance.
        if Deck::is_declared_by(&text) || file.is_markdown() && self.is_in_lecture {
            return self.open_deck_file(&file.name, &text, &[]);
        }
        let reading = read_text(&text, &Declared::new(), MAX_POSITIONS);
        // Markdown may also be a table of two vectors.
        let is_no_table = reading.is_err() && !text.contains('|');
        if file.is_markdown() && is_no_table {
            self.open_deck_file(&file.name, &text, &[])?;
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
