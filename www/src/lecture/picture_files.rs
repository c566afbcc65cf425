//! The pictures that a deck keeps, and the one file that holds a deck together with them.

use std::collections::BTreeMap;
use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use gaclex::Error;

use super::deck::{Address, slides_numbered};
use super::{Deck, Lecture};
use crate::derived::Shared;
use crate::saved::{Id, Item, MyWork};

pub const MAX_PICTURE_MEGABYTES: usize = 50;
/// In a saved deck each picture is a last line, as `[picture a.png]: data:…`. To Markdown that is
/// a link's definition, which is not shown.
const PICTURE_LINE: &str = "\n[picture ";

/// Bytes that begin as a picture does.
#[derive(Clone, PartialEq)]
pub struct PictureFile {
    bytes: Shared<[u8]>,
    format: &'static str,
}

impl PictureFile {
    pub fn of(bytes: &Rc<[u8]>) -> Option<Self> {
        let format = match &bytes[..] {
            [0x89, b'P', b'N', b'G', ..] => "png",
            [0xff, 0xd8, 0xff, ..] => "jpeg",
            [b'G', b'I', b'F', b'8', ..] => "gif",
            [b'B', b'M', _, _, _, _, 0, 0, ..] => "bmp",
            _ if bytes.get(8..12) == Some(b"WEBP") => "webp",
            _ if bytes.get(4..11) == Some(b"ftypavi") => "avif",
            _ if is_svg(bytes) => "svg+xml",
            _ => return None,
        };
        Some(Self { bytes: Shared(bytes.clone()), format })
    }

    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    /// As in its media type, `image/png`.
    pub fn format(&self) -> &'static str {
        self.format
    }

    pub fn data_address(&self) -> String {
        let mut address = format!("data:image/{};base64,", self.format);
        BASE64_STANDARD.encode_string(&*self.bytes, &mut address);
        address
    }
}

fn is_svg(bytes: &[u8]) -> bool {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
    let head = head.trim_start_matches('\u{feff}').trim_start();
    // A deck may open with a comment too, and have an SVG further on.
    let openings = ["<svg", "<?xml", "<!DOCTYPE svg"];
    let after_comment = head.strip_prefix("<!--").and_then(|it| it.split_once("-->"));
    let head = after_comment.map_or(head, |(_, rest)| rest.trim_start());
    openings.iter().any(|opening| head.starts_with(opening)) && head.contains("<svg")
}

pub enum Held {
    Here(PictureFile),
    /// The database has it, and has not yet been read.
    Coming,
    Missing,
}

/// By the names that the slides know them by. `None` is one that is coming.
#[derive(Clone, Default)]
pub struct Pictures(BTreeMap<String, Option<PictureFile>>);

impl Pictures {
    pub fn of(item: &Item, work: &MyWork) -> Self {
        let mut pictures = Self::default();
        for (name, key) in item.pictures.iter().filter(|(_, key)| !work.has_lost_picture(key)) {
            pictures.0.insert(name.clone(), work.picture(key).and_then(PictureFile::of));
        }
        pictures
    }

    pub fn get(&self, name: &str) -> Held {
        match self.0.get(name) {
            Some(Some(file)) => Held::Here(file.clone()),
            Some(None) => Held::Coming,
            None => Held::Missing,
        }
    }

    pub fn insert(&mut self, name: &str, file: PictureFile) {
        self.0.insert(name.to_owned(), Some(file));
    }

    pub fn extend(&mut self, others: Self) {
        self.0.extend(others.0);
    }

    /// Those whose names `held` does not have.
    pub fn without(mut self, held: &Self) -> Self {
        self.0.retain(|name, _| !held.0.contains_key(name));
        self
    }

    /// A name like that in `path`, which needs no escapes and which no other picture has.
    pub fn free_name(&self, path: &str, file: &PictureFile, deck: &Deck) -> String {
        let is_plain = |letter: char| letter.is_alphanumeric() || ".-_".contains(letter);
        let plain = path.rsplit('/').next().unwrap_or(path).replace(|it| !is_plain(it), "-");
        let (stem, ending) = plain.split_at(plain.rfind('.').unwrap_or(plain.len()));
        let asked_for = deck.picture_names();
        let is_free = |name: &String| match self.get(name) {
            Held::Here(held) => *held.bytes == *file.bytes,
            Held::Coming => false,
            Held::Missing => !asked_for.contains(name),
        };
        let numbered = (2..).map(|number| format!("{stem}-{number}{ending}"));
        [plain.clone()].into_iter().chain(numbered).find(is_free).expect("the numbers never end")
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn files(&self) -> impl Iterator<Item = (&String, &PictureFile)> {
        self.0.iter().filter_map(|(name, file)| Some((name, file.as_ref()?)))
    }

    /// Those that the deck's text asks for. The others are kept for Undo and earlier versions.
    fn shown_in(&self, deck: &Deck) -> Self {
        let names = deck.picture_names();
        let mut shown = self.clone();
        shown.0.retain(|name, _| names.contains(name));
        shown
    }

    pub fn check_size(&self, deck: &Deck) -> Result<(), Error> {
        let bytes: usize = self.shown_in(deck).files().map(|(_, file)| file.size()).sum();
        if bytes <= MAX_PICTURE_MEGABYTES << 20 {
            return Ok(());
        }
        let cause = format!(
            "the deck's pictures would come to {} MB, and may have {MAX_PICTURE_MEGABYTES}.",
            bytes.div_ceil(1 << 20)
        );
        Err(Error::new(cause).with_mend("Make the largest smaller, or split the deck in two."))
    }

    /// Returns the key of each one's bytes, by its name.
    pub fn add_to(&self, work: &mut MyWork) -> BTreeMap<String, String> {
        let mut keys = BTreeMap::new();
        for (name, file) in self.files() {
            keys.insert(name.clone(), work.add_picture(file.bytes.0.clone()));
        }
        keys
    }

    /// Adds them to a stored deck.
    pub fn store(&self, id: Id, work: &mut MyWork) {
        let keys = self.add_to(work);
        let is_held =
            |item: &Item| keys.iter().all(|(name, key)| item.pictures.get(name) == Some(key));
        if !work.item(id).is_some_and(|item| is_held(item)) {
            work.edit(id, |item| item.pictures.extend(keys));
        }
    }

    /// Whether a stored deck has another picture under one of these names.
    pub fn clashes_with(&self, held: &Self) -> bool {
        let differs = |name: &String, file: &PictureFile| match held.get(name) {
            Held::Here(other) => *other.bytes != *file.bytes,
            Held::Coming => true,
            Held::Missing => false,
        };
        self.files().any(|(name, file)| differs(name, file))
    }

    /// The text of a deck's file: its own text, and then its pictures.
    pub fn packed_with(&self, text: &str) -> String {
        let shown = match Deck::read(text) {
            Ok(deck) => self.shown_in(&deck),
            Err(_) => self.clone(),
        };
        let mut packed = text.to_owned();
        if !shown.is_empty() {
            packed += "\n";
        }
        for (name, file) in shown.files() {
            let label: String = form_urlencoded::byte_serialize(name.as_bytes()).collect();
            packed += &format!("{PICTURE_LINE}{label}]: {}", file.data_address());
        }
        packed
    }

    /// Undoes [`Self::packed_with`].
    pub fn unpack(packed: &str) -> (&str, Self) {
        let mut pictures = Self::default();
        let mut text = packed;
        while let Some((before, line)) = text.rsplit_once(PICTURE_LINE)
            && let Some((name, file)) = picture_on(line.trim_end())
        {
            pictures.insert(&name, file);
            text = before;
        }
        if !pictures.is_empty() {
            text = text.trim_end_matches('\r').strip_suffix('\n').unwrap_or(text);
        }
        (text, pictures)
    }
}

fn picture_on(line: &str) -> Option<(String, PictureFile)> {
    let (label, address) = line.split_once("]: data:")?;
    let (name, _) = form_urlencoded::parse(label.as_bytes()).next()?;
    let bytes = BASE64_STANDARD.decode(address.split_once(',')?.1).ok()?;
    Some((name.into_owned(), PictureFile::of(&bytes.into())?))
}

impl Deck {
    /// Each once, in the order of the slides.
    pub fn picture_names(&self) -> Vec<String> {
        let mut names = Vec::new();
        for (_, image) in self.images() {
            let name = image.address.name().map(str::to_owned);
            names.extend(name.filter(|name| !names.contains(name)));
        }
        names
    }

    /// Says which slides ask for a file that is not among `pictures`, if any do.
    pub fn missing_pictures(&self, pictures: &Pictures) -> Option<String> {
        let is_missing = |address: &Address| match address {
            Address::File(name) => matches!(pictures.get(name), Held::Missing),
            _ => false,
        };
        let images = self.images().into_iter().filter(|(_, image)| is_missing(&image.address));
        let mut numbers: Vec<_> = images.map(|(place, _)| place + 1).collect();
        numbers.dedup();
        let slides = (!numbers.is_empty()).then(|| slides_numbered(&numbers))?;
        Some(format!("Pictures are missing on {slides}. Drop their files, or their folder, here."))
    }
}

impl Lecture {
    pub fn pictures(&self) -> &Pictures {
        &self.open_deck.pictures
    }

    /// The open deck, with its pictures.
    pub fn file_text(&self) -> String {
        self.pictures().packed_with(&self.deck().text())
    }

    pub(super) fn may_fetch_from(&self, host: &str) -> bool {
        self.allowed_hosts.iter().any(|allowed| **allowed == *host)
    }
}
