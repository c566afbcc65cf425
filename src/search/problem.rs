//! What is to be searched, and whether it makes sense.

use std::sync::Arc;

use crate::Error;
use crate::model::{Domain, Encoding, Interval};
use crate::words::{counted, grouped, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Model {
    /// Any matrix of this size.
    Matrix { rows: u32, columns: u32 },
    /// A balanced incomplete block design: a row for each of v points and a column for each block.
    Design { v: u32, k: u32, lambda: u32 },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ordering {
    None,
    Rows,
    Both,
    /// Read by rows, the matrix is in order with its image under every permutation.
    Leader,
}

impl Ordering {
    pub const ALL: [Self; 4] = [Self::None, Self::Rows, Self::Both, Self::Leader];

    pub fn name(self) -> &'static str {
        ["none", "rows", "both", "leader"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        let unknown = || {
            Error::new(format!(
                "there is no ordering {}. Choose none, rows, both or leader.",
                quoted(name)
            ))
        };
        Self::ALL.into_iter().find(|ordering| ordering.name() == name).ok_or_else(unknown)
    }

    pub fn title(self) -> &'static str {
        ["no ordering", "rows ordered", "rows and columns ordered", "lex-leader"][self as usize]
    }
}

/// The order in which search looks for an open cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branching {
    Rows,
    Columns,
    Backwards,
}

impl Branching {
    pub const ALL: [Self; 3] = [Self::Rows, Self::Columns, Self::Backwards];

    pub fn name(self) -> &'static str {
        ["rows", "columns", "backwards"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        let unknown = || {
            Error::new(format!(
                "there is no branching {}. Choose rows, columns or backwards.",
                quoted(name)
            ))
        };
        Self::ALL.into_iter().find(|branching| branching.name() == name).ok_or_else(unknown)
    }

    pub fn title(self) -> &'static str {
        ["by rows", "by columns", "backwards"][self as usize]
    }

    pub(super) fn cells(self, shape: Shape) -> Vec<usize> {
        let cell = |turn: usize| match self {
            Self::Rows => turn,
            Self::Columns => turn % shape.rows * shape.columns + turn / shape.rows,
            Self::Backwards => shape.cells() - 1 - turn,
        };
        (0..shape.cells()).map(cell).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub model: Model,
    /// The values are 0 to this less 1.
    pub values: u32,
    /// A domain for each cell in reading order, or none if all are open.
    pub start: Vec<Domain>,
    pub ordering: Ordering,
    pub descending: bool,
    pub strict: bool,
    pub branching: Branching,
    pub encoding: Arc<Encoding>,
}

/// The Fano plane.
impl Default for Problem {
    fn default() -> Self {
        Self {
            model: Model::Design { v: 7, k: 3, lambda: 1 },
            values: 2,
            start: Vec::new(),
            ordering: Ordering::Both,
            descending: false,
            strict: false,
            branching: Branching::Rows,
            encoding: Encoding::alpha(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Limits {
    pub cells: usize,
    pub values: u32,
    /// Of the rows and columns together, for lex-leader.
    pub permutations: usize,
}

impl Limits {
    pub const COMMAND: Self = Self { cells: 10_000, values: 1_000_000, permutations: 14_400 };
    /// What can be read on a screen, and searched without a pause.
    pub const PAGE: Self = Self { cells: 400, values: 9, permutations: 576 };
}

impl Problem {
    pub fn matrix(rows: u32, columns: u32) -> Self {
        Self { model: Model::Matrix { rows, columns }, ..Self::default() }
    }

    pub fn shape(&self, limits: Limits) -> Result<Shape, Error> {
        let (shape, is_leader) =
            (self.model.shape(limits.cells)?, self.ordering == Ordering::Leader);
        let stray = self
            .start
            .iter()
            .position(|domain| domain.min() < 0 || domain.max() as u32 >= self.values);
        let cause = if !(1..=limits.values).contains(&self.values) {
            format!("a matrix has from 1 to {} values, which count from 0.", grouped(limits.values))
        } else if shape.sums.is_some() && self.values != 2 {
            "a block design has only the values 0 and 1.".to_owned()
        } else if !self.start.is_empty() && self.start.len() != shape.cells() {
            format!("the starting domains must be {} rows of {}.", shape.rows, shape.columns)
        } else if let Some((row, column)) = stray.map(|cell| shape.place(cell)) {
            format!("cell ({row}, {column}) starts with a value outside 0..{}.", self.values - 1)
        } else if is_leader && self.strict {
            "lex-leader orders no two lines, so it cannot be strict.".to_owned()
        } else if is_leader && shape.permutations() > limits.permutations {
            format!(
                "lex-leader needs a constraint for each permutation of the rows and columns, and the limit is {}. Choose a smaller matrix.",
                grouped(limits.permutations)
            )
        } else {
            return Ok(shape);
        };
        Err(Error::new(cause))
    }

    pub fn domain(&self, cell: usize) -> Domain {
        self.start
            .get(cell)
            .cloned()
            .unwrap_or_else(|| Interval::new(0, self.values as i32 - 1).into())
    }

    /// How many ordering constraints it posts.
    pub fn constraint_count(&self, shape: Shape) -> usize {
        [0, shape.rows - 1, shape.rows + shape.columns - 2, shape.permutations() - 1]
            [self.ordering as usize]
    }

    /// Such as `3 × 3 matrix on 3 values, rows ordered, strictly`.
    pub fn title(&self) -> String {
        self.title_with(&format!(", {}", self.ordering.title()), ", strictly")
    }

    /// What holds whichever ordering is tried.
    pub fn title_without_ordering(&self) -> String {
        self.title_with("", ", with strict orders")
    }

    fn title_with(&self, ordering: &str, strict: &str) -> String {
        let values = if self.values == 2 {
            String::new()
        } else {
            format!(" on {}", counted(self.values, "value"))
        };
        let manner = [(self.strict, strict), (self.descending, ", descending")]
            .map(|(is_so, words)| if is_so { words } else { "" });
        let is_narrowed = self.start.iter().any(|domain| domain.size() < u64::from(self.values));
        let start = if is_narrowed { " with starting domains" } else { "" };
        format!("{}{values}{start}{ordering}{}", self.model.title(), manner.concat())
    }
}

/// The matrix of a model that is known to make sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    /// For a design: the ones in each row, in each column, and shared by each two rows.
    pub sums: Option<[usize; 3]>,
}

impl Shape {
    pub fn cells(self) -> usize {
        self.rows * self.columns
    }

    pub fn permutations(self) -> usize {
        (1..=self.rows).chain(1..=self.columns).fold(1, usize::saturating_mul)
    }

    /// A design's, in words.
    pub fn rules(self) -> Option<String> {
        let ([r, k, lambda], Self { rows, columns, .. }) = (self.sums?, self);
        Some(format!(
            "The rows are v = {rows} points and the columns {columns} blocks; a 1 puts a point in a block. A block has k = {k} points, a point is in {r} blocks, and any two points share λ = {lambda}. Each sum (Σ) is propagated alone."
        ))
    }

    /// The row and the column of a cell, counted from 1.
    pub fn place(self, cell: usize) -> (usize, usize) {
        (cell / self.columns + 1, cell % self.columns + 1)
    }
}

impl Model {
    pub fn shape(self, max_cells: usize) -> Result<Shape, Error> {
        let (rows, columns, sums) = match self {
            Self::Matrix { rows: 0, .. } | Self::Matrix { columns: 0, .. } => {
                return Err(Error::new("a matrix needs at least one row and one column."));
            }
            Self::Matrix { rows, columns } => (rows.into(), columns.into(), None),
            Self::Design { v, k, lambda } => {
                let (r, b) = design_sizes(v.into(), k.into(), lambda.into()).map_err(|why| {
                    Error::new(format!("no ({v}, {k}, {lambda}) design exists: {why}."))
                })?;
                (v.into(), b, Some([r as usize, k as usize, lambda as usize]))
            }
        };
        if u128::saturating_mul(rows, columns) > max_cells as u128 {
            let limit = grouped(max_cells);
            return Err(Error::new(format!(
                "the matrix would be {rows} × {columns}, and the limit is {limit} cells. Choose a smaller one."
            )));
        }
        Ok(Shape { rows: rows as usize, columns: columns as usize, sums })
    }

    pub fn title(self) -> String {
        match self {
            Self::Matrix { rows, columns } => format!("{rows} × {columns} matrix"),
            Self::Design { v: 7, k: 3, lambda: 1 } => {
                "(7, 3, 1) block design: the Fano plane".to_owned()
            }
            Self::Design { v, k, lambda } => format!("({v}, {k}, {lambda}) block design"),
        }
    }
}

/// The blocks through each point and the number of blocks, or the necessary condition that fails.
fn design_sizes(v: u128, k: u128, lambda: u128) -> Result<(u128, u128), String> {
    if k < 2 || k >= v {
        return Err("the block size must satisfy 2 ≤ k < v".to_owned());
    } else if lambda == 0 {
        return Err("λ must be at least 1".to_owned());
    }
    let pairs = lambda * (v - 1);
    if !pairs.is_multiple_of(k - 1) {
        return Err(format!(
            "each point would lie in r = λ(v−1)/(k−1) = {pairs}/{} blocks, which is not a whole number",
            k - 1
        ));
    }
    let r = pairs / (k - 1);
    if !(v * r).is_multiple_of(k) {
        return Err(format!(
            "there would be b = vr/k = {}/{k} blocks, which is not a whole number",
            v * r
        ));
    }
    let b = v * r / k;
    if b < v {
        Err(format!("Fisher's inequality needs b ≥ v, but b = {b}"))
    } else if b == v && v.is_multiple_of(2) && (k - lambda).isqrt().pow(2) != k - lambda {
        Err(format!(
            "with b = v even, the Bruck–Ryser–Chowla theorem needs k − λ to be a square, but it is {}",
            k - lambda
        ))
    } else {
        Ok((r, b))
    }
}
