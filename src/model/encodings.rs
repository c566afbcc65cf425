//! The encodings, as tables. To add one, write its table and list it in [`ENCODINGS`].
//!
//! A row says: these premises together imply one of these conclusions. It speaks of one position p,
//! where `Before(v)` is α[p−1] = v, `After(v)` is α[p] = v, and `Pair(Less)` is A\[p\] < B\[p\].
//! `FromZero` and `FromOne` rows hold at every position, and differ only in how their author counts
//! i. `Start` stands at p = 0, so its `After` is α\[0\]; the end stands at n + 1, after α\[n\].

use super::Literal::{self, After, Before, Pair};
use super::Relation::{AtMost, Equal, Less};
use super::Scope::{self, End, FromOne, FromZero, Start};
use super::{Clause, Encoding, Meaning};

pub static ENCODINGS: &[&Encoding] = &[&ALPHA, &NESTED, &AND, &MINIZINC];

const STRICT: Scope = End { strict: true };
const NOT_STRICT: Scope = End { strict: false };

/// Constraints (1) to (6) of the paper's section 2.
#[rustfmt::skip]
pub static ALPHA: Encoding = Encoding {
    name: "alpha", title: "α", credit: "Gent, Prosser and Smith",
    symbol: "α", meaning: Meaning::EqualPrefix,
    clauses: &[
        clause(1, Start,    &[],                    &[After(1)],     "the vectors start tied, with nothing compared yet"),
        clause(2, FromZero, &[Before(0)],           &[After(0)],     "once the vectors differ, they stay different"),
        clause(3, FromOne,  &[After(1)],            &[Pair(Equal)],  "a prefix that agrees ends in an equal pair"),
        clause(4, FromZero, &[Before(1), After(0)], &[Pair(Less)],   "the first difference must put A first"),
        clause(5, FromZero, &[Before(1)],           &[Pair(AtMost)], "after a prefix that agrees, A cannot be greater"),
        clause(6, STRICT,   &[],                    &[Before(0)],    "a strict order forbids a tie"),
    ],
};

/// The two literals of (2) are on one pair and are judged apart, as a solver would judge them.
#[rustfmt::skip]
static NESTED: Encoding = Encoding {
    name: "nested", title: "nested", credit: "the naive formula of the paper's section 1, half-reified",
    symbol: "X", meaning: Meaning::OrderedTail,
    clauses: &[
        clause(1, Start,      &[],          &[After(1)],                "the whole of A and B must be in order"),
        clause(2, FromOne,    &[Before(1)], &[Pair(Less), Pair(Equal)], "an ordered tail opens with < or ="),
        clause(3, FromOne,    &[Before(1)], &[Pair(Less), After(1)],    "it opens with <, or the rest is in order"),
        clause(4, NOT_STRICT, &[],          &[Before(1)],               "a tie is allowed"),
        clause(4, STRICT,     &[],          &[Before(0)],               "a strict order forbids a tie"),
    ],
};

#[rustfmt::skip]
static AND: Encoding = Encoding {
    name: "and", title: "AND", credit: "the folk decomposition in which an equal prefix implies ≤",
    symbol: "X", meaning: Meaning::EqualPrefix,
    clauses: &[
        clause(1, Start,   &[],                       &[After(1)],     "the vectors start tied, with nothing compared yet"),
        clause(2, FromOne, &[After(1)],               &[Before(1)],    "if a prefix agrees, so does a shorter one"),
        clause(3, FromOne, &[After(1)],               &[Pair(Equal)],  "a prefix that agrees ends in an equal pair"),
        clause(4, FromOne, &[Before(1), Pair(Equal)], &[After(1)],     "an equal pair extends a prefix that agrees"),
        clause(5, FromOne, &[Before(1)],              &[Pair(AtMost)], "after a prefix that agrees, A cannot be greater"),
        clause(6, STRICT,  &[],                       &[Before(0)],    "a strict order forbids a tie"),
    ],
};

#[rustfmt::skip]
static MINIZINC: Encoding = Encoding {
    name: "minizinc", title: "MiniZinc", credit: "the decomposition in MiniZinc's standard library",
    symbol: "X", meaning: Meaning::OrderedTail,
    clauses: &[
        clause(1, Start,      &[],                       &[After(1)],             "the whole of A and B must be in order"),
        clause(2, FromOne,    &[Before(1)],              &[Pair(AtMost)],         "an ordered tail opens with ≤"),
        clause(3, FromOne,    &[Before(1)],              &[Pair(Less), After(1)], "it opens with <, or the rest is in order"),
        clause(4, FromOne,    &[Pair(Less)],             &[Before(1)],            "a tail that opens with < is in order"),
        clause(5, FromOne,    &[Pair(AtMost), After(1)], &[Before(1)],            "≤ before an ordered tail is in order"),
        clause(6, NOT_STRICT, &[],                       &[Before(1)],            "a tie is allowed"),
        clause(6, STRICT,     &[],                       &[Before(0)],            "a strict order forbids a tie"),
    ],
};

const fn clause(
    number: u8,
    scope: Scope,
    premises: &'static [Literal],
    conclusions: &'static [Literal],
    gist: &'static str,
) -> Clause {
    Clause { number, scope, premises, conclusions, gist }
}
