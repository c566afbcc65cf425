//! A 0/1 instance and its encoding as DIMACS CNF, generated from the table.
//!
//! There are no variables but A, B and α, so a model of the CNF is a solution of the encoding.

use crate::Error;
use crate::model::{Clause, Instance, Interval, Literal, Variable};
use crate::words::{ascii, joined, quoted};

pub fn dimacs(instance: &Instance) -> Result<String, Error> {
    let (options, n) = (instance.posted(), instance.length());
    let (slots, lengths) = (instance.slots(), [instance.a.len(), instance.b.len()]);
    let count = lengths[0] + lengths[1] + n + 1;
    let mut cnf = Cnf { lengths, text: "c the starting domains\n".to_owned(), clauses: 0 };
    for variable in (0..count).map(|slot| slots.variable_in(slot)) {
        let domain = instance.domain(variable);
        if Interval::BIT.hull(domain.bounds()) != Interval::BIT {
            let domain = quoted(&domain.to_string());
            return Err(Error::new(format!(
                "{variable} is {domain}, but DIMACS holds only 0/1 variables. Export MiniZinc instead."
            )));
        }
        if let Some(value) = domain.value() {
            cnf.add([(variable, value)]);
        }
    }
    for (name, places) in instance.names.repeated() {
        cnf.text += &format!("c these are all {name}\n");
        for pair in places.windows(2) {
            [0, 1].into_iter().for_each(|value| cnf.add([(pair[0], value), (pair[1], 1 - value)]));
        }
    }
    for choice in &instance.choices {
        cnf.text += &format!("c a choice: {choice}\n");
        cnf.add([(choice.variable, if choice.is_taken { choice.value } else { 1 - choice.value })]);
    }
    for clause in options.posted_clauses() {
        let formula = clause.formula(&clause.general_terms(options.table().symbol));
        cnf.text += &format!("c ({}) {}\n", clause.number, ascii(&formula));
        let escapes = escapes(clause);
        for p in clause.positions(n) {
            let posts = clause.literals().filter_map(|literal| match literal {
                Literal::Before(value) => Some((Variable::Alpha(p - 1), value)),
                Literal::After(value) => Some((Variable::Alpha(p), value)),
                Literal::Pair(_) => None,
            });
            let posts: Vec<_> = posts.collect();
            for [a, b] in &escapes {
                let pair = [
                    a.map(|value| (Variable::A(p), value)),
                    b.map(|value| (Variable::B(p), value)),
                ];
                cnf.add(posts.iter().copied().chain(pair.into_iter().flatten()));
            }
        }
    }
    let (title, array) = (
        ascii(&format!("{}, by {}", options.order(), options.description())),
        ascii(options.table().symbol),
    );
    Ok(format!(
        "c {title}\nc A[i] is i, B[i] is {} + i, and {array}[i] is {} + i\np cnf {} {}\n{}",
        lengths[0],
        count - n,
        count,
        cnf.clauses,
        cnf.text
    ))
}

/// The clause's comparisons as shortest disjunctions over A[p] and B[p], all of which must hold.
/// Being shortest, they let unit propagation prune as much as arc consistency does.
fn escapes(clause: &Clause) -> Vec<[Option<i32>; 2]> {
    let is_allowed = |a, b| {
        clause
            .literals()
            .any(|literal| matches!(literal, Literal::Pair(relation) if relation.holds(a, b)))
    };
    let values = |escape: Option<i32>| (0..2).filter(move |&value| escape != Some(value));
    let is_implied =
        |[a, b]: [Option<i32>; 2]| values(a).all(|a| values(b).all(|b| !is_allowed(a, b)));
    let is_shortest = |[a, b]: [Option<i32>; 2]| {
        (a.is_none() || !is_implied([None, b])) && (b.is_none() || !is_implied([a, None]))
    };
    let choices = [None, Some(0), Some(1)];
    choices
        .into_iter()
        .flat_map(|a| choices.map(|b| [a, b]))
        .filter(|&escape| is_implied(escape) && is_shortest(escape))
        .collect()
}

struct Cnf {
    lengths: [usize; 2],
    text: String,
    clauses: usize,
}

impl Cnf {
    /// Some variable has the value that is listed with it.
    fn add(&mut self, literals: impl IntoIterator<Item = (Variable, i32)>) {
        let signed = |(variable, value): (Variable, i32)| {
            (variable.slot(self.lengths) as i64 + 1) * i64::from(2 * value - 1)
        };
        self.text += &joined(literals.into_iter().map(signed), " ");
        self.text += " 0\n";
        self.clauses += 1;
    }
}
