//! All of one's work, as this tab has it. Nothing is ever removed from it.

use std::collections::BTreeMap;
use std::rc::Rc;

use gaclex::Error;

use super::exchange::Base;
use super::{DatabaseReply, Item, Kind, Trouble, fingerprint};
use crate::derived::Shared;

/// A place in [`MyWork`]. It holds for this tab's life, even if the item's key changes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Id(pub(super) usize);

#[derive(Clone)]
pub enum Action {
    Rename(Id, String),
    Copy(Id),
    /// Adds one of its earlier versions as an item of its own.
    CopyVersion(Id, usize),
    Delete(Id),
    BringBack(Id),
    /// It has been saved as a file.
    MarkFiled(Id),
    MarkAllFiled,
    /// What came of an exchange with the database.
    Receive(Rc<Result<DatabaseReply, Trouble>>),
    /// Whether the browser has promised not to clear its storage.
    Assure(bool),
    DismissWarning,
}

#[derive(Clone)]
pub(super) enum Content {
    Item(Shared<Item>),
    /// It is never written over.
    Unreadable {
        record: Rc<str>,
        cause: Error,
    },
}

impl Content {
    pub fn read(record: &str) -> Self {
        match Item::read(record) {
            Ok(item) => Self::Item(item.into()),
            Err(cause) => Self::Unreadable { record: record.into(), cause },
        }
    }

    pub fn record(&self) -> String {
        match self {
            Self::Item(item) => item.record(),
            Self::Unreadable { record, .. } => record.to_string(),
        }
    }

    pub fn item(&self) -> Option<&Shared<Item>> {
        if let Self::Item(item) = self { Some(item) } else { None }
    }
}

#[derive(Clone)]
pub(super) struct TrackedRecord {
    pub key: Rc<str>,
    pub content: Content,
    /// What this tab last saw under the key in the database, if it saw anything.
    pub base: Option<Base>,
    pub is_unsaved: bool,
}

#[derive(Clone, Default)]
pub struct MyWork {
    pub(super) entries: Vec<TrackedRecord>,
    /// By their keys. `None` is one that the database has lost.
    pub(super) pictures: BTreeMap<String, Option<Rc<[u8]>>>,
    pub(super) trouble: Option<Trouble>,
    pub(super) is_assured: Option<bool>,
    /// The name of the latest item that this tab and another both changed.
    pub(super) kept_twice: Option<String>,
    /// The troubles that have been told, and dismissed.
    dismissed: Vec<Trouble>,
    /// It makes the keys of this tab differ from those of any other.
    tab: String,
    keys_made: usize,
    now: u64,
}

impl MyWork {
    pub fn new(tab: String, dismissed: Vec<Trouble>) -> Self {
        Self { tab, dismissed, ..Self::default() }
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Rename(id, name) => self.change(id, |item| item.name = Some(name)),
            Action::Copy(id) => self.copy(id, "copy", |item| item.text.clone()),
            Action::CopyVersion(id, place) => self.copy(id, "earlier", |item| {
                item.versions.get(place).map_or(&item.text, |version| &version.text).clone()
            }),
            Action::Delete(id) => self.change(id, |item| item.is_deleted = true),
            Action::BringBack(id) => self.change(id, |item| item.is_deleted = false),
            Action::MarkFiled(id) => self.mark_filed(id),
            Action::MarkAllFiled => (0..self.entries.len()).for_each(|it| self.mark_filed(Id(it))),
            Action::Receive(result) => self.receive(&result),
            Action::Assure(is_assured) => self.is_assured = Some(is_assured),
            Action::DismissWarning if self.kept_twice.is_some() => self.kept_twice = None,
            Action::DismissWarning => self.dismissed.extend(self.trouble()),
        }
    }

    pub fn set_time(&mut self, now: u64) {
        self.now = now;
    }

    pub fn now(&self) -> u64 {
        self.now
    }

    pub fn item(&self, id: Id) -> Option<&Shared<Item>> {
        self.entries[id.0].content.item()
    }

    pub fn key(&self, id: Id) -> &Rc<str> {
        &self.entries[id.0].key
    }

    pub fn with_key(&self, key: &str) -> Option<Id> {
        self.entries.iter().position(|entry| *entry.key == *key).map(Id)
    }

    /// The deleted ones too.
    pub fn items(&self) -> impl Iterator<Item = (Id, &Shared<Item>)> {
        (0..self.entries.len()).map(Id).filter_map(|id| Some((id, self.item(id)?)))
    }

    /// Of those that are not deleted, the wanted one that was changed last.
    pub fn latest(&self, kind: Kind, is_wanted: impl Fn(&Item) -> bool) -> Option<Id> {
        let kept = self.items().filter(|(_, item)| item.kind == kind && !item.is_deleted);
        let wanted = kept.filter(|(_, item)| is_wanted(item));
        wanted.max_by_key(|(_, item)| item.changed_at).map(|(id, _)| id)
    }

    /// Each with why it cannot be read.
    pub fn unreadable(&self) -> impl Iterator<Item = (Id, &Error)> {
        self.entries.iter().enumerate().filter_map(|(place, entry)| match &entry.content {
            Content::Unreadable { cause, .. } => Some((Id(place), cause)),
            Content::Item(_) => None,
        })
    }

    pub fn record(&self, id: Id) -> String {
        self.entries[id.0].content.record()
    }

    pub fn trouble(&self) -> Option<Trouble> {
        self.trouble.or((self.is_assured == Some(false)).then_some(Trouble::NotAssured))
    }

    /// The trouble, until it has been dismissed. It matters only once there is something to lose.
    pub fn untold_trouble(&self) -> Option<Trouble> {
        self.trouble().filter(|trouble| !self.dismissed.contains(trouble) && self.has_unfiled())
    }

    /// Whether anything that was typed is in this browser alone.
    pub fn has_unfiled(&self) -> bool {
        self.items().any(|(_, item)| item.kind.is_typed() && !item.is_from_link && !item.is_filed())
    }

    pub fn has_dismissed(&self, trouble: Trouble) -> bool {
        self.dismissed.contains(&trouble)
    }

    pub fn kept_twice(&self) -> Option<&String> {
        self.kept_twice.as_ref()
    }

    pub fn add(&mut self, mut item: Item) -> Id {
        item.changed_at = self.now;
        let key = self.new_key();
        self.add_as(key, Content::Item(item.into()))
    }

    /// For what any tab may add, and only one should: it is left alone if its key is known.
    pub fn add_once(&mut self, key: &str, item: Item) -> Id {
        self.with_key(key).unwrap_or_else(|| self.add_as(key.into(), Content::Item(item.into())))
    }

    /// A change to what is in it, as against what is said about it.
    pub fn edit(&mut self, id: Id, edit: impl FnOnce(&mut Item)) {
        let now = self.now;
        self.change(id, |item| {
            edit(item);
            // It must differ from the time at which it was filed, even within a millisecond.
            item.changed_at = now.max(item.changed_at + 1);
            item.is_from_link = false;
            item.is_deleted = false;
        });
    }

    pub fn picture(&self, key: &str) -> Option<&Rc<[u8]>> {
        self.pictures.get(key)?.as_ref()
    }

    pub fn has_lost_picture(&self, key: &str) -> bool {
        matches!(self.pictures.get(key), Some(None))
    }

    /// Returns the key by which an item can refer to it.
    pub fn add_picture(&mut self, bytes: Rc<[u8]>) -> String {
        let key = format!("{:x}-{}", fingerprint(&bytes), bytes.len());
        self.pictures.insert(key.clone(), Some(bytes));
        key
    }

    pub(super) fn add_as(&mut self, key: Rc<str>, content: Content) -> Id {
        self.entries.push(TrackedRecord { key, content, base: None, is_unsaved: true });
        Id(self.entries.len() - 1)
    }

    pub(super) fn new_key(&mut self) -> Rc<str> {
        self.keys_made += 1;
        format!("{}-{}", self.tab, self.keys_made).into()
    }

    pub(super) fn change(&mut self, id: Id, change: impl FnOnce(&mut Item)) {
        let entry = &mut self.entries[id.0];
        if let Content::Item(item) = &mut entry.content {
            change(item);
            entry.is_unsaved = true;
        }
    }

    fn mark_filed(&mut self, id: Id) {
        if self.item(id).is_some_and(|item| !item.is_filed()) {
            self.change(id, |item| item.filed_at = Some(item.changed_at));
        }
    }

    fn copy(&mut self, id: Id, remark: &str, text_of: impl Fn(&Item) -> Rc<str>) {
        let Some(item) = self.item(id) else { return };
        let mut copy = Item::new(item.kind, &item.title, text_of(item));
        copy.name = Some(format!("{} ({remark})", item.name()));
        copy.pictures = item.pictures.clone();
        copy.challenge = item.challenge.clone();
        self.add(copy);
    }
}
