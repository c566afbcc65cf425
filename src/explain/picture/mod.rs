//! The board's geometry, worked out once. The page, SVG, PNG and TikZ only write these shapes out.

mod bars;
mod ladder;
mod marks;
mod plan;
mod shape;
mod style;
mod table;
mod ties;
mod tiles;

pub use plan::{OFFER, Plan};
pub use shape::{Drawing, Face, Paint, Rect, Shape, Stroke};
pub(crate) use shape::{badge, filled, fitted, outlined, text};
pub use style::{BoardStyle, Form, MAX_RUNGS, Reveal};
pub use table::table;
pub(crate) use tiles::tucked;

use super::{Cell, Fate, Replay, Scene, Zone};
use crate::model::{Interval, Variable};
use crate::words::grouped;

/// The place of one value.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub value: i32,
    pub fate: Fate,
    /// Where it can be clicked.
    pub area: Rect,
    /// Whether it lies over the corner of another.
    pub is_tucked: bool,
    /// Those of an absent value are drawn only for someone who reaches for it.
    pub shapes: Vec<Shape>,
}

/// One variable.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawn {
    pub cell: Cell,
    pub frame: Rect,
    pub radius: i32,
    pub body: Vec<Shape>,
    /// None if the values have no places of their own.
    pub spots: Vec<Spot>,
}

impl Drawn {
    fn new(cell: &Cell, frame: Rect, radius: i32, body: Vec<Shape>, spots: Vec<Spot>) -> Self {
        Self { cell: cell.clone(), frame, radius, body, spots }
    }

    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        let spots = self.spots.iter().filter(|spot| spot.fate != Fate::Absent);
        self.body.iter().chain(spots.flat_map(|spot| &spot.shapes))
    }
}

/// Its layers are listed from the back.
pub struct Picture {
    pub plan: Plan,
    pub zones: Vec<Shape>,
    pub firing: Vec<Shape>,
    pub labels: Vec<Shape>,
    pub variables: Vec<Drawn>,
}

impl Picture {
    /// With at most `columns` positions.
    pub fn of(replay: &dyn Replay, step: usize, style: BoardStyle, columns: usize) -> Self {
        let told_step = style.asked_step.unwrap_or(step);
        let focus = replay.focus(told_step).map(|focus| focus.position);
        let centre = style.centre.or(focus).unwrap_or(0);
        let positions = Scene::window(replay.history().slots.longest(), centre, columns);
        let mut scene = Scene::new(replay, step, positions.clone());
        scene.show_firing_of(replay, told_step);
        scene.limit_to(style.reveal);
        let plan = Plan::new(style, positions, &scene);
        let pairs = scene.columns.iter().flat_map(|column| pair(&column.cells, &plan));
        let mut variables: Vec<_> =
            pairs.chain(scene.posts.iter().map(|cell| post(cell, &plan))).collect();
        variables.sort_by_key(|drawn| drawn.cell.variable);
        let (zones, firing) = (zones(&scene, &plan), ties::of(&scene, &plan));
        Self { zones, firing, labels: labels(&scene, &plan), variables, plan }
    }

    /// Those of `variables` that are in this picture, as they stood at another step.
    pub fn variables_at(
        &self,
        replay: &dyn Replay,
        step: usize,
        variables: &[Variable],
    ) -> Vec<Drawn> {
        let is_shown = |variable: &&Variable| {
            self.variables.iter().any(|drawn| drawn.cell.variable == **variable)
        };
        let draw = |&variable: &Variable| {
            let (cell, p) = (|variable| Cell::at(replay, step, variable), variable.index());
            if variable.is_alpha() {
                return Some(post(&cell(variable), &self.plan));
            }
            let cells: Vec<_> = [Variable::A(p), Variable::B(p)]
                .into_iter()
                .filter(|&side| replay.history().slots.has(side))
                .map(cell)
                .collect();
            pair(&cells, &self.plan).into_iter().find(|drawn| drawn.cell.variable == variable)
        };
        variables.iter().filter(is_shown).filter_map(draw).collect()
    }

    pub fn drawing(&self) -> Drawing {
        let behind = self.zones.iter().chain(&self.firing).chain(&self.labels);
        let shapes = behind.chain(self.variables.iter().flat_map(Drawn::shapes)).cloned().collect();
        Drawing { width: self.plan.width, height: self.plan.height, shapes }
    }
}

fn post(cell: &Cell, plan: &Plan) -> Drawn {
    tiles::of_two(cell, Interval::BIT, (plan.boundary(cell.variable.index()), plan.posts))
}

fn pair(cells: &[Cell], plan: &Plan) -> Vec<Drawn> {
    let (style, values) = (plan.style, plan.style.values);
    let draw = |cell: &Cell| {
        let frame = plan.frames(cell.variable.index())
            [usize::from(matches!(cell.variable, Variable::B(_)))];
        let (mut drawn, tag) = match (style.form, style.shows_each_value()) {
            (Form::Tiles, true) => {
                (tiles::of_two(cell, values, frame.centre()), (frame.x + 4, frame.y + 1))
            }
            (Form::Tiles, false) => {
                (tiles::of_many(cell, frame.centre()), (frame.x + 4, frame.y + 1))
            }
            (Form::Ladder, true) => {
                (ladder::rungs(cell, values, frame), (frame.centre().0, frame.bottom() + 12))
            }
            (Form::Ladder, false) => {
                (bars::of(cell, cells, values, frame), (frame.centre().0, frame.bottom() + 12))
            }
        };
        drawn.body.extend(cell.name.iter().flat_map(|name| marks::name_tag(tag, name)));
        drawn
    };
    cells.iter().map(draw).collect()
}

fn zones(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let shapes = |(positions, zone)| {
        let rect = plan.zone(positions);
        let (paint, face) = if zone == Zone::Decides {
            (Paint::Ink, Face::Bold)
        } else {
            (Paint::Muted, Face::Plain)
        };
        let ground = match zone {
            Zone::Free => outlined(rect, 12, None, Stroke::dashed(Paint::Rule, 1.2)),
            _ => filled(rect, 12, Paint::Soft),
        };
        [ground, text((rect.centre().0, 10), 14, paint, face, zone.caption(&scene.options))]
    };
    scene.zones().into_iter().flat_map(shapes).collect()
}

fn labels(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let maths = |at, size, paint, words: &str| text(at, size, paint, Face::Maths, words);
    let is_tiles = plan.style.form == Form::Tiles;
    let mut shapes = if is_tiles { Vec::new() } else { axis(plan) };
    for column in &scene.columns {
        let (middle, [a, b]) = (plan.middle(column.position), plan.frames(column.position));
        shapes.push(text(
            (middle, plan::TOP + 12),
            13,
            Paint::Muted,
            Face::Plain,
            grouped(column.position),
        ));
        let (y, size) =
            if is_tiles { (a.bottom().midpoint(b.y), 24) } else { (plan::TOP + 30, 17) };
        if !is_tiles {
            let letter = |cell: &Cell| {
                let frame = if let Variable::A(_) = cell.variable { a } else { b };
                maths((frame.centre().0, y), 18, Paint::Ink, cell.variable.array())
            };
            shapes.extend(column.cells.iter().map(letter));
        }
        let relation =
            Some(column.zone.relation(&scene.options)).filter(|relation| !relation.is_empty());
        shapes.extend(relation.map(|relation| maths((middle, y), size, Paint::Muted, relation)));
    }
    let name_size = (plan.names * 2 + 2).min(32);
    if is_tiles {
        let rows = plan.frames(plan.positions.start).into_iter().zip(["A", "B"]);
        shapes.extend(rows.map(|(frame, name)| {
            maths((plan.names, frame.centre().1), name_size, Paint::Ink, name)
        }));
    }
    if !scene.posts.is_empty() {
        shapes.push(maths((plan.names, plan.posts), name_size, Paint::Ink, scene.symbol));
    }
    for variable in scene.posts.iter().map(|post| post.variable) {
        let (name, at) =
            (variable.label(scene.symbol), (plan.boundary(variable.index()), plan.height - 11));
        shapes.push(maths(
            at,
            (2 * plan.pitch / name.chars().count() as i32 - 1).min(16),
            Paint::Muted,
            &name,
        ));
    }
    shapes
}

/// A rule for each rung, or for the two ends of a wide range.
fn axis(plan: &Plan) -> Vec<Shape> {
    let (values, top) = (plan.style.values, plan.values_top);
    let ticks: Vec<_> = if plan.style.shows_each_value() {
        (values.min..=values.max)
            .map(|value| (value, ladder::height_of(value, values, top)))
            .collect()
    } else {
        [values.min, values.max].map(|value| (value, bars::height_of(value, values, top))).into()
    };
    let rule = |(value, y)| {
        let points = vec![(2 * plan.names + 2, y), (plan.boundary(plan.positions.end - 1), y)];
        [
            Shape::Line { points, stroke: Stroke::solid(Paint::Rule, 0.7) },
            text((plan.names, y), 13, Paint::Muted, Face::Plain, value),
        ]
    };
    ticks.into_iter().flat_map(rule).collect()
}
