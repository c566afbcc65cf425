//! Arrows between the round nodes of a diagram, as SVG paths.

const RADIUS: f64 = 15.0;
/// How far an arrow keeps from the centre of a node that it passes. This clears a loop too.
const MARGIN: f64 = 27.0;
/// How far the control point lies to one side, as a share of the arrow's length. Straightest first.
const BENDS: [f64; 9] = [0.0, -0.15, 0.15, -0.3, 0.3, -0.45, 0.45, -0.6, 0.6];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// It bends as little as will clear the other nodes, since one that it crossed would seem its end.
pub fn arrow(from: Point, to: Point, nodes: &[Point]) -> String {
    if from == to {
        return format!("M{} {}c8-20 26-2 8 8m5-5-5 5 7 1", from.x + 6.0, from.y - 14.0);
    }
    let via = control_point(from, to, nodes);
    let near = |Point { x, y }: Point, distance: f64, turn: f64| {
        let angle = (via.y - y).atan2(via.x - x) + turn;
        format!("{:.1} {:.1}", x + distance * angle.cos(), y + distance * angle.sin())
    };
    let tail = near(from, RADIUS, 0.0);
    let tip = near(to, RADIUS + 1.5, 0.0);
    let left = near(to, RADIUS + 8.0, 0.12);
    let right = near(to, RADIUS + 8.0, -0.12);
    format!("M{tail}Q{:.0} {:.0} {tip}M{left}L{tip}L{right}", via.x, via.y)
}

fn control_point(from: Point, to: Point, nodes: &[Point]) -> Point {
    let across = to.x - from.x;
    let down = to.y - from.y;
    // An arrow along a row goes over it, where the top row has room.
    let side = if down == 0.0 { -1.0 } else { 1.0 };
    let bent = |bend: f64| Point {
        x: from.x + across / 2.0 + down * bend * side,
        y: from.y + down / 2.0 - across * bend * side,
    };
    let room = |via: Point| clearance([from, via, to], nodes).min(MARGIN);
    let roomier = |best, other| if room(other) > room(best) { other } else { best };
    BENDS.map(bent).into_iter().fold(bent(0.0), roomier)
}

/// The least distance from a quadratic curve to a node that is not one of its ends.
fn clearance([from, via, to]: [Point; 3], nodes: &[Point]) -> f64 {
    let points = (1..20).map(|step| {
        let t = f64::from(step) / 20.0;
        let along = |a: f64, b: f64, c: f64| (1.0 - t) * ((1.0 - t) * a + 2.0 * t * b) + t * t * c;
        Point { x: along(from.x, via.x, to.x), y: along(from.y, via.y, to.y) }
    });
    let others = nodes.iter().filter(|node| ![from, to].contains(node));
    let distances =
        |point: Point| others.clone().map(move |node| (node.x - point.x).hypot(node.y - point.y));
    points.flat_map(distances).fold(f64::INFINITY, f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_arrow_crosses_a_node_of_a_full_diagram() {
        let node = |at| Point { x: f64::from(at % 4) * 115.0, y: f64::from(at / 4) * 72.0 };
        let nodes: Vec<_> = (0..12).map(node).collect();
        for &from in &nodes {
            for &to in nodes.iter().filter(|&&to| to != from) {
                let via = control_point(from, to, &nodes);
                assert!(clearance([from, via, to], &nodes) > RADIUS + 2.0, "{from:?} to {to:?}");
            }
        }
    }
}
