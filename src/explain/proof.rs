//! The proof of Theorem 1, applied to one fixpoint.

use std::ops::RangeInclusive;

use crate::engine::{Moment, Trace};
use crate::model::{Options, Relation, Variable};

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
        let moment = trace.at(step);
        match obstacle(trace, moment) {
            Some(why) => Err(why.to_owned()),
            None => Ok(Self::of_fixpoint(moment)),
        }
    }

    fn of_fixpoint(moment: Moment) -> Self {
        let n = moment.length();
        let count = |value| {
            (0..=n).filter(|&index| moment.bounds(Variable::Alpha(index)).value() == value).count()
        };
        let runs @ [ones, open, _] = [count(Some(1)), count(None), count(Some(0))];
        // The first position whose α is not 1.
        let p = ones;
        let options = &moment.history.options;
        let mut guarantees = vec![Guarantee {
            positions: 1..=p - 1,
            text: "By (3), A and B have the same values here, so each value has a partner."
                .to_owned(),
        }];
        if open > 0 {
            guarantees.extend(from_open_alpha(p, n, options));
        } else if p <= n {
            guarantees.extend(from_deciding_position(p, n, options));
        }
        guarantees.retain(|guarantee| !guarantee.positions.is_empty());
        let pattern = if open > 0 { "1⁺◇⁺0*" } else { "1⁺0*" };
        Self { runs, pattern, case: case_of(runs), guarantees }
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

fn case_of(runs: [usize; 3]) -> &'static str {
    match runs {
        [_, 0, 0] => "Case (b): α is all ones, so A and B must tie wherever both have a position.",
        [1, 0, _] => "Case (a): only α[0] is 1, so the first position decides.",
        [_, 0, _] => "Case (c): an equal prefix, and then one position that decides.",
        _ => "Some of α is open, so the order may be decided at the first open place or later.",
    }
}

/// For positions `p` to `n`, where `α[p]` is the first that is open.
fn from_open_alpha(p: usize, n: usize, options: &Options) -> [Guarantee; 2] {
    let less = options.oriented(Relation::Less).symbol();
    let at_most = options.oriented(Relation::AtMost).symbol();
    let here = format!(
        "By (5), each value has a partner with A[{p}] {at_most} B[{p}]. If it can only tie, the \
        rest can still be ordered: otherwise (4) would have run back to set α[{p}] = 0."
    );
    let later = format!(
        "A[{p}] {less} B[{p}] is still possible: otherwise (4) would have set α[{p}] = 1. That \
        choice supports every value here."
    );
    [Guarantee { positions: p..=p, text: here }, Guarantee { positions: p + 1..=n, text: later }]
}

/// For positions `p` to `n`, where α drops from 1 to 0 at `p`.
fn from_deciding_position(p: usize, n: usize, options: &Options) -> [Guarantee; 2] {
    let less = options.oriented(Relation::Less).symbol();
    let here = format!(
        "α drops from 1 to 0, so by (4) each value has a partner with A[{p}] {less} B[{p}]."
    );
    let later = "The order is already decided, so any value will do.".to_owned();
    [Guarantee { positions: p..=p, text: here }, Guarantee { positions: p + 1..=n, text: later }]
}

/// Why the proof has nothing to say at `moment`, though the variables are distinct.
fn obstacle(trace: &Trace, moment: Moment) -> Option<&'static str> {
    let options = trace.options();
    if !options.encoding.is_alpha() {
        Some("The proof is about the α encoding, and another is in use.")
    } else if !options.off.is_empty() {
        Some("The proof needs all of (1) to (5), and some are switched off.")
    } else if trace.has_fixed_alpha() {
        Some("α was fixed by hand, so Theorem 1 does not apply.")
    } else if moment.is_conflict() {
        Some("Propagation failed, so there is no arc consistent state for the proof to examine.")
    } else if options.bounds && misses_a_hole(moment) {
        Some(
            "On bounds only, (3) has missed a hole here. The proof starts from an arc consistent \
            state, and this is not one.",
        )
    } else {
        None
    }
}

fn repeated_variable(trace: &Trace) -> Option<String> {
    let (name, places) = trace.slots().names.repeated().next()?;
    Some(format!(
        "Theorem 1 does not apply: {name} stands at both {} and {}. The proof builds a support by \
        giving each position a value on its own, and {name} cannot take two at once. The verdict \
        here is worked out another way, and is exact.",
        places[0], places[1]
    ))
}

/// Whether (3) could still prune if it saw whole domains. No other needs more than bounds.
fn misses_a_hole(moment: Moment) -> bool {
    (1..=moment.length()).any(|p| {
        let a = moment.domain(Variable::A(p));
        let b = moment.domain(Variable::B(p));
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
