//! The few shapes that a picture is made of. A unit is a pixel at the usual size, and y runs down.

use crate::explain::Badge;

/// A colour by its job. The page and each export have their own palette.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paint {
    Ink,
    Paper,
    Muted,
    Soft,
    Rule,
    /// The colour of a [`Badge`].
    Strong(u8),
    /// The same, pale enough to write on.
    Pale(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub fn around((x, y): (i32, i32), width: i32, height: i32) -> Self {
        Self { x: x - width / 2, y: y - height / 2, width, height }
    }

    pub fn centre(self) -> (i32, i32) {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    pub fn right(self) -> i32 {
        self.x + self.width
    }

    pub fn bottom(self) -> i32 {
        self.y + self.height
    }

    pub fn grown(self, by: i32) -> Self {
        Self {
            x: self.x - by,
            y: self.y - by,
            width: self.width + 2 * by,
            height: self.height + 2 * by,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f32,
    pub is_dashed: bool,
}

impl Stroke {
    pub fn solid(paint: Paint, width: f32) -> Self {
        Self { paint, width, is_dashed: false }
    }

    pub fn dashed(paint: Paint, width: f32) -> Self {
        Self { paint, width, is_dashed: true }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Plain,
    Bold,
    Maths,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Box {
        rect: Rect,
        radius: i32,
        fill: Option<Paint>,
        stroke: Option<Stroke>,
    },
    Line {
        points: Vec<(i32, i32)>,
        stroke: Stroke,
    },
    /// Centred on its point.
    Text {
        at: (i32, i32),
        size: i32,
        paint: Paint,
        face: Face,
        text: String,
    },
}

impl Shape {
    pub fn moved(mut self, across: i32, down: i32) -> Self {
        match &mut self {
            Self::Box { rect, .. } => {
                rect.x += across;
                rect.y += down;
            }
            Self::Line { points, .. } => {
                for (x, y) in points {
                    *x += across;
                    *y += down;
                }
            }
            Self::Text { at: (x, y), .. } => {
                *x += across;
                *y += down;
            }
        }
        self
    }
}

/// Shapes from the back, and the room that they take.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    pub width: i32,
    pub height: i32,
    pub shapes: Vec<Shape>,
}

pub fn filled(rect: Rect, radius: i32, fill: Paint) -> Shape {
    Shape::Box { rect, radius, fill: Some(fill), stroke: None }
}

pub fn outlined(rect: Rect, radius: i32, fill: Option<Paint>, stroke: Stroke) -> Shape {
    Shape::Box { rect, radius, fill, stroke: Some(stroke) }
}

pub fn text(at: (i32, i32), size: i32, paint: Paint, face: Face, text: impl ToString) -> Shape {
    Shape::Text { at, size, paint, face, text: text.to_string() }
}

/// In the middle of `rect`, at `size` or as much smaller as it takes to fit.
pub fn fitted(rect: Rect, size: i32, paint: Paint, face: Face, words: impl ToString) -> Shape {
    let words = words.to_string();
    let largest = (rect.width - 5) * 100 / (62 * words.chars().count().max(1) as i32);
    text(rect.centre(), size.min(largest), paint, face, words)
}

pub fn pill(at: (i32, i32), size: i32, colour: u8, words: &str) -> [Shape; 2] {
    let height = size * 3 / 2;
    let rect = Rect::around(at, height + (words.chars().count() as i32 - 1) * size * 2 / 5, height);
    [
        filled(rect, height / 2, Paint::Strong(colour)),
        text(at, size, Paint::Paper, Face::Bold, words),
    ]
}

pub fn badge(at: (i32, i32), badge: Badge) -> Vec<Shape> {
    if badge == Badge::NONE { Vec::new() } else { pill(at, 12, badge.colour, badge.label).into() }
}
