//! One thing that a person made, and the record in which it is stored.

use std::collections::BTreeMap;
use std::rc::Rc;

use gaclex::Error;
use serde::{Deserialize, Serialize};

use super::Version;

const FORMAT: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    #[default]
    Deck,
    Encoding,
    /// An exercise that has been begun. Its text is a link.
    Exercise,
    /// A challenge that has been met. Its text is the encoding that met it.
    Solved,
}

impl Kind {
    pub fn is_typed(self) -> bool {
        matches!(self, Self::Deck | Self::Encoding)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Item {
    format: u32,
    pub kind: Kind,
    /// What it is called until its maker names it.
    pub title: String,
    pub name: Option<String>,
    pub text: Rc<str>,
    /// In milliseconds since 1970.
    pub changed_at: u64,
    /// From the oldest.
    pub versions: Vec<Version>,
    /// The key of each picture's bytes, by the picture's name.
    pub pictures: BTreeMap<String, String>,
    pub challenge: Option<String>,
    /// An encoding's last text that could be read, while the present one cannot.
    pub last_readable: Option<Rc<str>>,
    /// It came in a link, and has not been changed.
    pub is_from_link: bool,
    pub is_deleted: bool,
    /// The `changed_at` that it had when it was last saved as a file, or opened from one.
    pub filed_at: Option<u64>,
}

/// All that is read of a record before it is known to be of this release.
#[derive(Deserialize)]
struct Heading {
    format: u32,
}

impl Item {
    pub fn new(kind: Kind, title: impl Into<String>, text: impl Into<Rc<str>>) -> Self {
        Self { format: FORMAT, kind, title: title.into(), text: text.into(), ..Self::default() }
    }

    pub fn name(&self) -> &str {
        self.name.as_deref().filter(|name| !name.trim().is_empty()).unwrap_or(&self.title)
    }

    pub fn is_filed(&self) -> bool {
        self.filed_at == Some(self.changed_at)
    }

    pub(super) fn read(record: &str) -> Result<Self, Error> {
        let damaged = |error| Error::new(format!("it is damaged ({error})."));
        let Heading { format } = serde_json::from_str(record).map_err(damaged)?;
        if format > FORMAT {
            return Err(Error::new("a later release of GACLex wrote it. Open it in that one."));
        }
        serde_json::from_str(record).map_err(damaged)
    }

    pub(super) fn record(&self) -> String {
        serde_json::to_string(self).expect("its keys are text")
    }

    /// Stands for all that was typed or put in it, and nothing that is only said about it.
    pub(super) fn contents(&self) -> u64 {
        let texts = self.versions.iter().map(|version| &*version.text).chain([&*self.text]);
        let pictures = self.pictures.iter().flat_map(|(name, key)| [&**name, &**key]);
        let parts = texts.chain(pictures).map(|part| fingerprint(part.as_bytes()));
        fingerprint(&Vec::from_iter(parts.flat_map(u64::to_le_bytes)))
    }
}

/// FNV-1a. It is part of stored keys, so it must never change, as the standard hasher may.
pub fn fingerprint(bytes: &[u8]) -> u64 {
    let mix = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    bytes.iter().fold(0xcbf2_9ce4_8422_2325, mix)
}
