//! A variable as a rung for each value, at that value's height.

use super::marks::{self, Fill};
use super::shape::Rect;
use super::{Drawn, Spot};
use crate::explain::Cell;
use crate::model::Interval;

/// From one rung to the next.
pub const STEP: i32 = 31;

pub fn height_of(value: i32, values: Interval, top: i32) -> i32 {
    top + (values.max - value) * STEP + STEP / 2
}

/// `frame` has room for all of `values`.
pub fn rungs(cell: &Cell, values: Interval, frame: Rect) -> Drawn {
    let spot = |value: i32| {
        let fate = cell.fate(value);
        let centre = (frame.centre().0, height_of(value, values, frame.y));
        let rect = Rect::around(centre, frame.width, STEP - 3);
        let shapes = marks::rung(rect, value, fate, Fill::of(&cell.domain));
        Spot {
            value,
            fate,
            area: Rect::around(centre, frame.width + 2, STEP),
            is_tucked: false,
            shapes,
        }
    };
    Drawn::new(cell, frame, 7, Vec::new(), (values.min..=values.max).map(spot).collect())
}
