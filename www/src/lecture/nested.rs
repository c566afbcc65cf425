//! The obvious formula for the order, with a line for each position.

use gaclex::unstable::check::naive_tuples;
use gaclex::unstable::model::Relation;
use gaclex::{Instance, propagate};

const MAX_LINES: usize = 6;

pub struct NestedFormula {
    /// Each lies inside the one before.
    pub lines: Vec<String>,
    /// How many tuples it has, in words.
    pub count: String,
}

impl NestedFormula {
    /// For the first `positions` of the instance.
    pub fn of(whole: &Instance, positions: usize) -> Self {
        let n = whole.length().min(positions).min(MAX_LINES);
        let [a, b] = [&whole.a, &whole.b].map(|vector| vector.iter().take(n).collect());
        let tuples = naive_tuples(propagate(&Instance { a, b, ..Instance::default() }).at(0));
        let less = whole.options.oriented(Relation::Less).symbol();
        let last = whole.options.relation().symbol();
        let line = |p: usize| {
            if p == n {
                format!("A[{p}] {last} B[{p}] {}", "))".repeat(n - 1))
            } else {
                format!("A[{p}] {less} B[{p}] ∨ (A[{p}] = B[{p}] ∧ (")
            }
        };
        Self { lines: (1..=n).map(line).collect(), count: format!("n = {n}: {tuples} tuples") }
    }
}
