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

/// Why a sum prunes or fails. In a cause, it stands where a clause's row would.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pressure {
    /// The ones that are already there reach the target, or in a conflict pass it.
    TargetReached,
    /// The ones that are still possible only just reach it, or in a conflict fall short.
    AllNeeded,
}

impl Pressure {
    pub fn of(cause: Cause) -> Self {
        if cause.clause() == 0 { Self::TargetReached } else { Self::AllNeeded }
    }

    fn cause_at(self, site: usize) -> Cause {
        match self {
            Self::TargetReached => Cause::new(site, 0, 0),
            Self::AllNeeded => Cause::new(site, 1, 0),
        }
    }
}

impl Sum {
    pub fn revise(&self, site: usize, store: &mut Store) -> Result<(), Cause> {
        let pairs = || self.lines[0].cells().zip(self.lines[1].cells());
        let mut certain = 0;
        let mut possible = 0;
        for (x, y) in pairs() {
            let x = store.bounds(x);
            let y = store.bounds(y);
            certain += (x.min & y.min) as usize;
            possible += (x.max & y.max) as usize;
        }
        let pressure =
            if certain >= self.target { Pressure::TargetReached } else { Pressure::AllNeeded };
        let cause = pressure.cause_at(site);
        if certain > self.target || possible < self.target {
            return Err(cause);
        }
        let has_slack = certain < self.target && self.target < possible;
        if certain == possible || has_slack {
            return Ok(());
        }
        for (cell, partner) in pairs().flat_map(|(x, y)| [(x, y), (y, x)]) {
            if store.bounds(cell).value().is_some() {
                continue;
            }
            let other = store.bounds(partner);
            match pressure {
                Pressure::AllNeeded if other.max == 1 => store.fix_bit(cell, 1, cause),
                Pressure::TargetReached if other.min == 1 || cell == partner => {
                    store.fix_bit(cell, 0, cause);
                }
                _ => {}
            }
        }
        Ok(())
    }
}
