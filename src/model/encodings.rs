//! The encodings that are built in, in the text that anyone can write one in.
//!
//! Each of these lines is a clause: its premises, joined by `&`, together imply one of its
//! conclusions, joined by `|`. One with an i holds at every position. What follows `#` says it in a
//! few words.

use super::Meaning;

pub(super) struct BuiltIn {
    pub name: &'static str,
    pub title: &'static str,
    pub credit: &'static str,
    pub meaning: Meaning,
    pub text: &'static str,
}

/// Constraints (1) to (6) of the paper's section 2.
const ALPHA: BuiltIn = BuiltIn {
    name: "alpha",
    title: "α",
    credit: "Gent, Prosser and Smith",
    meaning: Meaning::EqualPrefix,
    text: "
(1) α[0] = 1                                  # the vectors start tied, with nothing compared yet
(2) α[i] = 0 => α[i+1] = 0                    # once the vectors differ, they stay different
(3) α[i] = 1 => A[i] = B[i]                   # a prefix that agrees ends in an equal pair
(4) α[i] = 1 & α[i+1] = 0 => A[i+1] < B[i+1]  # the first difference decides the order
(5) α[i] = 1 => A[i+1] <= B[i+1]              # after a prefix that agrees, a pair is in order
(6) α[n] = 0 if strict                        # a strict order forbids a tie",
};

/// The two literals of (2) are on one pair and are judged apart, as a solver would judge them.
const NESTED: BuiltIn = BuiltIn {
    name: "nested",
    title: "Recursive OR",
    credit: "the nested formula of the paper's section 1, half-reified",
    meaning: Meaning::OrderedTail,
    text: "
(1) X[0] = 1                                  # the whole of A and B must be in order
(2) X[i-1] = 1 => A[i] < B[i] | A[i] = B[i]   # the first pair of an ordered tail decides or ties
(3) X[i-1] = 1 => A[i] < B[i] | X[i] = 1      # it decides, or the rest is in order
(4) X[n] = 1 unless strict                    # a tie is allowed
(4) X[n] = 0 if strict                        # a strict order forbids a tie",
};

const AND: BuiltIn = BuiltIn {
    name: "and",
    title: "AND-CSE",
    credit: "the conjunction in which each equal prefix orders the next pair",
    meaning: Meaning::EqualPrefix,
    text: "
(1) X[0] = 1                                  # the vectors start tied, with nothing compared yet
(2) X[i] = 1 => X[i-1] = 1                    # if a prefix agrees, so does a shorter one
(3) X[i] = 1 => A[i] = B[i]                   # a prefix that agrees ends in an equal pair
(4) X[i-1] = 1 & A[i] = B[i] => X[i] = 1      # an equal pair extends a prefix that agrees
(5) X[i-1] = 1 => A[i] <= B[i]                # after a prefix that agrees, a pair is in order
(6) X[n] = 0 if strict                        # a strict order forbids a tie",
};

const MINIZINC: BuiltIn = BuiltIn {
    name: "minizinc",
    title: "AlphaM (MiniZinc)",
    credit: "after MiniZinc's decomposition; its version 2.6.4 lacks (4) and (5)",
    meaning: Meaning::OrderedTail,
    text: "
(1) X[0] = 1                                  # the whole of A and B must be in order
(2) X[i-1] = 1 => A[i] <= B[i]                # the first pair of an ordered tail is in order
(3) X[i-1] = 1 => A[i] < B[i] | X[i] = 1      # it decides, or the rest is in order
(4) A[i] < B[i] => X[i-1] = 1                 # a tail whose first pair decides is in order
(5) A[i] <= B[i] & X[i] = 1 => X[i-1] = 1     # so is an ordered pair before an ordered tail
(6) X[n] = 1 unless strict                    # a tie is allowed
(6) X[n] = 0 if strict                        # a strict order forbids a tie",
};

/// Plain CNF, for bits only. `X[i]` says that it is 1, and `!X[i]` that it is 0.
const THREE_CLAUSE: BuiltIn = BuiltIn {
    name: "three-clause",
    title: "three-clause",
    credit: "the three clauses a bit that are credited to Knuth, and used in BreakID",
    meaning: Meaning::OrderedTail,
    text: "
(1) X[0]                                      # the whole of A and B must be in order
(2) !X[i-1] | !A[i] | B[i]                    # the first pair of an ordered tail is in order
(3) !X[i-1] | !A[i] | X[i]                    # if its A is 1, the rest is in order
(4) !X[i-1] | B[i] | X[i]                     # if its B is 0, the rest is in order
(5) !X[n] if strict                           # a strict order forbids a tie",
};

pub(super) const BUILT_IN: [BuiltIn; 5] = [ALPHA, NESTED, AND, MINIZINC, THREE_CLAUSE];
