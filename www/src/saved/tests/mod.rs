#![allow(clippy::unwrap_used)]

mod records;
mod tabs;

use std::collections::BTreeMap;
use std::rc::Rc;

use super::exchange::Request;
use super::{Action, DatabaseReply, Id, MyWork, Trouble, Wanted};
use crate::testing::{Dice, any_variant};

/// What IndexedDB does, without a browser.
#[derive(Clone, Default)]
pub struct Database {
    pub records: BTreeMap<Rc<str>, String>,
    pictures: BTreeMap<String, Rc<[u8]>>,
}

impl Database {
    fn serve(&mut self, request: Request) -> DatabaseReply {
        let mut reply = DatabaseReply::default();
        for write in request.writes {
            let stored = self.records.get(&write.key).cloned();
            if write.may_replace(stored.as_deref()) {
                self.pictures.extend(write.pictures);
                self.records.insert(write.key.clone(), write.record.clone());
                reply.written.push((write.key, write.record));
            } else {
                reply.read.extend(stored.map(|record| (write.key, record)));
            }
        }
        let is_wanted = |key: &Rc<str>| match &request.wanted {
            Wanted::All => true,
            Wanted::Keys(keys) => keys.contains(key),
        };
        reply.read.extend(self.records.clone().into_iter().filter(|(key, _)| is_wanted(key)));
        let picture = |key: String| (key.clone(), self.pictures.get(&key).cloned());
        reply.pictures = request.wanted_pictures.into_iter().map(picture).collect();
        reply
    }

    /// One exchange that reads everything. Its reply is for the caller to deliver.
    pub fn exchange(&mut self, work: &MyWork) -> Action {
        Action::Receive(Rc::new(Ok(self.serve(work.request(Wanted::All).unwrap()))))
    }

    /// Until there is nothing more to write or to read.
    pub fn settle(&mut self, work: &mut MyWork) {
        work.apply(self.exchange(work));
        while work.request(Wanted::Keys(Vec::new())).is_some() {
            work.apply(self.exchange(work));
        }
    }

    pub fn opened(&mut self, tab: &str) -> MyWork {
        let mut work = MyWork::new(tab.to_owned(), Vec::new());
        self.settle(&mut work);
        work
    }
}

pub fn any_id(dice: &mut Dice, work: &MyWork) -> Option<Id> {
    let ids = Vec::from_iter(work.items().map(|(id, _)| id));
    (!ids.is_empty()).then(|| dice.pick(&ids))
}

pub fn any_action(dice: &mut Dice, work: &MyWork) -> Action {
    let id = any_id(dice, work);
    let with_item = |weight| id.map_or(0, |_| weight);
    let failure = Err(dice.pick(&[Trouble::Blocked, Trouble::Full]));
    any_variant! { dice;
        with_item(2), Action::Rename(..) => Action::Rename(id.unwrap(), "Renamed".to_owned()),
        with_item(1), Action::Copy(_) => Action::Copy(id.unwrap()),
        with_item(1), Action::CopyVersion(..) => Action::CopyVersion(id.unwrap(), 0),
        with_item(3), Action::Delete(_) => Action::Delete(id.unwrap()),
        with_item(2), Action::BringBack(_) => Action::BringBack(id.unwrap()),
        with_item(1), Action::MarkFiled(_) => Action::MarkFiled(id.unwrap()),
        1, Action::MarkAllFiled => Action::MarkAllFiled,
        1, Action::Receive(_) => Action::Receive(Rc::new(failure)),
        1, Action::Assure(_) => Action::Assure(dice.flip()),
        1, Action::DismissWarning => Action::DismissWarning,
    }
}

/// Every text that the dialog leads to: the present ones, the earlier ones and the deleted ones.
pub fn reachable(work: &MyWork) -> Vec<Rc<str>> {
    work.items().flat_map(|(_, item)| item.texts().cloned()).collect()
}
