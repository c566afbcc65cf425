//! The search tree so far. Finished subtrees fold up, oldest first, so that it stays readable.

use gaclex::unstable::search::{Frame, Happening, Outcome, Tree};
use yew::prelude::*;

use crate::state::{Move, Shared};
use crate::view::widgets::{block, label, on, path, picture, scroller};

pub const KEY: &str = "✓ is a solution and × a failure. A triangle is a finished subtree, with its number of solutions.";

/// Leaves that are drawn before older subtrees fold.
const MAX_LEAVES: usize = 12;
const LEAF_WIDTH: usize = 44;
const LEVEL_HEIGHT: usize = 40;
const MARGIN: usize = 18;
/// Room on the right for the last cell's name.
const LABEL_ROOM: usize = 40;

struct Layout<'a> {
    on_move: &'a Callback<Move>,
    tree: &'a Tree,
    /// The nodes after this one have not been visited. They are numbered in the order of visits.
    current: usize,
    is_told: bool,
    /// The roots of the finished subtrees that are folded, each with the number after its last node.
    folded: Vec<(usize, usize)>,
    path: Vec<usize>,
    leaves: usize,
    depth: usize,
    edges: Vec<Html>,
    nodes: Vec<Html>,
}

#[derive(PartialEq, Properties)]
pub struct TreePictureProps {
    pub tree: Shared<Tree>,
    pub frame: Shared<Frame>,
    pub on_move: Callback<Move>,
}

#[component]
pub fn TreePicture(props: &TreePictureProps) -> Html {
    let TreePictureProps { tree, frame, on_move } = props;
    let is_backtrack = frame.happening == Happening::Backtrack;
    let mut path = tree.path_to(frame.node);
    let folded = folded(tree, &path);
    if is_backtrack {
        path.pop();
    }
    let mut layout = Layout {
        on_move,
        tree,
        current: frame.node - usize::from(is_backtrack),
        is_told: is_backtrack
            || matches!(frame.happening, Happening::Solution | Happening::Failure),
        folded,
        path,
        leaves: 0,
        depth: 0,
        edges: Vec::new(),
        nodes: Vec::new(),
    };
    layout.place(0, 0);
    let size = (
        layout.leaves * LEAF_WIDTH + LABEL_ROOM + MARGIN,
        layout.depth * LEVEL_HEIGHT + 2 * MARGIN + 14,
    );
    let name = format!(
        "The search tree, at node {} and depth {}",
        layout.current + 1,
        layout.path.len() - 1
    );
    block(
        "forest",
        [scroller(
            "Search tree",
            picture("tree", &name, size, layout.edges.into_iter().chain(layout.nodes).collect()),
        )],
    )
}

/// A finished subtree runs from a first child up to its sibling on the path.
fn folded(tree: &Tree, path: &[usize]) -> Vec<(usize, usize)> {
    let mut room = MAX_LEAVES;
    let finished = path
        .windows(2)
        .rev()
        .map(|pair| (pair[0] + 1, pair[1]))
        .filter(|(root, end)| end - root > 1);
    let too_big = |&(root, end): &(usize, usize)| {
        let leaves = tree.nodes[root..end]
            .iter()
            .filter(|node| !matches!(node.outcome, Outcome::Open(_)))
            .count();
        let does_not_fit = leaves > room;
        room = room.saturating_sub(leaves);
        does_not_fit
    };
    finished.filter(too_big).collect()
}

impl Layout<'_> {
    /// Draws the subtree under `number`, and returns where its root stands.
    fn place(&mut self, number: usize, depth: usize) -> usize {
        let (nodes, y) = (&self.tree.nodes, MARGIN + depth * LEVEL_HEIGHT);
        let fold = self.folded.iter().find(|fold| fold.0 == number).copied();
        let children =
            (number + 1..=self.current).filter(|&other| nodes[other].parent == Some(number));
        let children: Vec<_> = children.take(if fold.is_some() { 0 } else { 2 }).collect();
        let places: Vec<_> = children.iter().map(|&child| self.place(child, depth + 1)).collect();
        self.leaves += usize::from(places.is_empty());
        self.depth = self.depth.max(depth);
        let x = places
            .iter()
            .sum::<usize>()
            .checked_div(places.len())
            .unwrap_or(self.leaves * LEAF_WIDTH - LEAF_WIDTH / 2 + MARGIN);
        for (&child, &to) in children.iter().zip(&places) {
            let Some(decision) = nodes[child].decision else { continue };
            let (row, column) = self.tree.shape.place(decision.cell);
            let class = if self.path.contains(&child) { "edge taken" } else { "edge" };
            self.edges.push(path(class, format!("M{x} {y}L{to} {}", y + LEVEL_HEIGHT)));
            self.nodes.push(label(
                "value",
                (x.midpoint(to), y + LEVEL_HEIGHT / 2),
                &decision.value.to_string(),
            ));
            if child == number + 1 {
                self.nodes.push(label("muted", (x + 11, y - 3), &format!("({row}, {column})")));
            }
        }
        self.draw_node(number, (x, y), fold);
        x
    }

    fn draw_node(&mut self, number: usize, (x, y): (usize, usize), fold: Option<(usize, usize)>) {
        let node = &self.tree.nodes[number];
        let disc = |radius: usize| format!("M{} {y}a{radius} {radius} 0 1 0 0-.01z", x - radius);
        let (class, outline, text) = match (fold, node.outcome) {
            (Some((root, end)), _) => {
                let solutions = self.tree.nodes[root..end]
                    .iter()
                    .filter(|node| node.outcome == Outcome::Solution);
                ("fold", format!("M{x} {}l20 32h-40z", y - 6), solutions.count().to_string())
            }
            _ if number == self.current && !self.is_told => ("branch", disc(6), String::new()),
            (_, Outcome::Solution) => ("solved", disc(10), "✓".to_owned()),
            (_, Outcome::Failure(_)) => ("failed", disc(10), "×".to_owned()),
            (_, Outcome::Open(_)) => ("branch", disc(6), String::new()),
        };
        let is_here = self.path.last() == Some(&number);
        self.nodes.push(html! {
            <g {class} data-follow={is_here.then(|| format!("{number} {x}"))} onclick={on(self.on_move, Move::To(node.steps.end - 1))}>
                if is_here { { path("here", disc(14)) } }
                { path("", outline) }
                { label("", (x, y + if fold.is_some() { 17 } else { 0 }), &text) }
            </g>
        });
    }
}
