//! A 0/1 instance and its encoding as DIMACS CNF, generated from the table.
//!
//! There are no variables but A, B and α, so a model of the CNF is a solution of the encoding.

use crate::Error;
use crate::model::{Clause, Instance, Interval, Literal, Variable};
use crate::words::{ascii, joined, quoted};

pub fn dimacs(instance: &Instance) -> Result<String, Error> {
    let options = instance.posted();
    let n = instance.length();
    let lengths = [instance.a.len(), instance.b.len()];
    let variable_count = lengths[0] + lengths[1] + n + 1;
    let mut cnf = Cnf { lengths, text: String::new(), clause_count: 0 };
    cnf.add_domains(instance, variable_count)?;
    cnf.add_names(instance);
    cnf.add_choices(instance);
    for clause in options.posted_clauses() {
        cnf.add_constraint(clause, options.table().symbol, n);
    }
    let title = ascii(&format!("{}, by {}", options.order(), options.description()));
    let array = ascii(options.table().symbol);
    let b_offset = lengths[0];
    let alpha_offset = variable_count - n;
    let Cnf { text, clause_count, .. } = cnf;
    Ok(format!(
        "c {title}\n\
         c A[i] is i, B[i] is {b_offset} + i, and {array}[i] is {alpha_offset} + i\n\
         p cnf {variable_count} {clause_count}\n\
         {text}"
    ))
}

/// What the clause says of A[p] and B[p], as shortest disjunctions, all of which must hold.
/// Each has a value for A[p] or none, and the same for B[p].
/// Being shortest, they let unit propagation prune as much as arc consistency does.
fn pair_disjunctions(clause: &Clause) -> Vec<[Option<i32>; 2]> {
    let is_allowed =
        |a, b| clause.literals().any(|literal| !literal.is_alpha() && literal.holds(0, [a, b], 0));
    let falsifying = |literal: Option<i32>| (0..2).filter(move |&value| literal != Some(value));
    let is_implied =
        |[a, b]: [Option<i32>; 2]| falsifying(a).all(|a| falsifying(b).all(|b| !is_allowed(a, b)));
    let is_shortest = |[a, b]: [Option<i32>; 2]| {
        (a.is_none() || !is_implied([None, b])) && (b.is_none() || !is_implied([a, None]))
    };
    let choices = [None, Some(0), Some(1)];
    choices
        .into_iter()
        .flat_map(|a| choices.map(|b| [a, b]))
        .filter(|&disjunction| is_implied(disjunction) && is_shortest(disjunction))
        .collect()
}

struct Cnf {
    lengths: [usize; 2],
    text: String,
    clause_count: usize,
}

impl Cnf {
    fn add_domains(&mut self, instance: &Instance, variable_count: usize) -> Result<(), Error> {
        self.comment("the starting domains");
        let slots = instance.slots();
        for variable in (0..variable_count).map(|slot| slots.variable_in(slot)) {
            let domain = instance.domain(variable);
            if Interval::BIT.hull(domain.bounds()) != Interval::BIT {
                let domain = quoted(&domain.to_string());
                return Err(Error::new(format!(
                    "{variable} is {domain}, but DIMACS holds only 0/1 variables. Export MiniZinc \
                     instead."
                )));
            }
            if let Some(value) = domain.value() {
                self.add([(variable, value)]);
            }
        }
        Ok(())
    }

    fn add_names(&mut self, instance: &Instance) {
        for (name, places) in instance.names.repeated() {
            self.comment(&format!("these are all {name}"));
            for pair in places.windows(2) {
                self.add([(pair[0], 0), (pair[1], 1)]);
                self.add([(pair[0], 1), (pair[1], 0)]);
            }
        }
    }

    fn add_choices(&mut self, instance: &Instance) {
        for choice in &instance.choices {
            self.comment(&format!("a choice: {choice}"));
            let value = if choice.is_taken { choice.value } else { 1 - choice.value };
            self.add([(choice.variable, value)]);
        }
    }

    fn add_constraint(&mut self, clause: &Clause, symbol: &str, n: usize) {
        self.comment(&format!("{} {}", clause.label(), ascii(&clause.general_formula(symbol))));
        let disjunctions = pair_disjunctions(clause);
        for p in clause.positions(n) {
            let on_alpha = clause.literals().filter_map(|literal| match literal {
                Literal::Before(value) => Some((Variable::Alpha(p - 1), value)),
                Literal::After(value) => Some((Variable::Alpha(p), value)),
                Literal::Pair(_) | Literal::Bit(..) => None,
            });
            let on_alpha: Vec<_> = on_alpha.collect();
            for [a, b] in &disjunctions {
                let on_a = a.map(|value| (Variable::A(p), value));
                let on_b = b.map(|value| (Variable::B(p), value));
                self.add(on_alpha.iter().copied().chain(on_a).chain(on_b));
            }
        }
    }

    fn comment(&mut self, text: &str) {
        self.text += &format!("c {text}\n");
    }

    /// Some variable has the value that is listed with it.
    fn add(&mut self, literals: impl IntoIterator<Item = (Variable, i32)>) {
        let signed = |(variable, value): (Variable, i32)| {
            let number = variable.slot(self.lengths) as i64 + 1;
            number * i64::from(2 * value - 1)
        };
        self.text += &joined(literals.into_iter().map(signed), " ");
        self.text += " 0\n";
        self.clause_count += 1;
    }
}
