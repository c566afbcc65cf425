//! The encodings that someone has written or brought. Each is held here, and only here.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::unstable::model::{Encoding, Mistake};

use super::challenge::Challenge;
use crate::link::Keys;

#[derive(Clone)]
pub enum Action {
    /// New text for the one in the editor.
    Write(Rc<str>),
    StartFrom(Arc<Encoding>),
    TakeUp(Challenge),
}

/// Which encoding something uses. One's own is named and not copied, so edits reach every use.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EncodingChoice {
    BuiltIn(Arc<Encoding>),
    Own(OwnId),
}

impl Default for EncodingChoice {
    fn default() -> Self {
        Self::BuiltIn(Encoding::alpha())
    }
}

/// A place in [`OwnEncodings`], from which none is ever removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OwnId(usize);

#[derive(Clone, PartialEq)]
pub struct OwnEncoding {
    pub(super) text: Rc<str>,
    /// The last that could be read.
    pub(super) encoding: Arc<Encoding>,
    pub(super) mistake: Option<Mistake>,
    pub(super) challenge: Option<Challenge>,
}

impl OwnEncoding {
    fn copied_from(encoding: &Encoding) -> Self {
        let text = encoding.to_string();
        let encoding = Encoding::written(&text).expect("what is printed can be read");
        Self { text: text.into(), encoding, mistake: None, challenge: None }
    }

    /// Where the text cannot be read, the paper's clauses stand in for it.
    fn written(text: Rc<str>, challenge: Option<Challenge>) -> Self {
        let mut own = Self { challenge, ..Self::copied_from(&Encoding::alpha()) };
        own.write(text);
        own
    }

    fn write(&mut self, text: Rc<str>) {
        self.mistake = None;
        match Encoding::written(&text) {
            Ok(encoding) => self.encoding = encoding,
            Err(mistake) => self.mistake = Some(mistake),
        }
        self.text = text;
    }

    /// A link must open without an error, so it has the last text that could be read.
    fn text_for_link(&self) -> Rc<str> {
        if self.mistake.is_some() { self.encoding.to_string().into() } else { self.text.clone() }
    }

    pub fn encoding(&self) -> &Arc<Encoding> {
        &self.encoding
    }
}

#[derive(Clone, Default)]
pub struct OwnEncodings {
    all: Vec<OwnEncoding>,
    in_editor: Option<OwnId>,
}

impl OwnEncodings {
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Write(text) => match self.in_editor {
                Some(OwnId(place)) => self.all[place].write(text),
                None => _ = self.add(OwnEncoding::written(text, None)),
            },
            Action::StartFrom(encoding) => _ = self.add(OwnEncoding::copied_from(&encoding)),
            Action::TakeUp(challenge) => {
                self.add(OwnEncoding::written(challenge.opening().into(), Some(challenge)));
            }
        }
    }

    /// The one that Write your own shows, and that Compare offers as a method.
    pub fn in_editor(&self) -> Option<&OwnEncoding> {
        self.in_editor.map(|OwnId(place)| &self.all[place])
    }

    /// The clauses as they stand now.
    pub fn get(&self, choice: &EncodingChoice) -> Arc<Encoding> {
        match choice {
            EncodingChoice::BuiltIn(encoding) => encoding.clone(),
            EncodingChoice::Own(OwnId(place)) => self.all[*place].encoding.clone(),
        }
    }

    /// What to store in place of `current`, to stand for `encoding`. A new one is added.
    pub fn choose(&mut self, encoding: &Arc<Encoding>, current: &EncodingChoice) -> EncodingChoice {
        if !encoding.is_own() {
            return EncodingChoice::BuiltIn(encoding.clone());
        }
        let is_in_editor = self.in_editor().is_some_and(|own| own.encoding == *encoding);
        if self.get(current) == *encoding && !is_in_editor {
            return current.clone();
        }
        let known = self.find(|own| own.encoding == *encoding);
        EncodingChoice::Own(known.unwrap_or_else(|| self.add(OwnEncoding::copied_from(encoding))))
    }

    pub fn read(&mut self, keys: &mut Keys) {
        let challenge = keys.one_of("challenge", &Challenge::ALL, Challenge::name);
        let Some(text) = keys.take("own").or(challenge.map(Challenge::opening)) else { return };
        let own = OwnEncoding::written(text.into(), challenge);
        if let Some(mistake) = &own.mistake {
            keys.complain("own", &mistake.to_string());
        }
        // Coming back to a link must not part the editor from what uses its encoding.
        let is_same =
            |known: &OwnEncoding| known.challenge == challenge && known.text_for_link() == own.text;
        self.in_editor = self.find(is_same);
        if self.in_editor.is_none() {
            self.add(own);
        }
    }

    pub fn write(&self, keys: &mut Keys) {
        let Some(own) = self.in_editor() else { return };
        keys.put("own", own.text_for_link());
        if let Some(challenge) = own.challenge {
            keys.put("challenge", challenge.name());
        }
    }

    /// The one in the editor is tried first, and then the latest.
    fn find(&self, is_wanted: impl Fn(&OwnEncoding) -> bool) -> Option<OwnId> {
        let latest_first = (0..self.all.len()).rev().map(OwnId);
        let mut candidates = self.in_editor.into_iter().chain(latest_first);
        candidates.find(|&OwnId(place)| is_wanted(&self.all[place]))
    }

    fn add(&mut self, own: OwnEncoding) -> OwnId {
        let id = OwnId(self.all.len());
        self.all.push(own);
        self.in_editor = Some(id);
        id
    }
}

pub fn write_encoding(encoding: &Encoding, keys: &mut Keys) {
    if !encoding.is_alpha() {
        keys.put("encoding", encoding.spelling());
    }
}
