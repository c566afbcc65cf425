//! A matrix in the board's language: solid is fixed, hollow is open, struck is just pruned.

use crate::explain::Badge;
use crate::explain::picture::{
    Drawing, Face, Paint, Rect, Shape, Stroke, badge, filled, fitted, outlined, text, tucked,
};
use crate::model::Domain;
use crate::search::{Axis, Frame, Lines, Shape as Size};
use crate::words::joined;

const SIDE: i32 = 56;
const PITCH: i32 = 66;
/// Room for the numbers of the rows and columns.
const HEAD: i32 = 40;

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
        let badge = frame
            .active
            .map_or(if is_by_hand { Badge::CHOICE } else { Badge::NONE }, |origin| origin.badge);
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
        let (rect, bad) =
            (Rect { x: 0, y: 0, width: SIDE, height: SIDE }, Badge::UNSUPPORTED.colour);
        let mut shapes = match self.domain.value() {
            Some(value) => {
                let (fill, ink) = match value {
                    _ if self.unused.is_some() => (Paint::Strong(bad), Paint::Paper),
                    0 => (Paint::Rule, Paint::Ink),
                    _ => (Paint::Ink, Paint::Paper),
                };
                vec![filled(rect, 11, fill), fitted(rect, 32, ink, Face::Bold, value)]
            }
            None => {
                [outlined(rect.grown(-1), 11, Some(Paint::Paper), Stroke::solid(Paint::Ink, 2.0))]
                    .into_iter()
                    .chain(self.open_values())
                    .collect()
            }
        };
        shapes.extend(self.unused.iter().flat_map(|_| badge((SIDE - 3, 3), Badge::UNSUPPORTED)));
        shapes.extend(self.lost.iter().flat_map(|(values, badge)| {
            tucked(Rect::around((SIDE - 7, SIDE - 5), 26, 26), &joined(values.items(), " "), *badge)
        }));
        shapes
    }

    fn open_values(&self) -> Vec<Shape> {
        let values: Vec<_> = self.domain.ranges().flatten().collect();
        let (columns, rows) = (values.len().min(3) as i32, values.len().div_ceil(3) as i32);
        let (size, bad) =
            (if values.len() == 2 { 22 } else { 17 - rows }, Badge::UNSUPPORTED.colour);
        let value = |(number, value): (i32, i32)| {
            let at = (
                SIDE / 2 + (2 * (number % 3) + 1 - columns) * (size + 2) / 2,
                SIDE / 2 + (2 * (number / 3) + 1 - rows) * (size + 2) / 2,
            );
            if self.unused.as_ref().is_some_and(|unused| unused.contains(value)) {
                vec![
                    filled(Rect::around(at, size, size + 6), 4, Paint::Pale(bad)),
                    text(at, size, Paint::Strong(bad), Face::Bold, value),
                ]
            } else {
                vec![text(at, size, Paint::Ink, Face::Plain, value)]
            }
        };
        (0..).zip(values).flat_map(value).collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct MatrixPlan(pub Size);

impl MatrixPlan {
    pub fn cell(self, cell: usize) -> Rect {
        let [x, y] = [cell % self.0.columns, cell / self.0.columns]
            .map(|number| HEAD + number as i32 * PITCH);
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
        let (width, height) =
            (HEAD + self.0.columns as i32 * PITCH + 18, HEAD + self.0.rows as i32 * PITCH + 12);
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
