//! The search tree so far. Only when it has very many leaves do its oldest subtrees fold up.

use std::ops::Range;

use crate::explain::Badge;
use crate::explain::picture::{Drawing, Face, Paint, Rect, Shape, Stroke, filled, outlined, text};
use crate::search::{Decision, Frame, Happening, Outcome, Tree};

const WIDTH: i32 = 640;
const HEIGHT: i32 = 330;
const MARGIN: i32 = 44;
const MAX_LEAVES: usize = 80;
/// The room of a folded subtree, in leaves.
const FOLD_ROOM: i32 = 4;
const SOLVED: Paint = Paint::Strong(3);

pub struct TreeNode {
    pub number: usize,
    pub at: (i32, i32),
    /// If it is folded: the number after its last node.
    fold_end: Option<usize>,
}

pub struct TreePicture {
    pub drawing: Drawing,
    /// In the order of visits.
    pub nodes: Vec<TreeNode>,
    /// From one leaf to the next.
    pub pitch: i32,
}

/// How much is known of a node.
#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Propagating,
    Finished,
}

/// A node before it is scaled to the picture.
struct Placed {
    number: usize,
    fold_end: Option<usize>,
    /// From the left, in halves of a leaf. A node with children has none: it stands over them.
    centre: Option<i32>,
    depth: i32,
}

impl TreePicture {
    pub fn whole(tree: &Tree) -> Self {
        Self::new(tree, tree.nodes.len() - 1, &[], Progress::Finished)
    }

    pub fn at(tree: &Tree, frame: &Frame) -> Self {
        let node = frame.node;
        match frame.happening {
            Happening::Done => Self::whole(tree),
            Happening::Backtrack => {
                let path = tree.path_to(tree.nodes[node].parent.unwrap_or(0));
                Self::new(tree, node - 1, &path, Progress::Finished)
            }
            Happening::Solution | Happening::Failure => {
                Self::new(tree, node, &tree.path_to(node), Progress::Finished)
            }
            Happening::Start | Happening::Decision | Happening::Pruning => {
                Self::new(tree, node, &tree.path_to(node), Progress::Propagating)
            }
        }
    }

    /// The nodes up to `last`, whose outcome is shown only once it is finished.
    fn new(tree: &Tree, last: usize, path: &[usize], last_progress: Progress) -> Self {
        let (nodes, pitch) = laid_out(tree, last);
        let at = |number| {
            nodes
                .binary_search_by_key(&number, |node| node.number)
                .map_or((0, 0), |found| nodes[found].at)
        };
        let mut shapes = Vec::new();
        for node in &nodes {
            let Some(parent) = tree.nodes[node.number].parent else { continue };
            let stroke = if path.contains(&node.number) {
                Stroke::solid(Paint::Ink, 2.5)
            } else {
                Stroke::solid(Paint::Muted, 0.8)
            };
            shapes.push(Shape::Line { points: vec![at(parent), node.at], stroke });
        }
        for node in &nodes {
            let progress = if node.number == last { last_progress } else { Progress::Finished };
            shapes.extend(node_shapes(tree, node, pitch, progress));
        }
        if let Some(&current) = path.last() {
            shapes.extend(ring_and_label(tree, current, at(current)));
        }
        Self { drawing: Drawing { width: WIDTH, height: HEIGHT, shapes }, nodes, pitch }
    }
}

/// Round the node that search is at, with its decision under it.
fn ring_and_label(tree: &Tree, node: usize, (x, y): (i32, i32)) -> Vec<Shape> {
    let stroke = Stroke::solid(Paint::Strong(Badge::CHOICE.colour), 2.5);
    let mut shapes = vec![outlined(Rect::around((x, y), 26, 26), 13, None, stroke)];
    if let Some(Decision { cell, value, is_taken }) = tree.nodes[node].decision {
        let (row, column) = tree.shape.place(cell);
        let sign = if is_taken { "=" } else { "≠" };
        let label = format!("({row}, {column}) {sign} {value}");
        let at = (x.clamp(52, WIDTH - 52), y + 28);
        shapes.push(filled(Rect::around(at, 100, 24), 12, Paint::Soft));
        shapes.push(text(at, 16, Paint::Ink, Face::Bold, label));
    }
    shapes
}

/// A solution is a disc and a failure a cross, so that neither rests on colour.
fn node_shapes(tree: &Tree, node: &TreeNode, pitch: i32, progress: Progress) -> Vec<Shape> {
    if let Some(end) = node.fold_end {
        return fold_box(tree, node.number..end, node.at);
    }
    let radius = (pitch / 2 - 1).clamp(3, 8);
    match (progress, tree.nodes[node.number].outcome) {
        (Progress::Finished, Outcome::Solution) => {
            vec![filled(Rect::around(node.at, 2 * radius, 2 * radius), radius, SOLVED)]
        }
        (Progress::Finished, Outcome::Failure(_)) => cross(node.at, radius + 1),
        _ => vec![filled(Rect::around(node.at, radius + 1, radius + 1), radius, Paint::Muted)],
    }
}

fn fold_box(tree: &Tree, subtree: Range<usize>, (x, y): (i32, i32)) -> Vec<Shape> {
    let solutions = tree.solutions().filter(|solution| subtree.contains(solution)).count();
    let centre = (x, y + 9);
    vec![
        outlined(Rect::around(centre, 26, 20), 5, Some(Paint::Soft), Stroke::solid(SOLVED, 1.2)),
        text(centre, 12, Paint::Ink, Face::Bold, solutions),
    ]
}

fn cross((x, y): (i32, i32), arm: i32) -> Vec<Shape> {
    let stroke = Stroke::solid(Paint::Strong(Badge::UNSUPPORTED.colour), 2.5);
    vec![
        Shape::Line { points: vec![(x - arm, y + arm), (x + arm, y - arm)], stroke },
        Shape::Line { points: vec![(x - arm, y - arm), (x + arm, y + arm)], stroke },
    ]
}

/// The nodes that are drawn, and the pitch of the leaves.
fn laid_out(tree: &Tree, last: usize) -> (Vec<TreeNode>, i32) {
    let (placed, leaves) = placed(tree, last);
    let levels = placed.iter().map(|node| node.depth).max().unwrap_or(0).max(1);
    let width = (WIDTH - MARGIN).min(44 * leaves);
    let height = (HEIGHT - 64).min(50 * levels);
    // From the last, so that children come before their parent.
    let mut nodes = Vec::<TreeNode>::new();
    for Placed { number, fold_end, centre, depth } in placed.into_iter().rev() {
        let x = match centre {
            Some(centre) => (WIDTH - width) / 2 + centre * width / (2 * leaves),
            None => {
                let is_child = |node: &&TreeNode| tree.nodes[node.number].parent == Some(number);
                let xs: Vec<_> = nodes.iter().filter(is_child).map(|child| child.at.0).collect();
                xs.iter().sum::<i32>() / xs.len().max(1) as i32
            }
        };
        nodes.push(TreeNode { number, at: (x, 18 + depth * height / levels), fold_end });
    }
    nodes.reverse();
    (nodes, width / leaves)
}

/// The nodes that are drawn, and the room that they take, in leaves.
fn placed(tree: &Tree, last: usize) -> (Vec<Placed>, i32) {
    let folds = folds(tree, last);
    let mut nodes = Vec::<Placed>::new();
    let mut leaves = 0;
    let mut number = 0;
    while number <= last {
        let node = &tree.nodes[number];
        let fold_end = folds.iter().find(|fold| fold.start == number).map(|fold| fold.end);
        let is_leaf = number == last || !matches!(node.outcome, Outcome::Open(_));
        let room = match fold_end {
            Some(_) => FOLD_ROOM,
            None if is_leaf => 1,
            None => 0,
        };
        let parent = nodes.iter().rfind(|placed| Some(placed.number) == node.parent);
        let depth = parent.map_or(0, |parent| parent.depth + 1);
        let centre = (room > 0).then_some(2 * leaves + room);
        nodes.push(Placed { number, fold_end, centre, depth });
        leaves += room;
        number = fold_end.unwrap_or(number + 1);
    }
    (nodes, leaves)
}

/// The finished subtrees that have no room. The latest are given room first.
fn folds(tree: &Tree, last: usize) -> Vec<Range<usize>> {
    let mut folds = Vec::new();
    let mut room = MAX_LEAVES;
    for step in tree.path_to(last).windows(2).rev() {
        // It runs from a first child up to its sibling on the way to `last`.
        let subtree = step[0] + 1..step[1];
        if subtree.len() <= 1 {
            continue;
        }
        match room.checked_sub(subtree.len().div_ceil(2)) {
            Some(left) => room = left,
            None => folds.push(subtree),
        }
    }
    folds
}
