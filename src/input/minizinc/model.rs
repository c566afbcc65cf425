//! The variables that a model declares. A name is worked out when it is first needed, so items may
//! come in any order.

use std::collections::HashMap;

use super::grammar::{Declaration, Expression, Items};
use super::refusal::{Read, Refusal, refuse};
use super::values::{Array, Value};
use crate::input::notation::empty_domain;
use crate::input::too_long;
use crate::model::{Domain, Interval};
use crate::words::quoted;

/// A few words can ask for any amount of copying. This much is done, in ranges and elements.
const MAX_WORK: usize = 10_000_000;

/// An index into [`Model::variables`].
#[derive(Clone, Copy)]
pub struct VariableId(pub usize);

pub struct Variable<'a> {
    /// Where it is written.
    pub token: &'a str,
    /// Its own, or its array's. Empty for what is written inside a constraint.
    pub name: &'a str,
    pub index: Option<i32>,
    pub domain: Domain,
    /// Whether a declaration gave it a domain other than `int`.
    pub is_bounded: bool,
}

impl Variable<'_> {
    pub fn spelling(&self) -> String {
        match self.index {
            _ if self.name.is_empty() => self.token.to_owned(),
            Some(index) => format!("{}[{index}]", self.name),
            None => self.name.to_owned(),
        }
    }
}

enum Meaning<'a> {
    Declared(Box<Declaration<'a>>),
    BeingWorkedOut,
    Known(Value),
}

#[derive(Default)]
pub struct Model<'a> {
    pub variables: Vec<Variable<'a>>,
    /// How long an array may be.
    pub limit: usize,
    /// How many expressions are being worked out.
    pub waiting: usize,
    meanings: HashMap<&'a str, Meaning<'a>>,
    work: usize,
}

impl<'a> Model<'a> {
    /// Takes the declarations and the assignments.
    pub fn new(items: &mut Items<'a>, limit: usize) -> Read<'a, Self> {
        let mut model = Self { limit, ..Self::default() };
        let names = Vec::from_iter(items.declarations.iter().map(|declaration| declaration.name));
        for (&name, declaration) in names.iter().zip(items.declarations.drain(..)) {
            if model.meanings.insert(name, Meaning::Declared(declaration.into())).is_some() {
                return refuse_name(name, "is declared twice. Keep one.");
            }
        }
        for (name, value) in items.assignments.drain(..) {
            let Some(Meaning::Declared(declaration)) = model.meanings.get_mut(name) else {
                return refuse_name(name, "is not declared.");
            };
            if declaration.value.replace(value).is_some() {
                return refuse_name(name, "is given a value twice. Keep one.");
            }
        }
        for name in names {
            model.named(name)?;
        }
        Ok(model)
    }

    pub fn named(&mut self, name: &'a str) -> Read<'a, Value> {
        let value = match self.meanings.insert(name, Meaning::BeingWorkedOut) {
            Some(Meaning::Known(value)) => value,
            Some(Meaning::Declared(declaration)) => self.define(&declaration)?,
            Some(Meaning::BeingWorkedOut) => return refuse_name(name, "is defined by itself."),
            None => return refuse_name(name, "is not declared."),
        };
        self.meanings.insert(name, Meaning::Known(value.clone()));
        Ok(value)
    }

    fn define(&mut self, declaration: &Declaration<'a>) -> Read<'a, Value> {
        let Declaration { name, is_variable, is_set, ref indices, .. } = *declaration;
        if is_set && (is_variable || indices.is_some()) {
            return refuse_name(name, "holds sets, and only integers and Booleans are read.");
        }
        let Some(domain) = self.set(&declaration.domain)? else {
            return refuse(name, empty_domain());
        };
        let value = match (&declaration.value, indices) {
            (None, _) if !is_variable => return refuse_name(name, "has no value. Give it one."),
            (None, None) => Value::Variable(self.add(name, Interval::ALL.into())?),
            (None, Some(indices)) => Value::Array(self.open_array(name, indices)?),
            (Some(value), Some(indices)) => Value::Array(self.given_array(indices, value)?),
            (Some(value), None) if is_set => Value::Set(self.set(value)?),
            (Some(value), None) if is_variable => Value::Variable(self.variable(value)?),
            (Some(value), None) => Value::Integer(self.integer(value)?.into()),
        };
        let fits = match &value {
            Value::Integer(value) => domain.contains(*value as i32),
            Value::Set(set) => set.as_ref().is_none_or(|set| set.without(&domain).is_none()),
            Value::Variable(variable) => self.adopt(*variable, None, declaration, &domain)?,
            Value::Array(Array { first, elements }) => {
                let mut fits = true;
                for (index, &element) in (*first..=i32::MAX).zip(elements.iter()) {
                    fits &= self.adopt(element, Some(index), declaration, &domain)?;
                }
                fits
            }
        };
        let cause = "is given a value outside its domain, so the model has no solution.";
        if fits { Ok(value) } else { refuse_name(name, cause) }
    }

    fn open_array(&mut self, name: &'a str, indices: &Expression<'a>) -> Read<'a, Array> {
        let indices = self.set(indices)?;
        let range = indices.as_ref().map_or(Interval::new(1, 0), Domain::bounds);
        match indices {
            _ if range == Interval::ALL => return refuse_name(name, "needs indices, or a value."),
            Some(it) if it.runs().count() > 1 => {
                return refuse_name(name, "has gaps in its indices.");
            }
            Some(it) if it.size() > self.limit as u64 => return refuse(name, too_long(self.limit)),
            _ => {}
        }
        let elements = (range.min..=range.max).map(|_| self.add(name, Interval::ALL.into()));
        Ok(Array { first: range.min, elements: elements.collect::<Read<Vec<_>>>()?.into() })
    }

    fn given_array(&mut self, indices: &Expression<'a>, value: &Expression<'a>) -> Read<'a, Array> {
        let Value::Array(array) = self.value(value)? else {
            return refuse(value.start, "an array should stand here.");
        };
        if indices.start != "int" && self.set(indices)? != array.indices() {
            let Interval { min, max } = array.range();
            let cause = format!("the value has the indices {min}..{max}, and not those declared.");
            return refuse(value.start, cause);
        }
        Ok(array)
    }

    /// Names a variable if it has no name yet. Returns whether it has a value in `domain`.
    fn adopt(
        &mut self,
        id: VariableId,
        index: Option<i32>,
        declaration: &Declaration<'a>,
        domain: &Domain,
    ) -> Read<'a, bool> {
        let variable = &mut self.variables[id.0];
        if variable.name.is_empty() {
            variable.name = declaration.name;
            variable.index = index;
        }
        variable.is_bounded |= declaration.domain.start != "int";
        self.narrow(declaration.name, id, domain)
    }

    /// Returns whether any value is left.
    pub fn narrow(&mut self, token: &'a str, id: VariableId, to: &Domain) -> Read<'a, bool> {
        self.spend(token, to.runs().chain(self.variables[id.0].domain.runs()).count())?;
        let domain = &mut self.variables[id.0].domain;
        let Some(common) = domain.intersection(to) else { return Ok(false) };
        *domain = common;
        Ok(true)
    }

    pub fn add(&mut self, token: &'a str, domain: Domain) -> Read<'a, VariableId> {
        self.spend(token, size_of::<Variable>() / size_of::<Interval>())?;
        self.variables.push(Variable { token, name: "", index: None, domain, is_bounded: false });
        Ok(VariableId(self.variables.len() - 1))
    }

    pub fn spend(&mut self, token: &'a str, work: usize) -> Read<'a, ()> {
        self.work += work;
        if self.work > MAX_WORK { Err(Refusal::too_large(token)) } else { Ok(()) }
    }
}

fn refuse_name<'a, T>(name: &'a str, cause: &str) -> Read<'a, T> {
    refuse(name, format!("{} {cause}", quoted(name)))
}
