//! Domains, integers, arrays and their elements.

use super::model::{Definition, Model, Variable, VariableId};
use crate::Error;
use crate::input::token::out_of_range;
use crate::input::too_long;
use crate::model::{Domain, Interval};

impl<'a> Model<'a> {
    /// `None` is `int`.
    pub fn domain(&mut self) -> Result<Option<Domain>, Error> {
        let start = self.tokens;
        if self.tokens.eats("int") {
            return Ok(None);
        }
        let runs = if self.tokens.eats("bool") {
            vec![Interval::BIT]
        } else if let Some(Definition::Set(set)) = self.definitions.get(self.tokens.peek()) {
            self.tokens.take();
            set.runs().collect()
        } else if self.tokens.eats("{") {
            self.list("}", |model, _| model.integer().map(Interval::single))?
        } else {
            vec![self.range()?]
        };
        match Domain::from_runs(runs) {
            Some(domain) => Ok(Some(domain)),
            None => Err(start.refuse("the domain is empty. Give it at least one value.")),
        }
    }

    pub fn range(&mut self) -> Result<Interval, Error> {
        let min = self.integer()?;
        self.tokens.expect("..")?;
        Ok(Interval::new(min, self.integer()?))
    }

    pub fn integer(&mut self) -> Result<i32, Error> {
        let start = self.tokens;
        let sign = if self.tokens.eats("-") { -1 } else { 1 };
        let magnitude: i64 = match self.tokens.take() {
            "false" => 0,
            "true" => 1,
            word => match self.definitions.get(word) {
                Some(&Definition::Integer(value)) => value.into(),
                _ => word.parse().map_err(|_| start.too_much())?,
            },
        };
        let value = sign * magnitude;
        i32::try_from(value)
            .map_err(|_| start.refuse(&out_of_range(&value.to_string()).to_string()))
    }

    /// `name` is for the variables that it makes.
    pub fn array(&mut self, name: &'a str) -> Result<Vec<VariableId>, Error> {
        if let Some(Definition::Array { elements, .. }) = self.definitions.get(self.tokens.peek()) {
            self.tokens.take();
            return Ok(elements.clone());
        }
        self.tokens.expect("[")?;
        self.list("]", |model, index| model.element(name, Some(index)))
    }

    pub fn element(&mut self, name: &'a str, index: Option<i64>) -> Result<VariableId, Error> {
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

    fn indexed(&mut self) -> Result<VariableId, Error> {
        let start = self.tokens;
        let array = self.tokens.take();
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

    /// Up to and including `end`. `item` is given its index, from 1.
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
            }
            if self.tokens.peek() != end {
                self.tokens.expect(",")?;
            }
        }
        Ok(items)
    }
}
