//! A wide domain as bars on the ladder's axis.
//!
//! Ends that would be too close to read are moved apart. Within a position they keep their order.

use super::marks::{self, Fill};
use super::shape::{Face, Paint, Rect, Shape, Stroke, fitted, text};
use super::{Drawn, Plan};
use crate::explain::{Badge, Cell, Fate};
use crate::model::Interval;

/// The room for one end of a bar.
const END: i32 = 20;
/// A variable with more ends than this is drawn without its holes.
const MAX_ENDS: usize = 6;
pub const HEIGHT: i32 = 2 * MAX_ENDS as i32 * END;

/// Where `value` lies when it has room.
pub fn height_of(value: i32, values: Interval, top: i32) -> i32 {
    let drop = u64::from(values.max.abs_diff(value)) * (HEIGHT - END) as u64 / (values.size() - 1);
    top + END / 2 + drop as i32
}

/// `pair` has the cells of its position, whose ends are kept in order with its own.
pub fn of(cell: &Cell, pair: &[Cell], frame: Rect, plan: &Plan) -> Drawn {
    let values = plan.style.values;
    let ends = ends_of(&pair.iter().flat_map(legible_pieces).collect::<Vec<_>>());
    let heights =
        spread(ends.iter().map(|&end| height_of(end, values, frame.y)).collect(), frame.y);
    let height = |end| heights[ends.partition_point(|&other| other > end)];
    let bar = |(run, fate): (Interval, Fate)| {
        let top = height(run.max) - END / 2;
        let bottom = height(run.min) + END / 2;
        bar(cell, run, fate, Rect { y: top, height: bottom - top, ..frame }, plan.told_step)
    };
    Drawn::new(cell, frame, 7, legible_pieces(cell).into_iter().flat_map(bar).collect(), Vec::new())
}

fn bar(cell: &Cell, run: Interval, fate: Fate, rect: Rect, told_step: usize) -> Vec<Shape> {
    if let Some(value) = run.value() {
        return marks::rung(rect, value, fate, Fill::of(&cell.domain), told_step);
    }
    match fate {
        Fate::Pruned { step, badge } if marks::is_struck(step, badge, told_step) => {
            pruned_bar(run, badge, rect)
        }
        Fate::Pruned { badge, .. } => marks::tag(rect.centre(), badge),
        _ => present_bar(cell, run, fate, rect),
    }
}

fn pruned_bar(run: Interval, cause: Badge, rect: Rect) -> Vec<Shape> {
    let paint = Paint::Strong(cause.colour);
    let mut shapes = vec![marks::hole(rect.grown(-1), cause)];
    if !is_short(rect) {
        let (x, y) = rect.centre();
        let points = vec![(x - rect.width / 4, y + 3), (x + rect.width / 4, y - 3)];
        shapes.push(Shape::Line { points, stroke: Stroke::solid(paint, 1.5) });
    }
    shapes.extend(end_labels(run, rect, paint, Face::Plain));
    shapes
}

fn present_bar(cell: &Cell, run: Interval, fate: Fate, rect: Rect) -> Vec<Shape> {
    let (body, ink) = marks::body(rect, 6, Fill::Hollow, fate);
    let mut shapes = vec![body];
    shapes.extend(end_labels(run, rect, ink, Face::Bold));
    let hides_holes = !cell.pieces.contains(&(run, fate));
    if hides_holes && rect.height >= 2 * END + 10 {
        shapes.push(text(rect.centre(), 11, Paint::Muted, Face::Plain, "holes"));
    } else if !is_short(rect) {
        let (x, _) = rect.centre();
        let points = vec![(x, rect.y + END + 2), (x, rect.bottom() - END - 2)];
        shapes.push(Shape::Line { points, stroke: Stroke::solid(ink, 2.0) });
    }
    shapes.extend(marks::warning(fate, (rect.right() - 6, rect.y + 4)));
    shapes
}

fn end_labels(run: Interval, rect: Rect, ink: Paint, face: Face) -> Vec<Shape> {
    let label = |end, y| fitted(Rect { y, height: END, ..rect }, 15, ink, face, end);
    let mut shapes = vec![label(run.max, rect.y), label(run.min, rect.bottom() - END)];
    // Without this, a short bar would be read as two values.
    if is_short(rect) {
        let (x, y) = rect.centre();
        shapes.push(text((x, y - 3), 12, ink, Face::Bold, "…"));
    }
    shapes
}

/// Whether there is no room for a line between its ends.
fn is_short(bar: Rect) -> bool {
    bar.height <= 2 * END + 8
}

/// From the greatest down.
fn ends_of(pieces: &[(Interval, Fate)]) -> Vec<i32> {
    let mut ends: Vec<_> = pieces.iter().flat_map(|(run, _)| [run.min, run.max]).collect();
    ends.sort_unstable_by(|first, second| second.cmp(first));
    ends.dedup();
    ends
}

/// If there are too many: what was lost below, what is left, and what was lost above.
fn legible_pieces(cell: &Cell) -> Vec<(Interval, Fate)> {
    if ends_of(&cell.pieces).len() <= MAX_ENDS {
        return cell.pieces.clone();
    }
    let left = cell.domain.bounds();
    let merged = |is_in: &dyn Fn(Interval, Fate) -> bool| {
        let pieces = cell.pieces.iter().copied().filter(|&(run, fate)| is_in(run, fate));
        pieces.reduce(|(run, fate), (other, latest)| (run.hull(other), fate.max(latest)))
    };
    let parts = [
        merged(&|run, _| run.max < left.min),
        merged(&|_, fate| !matches!(fate, Fate::Pruned { .. })),
        merged(&|run, _| run.min > left.max),
    ];
    parts.into_iter().flatten().collect()
}

/// Moves `heights`, which run downwards, at least [`END`] apart.
fn spread(mut heights: Vec<i32>, top: i32) -> Vec<i32> {
    let mut least = top + END / 2;
    for height in &mut heights {
        *height = least.max(*height);
        least = *height + END;
    }
    let mut most = top + HEIGHT - END / 2;
    for height in heights.iter_mut().rev() {
        *height = most.min(*height);
        most = *height - END;
    }
    heights
}
