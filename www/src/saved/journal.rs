//! What is not yet in the database, as one text, which a closing page still has time to store.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::MyWork;
use super::exchange::Base;
use super::state::{Content, TrackedRecord};

#[derive(Serialize, Deserialize)]
struct Unsaved {
    key: Rc<str>,
    record: String,
    base: Option<Base>,
}

impl MyWork {
    pub fn journal(&self) -> String {
        let unsaved = |entry: &TrackedRecord| Unsaved {
            key: entry.key.clone(),
            record: entry.content.record(),
            base: entry.base.clone(),
        };
        let all = Vec::from_iter(self.entries.iter().filter(|it| it.is_unsaved).map(unsaved));
        serde_json::to_string(&all).expect("it has no map")
    }

    /// Before the database is first read. Returns whether the journal could be read.
    pub fn recover(&mut self, journal: &str) -> bool {
        let Ok(all) = serde_json::from_str::<Vec<Unsaved>>(journal) else { return false };
        for Unsaved { key, record, base } in all {
            let content = Content::read(&record);
            if self.with_key(&key).is_some() {
                self.add_unless_held(&key, content);
            } else {
                self.entries.push(TrackedRecord { key, content, base, is_unsaved: true });
            }
        }
        true
    }
}
