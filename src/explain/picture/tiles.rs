//! A variable as one tile. What it has lost is tucked under its corner.

use super::marks::{self, SMALL};
use super::shape::{Face, Paint, Rect, Shape, Stroke, filled, fitted, outlined, text};
use super::{Drawn, Spot};
use crate::explain::{Badge, Cell, Fate};
use crate::model::{Domain, Interval};
use crate::words::joined;

pub const TILE: i32 = 56;
/// For a tile that has a domain written on it.
pub const WIDE_TILE: i32 = 104;
pub const POST: i32 = 44;
const CHIP: i32 = 26;
const RADIUS: i32 = 11;
/// Characters on a wide tile.
const LONGEST: usize = 14;

/// A variable of at most two `values`. It is round if it is one of α.
pub fn of_two(cell: &Cell, values: Interval, centre: (i32, i32)) -> Drawn {
    let (side, radius) = if cell.variable.is_alpha() { (POST, POST / 2) } else { (TILE, RADIUS) };
    let (rect, fixed) = (Rect::around(centre, side, side), cell.domain.value());
    let is_unsupported = fixed.is_some_and(|value| cell.fate(value) == Fate::Unsupported);
    let (body, ink) = marks::body(rect, radius, fixed.is_some(), is_unsupported);
    let whole = Rect::around(centre, TILE, TILE);
    let chip = Rect::around(
        (centre.0 + 27, rect.bottom() + if side == TILE { 3 } else { -3 }),
        CHIP,
        CHIP,
    );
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
            _ => half(rect, value, value == values.max, fate),
        };
        Spot { value, fate, area, is_tucked: !cell.domain.contains(value), shapes }
    };
    Drawn::new(cell, rect, radius, vec![body], (values.min..=values.max).map(spot).collect())
}

/// A variable of any domain, which is written on it. Its last two losses are shown.
pub fn of_many(cell: &Cell, centre: (i32, i32)) -> Drawn {
    let (rect, is_fixed) = (Rect::around(centre, WIDE_TILE, TILE), cell.domain.value().is_some());
    let unsupported = cell.pieces.iter().any(|&(_, fate)| fate == Fate::Unsupported);
    let (body, ink) = marks::body(rect, RADIUS, is_fixed, unsupported);
    let (size, face) = if is_fixed { (33, Face::Bold) } else { (21, Face::Plain) };
    let mut shapes = vec![body, fitted(rect.grown(-3), size, ink, face, written(&cell.domain))];
    if unsupported {
        shapes.extend(marks::badge_of(Fate::Unsupported, (rect.right() - 3, rect.y + 3)));
    }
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

fn half(tile: Rect, value: i32, is_right: bool, fate: Fate) -> (Rect, Vec<Shape>) {
    let (side, (x, y)) = (if is_right { 1 } else { -1 }, tile.centre());
    let place =
        Rect::around((x + side * (tile.width / 5 + 1), y), tile.width * 2 / 5, tile.height * 5 / 8);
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
    (Rect::around((x + side * TILE / 4, y), TILE / 2, TILE), shapes)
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
