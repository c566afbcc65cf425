//! Which of the files that were given is which of a deck's pictures.

use std::cmp::Reverse;

use super::Deck;
use super::picture_files::{PictureFile, Pictures};

/// A picture's path, or only its name if it did not come in a folder.
pub type GivenPicture = (String, PictureFile);

impl Pictures {
    /// Those of `given` that the deck at `deck_path` asks for, under the names that it asks by.
    pub fn matching(deck: &Deck, deck_path: &str, given: &[GivenPicture]) -> Self {
        let folder = deck_path.rfind('/').map_or("", |at| &deck_path[..=at]);
        let names = deck.picture_names();
        let wanted: Vec<_> = names.iter().map(|name| segments(name)).collect();
        let offered: Vec<_> = given.iter().map(|(path, _)| segments(path)).collect();
        let mut pictures = Self::default();
        for (name, path) in names.iter().zip(&wanted) {
            // A bare `a.png` says nothing of whether it is `old/a.png` or `new/a.png`.
            let is_clear = |file: &[String]| {
                wanted.iter().all(|other| other == path || !other.starts_with(file))
            };
            let fits = |file: &[String]| {
                file.starts_with(path) || path.starts_with(file) && is_clear(file)
            };
            let fitting = given.iter().zip(&offered).filter(|(_, file)| fits(file));
            let best = fitting.max_by_key(|((given, _), file)| {
                (given.starts_with(folder), file.len() >= path.len(), Reverse(file.len()))
            });
            if let Some(((_, file), _)) = best {
                pictures.insert(name, file.clone());
            }
        }
        pictures
    }
}

/// From the file's name outwards. Letter case is ignored, as on most disks.
fn segments(path: &str) -> Vec<String> {
    path.rsplit('/').filter(|it| !["", ".", ".."].contains(it)).map(str::to_lowercase).collect()
}
