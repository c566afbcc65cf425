//! The constraints of a model: one order, and any bounds on single variables.

use super::grammar::{Expression, Form};
use super::model::{Model, VariableId};
use super::refusal::{Read, Refusal, refuse};
use super::values::{Array, Value};
use crate::input::statement::order_of_call;
use crate::model::{Domain, Interval, Relation};

const WRAPPERS: [&str; 3] =
    ["symmetry_breaking_constraint", "redundant_constraint", "implied_constraint"];

pub struct Order {
    pub relation: Relation,
    pub arrays: [Array; 2],
    /// Whether it is written with a sign, and not as a call.
    pub has_sign: bool,
}

#[derive(Default)]
pub struct Constraints<'a> {
    pub order: Option<Order>,
    /// The values that each allows. They wait, so that none makes a constant for a later one.
    bounds: Vec<(&'a str, VariableId, Option<Domain>)>,
}

impl<'a> Constraints<'a> {
    pub fn post(all: &[Expression<'a>], model: &mut Model<'a>) -> Read<'a, Option<Order>> {
        let mut constraints = Self::default();
        for constraint in all {
            constraints.add(constraint, model)?;
        }
        for (token, id, allowed) in constraints.bounds {
            if !allowed.map_or(Ok(false), |allowed| model.narrow(token, id, &allowed))? {
                let name = model.variables[id.0].spelling();
                let cause = format!("this leaves {name} no value, so the model has no solution.");
                return refuse(token, cause);
            }
        }
        Ok(constraints.order)
    }

    fn add(&mut self, constraint: &Expression<'a>, model: &mut Model<'a>) -> Read<'a, ()> {
        let start = constraint.start;
        let order = order_of_call(start).filter(|_| !start.contains("chain"));
        let (variable, allowed) = match &constraint.form {
            Form::Call(arguments) => match (&arguments[..], order) {
                ([inner], _) if WRAPPERS.contains(&start) => return self.add(inner, model),
                ([denied], _) if start == "not" => (denied, Some(0.into())),
                ([a, b], Some(order)) => {
                    return self.order(start, order, [model.value(a)?, model.value(b)?]);
                }
                _ => return Err(Refusal::TooMuch(start)),
            },
            Form::Chain(left, rest) => match &rest[..] {
                [("/\\", _), ..] => {
                    self.add(left, model)?;
                    return rest.iter().try_for_each(|(_, part)| self.add(part, model));
                }
                [("in", set)] => (&**left, model.set(set)?),
                [("[", _)] => (constraint, Some(1.into())),
                [link] => return self.compare(left, link, model),
                _ => return Err(Refusal::TooMuch(start)),
            },
            _ => (constraint, Some(1.into())),
        };
        self.bounds.push((start, model.variable(variable)?, allowed));
        Ok(())
    }

    fn compare(
        &mut self,
        left: &Expression<'a>,
        (sign, right): &(&'a str, Expression<'a>),
        model: &mut Model<'a>,
    ) -> Read<'a, ()> {
        let start = left.start;
        let (relation, _) = Relation::split_off(sign).ok_or(Refusal::TooMuch(start))?;
        let [left, right] = [model.value(left)?, model.value(right)?];
        if matches!(left, Value::Array(_)) {
            return self.order(start, relation, [left, right]);
        }
        let [left, right] = [model.as_variable(start, left)?, model.as_variable(start, right)?];
        self.bounds.push(match [left, right].map(|id| model.variables[id.0].domain.value()) {
            [_, Some(bound)] => (start, left, allowed(relation, bound)),
            [Some(bound), _] => (start, right, allowed(relation.mirrored(), bound)),
            _ => return Err(Refusal::TooMuch(start)),
        });
        Ok(())
    }

    fn order(&mut self, start: &'a str, relation: Relation, sides: [Value; 2]) -> Read<'a, ()> {
        let [Value::Array(a), Value::Array(b)] = sides else {
            return refuse(start, "a lex constraint is between two arrays.");
        };
        let has_sign = order_of_call(start).is_none();
        match self.order.replace(Order { relation, arrays: [a, b], has_sign }) {
            _ if !Relation::ORDERS.contains(&relation) => Err(Refusal::TooMuch(start)),
            Some(_) => refuse(start, "this is a second lex constraint. Keep one."),
            None => Ok(()),
        }
    }
}

/// The integers that stand in this relation to `bound`.
fn allowed(relation: Relation, bound: i32) -> Option<Domain> {
    let below = bound.checked_sub(1).map(|max| Interval::new(i32::MIN, max));
    let above = bound.checked_add(1).map(|min| Interval::new(min, i32::MAX));
    let runs = [below, Some(Interval::single(bound)), above].into_iter().flatten();
    Domain::from_runs(runs.filter(|run| relation.holds(run.min, bound)).collect())
}
