//! Whether an encoding is right for every length. `docs/proof.md` gives the argument.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::fixpoints;
use super::settings::Settings;
use crate::Error;
use crate::model::{Domain, Encoding, Instance, Options, Relation, Side};

/// This many values stand for all domains.
const ENOUGH_VALUES: u32 = 6;
/// Where GAC fails, it most often does on this many.
const FEW_VALUES: u32 = 3;

/// Decides each [`Property`] of an encoding, for every length and all finite domains.
///
/// The arguments are those of [`Instance::with_encoding`] and [`Instance::with_relation`]. The
/// verdicts are about vectors of equal length whose variables are all distinct. Those of an
/// encoding for bits are about bits alone.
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
    options: Options,
    /// If only the domains within `0..values` were asked about.
    values: Option<u32>,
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

    /// Whether the encoding has literals on bits, so that the verdicts cover no wider domain.
    pub fn is_bits_only(&self) -> bool {
        self.options.encoding.is_for_bits()
    }
}

#[doc(hidden)]
impl Proved {
    pub const SCOPE: &str = "This covers vectors of any one length whose variables are all \
        distinct, propagated by the unit rule. Six values stand for all finite domains.";

    /// With `values`, only the domains within `0..values` are covered.
    pub fn of(options: &Options, values: Option<u32>) -> Self {
        let options = options.on_equal_lengths();
        let refute = |property| {
            let pairs = refuting_pairs(property, &options, values_to_try(&options, values))?;
            let [a, b] = vectors_of(&pairs, &options);
            Some((property, Instance { a, b, options: options.clone(), ..Instance::default() }))
        };
        let counterexamples = Property::ALL.into_iter().filter_map(refute).collect();
        Self { options, values, counterexamples }
    }

    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The same as [`Self::holds`], but to a reader GAC also means that no solution is lost.
    pub fn holds_in_words(&self, property: Property) -> bool {
        self.holds(property) && (property != Property::Gac || self.holds(Property::KeepsSolutions))
    }

    /// What is said of a verdict that holds.
    pub fn claim(&self) -> &'static str {
        match values_to_try(&self.options, self.values) {
            2 => "proved for every length, on bits",
            _ => "proved for every length",
        }
    }

    /// What the verdicts cover, in whole sentences.
    pub fn scope(&self) -> String {
        let covered = match self.values {
            None if !self.is_bits_only() => return Self::SCOPE.to_owned(),
            Some(values) if !self.is_bits_only() => values,
            _ => values_to_try(&self.options, self.values),
        };
        let reason = if self.is_bits_only() { "The encoding is for bits only. " } else { "" };
        format!(
            "{reason}This covers vectors of any one length, of distinct variables with values \
            from 0 to {}, propagated by the unit rule.",
            covered.saturating_sub(1)
        )
    }

    /// Whether the verdicts say anything of these vectors.
    pub fn covers(&self, instance: &Instance) -> bool {
        let range = instance.value_range();
        let is_within = |values: u32| range.min >= 0 && range.max.unsigned_abs() < values;
        instance.a.len() == instance.b.len()
            && !instance.names.has_repeats()
            && instance.check_fits(&self.options.encoding).is_ok()
            && self.values.is_none_or(is_within)
    }

    /// The rows of the table without each of which `property` is false.
    pub fn needed_rows(&self, property: Property) -> Vec<usize> {
        let values = values_to_try(&self.options, self.values);
        let is_needed = |&row: &usize| {
            let encoding = self.options.encoding.without(row);
            let fewer = Options { encoding, ..self.options.clone() };
            let is_refuted = |values| refuting_pairs(property, &fewer, values).is_some();
            is_refuted(values.min(FEW_VALUES)) || values > FEW_VALUES && is_refuted(values)
        };
        self.options.posted_rows().filter(is_needed).collect()
    }
}

/// How many values stand for those that are asked about, or for all that the encoding takes.
pub(super) fn values_to_try(options: &Options, asked: Option<u32>) -> u32 {
    let enough = if options.encoding.is_for_bits() { 2 } else { ENOUGH_VALUES };
    asked.map_or(enough, |asked| asked.min(enough))
}

/// Those of a shortest counterexample, for the unmirrored order.
fn refuting_pairs(property: Property, options: &Options, values: u32) -> Option<Vec<[Domain; 2]>> {
    let unmirrored = options.unmirrored();
    if property == Property::Gac {
        return fixpoints::counterexample(&unmirrored, values);
    }
    let pairs = Settings::new(&unmirrored, values).counterexample(property)?;
    Some(pairs.into_iter().map(|pair| pair.map(Domain::from)).collect())
}

/// The order, if any, whose vectors are exactly those that the clauses accept as they are written.
pub fn encoded_order(options: &Options) -> Option<Relation> {
    let written = on_shared_positions(options);
    let settings = Settings::new(&written, ENOUGH_VALUES);
    Relation::ORDERS.into_iter().find(|&order| settings.encode(order))
}

/// Unmirrored. Unequal lengths decide only whether the positions that both vectors have may tie.
fn on_shared_positions(options: &Options) -> Options {
    Options { strict: options.forbids_tie(), ..options.on_equal_lengths().unmirrored() }
}

/// Short vectors that refute `property`, which is not about GAC, for the clauses as posted. Their
/// lengths stand to each other as `options` says.
pub fn misjudged_vectors(property: Property, options: &Options) -> Option<[Vec<i32>; 2]> {
    let pairs = Settings::new(&on_shared_positions(options), ENOUGH_VALUES).example(property)?;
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
