//! The board as plain shapes, which `svg` and `tikz` each write out.

use crate::explain::{Badge, Cell, Fate, Scene, Zone};
use crate::model::Interval;

pub type Colour = &'static str;

pub const INK: Colour = "1C2533";
pub const PAPER: Colour = "FFFFFF";
pub const MUTED: Colour = "566070";
const RULE: Colour = "C9CED6";
const BAND: Colour = "EEF2F7";
const WARNING: Colour = "B3261E";
/// By constraint number. They match the light theme of the page.
const CONSTRAINT_COLOURS: [Colour; 7] =
    [INK, "566070", "0067A8", "00755A", "AE4700", "8A3FAE", "756000"];

const CHIP: i32 = 40;
const LEFT: i32 = 96;
const ROW_A: i32 = 52;
const ROW_B: i32 = 122;
const POSTS: i32 = 232;
pub const HEIGHT: i32 = 284;

pub enum Shape {
    Box {
        x: i32,
        y: i32,
        width: i32,
        height: i32,
        radius: i32,
        fill: Option<Colour>,
        stroke: Option<Colour>,
    },
    Line {
        from: (i32, i32),
        to: (i32, i32),
        colour: Colour,
    },
    /// Centred on its point.
    Text {
        x: i32,
        y: i32,
        size: i32,
        colour: Colour,
        text: String,
        is_math: bool,
    },
}

pub struct Drawing {
    pub width: i32,
    pub shapes: Vec<Shape>,
}

impl Drawing {
    pub fn of(scene: &Scene) -> Self {
        let cell_width =
            if scene.has_chips() { scene.values.size() as i32 * (CHIP + 4) - 4 } else { 150 };
        let pitch = cell_width.max(2 * CHIP) + 36;
        let mut drawing =
            Self { width: LEFT + scene.columns.len() as i32 * pitch + 48, shapes: Vec::new() };
        let post_x = |offset: usize| LEFT + offset as i32 * pitch;
        for (columns, zone) in scene.zones() {
            let (x, width) = (post_x(columns.start) + 6, columns.len() as i32 * pitch - 12);
            drawing.rounded([x, 26, width, 146], 10, (zone != Zone::Free).then_some(BAND), None);
            drawing.text(x + width / 2, 13, 14, MUTED, zone.caption());
        }
        for (y, name) in [(ROW_A + CHIP / 2, "A"), (ROW_B + CHIP / 2, "B"), (POSTS, scene.symbol)] {
            drawing.shapes.push(Shape::Text {
                x: 26,
                y,
                size: 30,
                colour: INK,
                text: name.to_owned(),
                is_math: true,
            });
        }
        drawing.firing(scene, pitch);
        for (offset, column) in scene.columns.iter().enumerate() {
            let centre = post_x(offset) + pitch / 2;
            drawing.text(centre, 39, 13, MUTED, column.position);
            drawing.text(centre, (ROW_A + CHIP + ROW_B) / 2, 20, INK, column.zone.relation());
            for (cell, y) in [(&column.a, ROW_A), (&column.b, ROW_B)] {
                if scene.has_chips() {
                    drawing.chips(cell, scene.values, [centre - cell_width / 2, y, CHIP], 8);
                } else {
                    drawing.written(cell, [centre - cell_width / 2, y, cell_width]);
                }
            }
        }
        for (offset, post) in scene.posts.iter().enumerate() {
            drawing.chips(post, Interval::BIT, [post_x(offset) - 34, POSTS - 16, 32], 16);
            let label = post.variable.label(scene.symbol);
            drawing.shapes.push(Shape::Text {
                x: post_x(offset),
                y: POSTS + 34,
                size: 16,
                colour: MUTED,
                text: label,
                is_math: true,
            });
        }
        drawing
    }

    fn firing(&mut self, scene: &Scene, pitch: i32) {
        let Some((focus, badge)) = scene.firing else { return };
        let colour = colour_of(badge);
        let first = scene.columns.first().map_or(1, |column| column.position);
        let after = LEFT + (focus.position as i32 + 1 - first as i32) * pitch;
        let posts = [(focus.before, after - pitch), (focus.after, after)];
        let is_lone = !focus.pair && focus.before != focus.after;
        let hub =
            (if is_lone { posts[usize::from(focus.after)].1 } else { after - pitch / 2 }, 192);
        if focus.pair {
            self.rounded([after - pitch + 6, 26, pitch - 12, 146], 10, None, Some(colour));
            self.shapes.push(Shape::Line { from: (hub.0, 172), to: hub, colour });
        }
        for (_, x) in posts.into_iter().filter(|&(is_touched, _)| is_touched) {
            self.shapes.push(Shape::Line { from: hub, to: (x, hub.1), colour });
            self.shapes.push(Shape::Line { from: (x, hub.1), to: (x, POSTS - 21), colour });
            self.rounded([x - 39, POSTS - 21, 78, 42], 21, None, Some(colour));
        }
        self.rounded([hub.0 - 19, hub.1 - 11, 38, 22], 11, Some(colour), None);
        self.text(hub.0, hub.1, 14, PAPER, format!("({})", badge.label));
    }

    fn chips(&mut self, cell: &Cell, values: Interval, [left, y, size]: [i32; 3], radius: i32) {
        for (offset, value) in (0..).zip(values.min..=values.max) {
            let (x, fate) = (left + offset * (size + 4), cell.fate(value));
            let (fill, stroke, ink) = match fate {
                Fate::Absent => (None, Some(RULE), None),
                Fate::Present => (Some(INK), None, Some(PAPER)),
                Fate::Unsupported => (Some(WARNING), None, Some(PAPER)),
                Fate::Pruned { badge, .. } => {
                    (Some(PAPER), Some(colour_of(badge)), Some(colour_of(badge)))
                }
            };
            self.rounded([x, y, size, size], radius, fill, stroke);
            if let Some(ink) = ink {
                let digits = value.to_string();
                self.text(
                    x + size / 2,
                    y + size / 2,
                    (size / 2 + 2).min(3 * size / 2 / digits.len() as i32),
                    ink,
                    digits,
                );
            }
            match fate {
                Fate::Pruned { badge, .. } => {
                    self.shapes.push(Shape::Line {
                        from: (x + 7, y + size - 7),
                        to: (x + size - 7, y + 7),
                        colour: colour_of(badge),
                    });
                    self.badge(x + size - 5, y + 1, colour_of(badge), badge.label);
                }
                Fate::Unsupported => self.badge(x + size - 5, y + 1, INK, '!'),
                Fate::Absent | Fate::Present => {}
            }
        }
    }

    /// A domain too wide for chips is written out, with a badge for each pruning.
    fn written(&mut self, cell: &Cell, [x, y, width]: [i32; 3]) {
        let whole = cell.domain.to_string();
        let text = if whole.len() > 26 {
            format!("{{{},…,{}}}", cell.domain.min(), cell.domain.max())
        } else {
            whole
        };
        self.rounded([x, y, width, CHIP], 8, Some(INK), None);
        self.text(x + width / 2, y + CHIP / 2, (230 / text.len() as i32).min(20), PAPER, text);
        let mut badges: Vec<_> = cell
            .pieces
            .iter()
            .filter_map(
                |piece| if let Fate::Pruned { badge, .. } = piece.1 { Some(badge) } else { None },
            )
            .collect();
        badges.dedup();
        for (offset, badge) in (0..4).zip(badges) {
            self.badge(x + width - 5 - 20 * offset, y + 1, colour_of(badge), badge.label);
        }
    }

    fn badge(&mut self, x: i32, y: i32, colour: Colour, label: char) {
        self.rounded([x - 9, y - 9, 18, 18], 9, Some(colour), Some(PAPER));
        self.text(x, y, 11, PAPER, label);
    }

    fn rounded(
        &mut self,
        [x, y, width, height]: [i32; 4],
        radius: i32,
        fill: Option<Colour>,
        stroke: Option<Colour>,
    ) {
        self.shapes.push(Shape::Box { x, y, width, height, radius, fill, stroke });
    }

    fn text(&mut self, x: i32, y: i32, size: i32, colour: Colour, text: impl ToString) {
        let text = text.to_string();
        self.shapes.extend((!text.is_empty()).then_some(Shape::Text {
            x,
            y,
            size,
            colour,
            text,
            is_math: false,
        }));
    }
}

fn colour_of(badge: Badge) -> Colour {
    CONSTRAINT_COLOURS.get(usize::from(badge.colour)).unwrap_or(&INK)
}
