//! The board's geometry, worked out once. The page and the exports only write these shapes out.

mod bars;
mod ladder;
mod marks;
mod plan;
mod shape;
mod style;
mod table;
mod ties;
mod tiles;

pub(crate) use marks::struck;
pub use plan::Plan;
pub use shape::{Drawing, Face, Paint, Rect, Shape, Stroke};
pub(crate) use shape::{badge, filled, fitted, outlined, text};
pub use style::{BoardStyle, Form, MAX_RUNGS, Offers, Reveal};
pub use table::table;

use super::{Cell, Column, Fate, Replay, Scene, Zone};
use crate::model::{Interval, Side, Variable};
use crate::words::grouped;

/// The place of one value.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub value: i32,
    pub fate: Fate,
    /// Where it can be clicked.
    pub area: Rect,
    /// What is ringed to point it out. A finger needs more room than that.
    pub ring: Rect,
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
        if style.hides_verdict {
            scene.hide_verdict();
        }
        let plan = Plan::new(style, positions, &scene, told_step);
        let pairs = scene.columns.iter().flat_map(|column| pair(&column.cells, &plan));
        let mut variables: Vec<_> =
            pairs.chain(scene.alphas.iter().map(|cell| alpha(cell, &plan))).collect();
        variables.sort_by_key(|drawn| drawn.cell.variable);
        let zones = zones(&scene, &plan);
        let firing = ties::of(&scene, &plan);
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
            let cell = |variable| Cell::at(replay, step, variable);
            let p = variable.index();
            if variable.is_alpha() {
                return Some(alpha(&cell(variable), &self.plan));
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

fn alpha(cell: &Cell, plan: &Plan) -> Drawn {
    let centre = (plan.boundary(cell.variable.index()), plan.alphas);
    tiles::of_two(cell, Interval::BIT, centre, plan.told_step)
}

fn pair(cells: &[Cell], plan: &Plan) -> Vec<Drawn> {
    let style = plan.style;
    let draw = |cell: &Cell| {
        let frame = frame_of(cell.variable, plan);
        let mut drawn = match (style.form, style.shows_each_value()) {
            (Form::Tiles, true) => {
                tiles::of_two(cell, style.values, frame.centre(), plan.told_step)
            }
            (Form::Tiles, false) => tiles::of_many(cell, frame.centre(), plan.told_step),
            (Form::Ladder, true) => ladder::rungs(cell, frame, plan),
            (Form::Ladder, false) => bars::of(cell, cells, frame, plan),
        };
        if let Some(name) = &cell.name {
            let at = match style.form {
                Form::Tiles => (frame.x + 4, frame.y + 1),
                Form::Ladder => (frame.centre().0, frame.bottom() + 12),
            };
            drawn.body.extend(marks::name_tag(at, name));
        }
        drawn
    };
    cells.iter().map(draw).collect()
}

fn frame_of(variable: Variable, plan: &Plan) -> Rect {
    let side = variable.side().expect("it is one of a pair");
    side.of(plan.frames(variable.index()))
}

fn zones(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    const ROOM_FOR_A_PHRASE: i32 = 124;
    let shapes = |(positions, zone)| {
        let rect = plan.zone(positions);
        let (paint, face) = if zone == Zone::Decides {
            (Paint::Ink, Face::Bold)
        } else {
            (Paint::Muted, Face::Plain)
        };
        let ground = match zone {
            Zone::TooLate => outlined(rect, 12, None, Stroke::dashed(Paint::Rule, 1.2)),
            _ => filled(rect, 12, Paint::Soft),
        };
        let caption = match zone {
            Zone::TooLate if rect.width >= ROOM_FOR_A_PHRASE => "too late to decide",
            _ => zone.caption(&scene.options),
        };
        [ground, text((rect.centre().0, 10), 14, paint, face, caption)]
    };
    scene.zones().into_iter().flat_map(shapes).collect()
}

fn labels(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let mut shapes = match plan.style.form {
        Form::Tiles => Vec::new(),
        Form::Ladder => axis(plan),
    };
    for column in &scene.columns {
        shapes.extend(column_labels(column, scene, plan));
    }
    shapes.extend(row_names(scene, plan));
    shapes.extend(scene.alphas.iter().map(|cell| alpha_name(cell.variable, scene, plan)));
    shapes
}

/// Its number, the letters of a ladder, and the relation that its zone requires.
fn column_labels(column: &Column, scene: &Scene, plan: &Plan) -> Vec<Shape> {
    const LETTERS: i32 = plan::TOP + 30;
    let middle = plan.middle(column.position);
    let number = grouped(column.position);
    let mut shapes = vec![text((middle, plan::TOP + 12), 13, Paint::Muted, Face::Plain, number)];
    if plan.style.form == Form::Ladder {
        for cell in &column.cells {
            let (x, _) = frame_of(cell.variable, plan).centre();
            shapes.push(text((x, LETTERS), 18, Paint::Ink, Face::Maths, cell.variable.array()));
        }
    }
    let relation = column.zone.relation(&scene.options);
    if !relation.is_empty() {
        let [a, b] = plan.frames(column.position);
        let (y, size) = match plan.style.form {
            Form::Tiles => ((a.bottom() + tiles::HANG).midpoint(b.y) - 2, 24),
            Form::Ladder => (LETTERS, 17),
        };
        shapes.push(text((middle, y), size, Paint::Muted, Face::Maths, relation));
    }
    shapes
}

fn row_names(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let size = (plan.names * 2 + 2).min(32);
    let name = |y, name| text((plan.names, y), size, Paint::Ink, Face::Maths, name);
    let mut shapes = Vec::new();
    if plan.style.form == Form::Tiles {
        for side in Side::BOTH {
            let (_, y) = side.of(plan.frames(plan.positions.start)).centre();
            shapes.push(name(y, side.name()));
        }
    }
    if !scene.alphas.is_empty() {
        shapes.push(name(plan.alphas, scene.symbol));
    }
    shapes
}

fn alpha_name(variable: Variable, scene: &Scene, plan: &Plan) -> Shape {
    let name = variable.label(scene.symbol);
    let size = (2 * plan.pitch / name.chars().count() as i32 - 1).min(16);
    let at = (plan.boundary(variable.index()), plan.height - 11);
    text(at, size, Paint::Muted, Face::Maths, name)
}

/// A rule for each rung, or for the two ends of a wide range.
fn axis(plan: &Plan) -> Vec<Shape> {
    let values = plan.style.values;
    let top = plan.values_top;
    let ticks: Vec<_> = if plan.style.shows_each_value() {
        (values.min..=values.max).map(|value| (value, ladder::height_of(value, plan))).collect()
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
