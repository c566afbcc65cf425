//! Earlier and later versions of the instance.

use std::rc::Rc;
use std::sync::Arc;

use gaclex::Variable;
use gaclex::unstable::model::Encoding;

use super::Draft;
use super::typing::Field;
use crate::derived::Shared;
use crate::encoding::{EncodingChoice, OwnEncodings, stand_in_for};
use crate::steps::Direction;

const MAX_VERSIONS: usize = 200;
/// Over all the versions kept, so that memory stays bounded with long vectors too.
const MAX_POSITIONS_KEPT: usize = 1_000_000;

/// A draft as it is stored. It names an own encoding, and holds no copy of it.
#[derive(Clone, Default)]
pub struct StoredDraft {
    draft: Shared<Draft>,
    encoding: EncodingChoice,
}

/// A version with its encoding as that now reads.
pub struct PutTogether {
    pub draft: Shared<Draft>,
    /// Why it has the paper's encoding instead, if its own cannot take these vectors.
    pub stand_in: Option<String>,
}

impl StoredDraft {
    pub fn of(mut draft: Draft, before: &Self, encodings: &mut OwnEncodings) -> Self {
        let encoding = encodings.choose(&draft.instance.options.encoding, &before.encoding);
        if let EncodingChoice::Own(_) = encoding {
            Rc::make_mut(&mut draft.instance).options.encoding = Encoding::alpha();
        }
        Self { draft: draft.into(), encoding }
    }

    pub fn says_the_same_as(&self, other: &Self) -> bool {
        self.encoding == other.encoding && *self.draft == *other.draft
    }

    /// The stored draft, and its encoding as that now reads.
    pub fn parts(&self, encodings: &OwnEncodings) -> (Shared<Draft>, Arc<Encoding>) {
        (self.draft.clone(), encodings.get(&self.encoding))
    }

    pub fn put_together((stored, encoding): &(Shared<Draft>, Arc<Encoding>)) -> PutTogether {
        let mut draft = stored.clone();
        if !encoding.is_own() && !encoding.is_for_bits() {
            return PutTogether { draft, stand_in: None };
        }
        let instance = Rc::make_mut(&mut draft.instance);
        let options = &mut instance.options;
        // An edit may have deleted a clause that was switched off.
        options.off = encoding.switchable().filter(|&it| options.off.contains(it)).collect();
        options.encoding = encoding.clone();
        let stand_in = instance.check().err().map(|error| stand_in_for(&error).to_string());
        if stand_in.is_some() {
            instance.options = instance.options.with_encoding(&Encoding::alpha());
        }
        PutTogether { draft, stand_in }
    }

    pub fn keep_choices(&mut self, count: usize) {
        self.draft.choices.truncate(count);
    }
}

#[derive(Clone, Default)]
pub struct UndoHistory {
    pub(super) past: Vec<StoredDraft>,
    future: Vec<StoredDraft>,
    /// The field of the latest edit, if it was typing: a run of keystrokes is undone as one.
    typed_in: Option<Field>,
    /// The value of the latest edit, if it was a click: another on it undoes that.
    pub(super) clicked: Option<(Variable, i32)>,
}

impl UndoHistory {
    pub fn record(&mut self, old: StoredDraft, typed_in: Option<Field>) {
        // A new length is typed into one field and then the other, and is in error in between.
        let is_halfway = old.draft.fields.first_in_error().is_some();
        let goes_on = match (self.typed_in, typed_in) {
            (Some(before), Some(now)) => before == now || is_halfway,
            _ => false,
        };
        self.typed_in = typed_in;
        self.clicked = None;
        self.future.clear();
        if !goes_on {
            self.past.push(old);
        }
        while self.past.len() > MAX_VERSIONS || positions(&self.past) > MAX_POSITIONS_KEPT {
            self.past.remove(0);
        }
    }

    pub fn can_travel(&self, direction: Direction) -> bool {
        match direction {
            Direction::Back => !self.past.is_empty(),
            Direction::Forward => !self.future.is_empty(),
        }
    }

    pub fn travel(&mut self, present: &mut StoredDraft, direction: Direction) {
        self.typed_in = None;
        self.clicked = None;
        let (from, to) = match direction {
            Direction::Back => (&mut self.past, &mut self.future),
            Direction::Forward => (&mut self.future, &mut self.past),
        };
        if let Some(other) = from.pop() {
            to.push(std::mem::replace(present, other));
        }
    }
}

/// Versions that differ only in their choices share their vectors.
fn positions(versions: &[StoredDraft]) -> usize {
    let share = |first: &StoredDraft, second: &StoredDraft| {
        Rc::ptr_eq(&first.draft.instance, &second.draft.instance)
    };
    versions.chunk_by(share).map(|sharing| sharing[0].draft.instance.length()).sum()
}
