//! The encodings that someone has written or brought. Each is held here, and only here.

mod keeping;

use std::rc::Rc;
use std::sync::Arc;

use gaclex::unstable::model::{Encoding, Mistake};

use super::challenge::Challenge;
use crate::derived::Shared;
use crate::link::Keys;
use crate::saved::{Id, ItemBinding, Undo};
use crate::steps::Direction;

#[derive(Clone)]
pub enum Action {
    /// New text for the one in the editor.
    Write(Rc<str>),
    StartFrom(Arc<Encoding>),
    TakeUp(Challenge),
    /// One of My work.
    Open(Id),
    /// A text from elsewhere.
    Bring(Rc<str>),
    /// Undo or Redo.
    Travel(Direction),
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
    /// The title of the built-in encoding that it began as.
    started_from: Option<&'static str>,
    /// It came in a link or an instance, and has not been looked for in My work yet.
    is_brought: bool,
    binding: ItemBinding,
}

impl OwnEncoding {
    fn copied_from(encoding: &Encoding) -> Self {
        let text = encoding.to_string();
        Self {
            encoding: Encoding::written(&text).expect("what is printed can be read"),
            text: text.into(),
            mistake: None,
            challenge: None,
            started_from: (!encoding.is_own()).then_some(encoding.title),
            is_brought: encoding.is_own(),
            binding: ItemBinding::default(),
        }
    }

    /// Where the text cannot be read, the paper's clauses stand in for it.
    fn written(text: Rc<str>, challenge: Option<Challenge>) -> Self {
        let mut own =
            Self { challenge, started_from: None, ..Self::copied_from(&Encoding::alpha()) };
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

    /// `None` until it is in My work.
    pub fn item_id(&self) -> Option<Id> {
        self.binding.id()
    }

    pub fn encoding(&self) -> &Arc<Encoding> {
        &self.encoding
    }
}

/// What the editor shows of what was done before.
#[derive(Clone, PartialEq)]
pub struct EditorsPast {
    pub(super) undo: Vec<Direction>,
    pub(super) solved: Vec<Challenge>,
}

#[derive(Clone, Default)]
pub struct OwnEncodings {
    all: Vec<OwnEncoding>,
    in_editor: Option<OwnId>,
    /// Which was in the editor, and its text.
    pub(super) undo: Shared<Undo<(OwnId, Rc<str>)>>,
    solved: Vec<Challenge>,
}

impl OwnEncodings {
    pub fn apply(&mut self, action: Action) {
        match (&action, self.snapshot()) {
            (Action::Travel(_), _) | (_, None) => {}
            (Action::Write(new), Some((id, old))) => {
                self.undo.record_typing((id, old.clone()), &old, new);
            }
            (_, Some(before)) => self.undo.record(before),
        }
        match action {
            Action::Write(text) => self.type_in(text),
            Action::StartFrom(encoding) => _ = self.add(OwnEncoding::copied_from(&encoding)),
            Action::TakeUp(challenge) => {
                self.add(OwnEncoding::written(challenge.opening().into(), Some(challenge)));
            }
            Action::Open(item) => self.open(item),
            Action::Bring(text) => {
                self.add(OwnEncoding { is_brought: true, ..OwnEncoding::written(text, None) });
            }
            Action::Travel(direction) => self.travel(direction),
        }
    }

    pub fn past(&self) -> EditorsPast {
        EditorsPast { undo: self.undo.directions(), solved: self.solved.clone() }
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
        let own = OwnEncoding { is_brought: true, ..OwnEncoding::written(text.into(), challenge) };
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

    fn type_in(&mut self, text: Rc<str>) {
        let OwnId(place) = self
            .in_editor
            .unwrap_or_else(|| self.add(OwnEncoding::copied_from(&Encoding::alpha())));
        self.all[place].write(text);
        self.all[place].binding.mark_edited();
    }

    /// A new one gets its text when it is next kept.
    fn open(&mut self, item: Id) {
        self.in_editor = self.find(|own| own.item_id() == Some(item));
        if self.in_editor.is_none() {
            let blank = OwnEncoding::copied_from(&Encoding::alpha());
            self.add(OwnEncoding { binding: ItemBinding::of(item), ..blank });
        }
    }

    fn snapshot(&self) -> Option<(OwnId, Rc<str>)> {
        self.in_editor.zip(self.in_editor().map(|own| own.text.clone()))
    }

    /// Going back to another encoding only opens it, as it is now.
    fn travel(&mut self, direction: Direction) {
        match self.snapshot().and_then(|present| self.undo.travel(direction, present)) {
            Some((id, text)) if Some(id) == self.in_editor => self.type_in(text),
            Some((id, _)) => self.in_editor = Some(id),
            None => {}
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
