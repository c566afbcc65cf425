//! The part of the address after `#`, which holds what is on screen.

use super::state::{Page, Tab};
use crate::lecture::Audience;
use crate::link::Keys;
use crate::screen::{TOO_LONG, View, within_limit};

/// Whether it can be opened only once My work has been read.
pub fn needs_work(link: &str) -> bool {
    let keys = Keys::parse(link);
    let has_encoding = ["own", "challenge", "encoding"].iter().any(|key| keys.has(key));
    keys.has("deck") || has_encoding && !keys.has("embed")
}

impl Page {
    /// Whatever can be read is opened, and the rest is reported.
    pub(super) fn open_link(&mut self, link: &str) {
        let mut keys = Keys::parse(link);
        keys.one_of("version", &["1"], |version| version);
        if keys.flag(TOO_LONG) {
            let problem = "the instance was too long for a link. Save such an instance as a file.";
            keys.complain(TOO_LONG, problem);
        }
        self.layout.is_embedded = keys.flag("embed");
        self.present(keys.flag("present"));
        let tab = keys.one_of("view", &Tab::ALL, Tab::name).unwrap_or(Tab::Screen(View::default()));
        self.show(tab);
        match tab {
            Tab::Screen(view) => self.screen.read(view, &mut keys),
            Tab::Lecture => {
                let own = self.own_deck();
                self.lecture.read(&mut keys, &mut self.work, own);
            }
        }
        self.open_dialog(None);
        self.notify(keys.into_problems());
    }

    /// For the first link of a visit, which has nothing before it to undo to.
    pub fn start_at(&mut self, link: &str) {
        self.open_link(link);
        self.screen.forget_edits();
        self.keep();
    }

    pub fn link(&self) -> String {
        let mut keys = self.keys(Audience::ThisBrowser);
        keys.put_flag("present", self.layout.is_presenting);
        keys.put_flag("embed", self.layout.is_embedded);
        within_limit(&keys)
    }

    pub fn link_for_others(&self) -> String {
        within_limit(&self.keys(Audience::Others))
    }

    fn keys(&self, audience: Audience) -> Keys {
        if !self.is_in_lecture {
            return self.screen.keys();
        }
        let mut keys = Keys::default();
        keys.put("view", Tab::Lecture.name());
        self.lecture.write(audience, &mut keys);
        keys
    }
}
