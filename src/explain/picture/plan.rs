//! Where everything on a board stands.

use std::ops::Range;

use super::shape::Rect;
use super::tiles::{ALPHA, TILE, WIDE_TILE};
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
    /// The middle of the row of α.
    pub(super) alphas: i32,
    /// The boundary before the first position.
    left: i32,
    cell_width: i32,
    values_height: i32,
    spacing: Spacing,
}

/// The measures that depend on the form of the board.
struct Measures {
    cell_width: i32,
    pitch: i32,
    values_top: i32,
    values_height: i32,
    names_width: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Spacing {
    Roomy,
    Tight,
}

impl Spacing {
    fn pick(self, roomy: i32, tight: i32) -> i32 {
        match self {
            Self::Roomy => roomy,
            Self::Tight => tight,
        }
    }
}

impl Measures {
    fn of_tiles(style: BoardStyle, spacing: Spacing) -> Self {
        let cell_width = if style.shows_each_value() { TILE } else { WIDE_TILE };
        let gap = if style.shows_each_value() { spacing.pick(48, 12) } else { 28 };
        Self {
            cell_width,
            pitch: cell_width + gap,
            values_top: TOP + 24,
            values_height: 2 * TILE + BETWEEN + 20,
            names_width: spacing.pick(52, 24),
        }
    }

    fn of_ladder(style: BoardStyle, spacing: Spacing) -> Self {
        let values = style.values;
        let digits = values.min.to_string().len().max(values.max.to_string().len()) as i32;
        let cell_width = spacing.pick(44, 28).max(9 * digits + 12);
        let values_height = if style.shows_each_value() {
            values.size() as i32 * ladder::STEP
        } else {
            bars::HEIGHT
        };
        Self {
            cell_width,
            pitch: 2 * cell_width + spacing.pick(40, 14),
            values_top: TOP + 42,
            values_height,
            names_width: spacing.pick(52, 22).max(8 * digits + 4),
        }
    }
}

impl Plan {
    pub(super) fn new(style: BoardStyle, positions: Range<usize>, scene: &Scene) -> Self {
        let is_tight = style.is_narrow || positions.len() > MOST_ROOMY;
        let spacing = if is_tight { Spacing::Tight } else { Spacing::Roomy };
        let Measures { cell_width, pitch, values_top, values_height, names_width } =
            match style.form {
                Form::Tiles => Measures::of_tiles(style, spacing),
                Form::Ladder => Measures::of_ladder(style, spacing),
            };
        let has_tags =
            scene.columns.iter().flat_map(|column| &column.cells).any(|cell| cell.name.is_some());
        let under_values = if has_tags && style.form == Form::Ladder { 28 } else { 6 };
        let left = names_width + ALPHA / 2 + 4;
        let bottom = values_top + values_height + under_values;
        let band = if style.has_offers { 2 * OFFER + 12 } else { 32 };
        let alphas = bottom + band + ALPHA / 2;
        let height = if !scene.alphas.is_empty() {
            alphas + ALPHA / 2 + 32
        } else if scene.pointers.is_some() {
            bottom + 58
        } else {
            bottom + 6
        };
        Self {
            width: left + positions.len() as i32 * pitch + 56,
            positions,
            height,
            pitch,
            ties: bottom + band / 2,
            style,
            names: names_width / 2,
            values_top,
            bottom,
            alphas,
            left,
            cell_width,
            values_height,
            spacing,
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
        let inset = self.spacing.pick(4, 1);
        let x = self.boundary(positions.start - 1) + inset;
        let width = positions.len() as i32 * self.pitch - 2 * inset;
        Rect { x, y: TOP, width, height: self.bottom - TOP }
    }

    /// The room for A and for B at `position`.
    pub(super) fn frames(&self, position: usize) -> [Rect; 2] {
        let middle = self.middle(position);
        let y = self.values_top;
        let width = self.cell_width;
        let gap = self.spacing.pick(6, 2);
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
