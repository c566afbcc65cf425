//! A matrix whose rows and columns are being swapped, by hand or on the way to a twin.

use std::cmp::Reverse;

use gaclex::unstable::search::stories::early_twins;
use gaclex::unstable::search::{
    Arrangement, Axis, Limits, Lines, MAX_SHORTER_SIDE, Shape, Tree, class_of,
};

use crate::steps::{Cursor, Move, Place};

/// The solutions among which the one with the most twins is shown.
const SOLUTIONS_TRIED: usize = 20;

/// A row or a column, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line {
    pub axis: Axis,
    pub number: usize,
}

#[derive(Clone, PartialEq)]
pub struct Swaps {
    shape: Shape,
    original: Vec<i32>,
    swaps: Vec<Lines>,
    place: Place,
    /// The first line of a swap, once it is pressed.
    pressed: Option<Line>,
}

impl Swaps {
    pub fn of(original: Vec<i32>, shape: Shape) -> Self {
        Self { shape, original, swaps: Vec::new(), place: Place::default(), pressed: None }
    }

    /// Of an early solution with many twins.
    pub fn opening(tree: &Tree) -> Self {
        let shape = tree.shape;
        let mut solutions = tree.solutions().map(|node| tree.matrix_at(node));
        let best = if shape.permutations() <= Limits::PAGE.permutations {
            let twins = |matrix: &Vec<i32>| Reverse(class_of(matrix, shape).len());
            solutions.take(SOLUTIONS_TRIED).min_by_key(twins)
        } else {
            solutions.next()
        };
        Self::of(best.unwrap_or_else(|| vec![0; shape.cells()]), shape)
    }

    /// From one survivor to its twin, if two are found at once.
    pub fn between_twins(tree: &Tree) -> Self {
        let Some([first, second]) = early_twins(&tree.problem, tree.shape) else {
            return Self::opening(tree);
        };
        Self::of(first, tree.shape).leading_to(second, Move::First)
    }

    pub fn cursor(&self) -> Cursor {
        self.place.cursor(self.swaps.len())
    }

    pub fn original(&self) -> &[i32] {
        &self.original
    }

    pub fn pressed(&self) -> Option<Line> {
        self.pressed
    }

    pub fn arrangement(&self) -> Arrangement {
        self.arrangement_at(self.cursor().step)
    }

    /// As it stands at this step.
    pub fn matrix(&self) -> Vec<i32> {
        self.arrangement().applied_to(&self.original)
    }

    /// As it stands after the last swap.
    pub fn goal(&self) -> Vec<i32> {
        self.arrangement_at(self.swaps.len()).applied_to(&self.original)
    }

    pub fn latest(&self) -> Option<Lines> {
        self.swaps.get(self.cursor().step.checked_sub(1)?).copied()
    }

    pub fn can_reach(&self, matrix: &[i32]) -> bool {
        self.matrix() == matrix || self.way_to(matrix).is_some()
    }

    pub fn go(&mut self, to: Move) {
        self.place = self.cursor().after(to);
    }

    /// The second line of the same kind is swapped with the first.
    pub fn press(&mut self, line: Line) {
        match self.pressed.replace(line) {
            Some(first) if first == line => self.pressed = None,
            Some(first) if first.axis == line.axis => {
                let swap = Lines { axis: line.axis, numbers: [first.number, line.number] };
                self.go_on_with(vec![swap], Move::Last);
            }
            _ => {}
        }
    }

    /// With the swaps from here to `matrix`, if that is a twin. If not, it starts afresh there.
    pub fn leading_to(mut self, matrix: Vec<i32>, to: Move) -> Self {
        let Some(way) = self.way_to(&matrix) else { return Self::of(matrix, self.shape) };
        self.go_on_with(way.swaps(), to);
        self
    }

    fn way_to(&self, twin: &[i32]) -> Option<Arrangement> {
        let is_small = self.shape.shorter_side() <= MAX_SHORTER_SIDE;
        is_small.then(|| Arrangement::between(&self.matrix(), twin, self.shape))?
    }

    fn arrangement_at(&self, step: usize) -> Arrangement {
        let mut arrangement = Arrangement::unchanged(self.shape);
        for &lines in &self.swaps[..step] {
            arrangement.swap(lines);
        }
        arrangement
    }

    fn go_on_with(&mut self, swaps: Vec<Lines>, to: Move) {
        self.swaps.truncate(self.cursor().step);
        self.swaps.extend(swaps);
        self.pressed = None;
        self.go(to);
    }
}
