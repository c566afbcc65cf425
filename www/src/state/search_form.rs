//! The parts of a search problem that are typed.

use std::rc::Rc;

use gaclex::unstable::input::read_vector;
use gaclex::unstable::search::{Limits, Model, Problem};
use gaclex::unstable::words::{counted, joined, quoted};
use gaclex::{Domain, Error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Design,
    Matrix,
}

impl Kind {
    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Design => &["v", "k", "λ"],
            Self::Matrix => &["rows", "columns"],
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct SearchForm {
    pub kind: Kind,
    pub sizes: Vec<Rc<str>>,
    pub values: Rc<str>,
    /// A row on each line, or nothing.
    pub start: Rc<str>,
}

impl SearchForm {
    pub fn of(problem: &Problem) -> Self {
        let (kind, sizes) = match problem.model {
            Model::Design { v, k, lambda } => (Kind::Design, vec![v, k, lambda]),
            Model::Matrix { rows, columns } => (Kind::Matrix, vec![rows, columns]),
        };
        let columns = problem.model.shape(usize::MAX).map_or(1, |shape| shape.columns);
        let start = joined(problem.start.chunks(columns).map(|row| joined(row, " ")), "\n");
        let start = if problem.values == 2 { start } else { start.replace('_', "0..1") };
        Self {
            kind,
            sizes: sizes.iter().map(|size| size.to_string().into()).collect(),
            values: problem.values.to_string().into(),
            start: start.into(),
        }
    }

    pub fn opening(kind: Kind) -> Self {
        Self::of(&if kind == Kind::Design { Problem::default() } else { Problem::matrix(3, 3) })
    }

    /// Starting domains set the size of a free matrix.
    pub fn applied_to(&self, problem: &Problem) -> Result<Problem, Error> {
        let size =
            |number: usize| whole_number(&self.sizes[number], self.kind.parameters()[number]);
        let rows = self.start_rows()?;
        let model = match (self.kind, rows.first()) {
            (Kind::Design, _) => Model::Design { v: size(0)?, k: size(1)?, lambda: size(2)? },
            (Kind::Matrix, Some(first)) => {
                Model::Matrix { rows: rows.len() as u32, columns: first.len() as u32 }
            }
            (Kind::Matrix, None) => Model::Matrix { rows: size(0)?, columns: size(1)? },
        };
        let needed = rows
            .iter()
            .flatten()
            .map(|domain| domain.max().saturating_add(1).max(0) as u32)
            .max()
            .unwrap_or(0);
        Ok(Problem {
            model,
            values: whole_number(&self.values, "values")?.max(needed),
            start: rows.concat(),
            ..problem.clone()
        })
    }

    fn start_rows(&self) -> Result<Vec<Vec<Domain>>, Error> {
        let mut rows = Vec::<Vec<Domain>>::new();
        for (number, line) in (1..).zip(
            self.start
                .split(['\n', '/'])
                .filter(|line| !line.trim().is_empty())
                .take(Limits::PAGE.cells + 1),
        ) {
            let row: Vec<_> = read_vector(line, Limits::PAGE.cells)
                .map_err(|error| error.at(format_args!("row {number}")))?
                .iter()
                .collect();
            if let Some(first) = rows.first().filter(|first| first.len() != row.len()) {
                return Err(Error::new(format!(
                    "row {number} has {}, and row 1 has {}. Give them one length.",
                    counted(row.len(), "position"),
                    first.len()
                )));
            }
            rows.push(row);
        }
        Ok(rows)
    }
}

pub fn whole_number(text: &str, name: &str) -> Result<u32, Error> {
    let refusal = |_| {
        Error::new(format!("{name} is {}. Give a small whole number, such as 3.", quoted(text)))
    };
    text.trim().parse().map_err(refusal)
}
