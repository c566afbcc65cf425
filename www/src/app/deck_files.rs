//! Opening a deck with its pictures, and giving pictures to the deck that is open.

use gaclex::Error;
use gaclex::unstable::input::decode;

use super::state::Page;
use crate::browser::files::OpenedFile;
use crate::lecture::{Deck, Edit, GivenPicture, PictureFile, Pictures};
use crate::saved::{self, Kind};

/// More than this at once were not meant for one slide.
const MOST_ADDED: usize = 8;

/// The pictures, and the other files.
pub fn pictures_apart(files: &[OpenedFile]) -> (Vec<GivenPicture>, Vec<&OpenedFile>) {
    let mut pictures = Vec::new();
    let mut others = Vec::new();
    for file in files {
        match file.contents.as_ref().ok().and_then(PictureFile::of) {
            Some(picture) => pictures.push((file.name.clone(), picture)),
            None => others.push(file),
        }
    }
    (pictures, others)
}

/// A folder's README is no deck, if another file there says that it is one.
pub fn decks_among<'a>(files: &[&'a OpenedFile]) -> Vec<&'a OpenedFile> {
    let is_declared = |file: &&OpenedFile| {
        let bytes = file.contents.as_deref().unwrap_or_default();
        decode(bytes).is_ok_and(|text| Deck::is_declared_by(&text))
    };
    let markdown: Vec<_> = files.iter().copied().filter(|file| file.is_markdown()).collect();
    let declared: Vec<_> = markdown.iter().copied().filter(is_declared).collect();
    if declared.is_empty() { markdown } else { declared }
}

impl Page {
    /// Opening a file again adds nothing, unless its text or one of its pictures differs.
    pub(super) fn open_deck_file(
        &mut self,
        path: &str,
        packed: &str,
        given: &[GivenPicture],
    ) -> Result<(), Error> {
        let (text, mut pictures) = Pictures::unpack(packed);
        let deck = Deck::read(text)?;
        pictures.extend(Pictures::matching(&deck, path, given));
        pictures.check_size(&deck)?;
        let held = self.work.latest(Kind::Deck, |held| {
            *held.text == *text && !pictures.clashes_with(&Pictures::of(held, &self.work))
        });
        let id = held.unwrap_or_else(|| self.work.add(deck.item(text)));
        pictures.store(id, &mut self.work);
        self.work.apply(saved::Action::MarkFiled(id));
        self.open_deck(id);
        Ok(())
    }

    /// They are those that the deck lacks, or else new ones for the slide that is being edited.
    pub(super) fn take_pictures(&mut self, given: &[GivenPicture]) -> Result<(), Error> {
        if !self.is_in_lecture {
            return Err(misplaced());
        }
        let held = self.lecture.pictures().clone();
        let mut deck = Deck::clone(&self.lecture.deck());
        let mut added = Pictures::matching(&deck, "", given).without(&held);
        let mut names = Vec::new();
        if added.is_empty() {
            if !self.lecture.is_editing() {
                return Err(misplaced());
            }
            if given.len() > MOST_ADDED {
                return Err(Error::new("the deck lacks none of these pictures.")
                    .with_mend(format!("To add them to a slide, give at most {MOST_ADDED}.")));
            }
            let mut taken = held.clone();
            for (path, file) in given {
                let name = taken.free_name(path, file, &deck);
                taken.insert(&name, file.clone());
                added.insert(&name, file.clone());
                names.push(name);
            }
            deck = self.lecture.deck_with_pictures(&names);
        }
        let mut all = held;
        all.extend(added.clone());
        all.check_size(&deck)?;
        if !names.is_empty() {
            self.lecture.apply(Edit::AddPictures(names).into());
            self.keep();
        }
        if let Some(id) = self.lecture.deck_id() {
            added.store(id, &mut self.work);
        }
        self.notify(Vec::new());
        Ok(())
    }
}

fn misplaced() -> Error {
    Error::new("it is a picture, which belongs on a slide.")
        .with_mend("Under Lecture, press Edit slides, and give it again.")
}
