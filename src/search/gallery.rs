//! The solutions, grouped by whether swapping rows and columns turns one into another.

use super::symmetry::canonical_form;
use super::{Outcome, Problem, Search, Shape};
use crate::Error;

pub const MAX_GALLERY_SOLUTIONS: u64 = 1_200;
/// Every permutation of the shorter side is tried.
pub const MAX_SHORTER_SIDE: usize = 7;

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct Gallery {
    pub search: Search,
    /// Each class lists its solutions.
    pub classes: Vec<Vec<Vec<i32>>>,
    canonical_forms: Vec<Vec<u64>>,
}

impl Gallery {
    pub fn new(problem: &Problem, shape: Shape) -> Result<Self, Error> {
        if shape.shorter_side() > MAX_SHORTER_SIDE {
            return Err(Error::new(format!(
                "twins are found only with at most {MAX_SHORTER_SIDE} rows or at most \
                 {MAX_SHORTER_SIDE} columns."
            )));
        }
        Ok(Self {
            search: Search::new(problem, shape),
            classes: Vec::new(),
            canonical_forms: Vec::new(),
        })
    }

    pub fn has_too_many(&self) -> bool {
        self.search.totals.solutions > MAX_GALLERY_SOLUTIONS
    }

    pub fn is_finished(&self) -> bool {
        self.search.is_finished() || self.has_too_many()
    }

    /// Searches until the next solution, or for at most `nodes` nodes.
    pub fn advance(&mut self, nodes: u64) {
        for _ in 0..nodes {
            match self.search.visit() {
                Some((_, Outcome::Solution)) => return self.add_solution(),
                Some(_) => {}
                None => return,
            }
        }
    }

    /// How many of its classes have no solution in `other`.
    pub(super) fn classes_missing_from(&self, other: &Self) -> usize {
        self.canonical_forms.iter().filter(|form| !other.canonical_forms.contains(form)).count()
    }

    fn add_solution(&mut self) {
        let matrix = self.search.state.matrix();
        let form = canonical_form(&matrix, self.search.state.grid.shape);
        match self.canonical_forms.iter().position(|known| *known == form) {
            Some(class) => self.classes[class].push(matrix),
            None => {
                self.canonical_forms.push(form);
                self.classes.push(vec![matrix]);
            }
        }
    }
}
