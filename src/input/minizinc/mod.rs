//! A MiniZinc model of literal declarations and one lex constraint, with MiniZinc's own meaning.

mod model;
mod tokens;

use std::collections::{BTreeMap, BTreeSet};

use self::model::{Model, Ordered};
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
    let (model, Ordered { line, relation, sides }) = Model::read(&text, limit)?;
    let mut uses = vec![0; model.variables.len()];
    sides.iter().flatten().for_each(|&variable| uses[variable] += 1);
    let refuse = |line, cause: String| Err(Error::new(cause).at(format_args!("line {line}")));

    let mut taken: BTreeSet<_> = model
        .variables
        .iter()
        .filter(|variable| variable.index.is_none())
        .map(|variable| variable.name.to_owned())
        .collect();
    let mut names = BTreeMap::new();
    for (number, variable) in model.variables.iter().enumerate() {
        let (spelling, is_fixed) = (
            variable.spelling(),
            variable.domain.as_ref().is_some_and(|domain| domain.value().is_some()),
        );
        if uses[number] == 0 && !is_fixed {
            return refuse(
                variable.line,
                format!(
                    "{spelling} is not in the constraint on line {line}, and would multiply its solutions. Remove it."
                ),
            );
        } else if variable.domain.is_none() {
            return refuse(
                variable.line,
                format!("{spelling} has no bounded domain. Declare one, such as var 0..9."),
            );
        } else if uses[number] > 0 && variable.index.is_none() && Names::is_name(variable.name) {
            names.insert(number, variable.name.to_owned());
        } else if uses[number] > 1 && !is_fixed {
            let mut name =
                format!("{}_{}", variable.name, variable.index.unwrap_or(0).unsigned_abs());
            while !Names::is_name(&name) || !taken.insert(name.clone()) {
                name = format!("v{}", name.replace(|letter: char| !letter.is_ascii(), ""));
            }
            names.insert(number, name);
        }
    }
    let row = |side: Vec<usize>| Row {
        vector: side
            .iter()
            .filter_map(|&variable| model.variables[variable].domain.clone())
            .collect(),
        names: (1..)
            .zip(&side)
            .filter_map(|(position, variable)| Some((position, names.get(variable)?.clone())))
            .collect(),
        blanks: Vec::new(),
    };
    let mut reading = Reading::of(sides.map(row));
    let instance = &mut reading.instance;
    instance.options = instance.options.with_relation(relation);
    instance.options.prefix = instance.a.len() != instance.b.len();
    (reading.states_order, reading.form) = (true, "a MiniZinc model".to_owned());
    Ok(reading)
}
