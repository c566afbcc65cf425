//! A variable as one tile. What it has lost hangs from its lower edge.

use super::marks::{self, Fill, SMALL};
use super::shape::{Face, Paint, Rect, Shape, filled, fitted, text};
use super::{Drawn, Spot};
use crate::explain::{Badge, Cell, Fate};
use crate::model::{Domain, Interval};
use crate::words::joined;

pub const TILE: i32 = 56;
/// For a tile that has a domain written on it.
pub const WIDE_TILE: i32 = 104;
/// Across the circle of an α.
pub const ALPHA: i32 = 44;
/// How far what a tile has lost hangs below it.
pub const HANG: i32 = 17;
const CHIP_WIDTH: i32 = 28;
const CHIP_HEIGHT: i32 = 22;
/// A tile can be hit anywhere in this width, which is all that a phone has for a position.
const REACH: i32 = TILE + 12;
/// What a tile has lost can be hit in this height.
const LOSS_REACH: i32 = 32;
const RADIUS: i32 = 11;
/// Characters on a wide tile.
const LONGEST: usize = 14;

/// A variable of at most two `values`. It is round if it is one of α.
pub fn of_two(cell: &Cell, values: Interval, centre: (i32, i32), told_step: usize) -> Drawn {
    let is_alpha = cell.variable.is_alpha();
    let side = if is_alpha { ALPHA } else { TILE };
    let radius = if is_alpha { ALPHA / 2 } else { RADIUS };
    let rect = Rect::around(centre, side, side);
    let fixed = cell.domain.value();
    let fate = fixed.map_or(Fate::Present, |value| cell.fate(value));
    let (body, ink) = marks::body(rect, radius, Fill::of(&cell.domain), fate);
    let under = loss_area(rect);
    let top = centre.1 - TILE / 2;
    let whole = Rect { y: top, height: under.y - top, ..under };
    let hook = hook(rect);
    let chip = Rect::around(hook, CHIP_WIDTH, CHIP_HEIGHT);
    let spot = |value: i32| {
        let fate = cell.fate(value);
        let (area, shapes) = match fate {
            Fate::Absent => (under, marks::ghost(chip, value)),
            Fate::Pruned { step, badge } if marks::is_struck(step, badge, told_step) => {
                (under, marks::struck(chip, &value.to_string(), badge))
            }
            Fate::Pruned { badge, .. } => (under, marks::tag(hook, badge)),
            _ if fixed.is_some() => {
                let mut shapes = vec![fitted(rect, side * 3 / 5, ink, Face::Bold, value)];
                shapes.extend(marks::warning(fate, (rect.right() - 3, rect.y + 3)));
                (whole, shapes)
            }
            _ => half(rect, value, values, fate),
        };
        let ring = match fate {
            Fate::Absent | Fate::Pruned { .. } => chip.grown(2),
            _ if fixed.is_some() => rect.grown(3),
            _ => place_in_half(rect, value, values).grown(2),
        };
        Spot { value, fate, area, ring, shapes }
    };
    Drawn::new(cell, rect, radius, vec![body], (values.min..=values.max).map(spot).collect())
}

/// A variable of any domain, which is written on it. Its latest loss is shown.
pub fn of_many(cell: &Cell, centre: (i32, i32), told_step: usize) -> Drawn {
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
    shapes.extend(marks::warning(fate, (rect.right() - 3, rect.y + 3)));
    shapes.extend(latest_loss(cell, hook(rect), told_step).unwrap_or_default());
    Drawn::new(cell, rect, RADIUS, shapes, Vec::new())
}

fn latest_loss(cell: &Cell, at: (i32, i32), told_step: usize) -> Option<Vec<Shape>> {
    let (_, values) = cell.losses.last()?;
    let Fate::Pruned { step, badge } = cell.fate(values.min()) else { return None };
    if !marks::is_struck(step, badge, told_step) {
        return Some(marks::tag(at, badge));
    }
    let words = Some(written(values)).filter(|words| words.len() <= 8).unwrap_or("…".to_owned());
    let width = words.chars().count() as i32 * 10 + 18;
    Some(marks::struck(Rect::around(at, width, CHIP_HEIGHT), &words, badge))
}

/// The middle of what hangs from `tile`.
fn hook(tile: Rect) -> (i32, i32) {
    let (x, _) = tile.centre();
    (x, tile.bottom() + HANG - CHIP_HEIGHT / 2)
}

fn loss_area(tile: Rect) -> Rect {
    let (x, _) = tile.centre();
    let y = tile.bottom() + HANG - CHIP_HEIGHT;
    Rect { x: x - REACH / 2, y, width: REACH, height: LOSS_REACH }
}

/// The greater of two `values` stands on the right.
fn place_in_half(tile: Rect, value: i32, values: Interval) -> Rect {
    let sign = if value == values.max { 1 } else { -1 };
    let (x, y) = tile.centre();
    Rect::around((x + sign * (tile.width / 5 + 1), y), tile.width * 2 / 5, tile.height * 5 / 8)
}

fn half(tile: Rect, value: i32, values: Interval, fate: Fate) -> (Rect, Vec<Shape>) {
    let place = place_in_half(tile, value, values);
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
    shapes.extend(marks::warning(fate, (place.centre().0, tile.y + 1)));
    let (x, y) = tile.centre();
    let left = if value == values.max { x } else { x - REACH / 2 };
    (Rect { x: left, y: y - TILE / 2, width: REACH / 2, height: TILE }, shapes)
}

fn written(domain: &Domain) -> String {
    let whole = joined(domain.items().take(LONGEST), " ");
    if whole.len() <= LONGEST || domain.runs().nth(1).is_none() {
        whole
    } else {
        format!("{} … {}", domain.min(), domain.max())
    }
}
