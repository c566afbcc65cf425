//! The instance and its encoding as a MiniZinc model, generated from the table.

use crate::model::{Clause, Domain, Instance, Scope, Vector};
use crate::words::{ascii, joined};

pub fn minizinc(instance: &Instance) -> String {
    let (options, values) = (instance.posted(), instance.value_range());
    let array = options.table().symbol.replace('α', "alpha");
    let vector = |name: &str, vector: &Vector| {
        let last = if vector.len() == instance.length() {
            "n".to_owned()
        } else {
            vector.len().to_string()
        };
        format!(
            "array[1..{last}] of set of int: {name}_domain = [{}];\narray[1..{last}] of var {}..{}: {name};\nconstraint forall(i in 1..{last})({name}[i] in {name}_domain[i]);\n",
            joined(vector.iter().map(|domain| set(&domain)), ", "),
            values.min,
            values.max
        )
    };
    let fixed = instance
        .fixed_alpha
        .iter()
        .map(|(index, value)| format!("constraint {array}[{index}] = {value}; % fixed by hand\n"));
    let chosen = instance.choices.iter().map(|choice| format!("constraint {choice}; % a choice\n"));
    let shared = instance.names.repeated().flat_map(|(name, places)| {
        places
            .windows(2)
            .map(move |pair| format!("constraint {} = {}; % both are {name}\n", pair[0], pair[1]))
    });
    let clauses = options.posted_clauses();
    format!(
        "% {}, by {}.\n% Source of the encoding: {}.\n\nint: n = {};\n{}{}array[0..n] of var 0..1: {array};\n{}\n{}\nsolve satisfy;\noutput [\"A = \\(A);\\nB = \\(B);\\n\"];\n",
        ascii(&options.order()),
        ascii(&options.description()),
        options.encoding.credit,
        instance.length(),
        vector("A", &instance.a),
        vector("B", &instance.b),
        joined(shared.chain(fixed).chain(chosen), ""),
        joined(clauses.map(|clause| constraint(clause, &array)), ""),
    )
}

fn set(domain: &Domain) -> String {
    joined(
        domain
            .runs()
            .map(|run| run.value().map_or(run.to_string(), |value| format!("{{{value}}}"))),
        " union ",
    )
}

fn constraint(clause: &Clause, array: &str) -> String {
    let formula = ascii(&clause.formula(&clause.general_terms(array)));
    let body = match clause.scope {
        Scope::FromZero => format!("forall(i in 0..n-1)({formula})"),
        Scope::FromOne => format!("forall(i in 1..n)({formula})"),
        Scope::Start | Scope::End { .. } => formula,
    };
    format!("% ({}) {}\nconstraint {body};\n", clause.number, ascii(&clause.gist))
}
