//! A MiniZinc model that comes to domains and one lex constraint, with MiniZinc's own meaning.

mod constraints;
mod grammar;
mod model;
mod refusal;
mod tokens;
mod values;

use std::collections::BTreeSet;

use self::constraints::{Constraints, Order};
use self::grammar::Items;
use self::model::{Model, Variable, VariableId};
use self::refusal::{Read, Refusal, refuse};
use self::tokens::tokens;
use super::Reading;
use super::notation::Row;
use crate::Error;
use crate::model::Names;

/// A few words can declare an array of any length, and each element takes room.
const MAX_POSITIONS: usize = 100_000;
/// Enough to declare each of those by itself.
const MAX_TOKENS: usize = 2_000_000;

pub fn is_model(text: &str) -> bool {
    let starts_model = |line: &str| match Vec::from_iter(tokens(&mut { line }).take(2))[..] {
        ["array", "["] | ["solve", "satisfy"] | ["set", "of"] => line.contains([':', ';']),
        ["include", file] => file.ends_with(".mzn\""),
        ["var", _] => line.contains(':') && line.contains(';'),
        ["int" | "par", _] => line.contains(':') && text.contains("constraint "),
        _ => false,
    };
    let is_one_constraint =
        || tokens(&mut { text }).next() == Some("constraint") && text.trim_end().ends_with(';');
    text.lines().take(200).any(starts_model) || is_one_constraint()
}

pub fn read(text: &str, limit: usize) -> Result<Reading, Error> {
    let text = if text.contains('\n') { text.into() } else { text.replace('\r', "\n") };
    let locate = |refusal: Refusal| refusal.in_model(&text);
    let (model, order) = read_items(&text, limit.min(MAX_POSITIONS)).map_err(locate)?;
    let order = order.ok_or_else(|| {
        Error::new("the model has no lex constraint. Add one, such as constraint lex_lesseq(x, y);")
    })?;
    reading(&model.variables, &order).map_err(locate)
}

fn read_items(mut text: &str, limit: usize) -> Read<'_, (Model<'_>, Option<Order>)> {
    let tokens = Vec::from_iter(tokens(&mut text).take(MAX_TOKENS));
    if tokens.len() == MAX_TOKENS {
        return Err(Refusal::too_large(text));
    }
    if !text.is_empty() {
        return refuse(text, "this string is not closed on its line.");
    }
    let mut items = Items::default();
    let mut rest = &tokens[..];
    while let [start, ..] = *rest {
        grammar::item(&mut rest, &mut items).map_err(|_| Refusal::of_item(start, rest))?;
    }
    let mut model = Model::new(&mut items, limit)?;
    let order = Constraints::post(&items.constraints, &mut model)?;
    Ok((model, order))
}

fn reading<'a>(variables: &[Variable<'a>], order: &Order) -> Read<'a, Reading> {
    let [a, b] = &order.arrays;
    let mut uses = vec![0; variables.len()];
    for &VariableId(number) in a.elements.iter().chain(b.elements.iter()) {
        uses[number] += 1;
    }
    for (variable, &uses) in variables.iter().zip(&uses) {
        check(variable, uses)?;
    }
    let names = choose_names(variables, &uses);
    let mut reading = Reading::of([a, b].map(|array| row_of(&array.elements, variables, &names)));
    let instance = &mut reading.instance;
    instance.options = instance.options.with_relation(order.relation);
    instance.options.prefix = instance.a.len() != instance.b.len();
    reading.states_order = true;
    reading.form = "a MiniZinc model".to_owned();
    if order.has_sign && a.indices() != b.indices() {
        let sign = order.relation.symbol();
        reading.doubts.push(format!(
            "the arrays have different index sets, so MiniZinc itself refuses {sign} between them. \
             They were compared from their first elements, as lex_lesseq and lex_less do."
        ));
    }
    Ok(reading)
}

/// `uses` is at how many positions it stands.
fn check<'a>(variable: &Variable<'a>, uses: usize) -> Read<'a, ()> {
    let Variable { token, domain, is_bounded, .. } = variable;
    let is_endless = domain.min() == i32::MIN || domain.max() == i32::MAX;
    let cause = match uses {
        _ if domain.value().is_some() => return Ok(()),
        0 => "is not in the constraint, and would multiply its solutions. Remove it.",
        _ if is_endless && !is_bounded => "has no bounded domain. Declare one, such as var 0..9.",
        _ => return Ok(()),
    };
    refuse(token, format!("{} {cause}", variable.spelling()))
}

/// A variable keeps its own name if the notation allows it. Any other needs one only if it repeats.
fn choose_names(variables: &[Variable], uses: &[usize]) -> Vec<Option<String>> {
    let singles = variables.iter().filter(|variable| variable.index.is_none());
    let mut taken = BTreeSet::new();
    taken.extend(singles.map(|variable| variable.name.to_owned()));
    let name = |(variable, &uses): (&Variable, &usize)| {
        if uses > 0 && variable.index.is_none() && Names::is_name(variable.name) {
            Some(variable.name.to_owned())
        } else if uses > 1 && variable.domain.value().is_none() {
            Some(invent_name(variable, &mut taken))
        } else {
            None
        }
    };
    variables.iter().zip(uses).map(name).collect()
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
        row.vector.push(&variables[number].domain);
        row.names.extend(names[number].clone().map(|name| (position, name)));
    }
    row
}
