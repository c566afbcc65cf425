//! The solutions, grouped by whether permuting rows and columns turns one into another.

use super::{Outcome, Problem, Search, Shape};
use crate::Error;

pub const MAX_GALLERY_SOLUTIONS: u64 = 1_000;
/// Every permutation of the shorter side is tried.
const MAX_SHORTER_SIDE: usize = 7;

/// It works in slices, so that a caller can show progress and stop it.
#[derive(Clone)]
pub struct Gallery {
    pub search: Search,
    /// Each class lists its solutions, and each solution its cells in reading order.
    pub classes: Vec<Vec<Vec<bool>>>,
    canonical_forms: Vec<Vec<u8>>,
}

impl Gallery {
    pub fn new(problem: Problem, shape: Shape) -> Result<Self, Error> {
        if shape.rows.min(shape.columns) > MAX_SHORTER_SIDE {
            return Err(Error::new(format!(
                "the gallery needs at most {MAX_SHORTER_SIDE} rows or at most {MAX_SHORTER_SIDE} columns."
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
        if !(0..nodes)
            .map_while(|_| self.search.visit())
            .any(|(_, outcome)| outcome == Outcome::Solution)
        {
            return;
        }
        let (shape, store) = (self.search.state.grid.shape, &self.search.state.store);
        let cells: Vec<_> = (0..shape.cells()).map(|cell| store.bounds(cell).min == 1).collect();
        let form = canonical_form(&cells, shape);
        match self.canonical_forms.iter().position(|known| *known == form) {
            Some(class) => self.classes[class].push(cells),
            None => {
                self.canonical_forms.push(form);
                self.classes.push(vec![cells]);
            }
        }
    }
}

/// Each line across the shorter side is a small number. Sorting those numbers undoes any
/// permutation of the longer side, and the least result over the shorter side's is the form.
fn canonical_form(cells: &[bool], shape: Shape) -> Vec<u8> {
    let (short, long) = (shape.rows.min(shape.columns), shape.rows.max(shape.columns));
    let cell = |across, along| {
        cells[if shape.rows <= shape.columns {
            across * shape.columns + along
        } else {
            along * shape.columns + across
        }]
    };
    let mut order: Vec<_> = (0..short).collect();
    let (mut least, mut form) = (vec![u8::MAX; long], vec![0; long]);
    loop {
        for (along, line) in form.iter_mut().enumerate() {
            *line = order.iter().fold(0, |bits, &across| bits << 1 | u8::from(cell(across, along)));
        }
        form.sort_unstable();
        if form < least {
            least.clone_from(&form);
        }
        if !next_permutation(&mut order) {
            return least;
        }
    }
}

fn next_permutation(order: &mut [usize]) -> bool {
    let Some(pivot) = order.windows(2).rposition(|pair| pair[0] < pair[1]) else { return false };
    let larger = order.iter().rposition(|&item| item > order[pivot]).unwrap_or(pivot);
    order.swap(pivot, larger);
    order[pivot + 1..].reverse();
    true
}
