//! What is sent to the database, and what is made of its reply.
//!
//! A record is written only over the one that this tab last saw. Otherwise the reply has the
//! record that is there, and the two are merged here.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::state::{Content, TrackedRecord};
use super::{Id, Item, MyWork, fingerprint};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
    /// The browser may clear it when it likes.
    NotAssured,
}

/// Enough of a stored record to tell later who has changed what.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Base {
    record: u64,
    contents: Option<u64>,
    name: Option<String>,
}

impl Base {
    fn of(record: &str, content: &Content) -> Self {
        Self {
            record: fingerprint(record.as_bytes()),
            contents: content.item().map(|item| item.contents()),
            name: content.item().and_then(|item| item.name.clone()),
        }
    }
}

/// The records to read.
#[derive(Clone, Debug, PartialEq)]
pub enum Wanted {
    Keys(Vec<Rc<str>>),
    All,
}

pub struct Write {
    pub key: Rc<str>,
    pub record: String,
    /// To be stored too, unless they are already.
    pub pictures: Vec<(String, Rc<[u8]>)>,
    expected: Option<u64>,
}

impl Write {
    pub fn may_replace(&self, stored: Option<&str>) -> bool {
        stored.is_none_or(|stored| Some(fingerprint(stored.as_bytes())) == self.expected)
    }
}

/// All of it is done in one transaction, or none is.
pub struct Request {
    pub writes: Vec<Write>,
    pub wanted: Wanted,
    pub wanted_pictures: Vec<String>,
}

#[derive(Default)]
pub struct DatabaseReply {
    /// Keys and records.
    pub written: Vec<(Rc<str>, String)>,
    /// Those that were wanted, and those that stood in the way of a write.
    pub read: Vec<(Rc<str>, String)>,
    /// One that is not there has no bytes, and is not asked for again.
    pub pictures: Vec<(String, Option<Rc<[u8]>>)>,
}

impl MyWork {
    pub fn has_unsaved(&self) -> bool {
        self.entries.iter().any(|entry| entry.is_unsaved)
    }

    /// `None` if there is nothing to ask. Only one may be under way at a time.
    pub fn request(&self, wanted: Wanted) -> Option<Request> {
        let write = |entry: &TrackedRecord| Write {
            key: entry.key.clone(),
            record: entry.content.record(),
            pictures: self.pictures_of(&entry.content),
            expected: entry.base.as_ref().map(|base| base.record),
        };
        let writes = Vec::from_iter(self.entries.iter().filter(|it| it.is_unsaved).map(write));
        let wanted_pictures = self.unread_pictures();
        let is_idle =
            writes.is_empty() && wanted_pictures.is_empty() && wanted == Wanted::Keys(Vec::new());
        (!is_idle).then_some(Request { writes, wanted, wanted_pictures })
    }

    fn unread_pictures(&self) -> Vec<String> {
        let keys = self.items().flat_map(|(_, item)| item.pictures.values());
        keys.filter(|key| !self.pictures.contains_key(*key)).cloned().collect()
    }

    pub(super) fn receive(&mut self, result: &Result<DatabaseReply, Trouble>) {
        let reply = match result {
            Ok(reply) => reply,
            Err(trouble) => {
                self.trouble = Some(*trouble);
                return;
            }
        };
        self.pictures.extend(reply.pictures.iter().cloned());
        for (key, record) in &reply.written {
            self.note_written(key, record);
        }
        for (key, record) in &reply.read {
            self.note_read(key, record);
        }
        if !reply.written.is_empty() || !self.has_unsaved() {
            self.trouble = None;
        }
    }

    fn pictures_of(&self, content: &Content) -> Vec<(String, Rc<[u8]>)> {
        let keys = content.item().into_iter().flat_map(|item| item.pictures.values());
        keys.filter_map(|key| Some((key.clone(), self.picture(key)?.clone()))).collect()
    }

    /// It may have been edited again meanwhile.
    fn note_written(&mut self, key: &str, record: &str) {
        let Some(Id(place)) = self.with_key(key) else { return };
        let entry = &mut self.entries[place];
        entry.base = Some(Base::of(record, &Content::read(record)));
        entry.is_unsaved = entry.content.record() != record;
    }

    fn note_read(&mut self, key: &Rc<str>, record: &str) {
        let known = self.with_key(key);
        let seen = known.and_then(|Id(place)| self.entries[place].base.as_ref());
        if seen.is_some_and(|base| base.record == fingerprint(record.as_bytes())) {
            return;
        }
        let content = Content::read(record);
        let base = Some(Base::of(record, &content));
        let theirs = TrackedRecord { key: key.clone(), content, base, is_unsaved: false };
        let Some(id) = known else { return self.entries.push(theirs) };
        match merged(&self.entries[id.0], &theirs) {
            Some(entry) => self.entries[id.0] = entry,
            None => self.keep_both(id, theirs),
        }
    }

    /// This tab's keeps its place, so that its editor goes on with it, and gets a new key.
    fn keep_both(&mut self, id: Id, theirs: TrackedRecord) {
        let key = self.new_key();
        let mine = &mut self.entries[id.0];
        mine.key = key;
        mine.base = None;
        mine.is_unsaved = true;
        self.entries.push(theirs);
        self.kept_twice = self.item(id).map(|item| item.name().to_owned());
        self.change(id, |item| item.name = Some(format!("{} (second version)", item.name())));
    }
}

/// `None` if neither can stand for both.
fn merged(mine: &TrackedRecord, theirs: &TrackedRecord) -> Option<TrackedRecord> {
    let (Some(my_item), Some(their_item)) = (mine.content.item(), theirs.content.item()) else {
        return (mine.content.record() == theirs.content.record()).then(|| theirs.clone());
    };
    if !mine.is_unsaved {
        return Some(theirs.clone());
    }
    let base = mine.base.as_ref();
    let mut kept = standing_for_both(my_item, their_item, base)?.clone();
    let has_renamed = my_item.name != base.and_then(|base| base.name.clone());
    let namer = if has_renamed { my_item } else { their_item };
    kept.name.clone_from(&namer.name);
    let is_unsaved = kept != **their_item;
    Some(TrackedRecord { content: Content::Item(kept.into()), is_unsaved, ..theirs.clone() })
}

fn standing_for_both<'a>(
    mine: &'a Item,
    theirs: &'a Item,
    base: Option<&Base>,
) -> Option<&'a Item> {
    // It was at most renamed, deleted or saved as a file.
    let is_untouched = |item: &Item| base.is_some_and(|it| it.contents == Some(item.contents()));
    if is_untouched(theirs) {
        Some(mine)
    } else if is_untouched(mine) || theirs.has_all_of(mine) {
        Some(theirs)
    } else if mine.has_all_of(theirs) {
        Some(mine)
    } else if mine.kind.is_typed() {
        None
    } else {
        // Of two attempts at an exercise, the later is the one in progress.
        Some(std::cmp::max_by_key(mine, theirs, |item| item.changed_at))
    }
}

impl Item {
    /// Whether nothing would be lost by keeping this one alone.
    pub(super) fn has_all_of(&self, other: &Self) -> bool {
        let has = |text: &Rc<str>| self.texts().any(|own| own == text);
        let has_picture = |(name, key)| self.pictures.get(name) == Some(key);
        self.kind == other.kind && other.texts().all(has) && other.pictures.iter().all(has_picture)
    }

    pub(super) fn texts(&self) -> impl Iterator<Item = &Rc<str>> {
        self.versions.iter().map(|version| &version.text).chain([&self.text])
    }
}
