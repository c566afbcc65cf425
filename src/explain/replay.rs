//! What a board needs from any method of propagation.

use super::Narration;
use crate::engine::{History, Trace};
use crate::model::{Encoding, Literal, MAX_CLAUSES, Meaning, Relation};

/// The mark on a pruning. The colour always comes with the label.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Badge {
    /// From 1 to 8 for a constraint, or 0 for a step that has none.
    pub colour: u8,
    pub label: &'static str,
}

impl Badge {
    pub const NONE: Self = Self { colour: 0, label: "" };
    pub const UNSUPPORTED: Self = Self { colour: 10, label: "!" };
    pub const SUM: Self = Self { colour: 0, label: "Σ" };
    pub const CHOICE: Self = Self { colour: 9, label: "you" };

    /// A number is always in brackets, so that it is never taken for a value or a step.
    pub fn numbered(number: u8, encoding: &Encoding) -> Self {
        const LABELS: [&str; MAX_CLAUSES] = [
            "(1)", "(2)", "(3)", "(4)", "(5)", "(6)", "(7)", "(8)", "(9)", "(10)", "(11)", "(12)",
            "(13)", "(14)", "(15)", "(16)",
        ];
        const ON_ALPHA: [u8; 8] = [1, 2, 3, 4, 5, 6, 7, 8];
        // No number keeps its colour, so that a rival's (4) does not pass for the paper's.
        const ON_X: [u8; 8] = [7, 5, 6, 2, 4, 8, 1, 3];
        let colours = if encoding.symbol == Encoding::alpha().symbol { ON_ALPHA } else { ON_X };
        let index = usize::from(number) - 1;
        Self { colour: colours[index % colours.len()], label: LABELS[index] }
    }
}

/// The variables that a step's constraint touches, all at one position. A choice has no constraint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    pub position: usize,
    pub before: bool,
    pub after: bool,
    pub pair: bool,
}

/// The two positions that the dedicated algorithm keeps; `None` is not yet set, or infinity.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pointers {
    pub first: Option<usize>,
    pub second: Option<usize>,
}

/// The lines of an algorithm, and the one that a step is on.
pub struct Listing {
    pub lines: Vec<String>,
    pub current: Option<usize>,
}

/// A finished run, with what there is to say about each step.
pub trait Replay {
    fn history(&self) -> &History;
    fn badge(&self, step: usize) -> Option<Badge>;
    fn focus(&self, step: usize) -> Option<Focus>;
    fn narrate(&self, step: usize) -> Narration;

    /// The letter of its 0/1 variables, if it has any.
    fn symbol(&self) -> Option<&'static str> {
        None
    }

    /// Whether a 1 among those variables can be trusted to mean an equal prefix.
    fn marks_equal_prefix(&self) -> bool {
        false
    }

    /// Whether it has a clause that demands `<` where an equal prefix ends.
    fn orders_first_difference(&self) -> bool {
        false
    }

    /// Whether it started from more than the domains of A and B.
    fn has_assumptions(&self) -> bool {
        false
    }

    /// What it has wrongly lost by `step`. Only someone's own encoding can.
    fn wrong_loss(&self, _step: usize) -> Option<String> {
        None
    }

    fn listing(&self, _step: usize) -> Option<Listing> {
        None
    }

    fn pointers(&self, _step: usize) -> Option<Pointers> {
        None
    }
}

impl Replay for Trace {
    fn history(&self) -> &History {
        self.history()
    }

    fn badge(&self, step: usize) -> Option<Badge> {
        let numbered = || {
            let encoding = self.options().table();
            Some(Badge::numbered(self.constraint_of(step)?.clause(encoding).number, encoding))
        };
        self.choice_at(step).map(|_| Badge::CHOICE).or_else(numbered)
    }

    fn focus(&self, step: usize) -> Option<Focus> {
        if let Some(choice) = self.choice_at(step) {
            return Some(Focus {
                position: choice.variable.index(),
                before: false,
                after: false,
                pair: false,
            });
        }
        let constraint = self.constraint_of(step)?;
        let has = |is_it: fn(Literal) -> bool| {
            constraint.clause(self.options().table()).terms().any(is_it)
        };
        Some(Focus {
            position: constraint.position,
            before: has(|term| matches!(term, Literal::Before(_))),
            after: has(|term| matches!(term, Literal::After(_))),
            pair: has(|term| !term.is_alpha()),
        })
    }

    fn narrate(&self, step: usize) -> Narration {
        Narration::of(self, step)
    }

    fn symbol(&self) -> Option<&'static str> {
        Some(self.options().table().symbol)
    }

    fn marks_equal_prefix(&self) -> bool {
        self.options().table().meaning == Some(Meaning::EqualPrefix)
            && self.options().off.is_empty()
    }

    fn orders_first_difference(&self) -> bool {
        let mut clauses = self.options().encoding.clauses.iter();
        clauses.any(|clause| clause.conclusions == [Literal::Pair(Relation::Less)])
    }

    fn wrong_loss(&self, step: usize) -> Option<String> {
        super::soundness::wrong_loss(self, step)
    }

    fn has_assumptions(&self) -> bool {
        self.has_fixed_alpha()
    }
}
