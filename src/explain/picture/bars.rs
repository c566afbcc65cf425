//! A wide domain as bars on the ladder's axis.
//!
//! Ends that would be too close to read are moved apart. Within a position their order is always kept.

use super::Drawn;
use super::marks;
use super::shape::{Face, Paint, Rect, Shape, fitted, text};
use crate::explain::{Cell, Fate};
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
pub fn of(cell: &Cell, pair: &[Cell], values: Interval, frame: Rect) -> Drawn {
    let ends = ends_of(&pair.iter().flat_map(legible_pieces).collect::<Vec<_>>());
    let heights =
        spread(ends.iter().map(|&end| height_of(end, values, frame.y)).collect(), frame.y);
    let height = |end| heights[ends.partition_point(|&other| other > end)];
    let bar = |(run, fate): (Interval, Fate)| {
        let (top, bottom) = (height(run.max) - END / 2, height(run.min) + END / 2);
        bar(cell, run, fate, Rect { y: top, height: bottom - top, ..frame })
    };
    Drawn::new(cell, frame, 7, legible_pieces(cell).into_iter().flat_map(bar).collect(), Vec::new())
}

fn bar(cell: &Cell, run: Interval, fate: Fate, rect: Rect) -> Vec<Shape> {
    if let Some(value) = run.value() {
        return marks::rung(rect, value, fate, cell.domain.value().is_some());
    }
    let (mut shapes, ink, face) = match fate {
        Fate::Pruned { badge, .. } => {
            let mut shapes = vec![marks::hole(rect.grown(-1), badge)];
            let (x, y) = rect.centre();
            let points = vec![(x - rect.width / 4, y + 3), (x + rect.width / 4, y - 3)];
            let paint = Paint::Strong(badge.colour);
            let strike = Shape::Line { points, stroke: super::Stroke::solid(paint, 1.5) };
            shapes.extend((rect.height > 2 * END + 8).then_some(strike));
            (shapes, paint, Face::Plain)
        }
        _ => {
            let (shape, ink) = marks::body(rect, 6, false, fate == Fate::Unsupported);
            (vec![shape], ink, Face::Bold)
        }
    };
    for (end, y) in [(run.max, rect.y), (run.min, rect.bottom() - END)] {
        shapes.push(fitted(Rect { y, height: END, ..rect }, 15, ink, face, end));
    }
    // Without this, a short bar would be read as two values.
    shapes.extend(
        (rect.height <= 2 * END + 8)
            .then(|| text((rect.centre().0, rect.centre().1 - 3), 12, ink, Face::Bold, "…")),
    );
    if !cell.pieces.contains(&(run, fate)) && rect.height >= 2 * END + 10 && face == Face::Bold {
        shapes.push(text(rect.centre(), 11, Paint::Muted, Face::Plain, "holes"));
    } else if rect.height > 2 * END + 8 && face == Face::Bold {
        let points =
            [rect.y + END + 2, rect.bottom() - END - 2].map(|y| (rect.centre().0, y)).into();
        shapes.push(Shape::Line { points, stroke: super::Stroke::solid(ink, 2.0) });
    }
    shapes.extend(marks::badge_of(fate, (rect.right() - 1, rect.y + 4)));
    shapes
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
