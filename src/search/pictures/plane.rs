//! A (7, 3, 1) design as points and lines.

use crate::explain::picture::{Drawing, Face, Paint, Rect, Shape, Stroke, filled, outlined, text};

/// The corners, the middles of the sides opposite them, and the centre.
const PLACES: [(i32, i32); 7] =
    [(110, 18), (20, 174), (200, 174), (110, 174), (155, 96), (65, 96), (110, 122)];

/// A block is drawn in full if `is_filled` says that search has reached its three points.
pub fn fano_plane(solution: &[i32], is_filled: impl Fn(usize) -> bool) -> Option<Drawing> {
    let has = |block: usize, point: usize| solution[7 * point + block] == 1;
    let block = |first, second| (0..7).find(|&block| has(block, first) && has(block, second));
    let third = |first, second| {
        (0..7).find(|&point| {
            point != first
                && point != second
                && block(first, second).is_some_and(|block| has(block, point))
        })
    };
    let corner = (2..7).find(|&point| Some(point) != third(0, 1))?;
    let points = [
        0,
        1,
        corner,
        third(1, corner)?,
        third(0, corner)?,
        third(0, 1)?,
        third(0, third(1, corner)?)?,
    ];
    let stroke = |first: usize, second: usize| {
        let is_reached = block(points[first], points[second]).is_some_and(|block| {
            (0..7).all(|point| !has(block, point) || is_filled(7 * point + block))
        });
        if is_reached { Stroke::solid(Paint::Ink, 2.5) } else { Stroke::dashed(Paint::Rule, 1.5) }
    };
    let line = |(first, second): (usize, usize)| Shape::Line {
        points: vec![PLACES[first], PLACES[second]],
        stroke: stroke(first, second),
    };
    let mut shapes = Vec::from([(0, 1), (1, 2), (0, 2), (0, 3), (1, 4), (2, 5)].map(line));
    shapes.push(outlined(Rect::around(PLACES[6], 104, 104), 52, None, stroke(3, 4)));
    for (point, at) in points.into_iter().zip(PLACES) {
        shapes.push(filled(Rect::around(at, 28, 28), 14, Paint::Ink));
        shapes.push(text(at, 17, Paint::Paper, Face::Bold, point + 1));
    }
    Some(Drawing { width: 220, height: 192, shapes })
}
