//! The parts of a search problem that are typed.

use std::rc::Rc;

use gaclex::unstable::input::read_vector;
use gaclex::unstable::search::{Limits, Model, Problem};
use gaclex::unstable::words::{counted, joined};
use gaclex::{Domain, Error};

use crate::widgets::whole_number;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelKind {
    Matrix,
    Design,
}

impl ModelKind {
    pub const ALL: [Self; 2] = [Self::Matrix, Self::Design];

    /// In links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Matrix => "matrix",
            Self::Design => "bibd",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Matrix => "free matrix",
            Self::Design => "block design",
        }
    }

    pub fn parameters(self) -> &'static [&'static str] {
        match self {
            Self::Matrix => &["rows", "columns"],
            Self::Design => &["v", "k", "λ"],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ProblemForm {
    pub kind: ModelKind,
    /// One for each of the model's parameters.
    pub sizes: Vec<Rc<str>>,
    pub values: Rc<str>,
    /// The starting domains, with a row on each line, or nothing.
    pub start: Rc<str>,
}

impl ProblemForm {
    pub fn of(problem: &Problem) -> Self {
        let (kind, sizes) = match problem.model {
            Model::Design { v, k, lambda } => (ModelKind::Design, vec![v, k, lambda]),
            Model::Matrix { rows, columns } => (ModelKind::Matrix, vec![rows, columns]),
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

    pub fn usual(kind: ModelKind) -> Self {
        match kind {
            ModelKind::Matrix => Self::of(&Problem::matrix(3, 3)),
            ModelKind::Design => Self::of(&Problem::default()),
        }
    }

    /// `settings` gives what is not typed. Starting domains set the size of a free matrix.
    pub fn problem(&self, settings: &Problem) -> Result<Problem, Error> {
        let size = |place: usize| whole_number(&self.sizes[place], self.kind.parameters()[place]);
        let rows = self.start_rows()?;
        let model = match (self.kind, rows.first()) {
            (ModelKind::Design, _) => Model::Design { v: size(0)?, k: size(1)?, lambda: size(2)? },
            (ModelKind::Matrix, None) => Model::Matrix { rows: size(0)?, columns: size(1)? },
            (ModelKind::Matrix, Some(first)) => {
                Model::Matrix { rows: rows.len() as u32, columns: first.len() as u32 }
            }
        };
        let start = rows.concat();
        let greatest = start.iter().map(Domain::max).max();
        let needed = greatest.map_or(0, |value| value.saturating_add(1).max(0) as u32);
        let values = whole_number(&self.values, "values")?.max(needed);
        let problem = Problem { model, values, start, ..settings.clone() };
        problem.shape(Limits::PAGE)?;
        Ok(problem)
    }

    fn start_rows(&self) -> Result<Vec<Vec<Domain>>, Error> {
        let lines = self.start.split(['\n', '/']).filter(|line| !line.trim().is_empty());
        let mut rows = Vec::<Vec<Domain>>::new();
        for (number, line) in (1..).zip(lines.take(Limits::PAGE.cells + 1)) {
            let row = read_vector(line, Limits::PAGE.cells)
                .map_err(|error| error.at(format_args!("row {number}")))?;
            if let Some(first) = rows.first().filter(|first| first.len() != row.len()) {
                return Err(Error::new(format!(
                    "row {number} has {}, and row 1 has {}. Give them one length.",
                    counted(row.len(), "position"),
                    first.len()
                )));
            }
            rows.push(row.iter().collect());
        }
        Ok(rows)
    }
}
