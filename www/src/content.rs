//! The lecture, the examples and the glossary. The first two are written in `content`.

pub const LECTURE: &str = include_str!("../content/lecture.md");

/// The slides that the first release's links could name by number.
pub const NUMBERED_SLIDES: [&str; 14] = [
    "puzzle", "order", "gac", "naive", "alpha", "shape", "four", "example", "five", "strict",
    "proof", "linear", "rivals", "symmetry",
];

pub struct Example {
    pub title: &'static str,
    pub watch: &'static str,
    pub link: &'static str,
}

/// A word that is explained on demand.
pub struct Word {
    pub name: &'static str,
    /// As it may stand in a sentence, in lower case.
    pub forms: &'static [&'static str],
    pub meaning: &'static str,
}

pub static WORDS: [Word; 7] = [
    Word {
        name: "Domain",
        forms: &["domain", "domains"],
        meaning: "The values that a variable may still take. With only one left, the variable is fixed.",
    },
    Word {
        name: "Pruning",
        forms: &["prune", "prunes", "pruned", "pruning", "prunings"],
        meaning: "Removing a value from a domain, because a constraint could not hold with it.",
    },
    Word {
        name: "Support",
        forms: &["support", "supports"],
        meaning: "A solution that uses the value: a whole A and B, taken from the domains, that are in order.",
    },
    Word {
        name: "Fixpoint",
        forms: &["fixpoint"],
        meaning: "The state in which no constraint can prune anything more. To go further, search must make a choice.",
    },
    Word {
        name: "GAC",
        forms: &["gac"],
        meaning: "Generalised arc consistency: every value left in A and B has a support. None can go without losing a solution.",
    },
    Word {
        name: "Direct",
        forms: &["direct"],
        meaning: "A constraint used forwards: everything before its ⇒ is true, so what comes after must be.",
    },
    Word {
        name: "Contrapositive",
        forms: &["contrapositive"],
        meaning: "A constraint used backwards: what comes after its ⇒ is false, so something before it must be false too.",
    },
];

include!(concat!(env!("OUT_DIR"), "/content.rs"));
