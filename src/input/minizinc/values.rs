//! What an expression comes to.

use std::rc::Rc;

use super::grammar::{Expression, Form};
use super::model::{Model, VariableId};
use super::refusal::{Read, Refusal, refuse};
use crate::input::token::out_of_range;
use crate::input::too_long;
use crate::model::{Domain, Interval};

/// How many expressions may wait for one another, through brackets or through names.
const MAX_WAITING: usize = 100;
const FUNCTIONS: [&str; 7] = ["-", "min", "max", "length", "index_set", "reverse", "array1d"];

#[derive(Clone)]
pub enum Value {
    Integer(i64),
    /// `None` is empty.
    Set(Option<Domain>),
    Variable(VariableId),
    Array(Array),
}

impl Value {
    fn ranges(&self) -> usize {
        if let Self::Set(Some(set)) = self { set.runs().count() } else { 0 }
    }
}

/// A constant in it is a variable that is fixed.
#[derive(Clone)]
pub struct Array {
    pub first: i32,
    pub elements: Rc<[VariableId]>,
}

impl Array {
    pub fn range(&self) -> Interval {
        Interval::new(self.first, self.first.saturating_add(self.elements.len() as i32 - 1))
    }

    pub fn indices(&self) -> Option<Domain> {
        Domain::from_runs(vec![self.range()])
    }

    fn part(&self, indices: Interval) -> Option<&[VariableId]> {
        let offset = |index| usize::try_from(i64::from(index) - i64::from(self.first)).ok();
        self.elements.get(offset(indices.min)?..=offset(indices.max)?)
    }
}

impl<'a> Model<'a> {
    pub fn value(&mut self, Expression { start, form }: &Expression<'a>) -> Read<'a, Value> {
        self.waiting += 1;
        if self.waiting > MAX_WAITING {
            return refuse(start, "this depends on too long a chain of later declarations.");
        }
        let value = match form {
            Form::Word => self.word(start)?,
            Form::Array(members) => {
                let elements = members.iter().map(|member| self.variable(member));
                let elements = elements.collect::<Read<Vec<_>>>()?;
                self.array(start, 1, &elements)?
            }
            Form::Set(members) => {
                let runs = members.iter().map(|member| self.integer(member).map(Interval::single));
                Value::Set(Domain::from_runs(runs.collect::<Read<_>>()?))
            }
            Form::Call(arguments) => self.call(start, arguments)?,
            Form::Chain(first, rest) => {
                let mut value = self.constant(first)?;
                for (operator, right) in rest {
                    let right = self.constant(right)?;
                    value = self.operate(value, operator, right)?;
                    self.spend(operator, value.ranges())?;
                }
                value
            }
        };
        self.spend(start, value.ranges())?;
        self.waiting -= 1;
        Ok(value)
    }

    /// The same, but a variable that is fixed comes to its value.
    pub fn constant(&mut self, expression: &Expression<'a>) -> Read<'a, Value> {
        let value = self.value(expression)?;
        let Value::Variable(variable) = value else { return Ok(value) };
        Ok(self.variables[variable.0].domain.value().map_or(value, |it| Value::Integer(it.into())))
    }

    pub fn integer(&mut self, expression: &Expression<'a>) -> Read<'a, i32> {
        match self.constant(expression)? {
            Value::Integer(value) => in_range(expression.start, value),
            _ => refuse(expression.start, "a constant integer should stand here."),
        }
    }

    pub fn set(&mut self, expression: &Expression<'a>) -> Read<'a, Option<Domain>> {
        match self.value(expression)? {
            Value::Set(set) => Ok(set),
            _ => refuse(expression.start, "a set, such as 0..9 or {1,3}, should stand here."),
        }
    }

    pub fn variable(&mut self, expression: &Expression<'a>) -> Read<'a, VariableId> {
        let value = self.value(expression)?;
        self.as_variable(expression.start, value)
    }

    pub fn as_variable(&mut self, token: &'a str, value: Value) -> Read<'a, VariableId> {
        match value {
            Value::Variable(variable) => Ok(variable),
            Value::Integer(value) => self.add(token, in_range(token, value)?.into()),
            _ => refuse(token, "an integer or a variable should stand here."),
        }
    }

    fn array(&mut self, token: &'a str, first: i32, elements: &[VariableId]) -> Read<'a, Value> {
        if elements.len() > self.limit {
            return refuse(token, too_long(self.limit));
        }
        self.spend(token, elements.len())?;
        Ok(Value::Array(Array { first, elements: elements.into() }))
    }

    fn word(&mut self, word: &'a str) -> Read<'a, Value> {
        Ok(match word {
            "_" => Value::Variable(self.add(word, Interval::ALL.into())?),
            "int" => Value::Set(Some(Interval::ALL.into())),
            "bool" => Value::Set(Some(Interval::BIT.into())),
            "false" | "true" => Value::Integer((word == "true").into()),
            "float" | "opt" | "any" | "infinity" => return Err(Refusal::TooMuch(word)),
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                Value::Integer(word.parse().or_else(|_| refuse(word, out_of_range(word)))?)
            }
            _ if word.starts_with(char::is_numeric) => return Err(Refusal::TooMuch(word)),
            _ => self.named(word)?,
        })
    }

    fn call(&mut self, function: &'a str, arguments: &[Expression<'a>]) -> Read<'a, Value> {
        use Value::{Integer, Set};
        if !FUNCTIONS.contains(&function) {
            return Err(Refusal::TooMuch(function));
        }
        let arguments = arguments.iter().map(|argument| self.constant(argument));
        match (function, &arguments.collect::<Read<Vec<_>>>()?[..]) {
            ("-", &[Integer(value)]) => self.operate(Integer(0), function, Integer(value)),
            ("min", &[Integer(left), Integer(right)]) => Ok(Integer(left.min(right))),
            ("max", &[Integer(left), Integer(right)]) => Ok(Integer(left.max(right))),
            ("min", [Set(Some(set))]) => Ok(Integer(set.min().into())),
            ("max", [Set(Some(set))]) => Ok(Integer(set.max().into())),
            ("length", [Value::Array(array)]) => Ok(Integer(array.elements.len() as i64)),
            ("index_set", [Value::Array(array)]) => Ok(Set(array.indices())),
            ("reverse", [Value::Array(Array { first, elements })]) => {
                self.array(function, *first, &Vec::from_iter(elements.iter().rev().copied()))
            }
            ("array1d", [Value::Array(array)]) => self.array(function, 1, &array.elements),
            ("array1d", [Set(indices), Value::Array(array)]) => {
                let first = indices.as_ref().map_or(1, Domain::min);
                let renumbered = Array { first, ..array.clone() };
                if renumbered.indices() != *indices {
                    return refuse(function, "array1d needs a range as long as its array.");
                }
                Ok(Value::Array(renumbered))
            }
            _ => Err(Refusal::TooMuch(function)),
        }
    }

    fn operate(&mut self, left: Value, operator: &'a str, right: Value) -> Read<'a, Value> {
        use Value::{Integer, Set};
        let no_index = || Refusal::Because(operator, "this index is outside its array.".to_owned());
        match (left, operator, right) {
            (Integer(min), "..", Integer(max)) => {
                let range = Interval::new(in_range(operator, min)?, in_range(operator, max)?);
                Ok(Set(Domain::from_runs(vec![range])))
            }
            (Integer(left), _, Integer(right)) => arithmetic(left, operator, right).map(Integer),
            (Set(Some(left)), "union", Set(Some(right))) => Ok(Set(Some(left.union(&right)))),
            (Set(Some(left)), "diff", Set(Some(right))) => Ok(Set(left.without(&right))),
            (Set(None), "union", set @ Set(_)) | (set @ Set(_), "union", Set(None)) => Ok(set),
            (Value::Array(left), "++", Value::Array(right)) => {
                self.array(operator, 1, &[left.elements, right.elements].concat())
            }
            (Value::Array(array), "[", Integer(index)) => {
                let index = Interval::single(in_range(operator, index)?);
                Ok(Value::Variable(array.part(index).ok_or_else(no_index)?[0]))
            }
            (Value::Array(array), "[", Set(Some(slice))) if slice.runs().count() == 1 => {
                self.array(operator, slice.min(), array.part(slice.bounds()).ok_or_else(no_index)?)
            }
            _ => Err(Refusal::TooMuch(operator)),
        }
    }
}

fn arithmetic(left: i64, operator: &str, right: i64) -> Read<'_, i64> {
    let result = match operator {
        "div" | "mod" if right == 0 => return refuse(operator, "this divides by zero."),
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" => left.checked_mul(right),
        "div" => left.checked_div(right),
        "mod" => left.checked_rem(right),
        "^" if right >= 0 => u32::try_from(right).ok().and_then(|power| left.checked_pow(power)),
        _ => return Err(Refusal::TooMuch(operator)),
    };
    let too_large = || refuse(operator, out_of_range(&format!("{left} {operator} {right}")));
    result.map_or_else(too_large, Ok)
}

fn in_range(token: &str, value: i64) -> Read<'_, i32> {
    i32::try_from(value).or_else(|_| refuse(token, out_of_range(&value.to_string())))
}
