//! Whether an encoding is right for every length. `docs/proof.md` gives the argument.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::fixpoints;
use super::settings::Settings;
use crate::Error;
use crate::model::{Domain, Encoding, Instance, Options, Relation, Side};

/// This many values stand for all domains.
pub(super) const ENOUGH_VALUES: u32 = 6;

/// Decides each [`Property`] of an encoding, for every length and all finite domains.
///
/// The arguments are those of [`Instance::with_encoding`] and [`Instance::with_relation`]. The
/// verdicts are about vectors of equal length whose variables are all distinct.
///
/// ```
/// use gaclex::{Property, prove};
///
/// assert!(prove("alpha", "<=")?.holds(Property::Gac));
///
/// let verdicts = prove("and", "<")?;
/// assert!(verdicts.holds(Property::RejectsOthers));
/// let missed = verdicts.counterexample(Property::Gac).unwrap();
/// assert!(gaclex::propagate(missed).conflict().is_none());
/// # Ok::<(), gaclex::Error>(())
/// ```
pub fn prove(encoding: &str, relation: &str) -> Result<Proved, Error> {
    let options = Options { encoding: Encoding::read(encoding)?, ..Options::default() };
    Ok(Proved::of(&options.with_relation(Relation::order_named(relation)?), None))
}

/// What can be asked of an encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    /// Every A and B in order has a setting of the 0/1 variables.
    KeepsSolutions,
    /// No A and B out of order has one.
    RejectsOthers,
    /// No A and B in order has two.
    CountsOnce,
    /// At every fixpoint there is a solution, and every value has a support.
    Gac,
}

#[doc(hidden)]
impl Property {
    pub const ALL: [Self; 4] =
        [Self::KeepsSolutions, Self::RejectsOthers, Self::CountsOnce, Self::Gac];

    /// Its key in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::KeepsSolutions => "keeps_solutions",
            Self::RejectsOthers => "rejects_others",
            Self::CountsOnce => "counts_once",
            Self::Gac => "gac",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::KeepsSolutions => "Keeps every solution",
            Self::RejectsOthers => "Accepts nothing else",
            Self::CountsOnce => "Counts each solution once",
            Self::Gac => "Reaches GAC",
        }
    }
}

/// For each property a shortest counterexample, or none if it holds for every length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proved {
    counterexamples: Vec<(Property, Instance)>,
}

impl Proved {
    /// Whether it is true for every length.
    pub fn holds(&self, property: Property) -> bool {
        self.counterexample(property).is_none()
    }

    /// An instance of the least length on which it is false.
    pub fn counterexample(&self, property: Property) -> Option<&Instance> {
        let found = self.counterexamples.iter().find(|(refuted, _)| *refuted == property);
        found.map(|(_, instance)| instance)
    }
}

#[doc(hidden)]
impl Proved {
    pub const SCOPE: &str = "This covers vectors of any one length whose variables are all \
        distinct, propagated by the unit rule. Six values stand for all finite domains.";

    /// With `values`, only the domains within `0..values` are covered.
    pub fn of(options: &Options, values: Option<u32>) -> Self {
        let options = options.on_equal_lengths();
        let unmirrored = options.unmirrored();
        let values = values.unwrap_or(ENOUGH_VALUES).min(ENOUGH_VALUES);
        let search = |property| {
            if property == Property::Gac {
                return fixpoints::counterexample(&unmirrored, values);
            }
            let pairs = Settings::new(&unmirrored, values).counterexample(property)?;
            Some(pairs.into_iter().map(|pair| pair.map(Domain::from)).collect())
        };
        let refute = |property| {
            let [a, b] = vectors_of(&search(property)?, &options);
            Some((property, Instance { a, b, options: options.clone(), ..Instance::default() }))
        };
        Self { counterexamples: Property::ALL.into_iter().filter_map(refute).collect() }
    }
}

/// Short vectors that refute `property`, which is not about GAC, for the clauses as posted. Their
/// lengths stand to each other as `options` says.
pub fn misjudged_vectors(property: Property, options: &Options) -> Option<[Vec<i32>; 2]> {
    // Unequal lengths decide only whether the positions that both vectors have may tie.
    let shared = Options { strict: options.forbids_tie(), ..options.on_equal_lengths() };
    let pairs = Settings::new(&shared.unmirrored(), ENOUGH_VALUES).example(property)?;
    let [mut a, mut b]: [Vec<i32>; 2] = vectors_of(&pairs, options);
    match options.lengths {
        Ordering::Less => b.push(0),
        Ordering::Equal => {}
        Ordering::Greater => a.push(0),
    }
    Some([a, b])
}

/// A and B under `options`, from pairs that were found for the unmirrored order.
fn vectors_of<T: Clone, V: FromIterator<T>>(pairs: &[[T; 2]], options: &Options) -> [V; 2] {
    Side::BOTH.map(|side| {
        let side = if options.is_mirrored { side.other() } else { side };
        pairs.iter().map(|pair| side.of(pair.each_ref()).clone()).collect()
    })
}

/// Breadth first: the letters of a shortest way from one of `starts` to a goal.
pub(super) fn shortest_word<State: Copy + PartialEq, Letter: Clone>(
    starts: impl IntoIterator<Item = State>,
    moves: impl Fn(State) -> Vec<(Letter, State)>,
    is_goal: impl Fn(State) -> bool,
) -> Option<Vec<Letter>> {
    let mut seen: Vec<_> = starts.into_iter().collect();
    let mut waiting: VecDeque<_> = seen.iter().map(|&state| (state, Vec::new())).collect();
    while let Some((state, word)) = waiting.pop_front() {
        if is_goal(state) {
            return Some(word);
        }
        for (letter, next) in moves(state) {
            if !seen.contains(&next) {
                seen.push(next);
                waiting.push_back((next, [&word[..], &[letter]].concat()));
            }
        }
    }
    None
}
