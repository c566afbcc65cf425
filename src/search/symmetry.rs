//! Permuting the rows and the columns of a matrix, whose cells are listed in reading order.

use std::collections::BTreeSet;

use super::{Axis, Lines, Shape};

/// For each row and each column, the one of the original that stands there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrangement {
    rows: Vec<usize>,
    columns: Vec<usize>,
}

impl Arrangement {
    pub fn unchanged(shape: Shape) -> Self {
        Self { rows: (0..shape.rows).collect(), columns: (0..shape.columns).collect() }
    }

    /// The first changes nothing.
    pub fn all(shape: Shape) -> impl Iterator<Item = Self> {
        permutations(shape.rows).flat_map(move |rows| {
            permutations(shape.columns).map(move |columns| Self { rows: rows.clone(), columns })
        })
    }

    pub fn swap(&mut self, Lines { axis, numbers: [first, second] }: Lines) {
        match axis {
            Axis::Row => self.rows.swap(first, second),
            Axis::Column => self.columns.swap(first, second),
        }
    }

    /// For each cell, where it came from.
    pub fn sources(&self) -> impl Iterator<Item = usize> + '_ {
        let Self { rows, columns } = self;
        rows.iter()
            .flat_map(move |row| columns.iter().map(move |column| row * columns.len() + column))
    }

    pub fn applied_to(&self, matrix: &[i32]) -> Vec<i32> {
        self.sources().map(|cell| matrix[cell]).collect()
    }

    /// Swaps that lead to it.
    pub fn swaps(&self) -> Vec<Lines> {
        let mut swaps = swaps_towards(Axis::Row, &self.rows);
        swaps.extend(swaps_towards(Axis::Column, &self.columns));
        swaps
    }

    /// One with few swaps that turns `from` into `to`, if they are twins.
    pub fn between(from: &[i32], to: &[i32], shape: Shape) -> Option<Self> {
        let unchanged: Vec<_> = (0..shape.shorter_side()).collect();
        let wanted = lines_across(to, shape, &unchanged);
        let complete = |short: Vec<usize>| {
            let long = sources_of(&wanted, &lines_across(from, shape, &short))?;
            Some(if shape.rows <= shape.columns {
                Self { rows: short, columns: long }
            } else {
                Self { rows: long, columns: short }
            })
        };
        permutations(shape.shorter_side())
            .filter_map(complete)
            .min_by_key(|arrangement| arrangement.swaps().len())
    }
}

fn swaps_towards(axis: Axis, wanted: &[usize]) -> Vec<Lines> {
    let mut swaps = Vec::new();
    let mut now: Vec<_> = (0..wanted.len()).collect();
    for (place, line) in wanted.iter().enumerate() {
        let other = now.iter().position(|other| other == line).unwrap_or(place);
        if other != place {
            now.swap(place, other);
            swaps.push(Lines { axis, numbers: [place, other] });
        }
    }
    swaps
}

/// For each wanted line, which of `lines` goes there. One that is already in its place stays.
fn sources_of(wanted: &[u64], lines: &[u64]) -> Option<Vec<usize>> {
    let mut sources: Vec<_> = (0..lines.len()).collect();
    let misplaced: Vec<_> = (0..lines.len()).filter(|&line| lines[line] != wanted[line]).collect();
    let mut spare = misplaced.clone();
    for place in misplaced {
        let found = spare.iter().position(|&line| lines[line] == wanted[place])?;
        sources[place] = spare.remove(found);
    }
    Some(sources)
}

/// Every matrix that swaps can turn it into.
pub fn class_of(matrix: &[i32], shape: Shape) -> BTreeSet<Vec<i32>> {
    Arrangement::all(shape).map(|arrangement| arrangement.applied_to(matrix)).collect()
}

/// The same for all of a class. Sorting the lines across the shorter side undoes any permutation of
/// the longer, and the least result over the shorter side's permutations is the form.
pub(super) fn canonical_form(matrix: &[i32], shape: Shape) -> Vec<u64> {
    let sorted = |short: Vec<usize>| {
        let mut lines = lines_across(matrix, shape, &short);
        lines.sort_unstable();
        lines
    };
    permutations(shape.shorter_side()).map(sorted).min().unwrap_or_default()
}

/// Each as one number, with its cells in the order `short`. There are at most 7, each under 16.
fn lines_across(matrix: &[i32], shape: Shape, short: &[usize]) -> Vec<u64> {
    let cell = |across: usize, along: usize| {
        matrix[if shape.rows <= shape.columns {
            across * shape.columns + along
        } else {
            along * shape.columns + across
        }]
    };
    (0..shape.rows.max(shape.columns))
        .map(|along| short.iter().fold(0, |line, &across| line << 4 | cell(across, along) as u64))
        .collect()
}

fn permutations(count: usize) -> impl Iterator<Item = Vec<usize>> {
    itertools::Itertools::permutations(0..count, count)
}
