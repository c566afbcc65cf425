//! The board's one language: solid is fixed, hollow is open, struck is pruned.
//!
//! A value is struck only at the step that removes it. After that, a tag says what removed it.

use super::shape::{Face, Paint, Rect, Shape, Stroke, badge, filled, fitted, outlined, text};
use crate::explain::{Badge, Fate};
use crate::model::Domain;

/// The size of the digits in a box that is not a whole tile.
pub const SMALL: i32 = 18;
const RADIUS: i32 = 6;
const TAG_HEIGHT: i32 = 18;

/// How a box that is still there is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Fill {
    Solid,
    Hollow,
}

impl Fill {
    pub fn of(domain: &Domain) -> Self {
        if domain.value().is_some() { Self::Solid } else { Self::Hollow }
    }
}

/// The box of a variable or a value that is still there, and the paint to write on it with.
pub fn body(rect: Rect, radius: i32, fill: Fill, fate: Fate) -> (Shape, Paint) {
    let bad = Badge::UNSUPPORTED.colour;
    let (ink, paper) = if fate == Fate::Unsupported {
        (Paint::Strong(bad), Paint::Pale(bad))
    } else {
        (Paint::Ink, Paint::Paper)
    };
    match fill {
        Fill::Solid => (filled(rect, radius, ink), Paint::Paper),
        Fill::Hollow => {
            (outlined(rect.grown(-1), radius, Some(paper), Stroke::solid(ink, 2.0)), ink)
        }
    }
}

/// The box of a value that is gone.
pub fn hole(rect: Rect, cause: Badge) -> Shape {
    outlined(rect, RADIUS, Some(Paint::Paper), Stroke::dashed(Paint::Strong(cause.colour), 1.2))
}

/// The line stops short of the digits, so that they can still be read.
fn strike(rect: Rect, words: &str, cause: Badge) -> Vec<Shape> {
    let paint = Paint::Strong(cause.colour);
    let (x, y) = rect.centre();
    let across = rect.width / 2 - 2;
    let up = rect.height / 2 - 2;
    let clear = (words.chars().count() as i32 * 5).min(across);
    let stroke = |sign: i32| Shape::Line {
        points: vec![
            (x + sign * across, y - sign * up),
            (x + sign * clear, y - sign * up * clear / across),
        ],
        stroke: Stroke::solid(paint, 1.5),
    };
    vec![stroke(-1), stroke(1), fitted(rect, SMALL.min(rect.height - 4), paint, Face::Plain, words)]
}

/// What a value that was never there looks like to someone who reaches for it.
pub fn ghost(rect: Rect, value: i32) -> Vec<Shape> {
    let paint = Paint::Strong(Badge::CHOICE.colour);
    let outline = outlined(rect, RADIUS, Some(Paint::Paper), Stroke::dashed(paint, 1.2));
    vec![outline, fitted(rect, 15, paint, Face::Bold, format!("+{value}"))]
}

/// Whether a value that `step` removed is still drawn, when the board tells `told_step`.
pub fn is_struck(step: usize, cause: Badge, told_step: usize) -> bool {
    // A slide that has not yet named the constraints has no tag to leave.
    step == told_step || cause == Badge::NONE
}

/// A struck value in a small box of its own.
pub fn struck(chip: Rect, words: &str, cause: Badge) -> Vec<Shape> {
    // At this size, dashes would be lost among the strike and the digits.
    let stroke = Stroke::solid(Paint::Strong(cause.colour), 1.5);
    let mut shapes = vec![outlined(chip, RADIUS, Some(Paint::Paper), stroke)];
    shapes.extend(strike(chip, words, cause));
    shapes
}

/// What is left of an earlier pruning: its cause.
pub fn tag(at: (i32, i32), cause: Badge) -> Vec<Shape> {
    let width = 7 * cause.label.chars().count() as i32 + 9;
    vec![
        filled(Rect::around(at, width, TAG_HEIGHT), TAG_HEIGHT / 2, Paint::Pale(cause.colour)),
        text(at, 13, Paint::Strong(cause.colour), Face::Bold, cause.label),
    ]
}

/// The warning on a value that no solution uses.
pub fn warning(fate: Fate, at: (i32, i32)) -> Vec<Shape> {
    if fate == Fate::Unsupported { badge(at, Badge::UNSUPPORTED) } else { Vec::new() }
}

/// One value in a box of its own.
pub fn rung(rect: Rect, value: i32, fate: Fate, fill: Fill, told_step: usize) -> Vec<Shape> {
    match fate {
        Fate::Absent => ghost(rect, value),
        Fate::Pruned { step, badge } if is_struck(step, badge, told_step) => {
            struck(rect.grown(-1), &value.to_string(), badge)
        }
        Fate::Pruned { badge, .. } => tag(rect.centre(), badge),
        Fate::Present | Fate::Unsupported => {
            let (shape, ink) = body(rect, RADIUS, fill, fate);
            let digits = fitted(rect, SMALL.min(rect.height - 5), ink, Face::Bold, value);
            let mut shapes = vec![shape, digits];
            shapes.extend(warning(fate, (rect.right() - 6, rect.y + 4)));
            shapes
        }
    }
}

/// The name of a variable, which is the same at each of its positions.
pub fn name_tag(at: (i32, i32), name: &str) -> [Shape; 2] {
    const LONGEST: usize = 5;
    let name = if name.len() > LONGEST {
        format!("{}…{}", &name[..2], &name[name.len() - 2..])
    } else {
        name.to_owned()
    };
    let rect = Rect::around(at, (8 * name.chars().count() as i32 + 12).min(42), 20);
    [
        outlined(rect, 10, Some(Paint::Soft), Stroke::solid(Paint::Muted, 1.0)),
        fitted(rect, 15, Paint::Ink, Face::Bold, name),
    ]
}
