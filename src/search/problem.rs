//! What is to be searched, and whether it makes sense.

use crate::Error;
use crate::model::Encoding;
use crate::words::{grouped, quoted};

/// The most cells that the command accepts.
pub const MAX_CELLS: usize = 10_000;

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
}

impl Ordering {
    pub const ALL: [Self; 3] = [Self::None, Self::Rows, Self::Both];

    pub fn name(self) -> &'static str {
        ["none", "rows", "both"][self as usize]
    }

    pub fn named(name: &str) -> Result<Self, Error> {
        let unknown = || {
            Error::new(format!("there is no ordering {}. Choose none, rows or both.", quoted(name)))
        };
        Self::ALL.into_iter().find(|ordering| ordering.name() == name).ok_or_else(unknown)
    }

    pub fn title(self) -> &'static str {
        ["no ordering", "rows ordered", "rows and columns ordered"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Problem {
    pub model: Model,
    pub ordering: Ordering,
    pub descending: bool,
    pub encoding: &'static Encoding,
}

/// The Fano plane.
impl Default for Problem {
    fn default() -> Self {
        Self {
            model: Model::Design { v: 7, k: 3, lambda: 1 },
            ordering: Ordering::Both,
            descending: false,
            encoding: Encoding::alpha(),
        }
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
