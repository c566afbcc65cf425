//! One's own encodings in My work, and the challenges that they have met.

use gaclex::unstable::model::Encoding;

use super::{Challenge, OwnEncoding, OwnEncodings};
use crate::encoding::FIRST_DRAFT;
use crate::saved::{EditorContents, Item, ItemBinding, Kind, MyWork};

impl OwnEncodings {
    /// Stores what was typed here, and takes up what was changed elsewhere.
    pub fn keep_in(&mut self, work: &mut MyWork, keeps_what_is_brought: bool) {
        for own in &mut self.all {
            if keeps_what_is_brought && std::mem::take(&mut own.is_brought) {
                own.find_or_add_in(work);
            }
            own.keep_in(work);
        }
        let is_solved = |challenge: &Challenge| work.with_key(&solved_key(*challenge)).is_some();
        self.solved = Challenge::ALL.into_iter().filter(is_solved).collect();
    }
}

impl OwnEncoding {
    fn keep_in(&mut self, work: &mut MyWork) {
        let mut binding = self.binding.clone();
        if binding.is_edited() {
            self.note_if_solved(work);
        }
        if let Some(item) = binding.keep_in(work, || self.writing()) {
            self.challenge =
                Challenge::ALL.into_iter().find(|it| Some(it.name()) == item.challenge.as_deref());
            if let Some(readable) = item.last_readable.clone() {
                self.write(readable);
            }
            self.write(item.text.clone());
        }
        self.binding = binding;
    }

    /// After a reload, the link has the text of an item that is there already.
    fn find_or_add_in(&mut self, work: &mut MyWork) {
        let challenge = self.challenge.map(Challenge::name);
        let is_same = |item: &Item| {
            let has_text =
                item.text == self.text || item.last_readable.as_ref() == Some(&self.text);
            has_text && item.challenge.as_deref() == challenge
        };
        if let Some(id) = work.latest(Kind::Encoding, is_same) {
            self.binding = ItemBinding::of(id);
        } else if !self.is_built_in() {
            let mut item = self.writing().into_item();
            item.is_from_link = true;
            self.binding = ItemBinding::of(work.add(item));
        }
    }

    fn is_built_in(&self) -> bool {
        let encodings = Encoding::built_in().iter().map(ToString::to_string);
        let mut texts = encodings.chain(Challenge::ALL.map(Challenge::opening));
        *self.text == *FIRST_DRAFT || texts.any(|text| text == *self.text)
    }

    fn writing(&self) -> EditorContents {
        let stored_title = self.binding.item().map(|item| item.title.clone());
        let title = match (self.challenge, self.started_from) {
            (Some(challenge), _) => challenge.title().to_owned(),
            (None, Some(title)) => format!("Started from {title}"),
            (None, None) => "My encoding".to_owned(),
        };
        EditorContents {
            kind: Kind::Encoding,
            title: stored_title.unwrap_or(title),
            text: self.text.clone(),
            challenge: self.challenge.map(Challenge::name),
            last_readable: self.mistake.as_ref().map(|_| self.text_for_link()),
        }
    }

    fn note_if_solved(&self, work: &mut MyWork) {
        let Some(challenge) = self.challenge.filter(|_| self.mistake.is_none()) else { return };
        let key = solved_key(challenge);
        if work.with_key(&key).is_none() && challenge.shortfall(&self.encoding).is_none() {
            let mut item = Item::new(Kind::Solved, challenge.title(), self.text.clone());
            item.changed_at = work.now();
            work.add_once(&key, item);
        }
    }
}

fn solved_key(challenge: Challenge) -> String {
    format!("solved-{}", challenge.name())
}
