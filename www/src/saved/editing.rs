//! How an editor stays in step with the item that it has open.

use std::rc::Rc;

use super::{Id, Item, Kind, MyWork};
use crate::derived::Shared;

/// What an editor has to store.
pub struct EditorContents {
    pub kind: Kind,
    pub title: String,
    pub text: Rc<str>,
    pub challenge: Option<&'static str>,
    pub last_readable: Option<Rc<str>>,
}

impl EditorContents {
    pub fn into_item(self) -> Item {
        let mut item = Item::new(self.kind, self.title, self.text);
        item.challenge = self.challenge.map(str::to_owned);
        item.last_readable = self.last_readable;
        item
    }
}

/// An editor holds its text in a form of its own. This ties that to an item.
#[derive(Clone, Default, PartialEq)]
pub struct ItemBinding {
    /// `None` until there is something to store.
    id: Option<Id>,
    /// The item and its key, as they were when the two last agreed.
    seen: Option<(Shared<Item>, Rc<str>)>,
    is_edited: bool,
}

impl ItemBinding {
    /// The next [`Self::keep_in`] gives its text.
    pub fn of(id: Id) -> Self {
        Self { id: Some(id), ..Self::default() }
    }

    pub fn id(&self) -> Option<Id> {
        self.id
    }

    pub fn item(&self) -> Option<&Shared<Item>> {
        self.seen.as_ref().map(|(item, _)| item)
    }

    pub fn key(&self) -> Option<&Rc<str>> {
        self.seen.as_ref().map(|(_, key)| key)
    }

    pub fn is_edited(&self) -> bool {
        self.is_edited
    }

    pub fn mark_edited(&mut self) {
        self.is_edited = true;
    }

    /// Stores what was edited. Or else returns the item, if its text has changed elsewhere.
    pub fn keep_in(
        &mut self,
        work: &mut MyWork,
        writing: impl FnOnce() -> EditorContents,
    ) -> Option<Shared<Item>> {
        let is_edited = std::mem::take(&mut self.is_edited);
        if is_edited {
            self.store(writing(), work);
        }
        let id = self.id?;
        let item = work.item(id)?.clone();
        let has_news = !is_edited && self.item().is_none_or(|seen| seen.text != item.text);
        self.seen = Some((item.clone(), work.key(id).clone()));
        has_news.then_some(item)
    }

    fn store(&mut self, writing: EditorContents, work: &mut MyWork) {
        let Some(id) = self.id else {
            self.id = Some(work.add(writing.into_item()));
            return;
        };
        if work.item(id).is_some_and(|item| item.text != writing.text) {
            work.edit(id, |item| {
                item.rewrite(writing.text);
                item.title = writing.title;
                item.last_readable = writing.last_readable;
            });
        }
    }
}
