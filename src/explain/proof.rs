//! The proof of Theorem 1, applied to one fixpoint.

use std::ops::RangeInclusive;

use crate::engine::{Moment, Trace};
use crate::model::{Relation, Variable};

/// What the proof promises for some positions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guarantee {
    pub positions: RangeInclusive<usize>,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Proof {
    /// How many of α are 1, then open, then 0.
    pub runs: [usize; 3],
    /// `1⁺0*` or `1⁺◇⁺0*`.
    pub pattern: &'static str,
    pub case: &'static str,
    pub guarantees: Vec<Guarantee>,
}

impl Proof {
    /// `step` is a fixpoint or the conflict. The error says why the proof has nothing to say there.
    pub fn at(trace: &Trace, step: usize) -> Result<Self, String> {
        if let Some(why) = repeated_variable(trace) {
            return Err(why);
        }
        Self::of_distinct(trace, step).map_err(str::to_owned)
    }

    fn of_distinct(trace: &Trace, step: usize) -> Result<Self, &'static str> {
        let (options, n, end) = (trace.options(), trace.length(), trace.at(step));
        if !options.encoding.is_alpha() {
            return Err("The proof is about the α encoding, and another is in use.");
        } else if !options.off.is_empty() {
            return Err("The proof needs all of (1) to (5), and some are switched off.");
        } else if trace.has_fixed_alpha() {
            return Err("α was fixed by hand, so Theorem 1 does not apply.");
        } else if options.bounds && !end.is_conflict() && misses_a_hole(end) {
            return Err(
                "On bounds only, (3) has missed a hole here. The proof starts from an arc consistent state, and this is not one.",
            );
        } else if end.is_conflict() {
            return Err(
                "Propagation failed, so there is no arc consistent state for the proof to examine.",
            );
        }
        let count = |value| {
            (0..=n).filter(|&index| end.bounds(Variable::Alpha(index)).value() == value).count()
        };
        let runs = [count(Some(1)), count(None), count(Some(0))];
        // The first position whose α is not 1.
        let p = runs[0];
        let [less, at_most] =
            [Relation::Less, Relation::AtMost].map(|relation| options.oriented(relation).symbol());
        let mut guarantees = vec![(
            1..=p - 1,
            "By (3), A and B have the same values here, so each value has a partner.".to_owned(),
        )];
        let (pattern, case) = if runs[1] > 0 {
            guarantees.push((p..=p, format!(
                "By (5), each value has a partner with A[{p}] {at_most} B[{p}]. If it can only tie, the rest can still be ordered: otherwise (4) would have run back to set α[{p}] = 0."
            )));
            guarantees.push((p + 1..=n, format!(
                "A[{p}] {less} B[{p}] is still possible: otherwise (4) would have set α[{p}] = 1. That choice supports every value here."
            )));
            (
                "1⁺◇⁺0*",
                "Some of α is open, so the order may be decided at the first open place or later.",
            )
        } else if p > n {
            ("1⁺0*", "Case (b): α is all ones, so A and B must tie wherever both have a position.")
        } else {
            guarantees.push((
                p..=p,
                format!(
                    "α drops from 1 to 0, so by (4) each value has a partner with A[{p}] {less} B[{p}]."
                ),
            ));
            guarantees.push((
                p + 1..=n,
                "The order is already decided, so any value will do.".to_owned(),
            ));
            (
                "1⁺0*",
                if p == 1 {
                    "Case (a): only α[0] is 1, so the first position decides."
                } else {
                    "Case (c): an equal prefix, and then one position that decides."
                },
            )
        };
        let guarantees = guarantees.into_iter().filter(|(positions, _)| !positions.is_empty());
        Ok(Self {
            runs,
            pattern,
            case,
            guarantees: guarantees.map(|(positions, text)| Guarantee { positions, text }).collect(),
        })
    }

    /// α itself, with ◇ for an open variable, and a count in place of a long run.
    pub fn alpha(&self) -> String {
        let run = |(symbol, count): (&str, usize)| {
            if count > 8 {
                format!("{symbol}×{count} ")
            } else {
                format!("{symbol} ").repeat(count)
            }
        };
        ["1", "◇", "0"]
            .into_iter()
            .zip(self.runs)
            .map(run)
            .collect::<String>()
            .trim_end()
            .to_owned()
    }
}

fn repeated_variable(trace: &Trace) -> Option<String> {
    let (name, places) = trace.slots().names.repeated().next()?;
    Some(format!(
        "Theorem 1 does not apply: {name} stands at both {} and {}. The proof builds a support by giving each position a value on its own, and {name} cannot take two at once. The verdict here is worked out another way, and is exact.",
        places[0], places[1]
    ))
}

/// Whether (3) could still prune if it saw whole domains. No other constraint needs more than bounds.
fn misses_a_hole(moment: Moment) -> bool {
    (1..=moment.length()).any(|p| {
        let (a, b) = (moment.domain(Variable::A(p)), moment.domain(Variable::B(p)));
        match moment.bounds(Variable::Alpha(p)).value() {
            Some(0) => false,
            Some(_) => a != b,
            None => a.intersection(&b).is_none(),
        }
    })
}

impl Guarantee {
    pub fn place(&self) -> String {
        match self.positions.clone().into_inner() {
            (first, last) if first == last => format!("Position {first}"),
            (first, last) => format!("Positions {first} to {last}"),
        }
    }
}
