//! The proof as a diagram: every state at rest is a path through it.

use gaclex::unstable::check::{Diagram, Phase, RestState};
use gaclex::unstable::model::Options;
use yew::prelude::*;

use crate::view::widgets::{block, label, paragraph, path, picture};

const RADIUS: f64 = 15.0;

#[derive(PartialEq, Properties)]
pub struct StatesProps {
    pub options: Options,
    #[prop_or_default]
    pub is_bare: bool,
}

#[component]
pub fn States(&StatesProps { options, is_bare }: &StatesProps) -> Html {
    let (diagram, symbol) = (Diagram::of(options), options.encoding.symbol);
    let row = |post| RestState::POSTS.iter().position(|&other| other == post).unwrap_or(0);
    let place = |node: RestState| (70 + 100 * node.phase as usize, 70 + 66 * row(node.post));
    let mut shapes: Vec<_> = (0..)
        .zip(["tied", "hinge", "safe", "lost"])
        .map(|(column, name)| label("middle", (70 + 100 * column, 12), name))
        .collect();
    shapes.extend(
        diagram.moves.iter().map(|&(from, to)| path("edge", arrow(place(from), place(to)))),
    );
    for &node in &diagram.nodes {
        let (x, y) = place(node);
        let class = if node.phase == Phase::Lost || diagram.bad_ends.contains(&node) {
            "node bad"
        } else {
            "node"
        };
        shapes.extend(
            diagram
                .starts
                .contains(&node)
                .then(|| path("edge", format!("M{} {y}h28m-6-4 6 4-6 4", x - 44))),
        );
        shapes.extend([
            path(class, format!("M{} {y}a15 15 0 1 0 0-.01z", x - 15)),
            label("middle maths", (x, y), ["1", "◇", "0"][row(node.post)]),
        ]);
    }
    let outcome = if diagram.bad_ends.is_empty() {
        "No path can end on a red node, so every fixpoint is GAC."
    } else {
        "A path can end on a red node, and a shortest one is the counterexample."
    };
    let drawn = picture(
        "plot states",
        &format!("The states of the proof. {outcome}"),
        (400, 232),
        Html::from_iter(shapes),
    );
    let is_papers = options
        .encoding
        .clauses
        .iter()
        .map(|clause| (clause.scope, &clause.premises, &clause.conclusions))
        .eq(gaclex::unstable::model::Encoding::alpha()
            .clauses
            .iter()
            .map(|clause| (clause.scope, &clause.premises, &clause.conclusions)));
    let words = [
        format!("Read a fixpoint from the left. A node holds the latest {symbol} (◇ is open), and an arrow is a pair on which no clause can prune. {outcome}"),
        "Tied: every pair is fixed and equal. Hinge: some value can only tie, and needs the rest in order. Safe: every value has a support. Lost: one has none.".to_owned(),
    ];
    let cases = (is_papers && options.off == 0).then(|| "In the paper's proof, a path that stays in the top row is case (b). One that drops straight to the bottom row is (a) or (c), and one through the middle row is the open pattern.".to_owned());
    block(
        "answer",
        [drawn].into_iter().chain(
            words
                .into_iter()
                .chain(cases)
                .filter(|_| !is_bare)
                .map(|text| paragraph("small", &text)),
        ),
    )
}

/// It bends, to clear the nodes that lie between its ends.
fn arrow(from: (usize, usize), to: (usize, usize)) -> String {
    let [(x, y), (to_x, to_y)] = [from, to].map(|(x, y)| (x as f64, y as f64));
    if from == to {
        return format!("M{} {}c8-22 28-2 8 8m6-6-6 6 8 1", x + 6.0, y - 14.0);
    }
    let (across, down) = (to_x - x, to_y - y);
    let bend = if across.abs() > 150.0 || down.abs() > 100.0 { 0.22 } else { 0.0 };
    let (via_x, via_y) = (x + across / 2.0 + down * bend, y + down / 2.0 - across * bend);
    let near = |(x, y): (f64, f64), distance: f64, turn: f64| {
        let angle = (via_y - y).atan2(via_x - x) + turn;
        format!("{:.0} {:.0}", x + distance * angle.cos(), y + distance * angle.sin())
    };
    let [tip, left, right] = [(1.0, 0.0), (9.0, 0.17), (9.0, -0.17)]
        .map(|(gap, turn)| near((to_x, to_y), RADIUS + gap, turn));
    format!("M{}Q{via_x:.0} {via_y:.0} {tip}M{left}L{tip}L{right}", near((x, y), RADIUS, 0.0))
}
