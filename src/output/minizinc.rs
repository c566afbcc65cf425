//! The instance and its encoding as a MiniZinc model, generated from the table.

use crate::model::{Choice, Clause, Domain, Instance, Interval, Scope, Variable, Vector};
use crate::words::{ascii, joined};

/// Gecode, which comes with MiniZinc, refuses the two least 32-bit integers and the greatest.
const GECODE: Interval = Interval { min: i32::MIN + 2, max: i32::MAX - 1 };

pub fn minizinc(instance: &Instance) -> String {
    let (range, printed) = (instance.value_range(), "output [\"A = \\(A);\\nB = \\(B);\\n\"];\n");
    match (range.hull(GECODE) != GECODE).then(|| unused_three(instance)).flatten() {
        None => model(instance) + printed,
        Some(gap) => format!(
            "{}\n% To fit Gecode's integers, values below {gap} were raised by 2, and the others lowered by 1.\nfunction array[int] of int: restored(array[int] of var int: row) =\n  [if fix(x) < {gap} + 2 then fix(x) - 2 else fix(x) + 1 endif | x in row];\n{}",
            model(&closed_up(instance, gap)),
            printed.replace("(A)", "(restored(A))").replace("(B)", "(restored(B))")
        ),
    }
}

/// The first of three values in a row that no domain has.
fn unused_three(instance: &Instance) -> Option<i32> {
    let domains = instance.a.iter().chain(instance.b.iter());
    let used =
        Domain::from_runs(domains.flat_map(|domain| Vec::from_iter(domain.runs())).collect());
    let unused = Domain::from(Interval { min: i32::MIN, max: i32::MAX }).without(&used?)?;
    unused.runs().find(|run| run.size() >= 3).map(|run| run.min)
}

/// The values in the same order, moved inwards to fill the three from `gap`.
fn closed_up(instance: &Instance, gap: i32) -> Instance {
    let moved = |value: i32| if value < gap { value + 2 } else { value - 1 };
    let domain = |domain: Domain| {
        let runs = domain.runs().map(|run| Interval { min: moved(run.min), max: moved(run.max) });
        Domain::from_runs(runs.collect()).expect("it has as many values as before")
    };
    let choice = |&choice: &Choice| match choice.variable {
        Variable::Alpha(_) => choice,
        _ => Choice { value: moved(choice.value), ..choice },
    };
    let [a, b] = [&instance.a, &instance.b].map(|vector| vector.iter().map(domain).collect());
    Instance { a, b, choices: instance.choices.iter().map(choice).collect(), ..instance.clone() }
}

fn model(instance: &Instance) -> String {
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
        "% {}, by {}.\n% Source of the encoding: {}.\n\nint: n = {};\n{}{}array[0..n] of var 0..1: {array};\n{}\n{}\nsolve satisfy;\n",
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
