//! A variable as one tile. What it has lost is tucked under its corner.

use super::marks::{self, Fill, SMALL};
use super::shape::{Face, Paint, Rect, Shape, Stroke, filled, fitted, outlined, text};
use super::{Drawn, Spot};
use crate::explain::{Badge, Cell, Fate};
use crate::model::{Domain, Interval};
use crate::words::joined;

pub const TILE: i32 = 56;
/// For a tile that has a domain written on it.
pub const WIDE_TILE: i32 = 104;
/// Across the circle of an α.
pub const ALPHA: i32 = 44;
const CHIP: i32 = 26;
const RADIUS: i32 = 11;
/// Characters on a wide tile.
const LONGEST: usize = 14;

/// A variable of at most two `values`. It is round if it is one of α.
pub fn of_two(cell: &Cell, values: Interval, centre: (i32, i32)) -> Drawn {
    let is_alpha = cell.variable.is_alpha();
    let side = if is_alpha { ALPHA } else { TILE };
    let radius = if is_alpha { ALPHA / 2 } else { RADIUS };
    let rect = Rect::around(centre, side, side);
    let fixed = cell.domain.value();
    let fate = fixed.map_or(Fate::Present, |value| cell.fate(value));
    let (body, ink) = marks::body(rect, radius, Fill::of(&cell.domain), fate);
    let whole = Rect::around(centre, TILE, TILE);
    let chip_drop = if is_alpha { -3 } else { 3 };
    let chip = Rect::around((centre.0 + 27, rect.bottom() + chip_drop), CHIP, CHIP);
    let spot = |value: i32| {
        let fate = cell.fate(value);
        let (area, shapes) = match fate {
            Fate::Absent => (chip.grown(2), marks::ghost(chip.grown(1), value)),
            Fate::Pruned { badge, .. } => (chip.grown(2), tucked(chip, &value.to_string(), badge)),
            _ if fixed.is_some() => {
                let digits = fitted(rect, side * 3 / 5, ink, Face::Bold, value);
                (
                    whole,
                    [vec![digits], marks::badge_of(fate, (rect.right() - 3, rect.y + 3))].concat(),
                )
            }
            _ => half(rect, value, values, fate),
        };
        Spot { value, fate, area, is_tucked: !cell.domain.contains(value), shapes }
    };
    Drawn::new(cell, rect, radius, vec![body], (values.min..=values.max).map(spot).collect())
}

/// A variable of any domain, which is written on it. Its last two losses are shown.
pub fn of_many(cell: &Cell, centre: (i32, i32)) -> Drawn {
    let rect = Rect::around(centre, WIDE_TILE, TILE);
    let fill = Fill::of(&cell.domain);
    let has_unsupported = cell.pieces.iter().any(|&(_, fate)| fate == Fate::Unsupported);
    let fate = if has_unsupported { Fate::Unsupported } else { Fate::Present };
    let (body, ink) = marks::body(rect, RADIUS, fill, fate);
    let (size, face) = match fill {
        Fill::Solid => (33, Face::Bold),
        Fill::Hollow => (21, Face::Plain),
    };
    let mut shapes = vec![body, fitted(rect.grown(-3), size, ink, face, written(&cell.domain))];
    shapes.extend(marks::badge_of(fate, (rect.right() - 3, rect.y + 3)));
    let mut right = rect.right() + 6;
    for (badge, values) in cell.losses.iter().rev().take(2) {
        let words =
            Some(written(values)).filter(|words| words.len() <= 8).unwrap_or("…".to_owned());
        let width = (words.chars().count() as i32 * 9 + 16).min(54);
        shapes.extend(tucked(
            Rect { x: right - width, y: rect.bottom() - 10, width, height: 24 },
            &words,
            *badge,
        ));
        right -= width + 16;
    }
    Drawn::new(cell, rect, RADIUS, shapes, Vec::new())
}

/// The greater of two `values` stands on the right.
fn half(tile: Rect, value: i32, values: Interval, fate: Fate) -> (Rect, Vec<Shape>) {
    let sign = if value == values.max { 1 } else { -1 };
    let (x, y) = tile.centre();
    let place =
        Rect::around((x + sign * (tile.width / 5 + 1), y), tile.width * 2 / 5, tile.height * 5 / 8);
    let mut shapes = Vec::new();
    let mut ink = Paint::Ink;
    if fate == Fate::Unsupported {
        shapes.push(filled(place, 5, Paint::Pale(Badge::UNSUPPORTED.colour)));
        ink = Paint::Strong(Badge::UNSUPPORTED.colour);
    }
    shapes.push(match value {
        0..=9 => text(
            place.centre(),
            if tile.width == TILE { 22 } else { SMALL },
            ink,
            Face::Plain,
            value,
        ),
        _ => fitted(place.grown(2), SMALL, ink, Face::Plain, value),
    });
    shapes.extend(marks::badge_of(fate, (place.centre().0, tile.y + 1)));
    (Rect::around((x + sign * TILE / 4, y), TILE / 2, TILE), shapes)
}

pub fn tucked(chip: Rect, words: &str, cause: Badge) -> Vec<Shape> {
    let overhang = 3 * cause.label.chars().count() as i32;
    let badge = super::shape::badge((chip.right() + overhang - 1, chip.bottom() - 2), cause);
    // At this size, dashes would be lost among the strike and the digits.
    let outline =
        outlined(chip, 6, Some(Paint::Paper), Stroke::solid(Paint::Strong(cause.colour), 1.0));
    [vec![outline], marks::strike(chip, words, cause), badge].concat()
}

fn written(domain: &Domain) -> String {
    let whole = joined(domain.items().take(LONGEST), " ");
    if whole.len() <= LONGEST || domain.runs().nth(1).is_none() {
        whole
    } else {
        format!("{} … {}", domain.min(), domain.max())
    }
}
