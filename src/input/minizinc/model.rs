//! The items of a MiniZinc model. Every number, `_` and name in an array becomes a variable.

use std::collections::HashMap;

use super::tokens::Tokens;
use crate::Error;
use crate::input::statement::order_of_call;
use crate::input::too_long;
use crate::model::{Domain, Interval, Relation};
use crate::words::{counted, quoted};

pub struct Variable<'a> {
    pub line: usize,
    /// Its own, or its array's. Empty for what is written inside the constraint.
    pub name: &'a str,
    pub index: Option<i64>,
    /// `None` is every integer.
    pub domain: Option<Domain>,
}

impl Variable<'_> {
    pub fn spelling(&self) -> String {
        match self.index {
            _ if self.name.is_empty() => "_".to_owned(),
            Some(index) => format!("{}[{index}]", self.name),
            None => self.name.to_owned(),
        }
    }
}

#[derive(Clone)]
enum Definition {
    Integer(i32),
    Set(Domain),
    Variable(usize),
    Array { first: i64, elements: Vec<usize> },
}

pub struct Ordered {
    pub line: usize,
    pub relation: Relation,
    pub sides: [Vec<usize>; 2],
}

pub struct Model<'a> {
    pub variables: Vec<Variable<'a>>,
    definitions: HashMap<&'a str, Definition>,
    tokens: Tokens<'a>,
    limit: usize,
}

impl<'a> Model<'a> {
    /// The constraint is read last, since it may come before the declarations.
    pub fn read(text: &'a str, limit: usize) -> Result<(Self, Ordered), Error> {
        let mut model = Self {
            variables: Vec::new(),
            definitions: HashMap::new(),
            tokens: Tokens::new(text),
            limit,
        };
        let mut constraint = None;
        while !model.tokens.peek().is_empty() {
            let start = model.tokens;
            match model.tokens.take() {
                "include"
                    if model.tokens.peek().starts_with("\"lex_")
                        || model.tokens.peek() == "\"globals.mzn\"" =>
                {
                    _ = model.tokens.take();
                }
                "solve" => model.tokens.expect("satisfy")?,
                "constraint" if constraint.is_none() => {
                    constraint = Some(model.tokens);
                    while !["", ";"].contains(&model.tokens.peek()) {
                        model.tokens.take();
                    }
                }
                "int" | "set" | "var" | "array" => {
                    model.tokens = start;
                    model.declaration()?;
                }
                _ => return Err(start.too_much()),
            }
            model.end_of_item()?;
        }
        model.tokens = constraint.ok_or_else(|| {
            Error::new("the model has no constraint. Add one, such as constraint lex_lesseq(x, y);")
        })?;
        let ordered = model.constraint()?;
        model.end_of_item().map(|()| (model, ordered))
    }

    fn end_of_item(&mut self) -> Result<(), Error> {
        if self.tokens.peek().is_empty() { Ok(()) } else { self.tokens.expect(";") }
    }

    fn constraint(&mut self) -> Result<Ordered, Error> {
        let start = self.tokens;
        let (relation, sides) = if let Some(relation) =
            order_of_call(start.peek()).filter(|_| !start.peek().contains("chain"))
        {
            self.tokens.take();
            self.tokens.expect("(")?;
            let first = self.array("")?;
            self.tokens.expect(",")?;
            let sides = [first, self.array("")?];
            self.tokens.expect(")")?;
            (relation, sides)
        } else {
            let first = self.array("").map_err(|_| start.too_much())?;
            let relation =
                Relation::order_named(self.tokens.take()).map_err(|_| start.too_much())?;
            (relation, [first, self.array("")?])
        };
        Ok(Ordered { line: start.line, relation, sides })
    }

    fn declaration(&mut self) -> Result<(), Error> {
        let start = self.tokens;
        let indices = self.tokens.eats("array").then(|| self.indices()).transpose()?;
        let (is_variable, is_set) = (self.tokens.eats("var"), self.tokens.eats("set"));
        if is_set && (is_variable || indices.is_some()) {
            return Err(start.too_much());
        } else if is_set {
            self.tokens.expect("of")?;
        }
        let domain = self.domain()?;
        self.tokens.expect(":")?;
        let (name, has_value) = (self.tokens.take(), self.tokens.eats("="));
        let fresh = |model: &mut Self, index| {
            model.add(Variable { line: start.line, name, index, domain: domain.clone() })
        };
        let definition = match indices {
            _ if !is_variable && !has_value => {
                return Err(start.refuse(&format!(
                    "{} has no value. Give it one in its declaration.",
                    quoted(name)
                )));
            }
            None if is_set => Definition::Set(self.domain()?.ok_or_else(|| start.too_much())?),
            None if !is_variable => Definition::Integer(self.integer()?),
            None if has_value => Definition::Variable(self.element(name, None)?),
            None => Definition::Variable(fresh(self, None)?),
            Some(indices) if has_value => {
                let elements = self.array(name)?;
                if indices
                    .as_ref()
                    .is_some_and(|indices| *indices != (1..elements.len() as i64 + 1))
                {
                    return Err(start.refuse(&format!(
                        "{} is given {}, so its indices must be 1..{}.",
                        quoted(name),
                        counted(elements.len(), "element"),
                        elements.len()
                    )));
                }
                Definition::Array { first: 1, elements }
            }
            Some(Some(indices)) if indices.end - indices.start > self.limit as i64 => {
                return Err(start.refuse(&too_long(self.limit).to_string()));
            }
            Some(Some(indices)) => Definition::Array {
                first: indices.start,
                elements: indices
                    .map(|index| fresh(self, Some(index)))
                    .collect::<Result<_, _>>()?,
            },
            Some(None) => return Err(start.too_much()),
        };
        self.narrow(&definition, domain.as_ref()).ok_or_else(|| {
            start.refuse(&format!(
                "{} is given a value outside its domain, so the model has no solution.",
                quoted(name)
            ))
        })?;
        match self.definitions.insert(name, definition) {
            None => Ok(()),
            Some(_) => Err(start.refuse(&format!("{} is declared twice. Keep one.", quoted(name)))),
        }
    }

    fn narrow(&mut self, definition: &Definition, domain: Option<&Domain>) -> Option<()> {
        let (elements, Some(domain)) = (
            match definition {
                Definition::Array { elements, .. } => &elements[..],
                Definition::Variable(variable) => std::slice::from_ref(variable),
                Definition::Integer(_) | Definition::Set(_) => &[],
            },
            domain,
        ) else {
            return Some(());
        };
        for &element in elements {
            let own = &mut self.variables[element].domain;
            *own = Some(own.as_ref().unwrap_or(domain).intersection(domain)?);
        }
        Some(())
    }

    /// `None` is `int`.
    fn indices(&mut self) -> Result<Option<std::ops::Range<i64>>, Error> {
        self.tokens.expect("[")?;
        let indices = match self.definitions.get(self.tokens.peek()) {
            _ if self.tokens.eats("int") => None,
            Some(Definition::Set(set)) if set.runs().count() == 1 => {
                self.tokens.take();
                Some(set.bounds())
            }
            _ => Some(self.range()?),
        };
        self.tokens.expect("]")?;
        self.tokens.expect("of")?;
        Ok(indices.map(|indices| {
            indices.min.into()..(i64::from(indices.max) + 1).max(indices.min.into())
        }))
    }

    fn domain(&mut self) -> Result<Option<Domain>, Error> {
        let (start, mut runs) = (self.tokens, Vec::new());
        if self.tokens.eats("int") {
            return Ok(None);
        } else if self.tokens.eats("bool") {
            runs.push(Interval::BIT);
        } else if let Some(Definition::Set(set)) = self.definitions.get(self.tokens.peek()) {
            self.tokens.take();
            runs.extend(set.runs());
        } else if self.tokens.eats("{") {
            runs = self.list("}", |model, _| model.integer().map(Interval::single))?;
        } else {
            runs.push(self.range()?);
        }
        Domain::from_runs(runs)
            .map(Some)
            .ok_or_else(|| start.refuse("the domain is empty. Give it at least one value."))
    }

    fn range(&mut self) -> Result<Interval, Error> {
        let min = self.integer()?;
        self.tokens.expect("..")?;
        Ok(Interval::new(min, self.integer()?))
    }

    fn integer(&mut self) -> Result<i32, Error> {
        let start = self.tokens;
        let sign = if self.tokens.eats("-") { -1 } else { 1 };
        let magnitude = match self.tokens.take() {
            truth @ ("false" | "true") => i64::from(truth == "true"),
            word => match self.definitions.get(word) {
                Some(&Definition::Integer(value)) => value.into(),
                _ => word.parse().map_err(|_| start.too_much())?,
            },
        };
        i32::try_from(sign * magnitude).map_err(|_| {
            start.refuse(
                &crate::input::token::out_of_range(&(sign * magnitude).to_string()).to_string(),
            )
        })
    }

    fn array(&mut self, name: &'a str) -> Result<Vec<usize>, Error> {
        if let Some(Definition::Array { elements, .. }) = self.definitions.get(self.tokens.peek()) {
            self.tokens.take();
            return Ok(elements.clone());
        }
        self.tokens.expect("[")?;
        self.list("]", |model, index| model.element(name, Some(index)))
    }

    fn element(&mut self, name: &'a str, index: Option<i64>) -> Result<usize, Error> {
        let start = self.tokens;
        let domain = match self.definitions.get(start.peek()) {
            Some(&Definition::Variable(variable)) => {
                self.tokens.take();
                return Ok(variable);
            }
            Some(Definition::Array { .. }) => return self.indexed(),
            _ if self.tokens.eats("_") => None,
            _ => Some(self.integer()?.into()),
        };
        self.add(Variable { line: start.line, name, index, domain })
    }

    fn indexed(&mut self) -> Result<usize, Error> {
        let (start, array) = (self.tokens, self.tokens.take());
        self.tokens.expect("[")?;
        let index = self.integer()?;
        self.tokens.expect("]")?;
        let element = match &self.definitions[array] {
            Definition::Array { first, elements } => usize::try_from(i64::from(index) - first)
                .ok()
                .and_then(|offset| elements.get(offset)),
            _ => None,
        };
        element.copied().ok_or_else(|| start.refuse(&format!("there is no {array}[{index}].")))
    }

    fn list<T>(
        &mut self,
        end: &str,
        item: impl Fn(&mut Self, i64) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        let mut items = Vec::new();
        while !self.tokens.eats(end) {
            items.push(item(self, items.len() as i64 + 1)?);
            if items.len() > self.limit {
                return Err(self.tokens.refuse(&too_long(self.limit).to_string()));
            } else if self.tokens.peek() != end {
                self.tokens.expect(",")?;
            }
        }
        Ok(items)
    }

    fn add(&mut self, variable: Variable<'a>) -> Result<usize, Error> {
        if self.variables.len() == 2 * self.limit {
            return Err(self.tokens.refuse(&too_long(self.limit).to_string()));
        }
        self.variables.push(variable);
        Ok(self.variables.len() - 1)
    }
}
