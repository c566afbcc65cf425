//! The earlier texts of an item. One is kept whenever someone starts to remove something.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Item;

pub const MAX_VERSIONS: usize = 30;
/// Every save writes them all, so a long deck keeps fewer.
const MAX_BYTES: usize = 1_000_000;
const MIN_VERSIONS: usize = 5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Version {
    pub text: Rc<str>,
    pub changed_at: u64,
}

impl Item {
    pub(super) fn rewrite(&mut self, text: Rc<str>) {
        // While a key is held down to delete, the first version has all that the others would.
        let is_covered = |latest: &Version| dropped(&self.text, &latest.text).is_empty();
        let loses_something = !dropped(&self.text, &text).is_empty();
        if self.kind.is_typed() && loses_something && !self.versions.last().is_some_and(is_covered)
        {
            self.versions.push(Version { text: self.text.clone(), changed_at: self.changed_at });
            self.thin_versions();
        }
        self.text = text;
    }

    /// The one that goes has least that the next one lacks, so a typo goes before a lost slide.
    fn thin_versions(&mut self) {
        while self.has_too_many_versions() {
            let losses = self.versions.windows(2).map(|two| dropped(&two[0].text, &two[1].text));
            let least = losses.enumerate().min_by_key(|(_, lost)| lost.len());
            self.versions.remove(least.map_or(0, |(place, _)| place));
        }
    }

    fn has_too_many_versions(&self) -> bool {
        let count = self.versions.len();
        let bytes: usize = self.versions.iter().map(|version| version.text.len()).sum();
        count > MAX_VERSIONS || count > MIN_VERSIONS && bytes > MAX_BYTES
    }
}

/// The stretch of `old` that lies between the start and the end that it shares with `new`.
pub fn dropped<'a>(old: &'a str, new: &str) -> &'a str {
    let mut start = shared(old.bytes(), new.bytes());
    while !old.is_char_boundary(start) {
        start -= 1;
    }
    let mut end = old.len() - shared(old[start..].bytes().rev(), new[start..].bytes().rev());
    while !old.is_char_boundary(end) {
        end += 1;
    }
    &old[start..end]
}

fn shared(first: impl Iterator<Item = u8>, second: impl Iterator<Item = u8>) -> usize {
    first.zip(second).take_while(|(first, second)| first == second).count()
}
