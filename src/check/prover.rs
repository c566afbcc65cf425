//! Whether an encoding is right for every length. `docs/proof.md` gives the argument.

use std::collections::VecDeque;

use super::{rest_states, settings};
use crate::Error;
use crate::model::{Domain, Encoding, Instance, Options, Relation};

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
        ["keeps_solutions", "rejects_others", "counts_once", "gac"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Keeps every solution", "Accepts nothing else", "Counts each solution once", "Reaches GAC"]
            [self as usize]
    }

    /// What is wrong with a counterexample, as the end of a sentence about it.
    pub fn fault(self, symbol: &str) -> String {
        match self {
            Self::KeepsSolutions => {
                format!("is in order, but no setting of {symbol} satisfies the clauses")
            }
            Self::RejectsOthers => {
                format!("is out of order, but some setting of {symbol} satisfies the clauses")
            }
            Self::CountsOnce => format!(
                "is in order with more than one setting of {symbol}, so a solver would count it again"
            ),
            Self::Gac => {
                "is a fixpoint with no solution, or with a value that has no support".to_owned()
            }
        }
    }
}

/// For each property a shortest counterexample, or none if it holds for every length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proved([Option<Instance>; 4]);

impl Proved {
    /// Whether it is true for every length.
    pub fn holds(&self, property: Property) -> bool {
        self.counterexample(property).is_none()
    }

    /// An instance of the least length on which it is false.
    pub fn counterexample(&self, property: Property) -> Option<&Instance> {
        self.0[property as usize].as_ref()
    }
}

#[doc(hidden)]
impl Proved {
    pub const SCOPE: &str = "This covers vectors of any one length whose variables are all distinct, propagated by the unit rule. Six values stand for all finite domains.";

    /// With `values`, only the domains within `0..values` are covered.
    pub fn of(options: &Options, values: Option<u32>) -> Self {
        let options =
            Options { prefix: false, lengths: std::cmp::Ordering::Equal, ..options.clone() };
        let (values, upright) = (
            values.unwrap_or(ENOUGH_VALUES).min(ENOUGH_VALUES),
            Options { is_mirrored: false, ..options.clone() },
        );
        let instance = |pairs: Vec<[Domain; 2]>| {
            let [a, b] = [options.is_mirrored, !options.is_mirrored]
                .map(|side| pairs.iter().map(|pair| pair[usize::from(side)].clone()).collect());
            Instance { a, b, options: options.clone(), ..Instance::default() }
        };
        let search = |property| match property {
            Property::Gac => rest_states::counterexample(&upright, values),
            _ => settings::counterexample(property, &upright, values),
        };
        Self(Property::ALL.map(|property| search(property).map(instance)))
    }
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
