//! The design's constraints: a line has so many ones, or two lines share so many.
//!
//! Each is made GAC on its own. Nothing is deduced from two of them together.

use crate::engine::{Cause, Store};

/// Cells at even intervals: a row or a column.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub start: usize,
    pub stride: usize,
    pub length: usize,
}

impl Line {
    pub fn cells(self) -> impl Iterator<Item = usize> {
        (0..self.length).map(move |offset| self.start + offset * self.stride)
    }
}

/// The scalar product of two lines equals `target`. A line with itself gives its plain sum.
#[derive(Clone, Copy, Debug)]
pub struct Sum {
    pub lines: [Line; 2],
    pub target: usize,
}

/// In a cause, this stands where a clause's row would. It means that the ones already there reach
/// the target (or pass it, in a conflict); the other row means that the ones still possible do.
pub const REACHED: usize = 0;
const ALL_NEEDED: usize = 1;

impl Sum {
    pub fn revise(&self, site: usize, store: &mut Store) -> Result<(), Cause> {
        let pairs = || self.lines[0].cells().zip(self.lines[1].cells());
        let (mut certain, mut possible) = (0, 0);
        for (x, y) in pairs() {
            let (x, y) = (store.bounds(x), store.bounds(y));
            certain += (x.min & y.min) as usize;
            possible += (x.max & y.max) as usize;
        }
        let row = if certain >= self.target { REACHED } else { ALL_NEEDED };
        let cause = Cause::new(site, row, 0);
        if certain > self.target || possible < self.target {
            return Err(cause);
        } else if certain == possible || certain < self.target && self.target < possible {
            return Ok(());
        }
        for (cell, partner) in pairs().flat_map(|(x, y)| [(x, y), (y, x)]) {
            let (bounds, other) = (store.bounds(cell), store.bounds(partner));
            if bounds.min == bounds.max {
                continue;
            } else if row == ALL_NEEDED && other.max == 1 {
                store.fix_bit(cell, 1, cause);
            } else if row == REACHED && (other.min == 1 || cell == partner) {
                store.fix_bit(cell, 0, cause);
            }
        }
        Ok(())
    }
}
