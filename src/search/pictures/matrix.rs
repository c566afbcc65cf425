//! A matrix in the board's language: solid is fixed, hollow is open, struck is just pruned.

use crate::explain::Badge;
use crate::explain::picture::{
    Drawing, Face, Paint, Rect, Shape, Stroke, badge, filled, fitted, outlined, struck, text,
};
use crate::model::Domain;
use crate::search::{Axis, Frame, Lines, Shape as Size};
use crate::words::joined;

const SIDE: i32 = 56;
const PITCH: i32 = 66;
/// Room for the numbers of the rows and columns.
const HEAD: i32 = 40;
const RED: u8 = Badge::UNSUPPORTED.colour;

#[derive(Clone, PartialEq)]
pub struct Tile {
    pub domain: Domain,
    pub lost: Option<(Domain, Badge)>,
    pub unused: Option<Domain>,
}

impl Tile {
    pub fn plain(domain: impl Into<Domain>) -> Self {
        Self { domain: domain.into(), lost: None, unused: None }
    }

    pub fn all_of(frame: &Frame, is_by_hand: bool) -> Vec<Self> {
        let badge = match frame.active {
            Some(origin) => origin.badge,
            None if is_by_hand => Badge::CHOICE,
            None => Badge::NONE,
        };
        frame
            .cells
            .iter()
            .map(|cell| Self {
                lost: cell.lost.clone().map(|values| (values, badge)),
                ..Self::plain(cell.domain.clone())
            })
            .collect()
    }

    /// With its corner at the origin. A fixed 0 is paler, so that the pattern of a matrix shows.
    pub fn shapes(&self) -> Vec<Shape> {
        let rect = Rect { x: 0, y: 0, width: SIDE, height: SIDE };
        let mut shapes = Vec::new();
        if let Some(value) = self.domain.value() {
            let fill = match value {
                _ if self.unused.is_some() => Paint::Strong(RED),
                0 => Paint::Rule,
                _ => Paint::Ink,
            };
            let ink = if fill == Paint::Rule { Paint::Ink } else { Paint::Paper };
            shapes.push(filled(rect, 11, fill));
            shapes.push(fitted(rect, 32, ink, Face::Bold, value));
        } else {
            let outline = Stroke::solid(Paint::Ink, 2.0);
            shapes.push(outlined(rect.grown(-1), 11, Some(Paint::Paper), outline));
            shapes.extend(self.open_values());
        }
        if self.unused.is_some() {
            shapes.extend(badge((SIDE - 3, 3), Badge::UNSUPPORTED));
        }
        if let Some((values, badge)) = &self.lost {
            let corner = Rect::around((SIDE - 7, SIDE - 5), 26, 26);
            shapes.extend(struck(corner, &joined(values.items(), " "), *badge));
        }
        shapes
    }

    /// In rows of three, about the centre.
    fn open_values(&self) -> Vec<Shape> {
        let values: Vec<_> = self.domain.ranges().flatten().collect();
        let columns = values.len().min(3) as i32;
        let rows = values.len().div_ceil(3) as i32;
        let size = if values.len() == 2 { 22 } else { 17 - rows };
        let centre = |place: i32, count: i32| SIDE / 2 + (2 * place + 1 - count) * (size + 2) / 2;
        let mut shapes = Vec::new();
        for (number, value) in (0..).zip(values) {
            let at = (centre(number % 3, columns), centre(number / 3, rows));
            if self.unused.as_ref().is_some_and(|unused| unused.contains(value)) {
                shapes.push(filled(Rect::around(at, size, size + 6), 4, Paint::Pale(RED)));
                shapes.push(text(at, size, Paint::Strong(RED), Face::Bold, value));
            } else {
                shapes.push(text(at, size, Paint::Ink, Face::Plain, value));
            }
        }
        shapes
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct MatrixPlan(pub Size);

impl MatrixPlan {
    pub fn cell(self, cell: usize) -> Rect {
        let x = HEAD + (cell % self.0.columns) as i32 * PITCH;
        let y = HEAD + (cell / self.0.columns) as i32 * PITCH;
        Rect { x, y, width: SIDE, height: SIDE }
    }

    /// Where the number of a row or a column stands.
    pub fn head(self, axis: Axis, number: usize) -> Rect {
        let along = HEAD + number as i32 * PITCH + SIDE / 2;
        Rect::around(if axis == Axis::Row { (17, along) } else { (along, 17) }, 30, 30)
    }

    pub fn heads(self) -> impl Iterator<Item = (Axis, usize)> {
        (0..self.0.rows)
            .map(|row| (Axis::Row, row))
            .chain((0..self.0.columns).map(|column| (Axis::Column, column)))
    }

    /// Everything but the cells. The `marked` lines get a band of the given colour.
    pub fn ground(self, marked: &[(Lines, u8)]) -> Drawing {
        let width = HEAD + self.0.columns as i32 * PITCH + 18;
        let height = HEAD + self.0.rows as i32 * PITCH + 12;
        let band = |axis, number, colour| {
            let Rect { x, y, .. } = self.head(axis, number).grown(17);
            let rect = if axis == Axis::Row {
                Rect { x: 1, y, width: width - 22, height: 64 }
            } else {
                Rect { x, y: 1, width: 64, height: height - 16 }
            };
            outlined(rect, 12, Some(Paint::Pale(colour)), Stroke::solid(Paint::Strong(colour), 2.0))
        };
        let bands = marked.iter().flat_map(|&(lines, colour)| {
            lines.numbers.map(|number| band(lines.axis, number, colour))
        });
        let numbers = self.heads().map(|(axis, number)| {
            text(self.head(axis, number).centre(), 16, Paint::Muted, Face::Plain, number + 1)
        });
        Drawing { width, height, shapes: bands.chain(numbers).collect() }
    }

    pub fn drawing(self, tiles: &[Tile], marked: &[(Lines, u8)]) -> Drawing {
        let mut drawing = self.ground(marked);
        // From the last, so that what is tucked under a corner lies over the neighbours.
        for (cell, tile) in tiles.iter().enumerate().rev() {
            let Rect { x, y, .. } = self.cell(cell);
            drawing.shapes.extend(tile.shapes().into_iter().map(|shape| shape.moved(x, y)));
        }
        drawing
    }
}
