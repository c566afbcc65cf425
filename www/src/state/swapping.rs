//! A matrix whose rows and columns are being swapped, by hand or on the way to a twin.

use gaclex::unstable::search::{
    Arrangement, Axis, Limits, Lines, MAX_SHORTER_SIDE, Shape, Tree, class_of,
};

use super::{Cursor, Move};

#[derive(Clone)]
pub struct Swapping {
    pub original: Vec<i32>,
    pub swaps: Vec<Lines>,
    pub cursor: Cursor,
    /// The first line of a swap, once it is picked.
    pub held: Option<(Axis, usize)>,
    shape: Shape,
}

impl Swapping {
    pub fn of(original: Vec<i32>, shape: Shape) -> Self {
        Self { original, swaps: Vec::new(), cursor: Cursor::default(), held: None, shape }
    }

    /// An early solution with many twins.
    pub fn opening(tree: &Tree) -> Self {
        let (shape, is_small) =
            (tree.shape, tree.shape.permutations() <= Limits::PAGE.permutations);
        let solutions =
            tree.solutions().take(if is_small { 20 } else { 1 }).map(|node| tree.matrix_at(node));
        let best = solutions.min_by_key(|matrix| {
            std::cmp::Reverse(if is_small { class_of(matrix, shape).len() } else { 0 })
        });
        Self::of(best.unwrap_or_else(|| vec![0; shape.cells()]), shape)
    }

    pub fn arrangement_at(&self, step: usize) -> Arrangement {
        let mut arrangement = Arrangement::unchanged(self.shape);
        self.swaps[..step].iter().for_each(|&lines| arrangement.swap(lines));
        arrangement
    }

    pub fn matrix(&self) -> Vec<i32> {
        self.arrangement_at(self.cursor.step).applied_to(&self.original)
    }

    pub fn goal(&self) -> Vec<i32> {
        self.arrangement_at(self.swaps.len()).applied_to(&self.original)
    }

    pub fn latest(&self) -> Option<Lines> {
        self.swaps.get(self.cursor.step.checked_sub(1)?).copied()
    }

    /// The second line of the same kind is swapped with the first.
    pub fn pick(&mut self, axis: Axis, number: usize) {
        match self.held.replace((axis, number)) {
            Some(held) if held == (axis, number) => self.held = None,
            Some((other_axis, other)) if other_axis == axis => {
                self.follow(vec![Lines { axis, numbers: [other, number] }], Move::Last);
            }
            _ => {}
        }
    }

    /// Lines up the swaps from what is shown to `twin`. Returns whether it is a twin.
    pub fn head_for(&mut self, twin: &[i32], to: Move) -> bool {
        let is_small = self.shape.rows.min(self.shape.columns) <= MAX_SHORTER_SIDE;
        let arrangement =
            is_small.then(|| Arrangement::between(&self.matrix(), twin, self.shape)).flatten();
        arrangement.map(|arrangement| self.follow(arrangement.swaps(), to)).is_some()
    }

    fn follow(&mut self, swaps: Vec<Lines>, to: Move) {
        self.swaps.splice(self.cursor.step.., swaps);
        self.cursor.retarget(self.swaps.len());
        self.cursor.go(to);
        self.held = None;
    }
}
