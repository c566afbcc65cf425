//! A MiniZinc model of literal declarations and one lex constraint, with MiniZinc's own meaning.

mod declaration;
mod expression;
mod model;
mod tokens;

use std::collections::BTreeSet;

use self::model::{LexConstraint, Model, Variable, VariableId};
use self::tokens::Tokens;
use super::Reading;
use super::notation::Row;
use crate::Error;
use crate::model::Names;

/// A few words can declare an array of any length, and each element takes room.
const MAX_POSITIONS: usize = 100_000;

pub fn is_model(text: &str) -> bool {
    let starts_model = |statement: &str| {
        let mut tokens = Tokens::new(statement);
        match (tokens.take(), tokens.take()) {
            ("array", "[") | ("solve", "satisfy") | ("set", "of") => statement.contains([':', ';']),
            ("include", file) => file.ends_with(".mzn\""),
            ("var", _) => statement.contains(':') && statement.contains(';'),
            _ => false,
        }
    };
    let is_one_constraint =
        || Tokens::new(text).peek() == "constraint" && text.trim_end().ends_with(';');
    text.lines().take(200).any(starts_model) || is_one_constraint()
}

pub fn read(text: &str, limit: usize) -> Result<Reading, Error> {
    let limit = limit.min(MAX_POSITIONS);
    let text = if text.contains('\n') { text.into() } else { text.replace('\r', "\n") };
    let mut model = Model::new(&text, limit);
    let constraint = model.read()?;
    let variables = &model.variables;
    let uses = count_uses(variables, &constraint);
    for (variable, &uses) in variables.iter().zip(&uses) {
        check(variable, uses, &constraint)?;
    }
    let names = choose_names(variables, &uses);

    let a = row_of(&constraint.a, variables, &names);
    let b = row_of(&constraint.b, variables, &names);
    let mut reading = Reading::of([a, b]);
    let instance = &mut reading.instance;
    instance.options = instance.options.with_relation(constraint.relation);
    instance.options.prefix = instance.a.len() != instance.b.len();
    reading.states_order = true;
    reading.form = "a MiniZinc model".to_owned();
    Ok(reading)
}

/// For each variable, at how many positions it stands.
fn count_uses(variables: &[Variable], constraint: &LexConstraint) -> Vec<usize> {
    let mut uses = vec![0; variables.len()];
    for &VariableId(number) in constraint.a.iter().chain(&constraint.b) {
        uses[number] += 1;
    }
    uses
}

fn check(variable: &Variable, uses: usize, constraint: &LexConstraint) -> Result<(), Error> {
    if uses == 0 && !variable.is_fixed() {
        return Err(variable.refuse(&format!(
            "is not in the constraint on line {}, and would multiply its solutions. Remove it.",
            constraint.line
        )));
    }
    if variable.domain.is_none() {
        return Err(variable.refuse("has no bounded domain. Declare one, such as var 0..9."));
    }
    Ok(())
}

/// A variable keeps its own name if the notation allows it. Any other needs one only if it repeats.
fn choose_names(variables: &[Variable], uses: &[usize]) -> Vec<Option<String>> {
    let singles = variables.iter().filter(|variable| variable.index.is_none());
    let mut taken = singles.map(|variable| variable.name.to_owned()).collect();
    let mut names = Vec::new();
    for (variable, &uses) in variables.iter().zip(uses) {
        let name = if uses > 0 && variable.index.is_none() && Names::is_name(variable.name) {
            Some(variable.name.to_owned())
        } else if uses > 1 && !variable.is_fixed() {
            Some(invent_name(variable, &mut taken))
        } else {
            None
        };
        names.push(name);
    }
    names
}

fn invent_name(variable: &Variable, taken: &mut BTreeSet<String>) -> String {
    let mut name = format!("{}_{}", variable.name, variable.index.unwrap_or(0).unsigned_abs());
    while !Names::is_name(&name) || taken.contains(&name) {
        name = format!("v{}", name.replace(|letter: char| !letter.is_ascii(), ""));
    }
    taken.insert(name.clone());
    name
}

fn row_of(elements: &[VariableId], variables: &[Variable], names: &[Option<String>]) -> Row {
    let mut row = Row::default();
    for (position, &VariableId(number)) in (1..).zip(elements) {
        if let Some(domain) = &variables[number].domain {
            row.vector.push(domain);
        }
        if let Some(name) = &names[number] {
            row.names.push((position, name.clone()));
        }
    }
    row
}
