//! Permuting the rows and the columns of a matrix, whose cells are listed in reading order.

use std::collections::BTreeSet;

use super::{Axis, Lines, Shape};

/// For each row and each column, the one of the original that stands there.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrangement([Vec<usize>; 2]);

impl Arrangement {
    pub fn unchanged(shape: Shape) -> Self {
        Self([shape.rows, shape.columns].map(|count| (0..count).collect()))
    }

    /// The first changes nothing.
    pub fn all(shape: Shape) -> impl Iterator<Item = Self> {
        permutations(shape.rows).flat_map(move |rows| {
            permutations(shape.columns).map(move |columns| Self([rows.clone(), columns]))
        })
    }

    pub fn swap(&mut self, Lines { axis, numbers: [first, second] }: Lines) {
        self.0[axis as usize].swap(first, second);
    }

    /// For each cell, where it came from.
    pub fn sources(&self) -> impl Iterator<Item = usize> + '_ {
        let [rows, columns] = &self.0;
        rows.iter()
            .flat_map(move |row| columns.iter().map(move |column| row * columns.len() + column))
    }

    pub fn applied_to(&self, matrix: &[i32]) -> Vec<i32> {
        self.sources().map(|cell| matrix[cell]).collect()
    }

    /// Swaps that lead to it.
    pub fn swaps(&self) -> Vec<Lines> {
        let (mut swaps, mut now) =
            (Vec::new(), self.0.each_ref().map(|lines| Vec::from_iter(0..lines.len())));
        for (axis, wanted) in [Axis::Row, Axis::Column].into_iter().zip(&self.0) {
            let now = &mut now[axis as usize];
            for (place, line) in wanted.iter().enumerate() {
                let other = now.iter().position(|other| other == line).unwrap_or(place);
                now.swap(place, other);
                swaps.extend((other != place).then_some(Lines { axis, numbers: [place, other] }));
            }
        }
        swaps
    }

    /// One with few swaps that turns `from` into `to`, if they are twins.
    pub fn between(from: &[i32], to: &[i32], shape: Shape) -> Option<Self> {
        let complete = |short: Vec<usize>| {
            let unchanged: Vec<_> = (0..short.len()).collect();
            let (mut ours, theirs): (Vec<_>, _) = (
                lines_across(from, shape, &short).into_iter().map(Some).collect(),
                lines_across(to, shape, &unchanged),
            );
            // A line that is already in its place stays there.
            let mut long: Vec<_> = (0..theirs.len())
                .map(|line| ours[line].take_if(|ours| *ours == theirs[line]).map(|_| line))
                .collect();
            for (source, wanted) in
                long.iter_mut().zip(&theirs).filter(|(source, _)| source.is_none())
            {
                *source = Some(
                    ours.iter_mut()
                        .position(|ours| ours.take_if(|ours| ours == wanted).is_some())?,
                );
            }
            let long = long.into_iter().flatten().collect();
            Some(Self(if shape.rows <= shape.columns { [short, long] } else { [long, short] }))
        };
        permutations(shape.rows.min(shape.columns))
            .filter_map(complete)
            .min_by_key(|arrangement| arrangement.swaps().len())
    }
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
    permutations(shape.rows.min(shape.columns)).map(sorted).min().unwrap_or_default()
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
