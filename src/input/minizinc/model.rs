//! The items of a MiniZinc model. Every number, `_` and name in an array becomes a variable.

use std::collections::HashMap;

use super::tokens::Tokens;
use crate::Error;
use crate::input::statement::order_of_call;
use crate::input::too_long;
use crate::model::{Domain, Relation};

/// An index into [`Model::variables`].
#[derive(Clone, Copy)]
pub struct VariableId(pub usize);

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

    pub fn is_fixed(&self) -> bool {
        self.domain.as_ref().is_some_and(|domain| domain.value().is_some())
    }

    pub fn refuse(&self, cause: &str) -> Error {
        Error::new(format!("{} {cause}", self.spelling())).at(format_args!("line {}", self.line))
    }
}

/// What a declared name stands for.
pub enum Definition {
    Integer(i32),
    Set(Domain),
    Variable(VariableId),
    Array { first: i64, elements: Vec<VariableId> },
}

impl Definition {
    pub fn variables(&self) -> &[VariableId] {
        match self {
            Self::Array { elements, .. } => elements,
            Self::Variable(variable) => std::slice::from_ref(variable),
            Self::Integer(_) | Self::Set(_) => &[],
        }
    }
}

pub struct LexConstraint {
    pub line: usize,
    pub relation: Relation,
    pub a: Vec<VariableId>,
    pub b: Vec<VariableId>,
}

/// What has been read so far, and the tokens that are left.
pub struct Model<'a> {
    pub variables: Vec<Variable<'a>>,
    pub definitions: HashMap<&'a str, Definition>,
    pub tokens: Tokens<'a>,
    pub limit: usize,
}

impl<'a> Model<'a> {
    pub fn new(text: &'a str, limit: usize) -> Self {
        Self {
            variables: Vec::new(),
            definitions: HashMap::new(),
            tokens: Tokens::new(text),
            limit,
        }
    }

    /// The constraint is read last, since it may come before the declarations.
    pub fn read(&mut self) -> Result<LexConstraint, Error> {
        let mut at_constraint = None;
        while !self.tokens.peek().is_empty() {
            let start = self.tokens;
            match self.tokens.take() {
                "include" if is_known_file(self.tokens.peek()) => {
                    self.tokens.take();
                }
                "solve" => self.tokens.expect("satisfy")?,
                "constraint" if at_constraint.is_none() => {
                    at_constraint = Some(self.tokens);
                    self.skip_item();
                }
                "int" | "set" | "var" | "array" => {
                    self.tokens = start;
                    self.declaration()?;
                }
                _ => return Err(start.too_much()),
            }
            self.end_of_item()?;
        }
        self.tokens = at_constraint.ok_or_else(|| {
            Error::new("the model has no constraint. Add one, such as constraint lex_lesseq(x, y);")
        })?;
        let constraint = self.constraint()?;
        self.end_of_item()?;
        Ok(constraint)
    }

    fn skip_item(&mut self) {
        while !["", ";"].contains(&self.tokens.peek()) {
            self.tokens.take();
        }
    }

    fn end_of_item(&mut self) -> Result<(), Error> {
        if self.tokens.peek().is_empty() { Ok(()) } else { self.tokens.expect(";") }
    }

    fn constraint(&mut self) -> Result<LexConstraint, Error> {
        let name = self.tokens.peek();
        match order_of_call(name) {
            Some(relation) if !name.contains("chain") => self.call(relation),
            _ => self.comparison(),
        }
    }

    /// As in `lex_less(x, y)`.
    fn call(&mut self, relation: Relation) -> Result<LexConstraint, Error> {
        let line = self.tokens.line;
        self.tokens.take();
        self.tokens.expect("(")?;
        let a = self.array("")?;
        self.tokens.expect(",")?;
        let b = self.array("")?;
        self.tokens.expect(")")?;
        Ok(LexConstraint { line, relation, a, b })
    }

    /// As in `x < y`.
    fn comparison(&mut self) -> Result<LexConstraint, Error> {
        let start = self.tokens;
        let a = self.array("").map_err(|_| start.too_much())?;
        let relation = Relation::order_named(self.tokens.take()).map_err(|_| start.too_much())?;
        let b = self.array("")?;
        Ok(LexConstraint { line: start.line, relation, a, b })
    }

    pub fn add(&mut self, variable: Variable<'a>) -> Result<VariableId, Error> {
        if self.variables.len() == 2 * self.limit {
            return Err(self.tokens.refuse(&too_long(self.limit).to_string()));
        }
        let id = VariableId(self.variables.len());
        self.variables.push(variable);
        Ok(id)
    }
}

fn is_known_file(quoted_name: &str) -> bool {
    quoted_name.starts_with("\"lex_") || quoted_name == "\"globals.mzn\""
}
