//! The instance and its encoding as a MiniZinc model, generated from the table.

use super::wide_domains::{declared, formula_of, holes, least_missed_three};
use crate::model::{Choice, Clause, Domain, Instance, Interval, Scope, Variable, Vector};
use crate::words::{ascii, joined};

/// Gecode, which comes with MiniZinc, refuses the two least 32-bit integers and the greatest.
const GECODE: Interval = Interval { min: i32::MIN + 2, max: i32::MAX - 1 };

pub fn minizinc(instance: &Instance) -> String {
    let fits_gecode = instance.value_range().hull(GECODE) == GECODE;
    if !fits_gecode {
        let unused = unused_three(instance);
        let gap = unused.unwrap_or_else(|| least_missed_three(instance));
        let loss = match unused {
            Some(_) => String::new(),
            None => format!("% Gecode has too few integers, so {gap}..{} are left out.\n", gap + 2),
        };
        let model = model(&closed_up(instance, gap));
        let output = output("restored(A)", "restored(B)");
        return format!(
            "{model}\n{loss}\
             % To fit Gecode's integers, values below {gap} were raised by 2, and the others \
             lowered by 1.\n\
             function array[int] of int: restored(array[int] of var int: row) =\n  \
             [if fix(x) < {gap} + 2 then fix(x) - 2 else fix(x) + 1 endif | x in row];\n\
             {output}"
        );
    }
    model(instance) + &output("A", "B")
}

fn output(a: &str, b: &str) -> String {
    format!("output [\"A = \\({a});\\nB = \\({b});\\n\"];\n")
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
        Domain::from_runs(runs.collect()).expect("it keeps the ends of its runs")
    };
    let choice = |&choice: &Choice| match choice.variable {
        Variable::Alpha(_) => choice,
        _ => Choice { value: moved(choice.value), ..choice },
    };
    let [a, b] = [&instance.a, &instance.b].map(|vector| vector.iter().map(domain).collect());
    Instance { a, b, choices: instance.choices.iter().map(choice).collect(), ..instance.clone() }
}

fn model(instance: &Instance) -> String {
    let options = instance.posted();
    let array = options.table().symbol.replace('α', "alpha");
    let order = ascii(&options.order());
    let description = ascii(&options.description());
    let credit = options.encoding.credit;
    let n = instance.length();
    let a = declaration("A", &instance.a, instance);
    let b = declaration("B", &instance.b, instance);
    let givens = givens(instance, &array);
    let constraints = joined(options.posted_clauses().map(|clause| constraint(clause, &array)), "");
    format!(
        "% {order}, by {description}.\n\
         % Source of the encoding: {credit}.\n\n\
         int: n = {n};\n\
         {a}{b}\
         array[0..n] of var 0..1: {array};\n\
         {givens}\n\
         {constraints}\n\
         solve satisfy;\n"
    )
}

fn declaration(name: &str, vector: &Vector, instance: &Instance) -> String {
    let last =
        if vector.len() == instance.length() { "n".to_owned() } else { vector.len().to_string() };
    let domains = joined(vector.iter().map(|domain| set(&declared(domain))), ", ");
    let Interval { min, max } = instance.value_range();
    format!(
        "array[1..{last}] of set of int: {name}_domain = [{domains}];\n\
         array[1..{last}] of var {min}..{max}: {name};\n\
         constraint forall(i in 1..{last})({name}[i] in {name}_domain[i]);\n"
    )
}

/// What the instance asks for beside its declared sets and the order.
fn givens(instance: &Instance, array: &str) -> String {
    let mut text = holes(instance);
    for (name, places) in instance.names.repeated() {
        for pair in places.windows(2) {
            text += &format!("constraint {} = {}; % both are {name}\n", pair[0], pair[1]);
        }
    }
    for (index, value) in &instance.fixed_alpha {
        text += &format!("constraint {array}[{index}] = {value}; % fixed by hand\n");
    }
    for &choice in &instance.choices {
        text += &format!("constraint {}; % a choice\n", formula_of(choice, instance));
    }
    text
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
    let formula = ascii(&clause.general_formula(array));
    let body = match clause.scope {
        Scope::FromZero => format!("forall(i in 0..n-1)({formula})"),
        Scope::FromOne => format!("forall(i in 1..n)({formula})"),
        Scope::Start | Scope::End { .. } => formula,
    };
    format!("% {} {}\nconstraint {body};\n", clause.label(), ascii(&clause.gist))
}
