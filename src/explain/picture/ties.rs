//! What joins a step to the board: the firing constraint's bracket, or the two pointers.

use super::plan::Plan;
use super::shape::{Paint, Rect, Shape, Stroke, outlined, pill};
use super::tiles::ALPHA;
use crate::explain::{Badge, Focus, Pointers, Scene};

pub fn of(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let mut shapes = Vec::new();
    if let Some((focus, badge)) = scene.firing {
        shapes.extend(Firing::new(focus, badge, scene, plan).shapes());
    }
    if let Some(both) = scene.pointers {
        shapes.extend(pointers(both, plan));
    }
    shapes
}

/// The step's constraint, on the board.
struct Firing<'a> {
    focus: Focus,
    badge: Badge,
    /// The indexes of the α that it mentions.
    alphas: Vec<usize>,
    scene: &'a Scene,
    plan: &'a Plan,
}

impl<'a> Firing<'a> {
    fn new(focus: Focus, badge: Badge, scene: &'a Scene, plan: &'a Plan) -> Self {
        let mut alphas = Vec::new();
        if focus.before {
            alphas.push(focus.position - 1);
        }
        if focus.after {
            alphas.push(focus.position);
        }
        Self { focus, badge, alphas, scene, plan }
    }

    fn shapes(&self) -> Vec<Shape> {
        let mut shapes = Vec::new();
        if !self.is_in_view() {
            return shapes;
        }
        let mentions_nothing = !self.focus.pair && self.alphas.is_empty();
        if self.focus.pair || mentions_nothing {
            shapes.push(self.pair_outline());
        }
        shapes.extend(self.alphas.iter().map(|&index| self.ring(index)));
        let has_room = !self.scene.alphas.is_empty() && self.plan.style.offers.is_none();
        if has_room && !mentions_nothing {
            shapes.extend(self.bracket());
        }
        shapes
    }

    /// The one α that it mentions, if it mentions nothing else.
    fn lone_alpha(&self) -> Option<usize> {
        match self.alphas[..] {
            [index] if !self.focus.pair => Some(index),
            _ => None,
        }
    }

    fn is_in_view(&self) -> bool {
        let positions = &self.plan.positions;
        match self.lone_alpha() {
            Some(index) => (positions.start - 1..positions.end).contains(&index),
            None => positions.contains(&self.focus.position),
        }
    }

    fn stroke(&self) -> Stroke {
        Stroke::solid(Paint::Strong(self.badge.colour), 2.5)
    }

    fn pair_outline(&self) -> Shape {
        let rect = self.plan.zone(self.focus.position..self.focus.position + 1);
        let stroke = Stroke { is_dashed: self.scene.is_conflict, ..self.stroke() };
        outlined(rect, 12, Some(Paint::Pale(self.badge.colour)), stroke)
    }

    fn ring(&self, index: usize) -> Shape {
        let centre = (self.plan.boundary(index), self.plan.alphas);
        let rect = Rect::around(centre, ALPHA, ALPHA).grown(4);
        outlined(rect, rect.width / 2, None, self.stroke())
    }

    /// The constraint's number, with a line to each thing that it mentions.
    fn bracket(&self) -> Vec<Shape> {
        let plan = self.plan;
        let x = match self.lone_alpha() {
            Some(index) => plan.boundary(index),
            None => plan.middle(self.focus.position),
        };
        let y = plan.ties - 2;
        let line = |points| Shape::Line { points, stroke: self.stroke() };
        let mut shapes = Vec::new();
        if self.focus.pair {
            shapes.push(line(vec![(x, plan.bottom), (x, y)]));
        }
        let ring_top = plan.alphas - ALPHA / 2 - 4;
        for ring_x in self.alphas.iter().map(|&index| plan.boundary(index)) {
            shapes.push(line(vec![(x, y), (ring_x, y), (ring_x, ring_top)]));
        }
        let outcome = if self.scene.is_conflict { " fails" } else { "" };
        let name = format!("{}{outcome}", self.badge.label);
        shapes.extend(pill((x, y), 15, self.badge.colour, &name));
        shapes
    }
}

fn pointers(Pointers { first, second }: Pointers, plan: &Plan) -> Vec<Shape> {
    let is_in_view = |p: &usize| (plan.positions.start..=plan.positions.end).contains(p);
    let mut lines = Vec::new();
    let mut pills = Vec::new();
    for (position, name, drop) in [(first, "first", 18), (second, "second", 44)] {
        let Some(position) = position.filter(is_in_view) else { continue };
        let x = plan.middle(position).min(plan.width - 32);
        let at = (x, plan.bottom + drop);
        lines.push(Shape::Line {
            points: vec![(x, plan.bottom), at],
            stroke: Stroke::solid(Paint::Ink, 2.0),
        });
        pills.extend(pill(at, 14, 0, name));
    }
    [lines, pills].concat()
}
