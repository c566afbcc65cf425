//! All of one's work in one file, and back. `docs/formats.md` describes it.

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use gaclex::Error;
use gaclex::unstable::words::quoted;
use serde::{Deserialize, Serialize};

use super::MyWork;
use super::state::{Content, TrackedRecord};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Backup {
    gaclex_backup: u32,
    /// Each is the text that is stored, so that one which cannot be read travels too.
    #[serde(default)]
    records: BTreeMap<String, String>,
    #[serde(default)]
    pictures: BTreeMap<String, String>,
}

pub fn is_backup(text: &str) -> bool {
    text.trim_start().starts_with('{') && text.contains("\"gaclex_backup\"")
}

impl MyWork {
    pub fn backup(&self) -> String {
        let records = self.entries.iter().map(|it| (it.key.to_string(), it.content.record()));
        let encoded =
            |key: &String| Some((key.clone(), BASE64_STANDARD.encode(self.picture(key)?)));
        let pictures = self.pictures.keys().filter_map(encoded);
        let backup = Backup {
            gaclex_backup: VERSION,
            records: records.collect(),
            pictures: pictures.collect(),
        };
        serde_json::to_string(&backup).expect("its keys are text")
    }

    /// Replaces nothing. Returns how many items it added.
    pub fn restore(&mut self, text: &str) -> Result<usize, Error> {
        let backup: Backup = serde_json::from_str(text)
            .map_err(|error| Error::new(format!("this backup is damaged ({error}).")))?;
        if backup.gaclex_backup > VERSION {
            return Err(Error::new("a later release of GACLex made this backup. Open it there."));
        }
        for (key, encoded) in backup.pictures {
            let damaged = |_| Error::new(format!("the picture {} is damaged.", quoted(&key)));
            self.add_picture(BASE64_STANDARD.decode(encoded).map_err(damaged)?.into());
        }
        let before = self.entries.len();
        for (key, record) in backup.records {
            self.add_unless_held(&key, Content::read(&record));
        }
        Ok(self.entries.len() - before)
    }

    /// It keeps its key if that is free, so that links to it still work.
    pub(super) fn add_unless_held(&mut self, key: &str, content: Content) {
        let holds = |entry: &TrackedRecord| match (entry.content.item(), content.item()) {
            (Some(held), Some(item)) if !item.kind.is_typed() => {
                held.kind == item.kind && *entry.key == *key
            }
            (Some(held), Some(item)) => {
                let is_as_visible = item.is_deleted || !held.is_deleted;
                is_as_visible
                    && held.text == item.text
                    && held.name == item.name
                    && held.has_all_of(item)
            }
            _ => entry.content.record() == content.record(),
        };
        if !self.entries.iter().any(holds) {
            let key = if self.with_key(key).is_some() { self.new_key() } else { key.into() };
            self.add_as(key, content);
        }
    }
}
