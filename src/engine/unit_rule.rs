//! The one rule by which every constraint propagates.
//!
//! A constraint is a clause: at least one of its literals must be true. The paper's (4),
//!
//! ```text
//! α[i] = 1  ∧  α[i+1] = 0  ⇒  A[i+1] < B[i+1]
//! ```
//!
//! is the clause
//!
//! ```text
//! α[i] = 0  ∨  α[i+1] = 1  ∨  A[i+1] < B[i+1]
//! ```
//!
//! Once the domains make two of these false, the third must be true. If that is the conclusion, the
//! paper calls the step a direct application. If it is a denied premise, it is the contrapositive.
//!
//! Where a clause's literals share no variable, as in all of the paper's, this is arc consistency.
//! Two open literals on the same pair are still two, and the rule waits.

use crate::model::{Clause, Literal};

/// What a clause asks of the domains. Literals are numbered from 0, in the order written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ruling {
    /// This literal is true whichever values are taken.
    Satisfied(usize),
    /// These literals, two or more, may each still be true. Nothing follows yet.
    Wait(Vec<usize>),
    /// Only this literal can be true, so the values that it cannot use must go.
    Enforce(usize, Literal),
    /// Every literal is false.
    Conflict,
}

/// `can_hold` says whether some values in the domains make a literal true.
pub fn unit_rule(clause: &Clause, can_hold: impl Fn(Literal) -> bool) -> Ruling {
    let mut open = Vec::new();
    for (number, literal) in clause.literals().enumerate() {
        let can_be_true = can_hold(literal);
        let can_be_false = can_hold(literal.negated());
        if can_be_true && can_be_false {
            open.push((number, literal));
        } else if can_be_true {
            return Ruling::Satisfied(number);
        }
    }
    match open[..] {
        [] => Ruling::Conflict,
        [(number, literal)] => Ruling::Enforce(number, literal),
        _ => Ruling::Wait(open.iter().map(|&(number, _)| number).collect()),
    }
}
