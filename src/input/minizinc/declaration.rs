//! One declaration, such as `array[1..n] of var 0..3: x = [1, _, _]`.

use std::ops::Range;

use super::model::{Definition, Model, Variable, VariableId};
use super::tokens::Tokens;
use crate::Error;
use crate::input::too_long;
use crate::model::Domain;
use crate::words::{counted, quoted};

/// What stands before the `=`.
struct Head<'a> {
    start: Tokens<'a>,
    shape: Shape,
    is_variable: bool,
    /// `None` is `int`.
    domain: Option<Domain>,
    name: &'a str,
}

enum Shape {
    Single,
    Set,
    Array(Range<i64>),
    /// `array[int]`, which is as long as its value.
    UnsizedArray,
}

impl Head<'_> {
    fn refuse(&self, cause: &str) -> Error {
        self.start.refuse(&format!("{} {cause}", quoted(self.name)))
    }
}

impl<'a> Model<'a> {
    pub fn declaration(&mut self) -> Result<(), Error> {
        let head = self.head()?;
        let definition = if self.tokens.eats("=") {
            self.given_value(&head)?
        } else if head.is_variable {
            self.open_variables(&head)?
        } else {
            return Err(head.refuse("has no value. Give it one in its declaration."));
        };
        self.keep_within_domain(&head, definition.variables())?;
        match self.definitions.insert(head.name, definition) {
            None => Ok(()),
            Some(_) => Err(head.refuse("is declared twice. Keep one.")),
        }
    }

    fn head(&mut self) -> Result<Head<'a>, Error> {
        let start = self.tokens;
        let mut shape = if self.tokens.eats("array") { self.indices()? } else { Shape::Single };
        let is_variable = self.tokens.eats("var");
        if self.tokens.eats("set") {
            if is_variable || !matches!(shape, Shape::Single) {
                return Err(start.too_much());
            }
            self.tokens.expect("of")?;
            shape = Shape::Set;
        }
        let domain = self.domain()?;
        self.tokens.expect(":")?;
        let name = self.tokens.take();
        Ok(Head { start, shape, is_variable, domain, name })
    }

    /// The `[1..n] of` after `array`.
    fn indices(&mut self) -> Result<Shape, Error> {
        self.tokens.expect("[")?;
        let bounds = match self.definitions.get(self.tokens.peek()) {
            _ if self.tokens.eats("int") => None,
            Some(Definition::Set(set)) if set.runs().count() == 1 => {
                self.tokens.take();
                Some(set.bounds())
            }
            _ => Some(self.range()?),
        };
        self.tokens.expect("]")?;
        self.tokens.expect("of")?;
        let Some(bounds) = bounds else { return Ok(Shape::UnsizedArray) };
        let first = i64::from(bounds.min);
        let end = i64::from(bounds.max) + 1;
        Ok(Shape::Array(first..end.max(first)))
    }

    fn given_value(&mut self, head: &Head<'a>) -> Result<Definition, Error> {
        match head.shape {
            Shape::Single if head.is_variable => {
                self.element(head.name, None).map(Definition::Variable)
            }
            Shape::Single => self.integer().map(Definition::Integer),
            Shape::Set => self.domain()?.map(Definition::Set).ok_or_else(|| head.start.too_much()),
            Shape::Array(_) | Shape::UnsizedArray => self.given_array(head),
        }
    }

    fn given_array(&mut self, head: &Head<'a>) -> Result<Definition, Error> {
        let elements = self.array(head.name)?;
        let length = elements.len();
        if let Shape::Array(indices) = &head.shape
            && *indices != (1..length as i64 + 1)
        {
            let given = counted(length, "element");
            return Err(
                head.refuse(&format!("is given {given}, so its indices must be 1..{length}."))
            );
        }
        Ok(Definition::Array { first: 1, elements })
    }

    /// For a declaration with `var` and no value.
    fn open_variables(&mut self, head: &Head<'a>) -> Result<Definition, Error> {
        let variable = |index| Variable {
            line: head.start.line,
            name: head.name,
            index,
            domain: head.domain.clone(),
        };
        match &head.shape {
            Shape::Single => self.add(variable(None)).map(Definition::Variable),
            Shape::Array(indices) => {
                if indices.end - indices.start > self.limit as i64 {
                    return Err(head.start.refuse(&too_long(self.limit).to_string()));
                }
                let mut elements = Vec::new();
                for index in indices.clone() {
                    elements.push(self.add(variable(Some(index)))?);
                }
                Ok(Definition::Array { first: indices.start, elements })
            }
            Shape::Set | Shape::UnsizedArray => Err(head.start.too_much()),
        }
    }

    fn keep_within_domain(&mut self, head: &Head, variables: &[VariableId]) -> Result<(), Error> {
        let Some(declared) = &head.domain else { return Ok(()) };
        for &VariableId(number) in variables {
            let domain = &mut self.variables[number].domain;
            let Some(common) = domain.as_ref().unwrap_or(declared).intersection(declared) else {
                let cause = "is given a value outside its domain, so the model has no solution.";
                return Err(head.refuse(cause));
            };
            *domain = Some(common);
        }
        Ok(())
    }
}
