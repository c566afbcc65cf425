//! Where everything on a board stands.

use std::ops::Range;

use super::shape::Rect;
use super::tiles::{ALPHA, HANG, TILE, WIDE_TILE};
use super::{BoardStyle, Form, Offers, bars, ladder};
use crate::explain::Scene;

/// More positions than this stand close together, as they do on a phone.
const MOST_ROOMY: usize = 7;
/// The top of the zones, under their captions.
pub const TOP: i32 = 22;
/// Between A's tiles and B's.
const BETWEEN: i32 = 40;
/// The room for a button that offers a constraint.
const OFFER_WIDTH: i32 = 34;
const OFFER_HEIGHT: i32 = 32;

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
    /// The step whose constraint is drawn, and whose prunings are struck.
    pub(super) told_step: usize,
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
            values_height: 2 * TILE + BETWEEN + HANG,
            names_width: spacing.pick(52, 26),
        }
    }

    fn of_ladder(style: BoardStyle, spacing: Spacing, columns: usize) -> Self {
        let values = style.values;
        let digits = values.min.to_string().len().max(values.max.to_string().len()) as i32;
        // On a phone, the rungs are as wide as lets all the positions be seen at once.
        let tight = match columns {
            _ if !style.is_narrow => 28,
            ..=3 => 44,
            4 => 38,
            _ => 30,
        };
        let cell_width = spacing.pick(44, tight).max(9 * digits + 12);
        let values_height = if style.shows_each_value() {
            values.size() as i32 * ladder::rise(style)
        } else {
            bars::HEIGHT
        };
        Self {
            cell_width,
            pitch: 2 * cell_width + spacing.pick(40, 16),
            values_top: TOP + 42,
            values_height,
            names_width: spacing.pick(52, 22).max(8 * digits + 4),
        }
    }
}

impl Plan {
    pub(super) fn new(
        style: BoardStyle,
        positions: Range<usize>,
        scene: &Scene,
        told_step: usize,
    ) -> Self {
        let is_tight = style.is_narrow || positions.len() > MOST_ROOMY;
        let spacing = if is_tight { Spacing::Tight } else { Spacing::Roomy };
        let Measures { cell_width, pitch, values_top, values_height, names_width } =
            match style.form {
                Form::Tiles => Measures::of_tiles(style, spacing),
                Form::Ladder => Measures::of_ladder(style, spacing, positions.len()),
            };
        let has_tags =
            scene.columns.iter().flat_map(|column| &column.cells).any(|cell| cell.name.is_some());
        let under_values = if has_tags && style.form == Form::Ladder { 28 } else { 6 };
        let left = names_width + ALPHA / 2 + 4;
        let bottom = values_top + values_height + under_values;
        let band = style.offers.map_or(32, |offers| offer_rows(offers, pitch) * OFFER_HEIGHT + 12);
        let alphas = bottom + band + ALPHA / 2;
        let height = if !scene.alphas.is_empty() {
            alphas + ALPHA / 2 + HANG + 22
        } else if scene.pointers.is_some() {
            bottom + 58
        } else {
            bottom + 6
        };
        // The pointers may stand past the last position.
        let right = if scene.pointers.is_some() { 56 } else { spacing.pick(56, OFFER_WIDTH) };
        Self {
            width: left + positions.len() as i32 * pitch + right,
            positions,
            height,
            pitch,
            ties: bottom + band / 2,
            style,
            told_step,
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

    /// The places of `count` buttons for the constraints at `position`, row by row. Those of the
    /// start and of the end stand outside the pairs, at the position before or after the board's.
    pub fn offers(&self, position: usize, count: usize) -> Vec<Rect> {
        let count = count as i32;
        let (middle, most_columns) = if position < self.positions.start {
            (self.boundary(position) - OFFER_WIDTH / 2, 1)
        } else if position >= self.positions.end {
            (self.boundary(position - 1) + OFFER_WIDTH / 2, 1)
        } else {
            (self.middle(position), self.pitch / OFFER_WIDTH)
        };
        let rows = parts(count, most_columns);
        let columns = parts(count, rows.max(1));
        let place = |number: i32| Rect {
            x: middle - columns * OFFER_WIDTH / 2 + number % columns * OFFER_WIDTH,
            y: self.ties - rows * OFFER_HEIGHT / 2 + number / columns * OFFER_HEIGHT,
            width: OFFER_WIDTH,
            height: OFFER_HEIGHT,
        };
        (0..count).map(place).collect()
    }

    /// Round the pairs of some neighbouring positions.
    pub(super) fn zone(&self, positions: Range<usize>) -> Rect {
        let inset = self.spacing.pick(4, 1);
        let x = self.boundary(positions.start - 1) + inset;
        let width = positions.len() as i32 * self.pitch - 2 * inset;
        Rect { x, y: TOP, width, height: self.bottom - TOP }
    }

    /// On a ladder, half the room between A and B.
    pub(super) fn half_gap(&self) -> i32 {
        self.spacing.pick(6, 2)
    }

    /// The room for A and for B at `position`.
    pub(super) fn frames(&self, position: usize) -> [Rect; 2] {
        let middle = self.middle(position);
        let y = self.values_top;
        let width = self.cell_width;
        let gap = self.half_gap();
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

fn offer_rows(offers: Offers, pitch: i32) -> i32 {
    parts(offers.at_a_pair as i32, pitch / OFFER_WIDTH).max(offers.at_an_end as i32)
}

/// How many parts of at most `size` it takes to hold `count` things.
fn parts(count: i32, size: i32) -> i32 {
    (count + size - 1) / size
}
