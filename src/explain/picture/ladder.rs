//! A variable as a rung for each value, at that value's height.

use super::marks::{self, Fill};
use super::shape::Rect;
use super::{BoardStyle, Drawn, Plan, Spot};
use crate::explain::Cell;

/// From one rung to the next. A finger needs more than a mouse.
pub fn rise(style: BoardStyle) -> i32 {
    if style.is_narrow { 40 } else { 31 }
}

pub fn height_of(value: i32, plan: &Plan) -> i32 {
    let rise = rise(plan.style);
    plan.values_top + (plan.style.values.max - value) * rise + rise / 2
}

/// `frame` has room for all of the board's values.
pub fn rungs(cell: &Cell, frame: Rect, plan: &Plan) -> Drawn {
    let values = plan.style.values;
    let rise = rise(plan.style);
    let spot = |value: i32| {
        let fate = cell.fate(value);
        let centre = (frame.centre().0, height_of(value, plan));
        let rect = Rect::around(centre, frame.width, rise - 3);
        let shapes = marks::rung(rect, value, fate, Fill::of(&cell.domain), plan.told_step);
        let area = Rect::around(centre, frame.width + 2 * plan.half_gap(), rise);
        Spot { value, fate, area, ring: rect.grown(2), shapes }
    };
    Drawn::new(cell, frame, 7, Vec::new(), (values.min..=values.max).map(spot).collect())
}
