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
        match self {
            Self::None => "none",
            Self::Rows => "rows",
            Self::Both => "both",
            Self::Leader => "leader",
        }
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
        match self {
            Self::None => "no ordering",
            Self::Rows => "rows ordered",
            Self::Both => "rows and columns ordered",
            Self::Leader => "lex-leader",
        }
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
        match self {
            Self::Rows => "rows",
            Self::Columns => "columns",
            Self::Backwards => "backwards",
        }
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
        match self {
            Self::Rows => "by rows",
            Self::Columns => "by columns",
            Self::Backwards => "backwards",
        }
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
        let shape = self.model.shape(limits.cells)?;
        self.check_values(shape, limits)?;
        self.check_start(shape)?;
        self.check_ordering(shape, limits)?;
        Ok(shape)
    }

    fn check_values(&self, shape: Shape, limits: Limits) -> Result<(), Error> {
        if !(1..=limits.values).contains(&self.values) {
            let limit = grouped(limits.values);
            return Err(Error::new(format!(
                "a matrix has from 1 to {limit} values, which count from 0."
            )));
        }
        if shape.sums.is_some() && self.values != 2 {
            return Err(Error::new("a block design has only the values 0 and 1."));
        }
        self.encoding.check_values(self.values)
    }

    fn check_start(&self, shape: Shape) -> Result<(), Error> {
        if !self.start.is_empty() && self.start.len() != shape.cells() {
            let rows = counted(shape.rows, "row");
            return Err(Error::new(format!(
                "the starting domains must be {rows} of {}.",
                shape.columns
            )));
        }
        let is_outside = |domain: &Domain| domain.min() < 0 || domain.max() as u32 >= self.values;
        if let Some(cell) = self.start.iter().position(is_outside) {
            let (row, column) = shape.place(cell);
            return Err(Error::new(format!(
                "cell ({row}, {column}) starts with a value outside 0..{}.",
                self.values - 1
            )));
        }
        Ok(())
    }

    fn check_ordering(&self, shape: Shape, limits: Limits) -> Result<(), Error> {
        if self.ordering != Ordering::Leader {
            return Ok(());
        }
        if self.strict {
            return Err(Error::new("lex-leader orders no two lines, so it cannot be strict."));
        }
        if shape.permutations() > limits.permutations {
            return Err(Error::new(format!(
                "lex-leader needs a constraint for each permutation of the rows and columns, and \
                 the limit is {}. Choose a smaller matrix.",
                grouped(limits.permutations)
            )));
        }
        Ok(())
    }

    pub fn domain(&self, cell: usize) -> Domain {
        self.start
            .get(cell)
            .cloned()
            .unwrap_or_else(|| Interval::new(0, self.values as i32 - 1).into())
    }

    /// How many ordering constraints it posts.
    pub fn constraint_count(&self, shape: Shape) -> usize {
        match self.ordering {
            Ordering::None => 0,
            Ordering::Rows => shape.rows - 1,
            Ordering::Both => shape.rows + shape.columns - 2,
            Ordering::Leader => shape.permutations() - 1,
        }
    }

    /// Such as `3 × 3 matrix on 3 values, rows ordered, strictly`.
    pub fn title(&self) -> String {
        let mut title = format!("{}, {}", self.matrix_title(), self.ordering.title());
        if self.strict && self.ordering != Ordering::None {
            title += ", strictly";
        }
        if self.descending {
            title += ", descending";
        }
        title
    }

    /// What holds whichever ordering is tried.
    pub fn title_without_ordering(&self) -> String {
        let mut title = self.matrix_title();
        if self.strict {
            title += ", with strict orders";
        }
        if self.descending {
            title += ", descending";
        }
        title
    }

    fn matrix_title(&self) -> String {
        let mut title = self.model.title();
        if self.values != 2 {
            title += &format!(" on {}", counted(self.values, "value"));
        }
        if self.start.iter().any(|domain| domain.size() < u64::from(self.values)) {
            title += " with starting domains";
        }
        title
    }
}

/// The matrix of a model that is known to make sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    pub rows: usize,
    pub columns: usize,
    pub sums: Option<DesignSums>,
}

/// The ones that a design asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DesignSums {
    /// In each row: r.
    pub row: usize,
    /// In each column: k.
    pub column: usize,
    /// Shared by each two rows: λ.
    pub shared: usize,
}

impl Shape {
    pub fn cells(self) -> usize {
        self.rows * self.columns
    }

    pub fn shorter_side(self) -> usize {
        self.rows.min(self.columns)
    }

    pub fn permutations(self) -> usize {
        (1..=self.rows).chain(1..=self.columns).fold(1, usize::saturating_mul)
    }

    /// A design's, in words.
    pub fn rules(self) -> Option<String> {
        let DesignSums { row: r, column: k, shared: lambda } = self.sums?;
        let Self { rows, columns, .. } = self;
        Some(format!(
            "The rows are v = {rows} points and the columns {columns} blocks; a 1 puts a point in \
             a block. A block has k = {k} points, a point is in {r} blocks, and any two points \
             share λ = {lambda}. Each sum (Σ) is propagated alone."
        ))
    }

    /// The row and the column of a cell, counted from 1.
    pub fn place(self, cell: usize) -> (usize, usize) {
        (cell / self.columns + 1, cell % self.columns + 1)
    }
}

impl Model {
    pub fn shape(self, max_cells: usize) -> Result<Shape, Error> {
        match self {
            Self::Matrix { rows: 0, .. } | Self::Matrix { columns: 0, .. } => {
                Err(Error::new("a matrix needs at least one row and one column."))
            }
            Self::Matrix { rows, columns } => free_shape(rows.into(), columns.into(), max_cells),
            Self::Design { v, k, lambda } => {
                let (r, b) = design_sizes(v.into(), k.into(), lambda.into()).map_err(|why| {
                    Error::new(format!("no ({v}, {k}, {lambda}) design exists: {why}."))
                })?;
                let shape = free_shape(v.into(), b, max_cells)?;
                let sums =
                    DesignSums { row: r as usize, column: k as usize, shared: lambda as usize };
                Ok(Shape { sums: Some(sums), ..shape })
            }
        }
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

fn free_shape(rows: u128, columns: u128, max_cells: usize) -> Result<Shape, Error> {
    if rows.saturating_mul(columns) > max_cells as u128 {
        let limit = grouped(max_cells);
        return Err(Error::new(format!(
            "the matrix would be {rows} × {columns}, and the limit is {limit} cells. Choose a \
             smaller one."
        )));
    }
    Ok(Shape { rows: rows as usize, columns: columns as usize, sums: None })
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
            "each point would lie in r = λ(v−1)/(k−1) = {pairs}/{} blocks, which is not a whole \
             number",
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
            "with b = v even, the Bruck–Ryser–Chowla theorem needs k − λ to be a square, but it \
             is {}",
            k - lambda
        ))
    } else {
        Ok((r, b))
    }
}
