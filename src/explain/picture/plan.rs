//! Where everything on a board stands.

use std::ops::Range;

use super::shape::Rect;
use super::tiles::{POST, TILE, WIDE_TILE};
use super::{BoardStyle, Form, bars, ladder};
use crate::explain::Scene;

/// More positions than this stand close together, as they do on a phone.
const MOST_ROOMY: usize = 7;
/// The top of the zones, under their captions.
pub const TOP: i32 = 22;
/// Between A's tiles and B's.
const BETWEEN: i32 = 30;
/// The side of the button that offers a constraint.
pub const OFFER: i32 = 28;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub positions: Range<usize>,
    pub width: i32,
    pub height: i32,
    /// From one position to the next.
    pub pitch: i32,
    /// The middle of the band between the vectors and α.
    pub ties: i32,
    pub(super) style: BoardStyle,
    /// The middle of the column of names.
    pub(super) names: i32,
    /// The top of the values, and the bottom of the zones.
    pub(super) values_top: i32,
    pub(super) bottom: i32,
    pub(super) posts: i32,
    /// The boundary before the first position.
    left: i32,
    cell_width: i32,
    values_height: i32,
    is_tight: bool,
}

impl Plan {
    pub(super) fn new(style: BoardStyle, positions: Range<usize>, scene: &Scene) -> Self {
        let (has_posts, has_pointers) = (!scene.posts.is_empty(), scene.pointers.is_some());
        let has_tags =
            scene.columns.iter().flat_map(|column| &column.cells).any(|cell| cell.name.is_some());
        let is_tight = style.is_narrow || positions.len() > MOST_ROOMY;
        let pick = |roomy: i32, tight: i32| if is_tight { tight } else { roomy };
        let digits =
            style.values.min.to_string().len().max(style.values.max.to_string().len()) as i32;
        let (cell_width, pitch, values_top, values_height, names_width) = match style.form {
            Form::Tiles => {
                let (width, gap) =
                    if style.shows_each_value() { (TILE, pick(48, 12)) } else { (WIDE_TILE, 28) };
                (width, width + gap, TOP + 24, 2 * TILE + BETWEEN + 20, pick(52, 24))
            }
            Form::Ladder => {
                let width = pick(44, 28).max(9 * digits + 12);
                let height = if style.shows_each_value() {
                    style.values.size() as i32 * ladder::STEP
                } else {
                    bars::HEIGHT
                };
                (
                    width,
                    2 * width + pick(40, 14),
                    TOP + 42,
                    height,
                    pick(52, 22).max(8 * digits + 4),
                )
            }
        };
        let (left, bottom) = (
            names_width + POST / 2 + 4,
            values_top
                + values_height
                + if has_tags && style.form == Form::Ladder { 28 } else { 6 },
        );
        let band = if style.has_offers { 2 * OFFER + 12 } else { 32 };
        let posts = bottom + band + POST / 2;
        let height = match (has_posts, has_pointers) {
            (true, _) => posts + POST / 2 + 32,
            (_, true) => bottom + 58,
            _ => bottom + 6,
        };
        let width = left + positions.len() as i32 * pitch + 56;
        let (ties, names) = (bottom + band / 2, names_width / 2);
        Self {
            positions,
            width,
            height,
            pitch,
            ties,
            style,
            names,
            values_top,
            bottom,
            posts,
            left,
            cell_width,
            values_height,
            is_tight,
        }
    }

    /// The boundary after `position`, on which its α stands.
    pub fn boundary(&self, position: usize) -> i32 {
        self.left + (position as i32 + 1 - self.positions.start as i32) * self.pitch
    }

    pub fn middle(&self, position: usize) -> i32 {
        self.boundary(position) - self.pitch / 2
    }

    /// Round the pairs of some neighbouring positions.
    pub(super) fn zone(&self, positions: Range<usize>) -> Rect {
        let inset = if self.is_tight { 1 } else { 4 };
        let (x, width) = (
            self.boundary(positions.start - 1) + inset,
            positions.len() as i32 * self.pitch - 2 * inset,
        );
        Rect { x, y: TOP, width, height: self.bottom - TOP }
    }

    /// The room for A and for B at `position`.
    pub(super) fn frames(&self, position: usize) -> [Rect; 2] {
        let (middle, y, width) = (self.middle(position), self.values_top, self.cell_width);
        let gap = if self.is_tight { 2 } else { 6 };
        match self.style.form {
            Form::Tiles => [y, y + TILE + BETWEEN].map(|y| Rect {
                x: middle - width / 2,
                y,
                width,
                height: TILE,
            }),
            Form::Ladder => [middle - gap - width, middle + gap].map(|x| Rect {
                x,
                y,
                width,
                height: self.values_height,
            }),
        }
    }
}
