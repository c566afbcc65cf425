//! The tabs, the problem that each story is told on, and the settings that it can bear.

use std::sync::Arc;

use gaclex::unstable::model::{Encoding, Interval};
use gaclex::unstable::search::{Branching, Ordering, Problem};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Swap,
    Twins,
    Race,
    Chain,
    Steps,
    Totals,
}

/// The settings that only some tabs offer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Model,
    Ordering,
    Branching,
    Encoding,
    StartingDomains,
}

impl Tab {
    pub const ALL: [Self; 6] =
        [Self::Swap, Self::Twins, Self::Race, Self::Chain, Self::Steps, Self::Totals];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Swap => "swap",
            Self::Twins => "twins",
            Self::Race => "race",
            Self::Chain => "chain",
            Self::Steps => "steps",
            Self::Totals => "totals",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Swap => "What a symmetry is",
            Self::Twins => "Twins survive",
            Self::Race => "GAC pays",
            Self::Chain => "Pairs are not the chain",
            Self::Steps => "Step by step",
            Self::Totals => "Totals",
        }
    }

    /// The problem that makes a story's point. The other tabs keep whichever was there.
    pub fn problem(self) -> Option<Problem> {
        match self {
            Self::Swap => Some(Problem::matrix(2, 3)),
            Self::Twins => Some(Problem::matrix(3, 3)),
            Self::Race => Some(Problem {
                branching: Branching::Backwards,
                encoding: usual_rival(),
                ..Problem::matrix(3, 3)
            }),
            Self::Chain => Some(Problem {
                ordering: Ordering::Rows,
                strict: true,
                start: vec![Interval::BIT.into(); 8],
                ..Problem::matrix(4, 2)
            }),
            Self::Steps | Self::Totals => None,
        }
    }

    /// A setting that would make a story untrue, or has no bearing on it, is not offered there.
    pub fn offers(self, setting: Setting) -> bool {
        match self {
            Self::Swap | Self::Twins => matches!(setting, Setting::Model | Setting::Ordering),
            Self::Chain => false,
            Self::Race | Self::Steps => true,
            // It has a row for each ordering.
            Self::Totals => setting != Setting::Ordering,
        }
    }

    pub fn offers_ordering(self, ordering: Ordering) -> bool {
        ordering != Ordering::None || matches!(self, Self::Steps | Self::Totals)
    }
}

pub fn usual_rival() -> Arc<Encoding> {
    Encoding::named("and").expect("it is built in")
}
