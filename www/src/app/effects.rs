//! What a component can ask for that reaches outside the page, and changes nothing in it.

use gaclex::Error;
use gaclex::unstable::output::Sheet;
use gaclex::unstable::words::capitalised;
use yew::Callback;

use super::state::Page;
use crate::browser::files;
use crate::lecture::DeckRequest;
use crate::saved::{self, Id};
use crate::screen::Format;

#[derive(Clone)]
pub enum Effect {
    Save {
        format: &'static Format,
        has_caption: bool,
    },
    SaveSheet(Sheet),
    SaveDeck,
    SaveDeckForMarp,
    /// One of My work.
    SaveItem(Id),
    SaveBackup,
    /// All of GACLex in one file, with the deck that is showing unless that is ours.
    SaveOfflineCopy,
    /// What `<gaclex-board>` needs.
    SaveBoardScript,
    Copy(String),
}

impl From<DeckRequest> for Effect {
    fn from(request: DeckRequest) -> Self {
        match request {
            DeckRequest::SaveDeck => Self::SaveDeck,
            DeckRequest::SaveOfflineCopy => Self::SaveOfflineCopy,
        }
    }
}

impl Effect {
    /// What My work is to note of it.
    pub fn files(&self, page: &Page) -> Option<saved::Action> {
        match self {
            Self::SaveDeck | Self::SaveOfflineCopy => {
                page.lecture.deck_id().map(saved::Action::MarkFiled)
            }
            Self::SaveItem(id) => Some(saved::Action::MarkFiled(*id)),
            Self::SaveBackup => Some(saved::Action::MarkAllFiled),
            _ => None,
        }
    }

    /// `tell` is given what came of it.
    pub fn perform(self, page: &Page, tell: Callback<String>) {
        match self {
            Self::Save { format, has_caption } => {
                save(format.file_name, format.write(&page.screen(), has_caption), tell);
            }
            Self::SaveSheet(sheet) => {
                let name = if sheet == Sheet::Key { "key.tex" } else { "worksheet.tex" };
                save(name, page.worksheet.latex(sheet, page.worksheet_seed()), tell);
            }
            Self::SaveDeck => save("deck.md", Ok(page.lecture.file_text()), tell),
            Self::SaveDeckForMarp => save("marp-deck.md", Ok(page.lecture.for_marp()), tell),
            Self::SaveOfflineCopy => {
                let deck = (!page.lecture.is_ours()).then(|| page.lecture.file_text());
                files::save_offline_copy(deck, tell);
            }
            Self::SaveBoardScript => files::save_board_script(tell),
            Self::SaveItem(id) => {
                let (name, text) = page.file_of(id);
                save(&name, Ok(text), tell);
            }
            Self::SaveBackup => {
                save(&format!("{}.json", files::BACKUP), Ok(page.work.backup()), tell);
            }
            Self::Copy(text) => files::copy(&text, tell),
        }
    }
}

fn save(name: &str, contents: Result<impl Into<Vec<u8>>, Error>, tell: Callback<String>) {
    match contents {
        Ok(contents) => files::save(name.to_owned(), contents.into(), tell),
        Err(error) => tell.emit(capitalised(error.to_string())),
    }
}
