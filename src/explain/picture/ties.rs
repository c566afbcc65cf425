//! What joins a step to the board: the firing constraint's bracket, or the two pointers.

use super::plan::Plan;
use super::shape::{Paint, Rect, Shape, Stroke, outlined, pill};
use super::tiles::POST;
use crate::explain::{Focus, Pointers, Scene};

pub fn of(scene: &Scene, plan: &Plan) -> Vec<Shape> {
    let mut shapes = firing(scene, plan).unwrap_or_default();
    shapes.extend(scene.pointers.into_iter().flat_map(|both| pointers(both, plan)));
    shapes
}

fn firing(scene: &Scene, plan: &Plan) -> Option<Vec<Shape>> {
    let (Focus { position, before, after, pair }, badge) = scene.firing?;
    let posts = [before.then(|| position - 1), after.then_some(position)];
    let posts: Vec<_> = posts.into_iter().flatten().collect();
    let is_lone = !pair && posts.len() == 1;
    let is_shown = if is_lone {
        (plan.positions.start - 1..plan.positions.end).contains(&posts[0])
    } else {
        plan.positions.contains(&position)
    };
    if !is_shown {
        return None;
    }
    let paint = Paint::Strong(badge.colour);
    let (stroke, mut shapes) = (Stroke::solid(paint, 2.5), Vec::new());
    if pair || posts.is_empty() {
        let outline = Stroke { is_dashed: scene.is_conflict, ..stroke };
        shapes.push(outlined(
            plan.zone(position..position + 1),
            12,
            Some(Paint::Pale(badge.colour)),
            outline,
        ));
    }
    for &post in &posts {
        let ring = Rect::around((plan.boundary(post), plan.posts), POST, POST).grown(4);
        shapes.push(outlined(ring, ring.width / 2, None, stroke));
    }
    if scene.posts.is_empty() || plan.style.has_offers || posts.is_empty() && !pair {
        return Some(shapes);
    }
    let hub =
        (if is_lone { plan.boundary(posts[0]) } else { plan.middle(position) }, plan.ties - 2);
    if pair {
        shapes.push(Shape::Line { points: vec![(hub.0, plan.bottom), hub], stroke });
    }
    for x in posts.into_iter().map(|post| plan.boundary(post)) {
        shapes.push(Shape::Line {
            points: vec![hub, (x, hub.1), (x, plan.posts - POST / 2 - 4)],
            stroke,
        });
    }
    let name = format!("({}){}", badge.label, if scene.is_conflict { " fails" } else { "" });
    shapes.extend(pill(hub, 15, badge.colour, &name));
    Some(shapes)
}

fn pointers(Pointers { first, second }: Pointers, plan: &Plan) -> Vec<Shape> {
    let (mut lines, mut pills) = (Vec::new(), Vec::new());
    for (position, name, drop) in [(first, "first", 18), (second, "second", 44)] {
        let Some(position) = position
            .filter(|position| (plan.positions.start..=plan.positions.end).contains(position))
        else {
            continue;
        };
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
