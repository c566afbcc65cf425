//! The keys that a slide's link may have beyond those of the page: how its board is to be shown.

use gaclex::Variable;
use gaclex::unstable::explain::picture::Reveal;

use crate::fields::Fields;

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
pub struct Staging {
    /// The page's own keys.
    pub link: String,
    pub picture: Picture,
    /// The numbers of the constraints to list.
    pub constraints: Vec<u8>,
    /// A value whose support is ringed.
    pub ring: Option<(Variable, i32)>,
}

impl Staging {
    /// With what is wrong in it.
    pub fn read(link: &str) -> (Self, Vec<String>) {
        let mut fields = Fields::parse(link);
        let picture = fields.choice("picture", &PICTURES).unwrap_or(Picture::Board(Reveal::All));
        let constraints = fields.parsed("constraints", "a list of numbers, as in 1,2", |text| {
            text.split(',').map(|number| number.parse().ok()).collect()
        });
        let ring = fields.parsed("ring", "a variable and a value, as in A[3]:1", |text| {
            let (name, value) = text.split_once(':')?;
            Variable::named(name).zip(value.parse().ok())
        });
        ["present", "embed"].into_iter().for_each(|key| drop(fields.take(key)));
        let link = fields.take_rest();
        (
            Self { link, picture, constraints: constraints.unwrap_or_default(), ring },
            fields.into_problems(),
        )
    }

    pub fn reveal(&self) -> Reveal {
        if let Picture::Board(reveal) = self.picture { reveal } else { Reveal::All }
    }

    pub fn has_steps(&self) -> bool {
        matches!(self.picture, Picture::Board(_) | Picture::Pattern)
    }
}
