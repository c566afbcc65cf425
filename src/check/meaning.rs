//! Whether a set of constraints still says A ≤lex B, tried on every small assignment.

use crate::engine::Constraint;
use crate::model::{Literal, Options};

const LONGEST: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Faithfulness {
    /// The ordered pairs are accepted, each with one α.
    Exact,
    /// The ordered pairs are accepted, but this one with several α.
    Repeats { a: Vec<i32>, b: Vec<i32>, times: usize },
    /// This pair is out of order and is accepted.
    AcceptsWrongPair { a: Vec<i32>, b: Vec<i32> },
}

/// Looks at every pair of vectors of up to three bits, shortest first.
pub fn faithfulness(options: Options) -> Faithfulness {
    let words = |length: usize| {
        (0..1 << length)
            .map(move |code| (0..length).rev().map(|bit| code >> bit & 1).collect::<Vec<i32>>())
    };
    let mut finding = Faithfulness::Exact;
    for n in 1..=LONGEST {
        for (a, b) in words(n).flat_map(|a| words(n).map(move |b| (a.clone(), b))) {
            let times = words(n + 1).filter(|alpha| satisfies(options, &a, &b, alpha)).count();
            if times > 0 && !options.relation().holds(a.cmp(&b) as i32, 0) {
                return Faithfulness::AcceptsWrongPair { a, b };
            } else if times > 1 && finding == Faithfulness::Exact {
                finding = Faithfulness::Repeats { a, b, times };
            }
        }
    }
    finding
}

fn satisfies(options: Options, a: &[i32], b: &[i32], alpha: &[i32]) -> bool {
    let mut constraints = (0..=a.len() + 1).flat_map(|p| Constraint::all_at(p, options, a.len()));
    constraints.all(|constraint| {
        let p = constraint.position;
        constraint.clause(options.table()).literals().any(|literal| match literal {
            Literal::Before(value) => alpha[p - 1] == value,
            Literal::After(value) => alpha[p] == value,
            Literal::Pair(relation) => relation.holds(a[p - 1], b[p - 1]),
        })
    })
}

impl Faithfulness {
    pub fn sentence(&self, options: Options) -> String {
        let (order, symbol) = (options.order(), options.encoding.symbol);
        let pair = |a: &[i32], b: &[i32]| {
            format!(
                "A = ⟨{}⟩, B = ⟨{}⟩",
                crate::words::joined(a, ", "),
                crate::words::joined(b, ", ")
            )
        };
        match self {
            Self::Exact => format!(
                "They mean {order}, and each solution has exactly one {symbol} (tried on all vectors of up to {LONGEST} bits)."
            ),
            Self::Repeats { a, b, times } => format!(
                "They mean {order} (tried on all vectors of up to {LONGEST} bits), but {symbol} is not unique: a solver would count {} {times} times.",
                pair(a, b)
            ),
            Self::AcceptsWrongPair { a, b } => {
                format!("They no longer mean {order}: they accept {}.", pair(a, b))
            }
        }
    }
}
