//! A slide's board: a link of the page, and the further keys that say how it is to be shown.

use gaclex::Variable;
use gaclex::unstable::explain::picture::Reveal;

use crate::board::SlideDisplay;
use crate::link::{Keys, list};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Picture {
    Board(Reveal),
    /// The board, with α's pattern in the proof.
    Pattern,
    Formula,
    Constraints,
    Growth,
    States,
}

const PICTURES: [(&str, Picture); 8] = [
    ("plain", Picture::Board(Reveal::Vectors)),
    ("decides", Picture::Board(Reveal::Zones)),
    ("alpha", Picture::Board(Reveal::Alpha)),
    ("pattern", Picture::Pattern),
    ("formula", Picture::Formula),
    ("constraints", Picture::Constraints),
    ("growth", Picture::Growth),
    ("states", Picture::States),
];

#[derive(Clone, Debug, PartialEq)]
pub struct SlideBoard {
    /// The page's own keys.
    pub link: String,
    pub picture: Picture,
    /// The numbers of the constraints to list.
    pub constraints: Vec<u8>,
    /// A value whose support is ringed.
    ring: Option<(Variable, i32)>,
    /// The keys that are for a slide alone, as they were written.
    pub(super) own_keys: Vec<String>,
}

impl SlideBoard {
    pub fn read(link: &str, problems: &mut Vec<String>) -> Self {
        let own_keys = link.split('&').filter(|it| Self::owns(it)).map(str::to_owned).collect();
        let mut keys = Keys::parse(link);
        let picture = keys.one_of("picture", &PICTURES, |(name, _)| name);
        let constraints = keys.parsed("constraints", "a list of numbers, as in 1,2", |text| {
            list(text, |number| number.parse().ok())
        });
        let ring = keys.parsed("ring", "a variable and a value, as in A[3]:1", |text| {
            let (name, value) = text.split_once(':')?;
            Variable::named(name).zip(value.parse().ok())
        });
        keys.take("present");
        keys.take("embed");
        let link = keys.take_rest();
        problems.extend(keys.into_problems());
        Self {
            link,
            picture: picture.map_or(Picture::Board(Reveal::All), |(_, picture)| picture),
            constraints: constraints.unwrap_or_default(),
            ring,
            own_keys,
        }
    }

    /// Whether `key=value` is for a slide alone.
    pub fn owns(pair: &str) -> bool {
        ["picture=", "constraints=", "ring="].iter().any(|key| pair.starts_with(key))
    }

    pub fn staging(&self) -> SlideDisplay {
        let reveal = if let Picture::Board(reveal) = self.picture { reveal } else { Reveal::All };
        SlideDisplay { reveal, ring: self.ring }
    }

    pub fn has_steps(&self) -> bool {
        matches!(self.picture, Picture::Board(_) | Picture::Pattern)
    }
}
