//! The proof as a diagram: every state at rest is a path through it.

use gaclex::unstable::check::{Diagram, Phase, RestState};
use gaclex::unstable::model::Options;
use yew::prelude::*;

use super::arrows::arrow;
use crate::view::widgets::{block, label, paragraph, path, picture};

#[derive(PartialEq, Properties)]
pub struct StatesProps {
    pub options: Options,
    #[prop_or_default]
    pub is_bare: bool,
}

#[component]
pub fn States(&StatesProps { ref options, is_bare }: &StatesProps) -> Html {
    let (diagram, symbol) = (Diagram::of(options), options.encoding.symbol);
    let row = |post| RestState::POSTS.iter().position(|&other| other == post).unwrap_or(0);
    let place = |node: RestState| (60 + 115 * node.phase as usize, 66 + 72 * row(node.post));
    let mut shapes: Vec<_> = (0..)
        .zip(["tied", "hinge", "safe", "lost"])
        .map(|(column, name)| label("middle", (60 + 115 * column, 12), name))
        .collect();
    let centre = |node| (place(node).0 as f64, place(node).1 as f64);
    let centres: Vec<_> = diagram.nodes.iter().copied().map(centre).collect();
    let edge = |&(from, to)| path("edge", arrow(centre(from), centre(to), &centres));
    shapes.extend(diagram.moves.iter().map(edge));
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
        "No path can end with a value that has no support, so every fixpoint is GAC."
    } else {
        "A path can end on a red node, and a shortest one is the counterexample."
    };
    let drawn = picture(
        "plot states",
        &format!("The states of the proof. {outcome}"),
        (450, 240),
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
    let cases = (is_papers && options.off.is_empty()).then(|| "In the paper's proof, a path that stays in the top row is case (b). One that drops straight to the bottom row is (a) or (c), and one through the middle row is the open pattern.".to_owned());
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
