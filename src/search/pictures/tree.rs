//! The search tree so far. Only when it has very many leaves do its oldest subtrees fold up.

use crate::explain::Badge;
use crate::explain::picture::{Drawing, Face, Paint, Rect, Shape, Stroke, filled, outlined, text};
use crate::search::{Decision, Frame, Happening, Outcome, Tree};

const WIDTH: i32 = 640;
const HEIGHT: i32 = 330;
const MARGIN: i32 = 44;
const MAX_LEAVES: usize = 80;
/// The room of a folded subtree, in leaves.
const FOLD: i32 = 4;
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

impl TreePicture {
    pub fn whole(tree: &Tree) -> Self {
        Self::new(tree, tree.nodes.len() - 1, &[], true)
    }

    pub fn at(tree: &Tree, frame: &Frame) -> Self {
        match frame.happening {
            Happening::Done => Self::whole(tree),
            Happening::Backtrack => Self::new(
                tree,
                frame.node - 1,
                &tree.path_to(tree.nodes[frame.node].parent.unwrap_or(0)),
                true,
            ),
            other => Self::new(
                tree,
                frame.node,
                &tree.path_to(frame.node),
                matches!(other, Happening::Solution | Happening::Failure),
            ),
        }
    }

    /// The outcome of `last` is shown only if it `is_told`.
    fn new(tree: &Tree, last: usize, path: &[usize], is_told: bool) -> Self {
        let (nodes, pitch) = laid_out(tree, last);
        let at = |number| {
            nodes
                .binary_search_by_key(&number, |node| node.number)
                .map_or((0, 0), |found| nodes[found].at)
        };
        let edge = |node: &TreeNode| {
            let stroke = if path.contains(&node.number) {
                Stroke::solid(Paint::Ink, 2.5)
            } else {
                Stroke::solid(Paint::Muted, 0.8)
            };
            Some(Shape::Line { points: vec![at(tree.nodes[node.number].parent?), node.at], stroke })
        };
        let mut shapes: Vec<_> = nodes.iter().filter_map(edge).collect();
        shapes.extend(
            nodes.iter().flat_map(|node| mark(tree, node, pitch, is_told || node.number != last)),
        );
        if let Some(&here) = path.last() {
            let (x, y) = at(here);
            shapes.push(outlined(
                Rect::around((x, y), 26, 26),
                13,
                None,
                Stroke::solid(Paint::Strong(Badge::CHOICE.colour), 2.5),
            ));
            if let Some(Decision { cell, value, is_taken }) = tree.nodes[here].decision {
                let ((row, column), at) =
                    (tree.shape.place(cell), (x.clamp(52, WIDTH - 52), y + 28));
                let words =
                    format!("({row}, {column}) {} {value}", if is_taken { "=" } else { "≠" });
                shapes.extend([
                    filled(Rect::around(at, 100, 24), 12, Paint::Soft),
                    text(at, 16, Paint::Ink, Face::Bold, words),
                ]);
            }
        }
        Self { drawing: Drawing { width: WIDTH, height: HEIGHT, shapes }, nodes, pitch }
    }
}

/// A solution is a disc and a failure a cross, so that neither rests on colour.
fn mark(tree: &Tree, node: &TreeNode, pitch: i32, is_told: bool) -> Vec<Shape> {
    let ((x, y), half) = (node.at, (pitch / 2 - 1).clamp(3, 8));
    match (node.fold_end, tree.nodes[node.number].outcome) {
        (Some(end), _) => {
            let solutions =
                tree.solutions().filter(|solution| (node.number..end).contains(solution)).count();
            vec![
                outlined(
                    Rect::around((x, y + 9), 26, 20),
                    5,
                    Some(Paint::Soft),
                    Stroke::solid(SOLVED, 1.2),
                ),
                text((x, y + 9), 12, Paint::Ink, Face::Bold, solutions),
            ]
        }
        (_, Outcome::Solution) if is_told => {
            vec![filled(Rect::around((x, y), 2 * half, 2 * half), half, SOLVED)]
        }
        (_, Outcome::Failure(_)) if is_told => {
            let stroke = Stroke::solid(Paint::Strong(Badge::UNSUPPORTED.colour), 2.5);
            [-1, 1]
                .map(|side| Shape::Line {
                    points: vec![
                        (x - half - 1, y - side * (half + 1)),
                        (x + half + 1, y + side * (half + 1)),
                    ],
                    stroke,
                })
                .into()
        }
        _ => vec![filled(Rect::around((x, y), half + 1, half + 1), half, Paint::Muted)],
    }
}

fn laid_out(tree: &Tree, last: usize) -> (Vec<TreeNode>, i32) {
    let (folds, mut nodes, mut number) = (folds(tree, last), Vec::<TreeNode>::new(), 0);
    // First in leaves and levels, with two units to a leaf.
    let mut breadth = 0;
    while number <= last {
        let fold_end = folds.iter().find(|fold| fold.0 == number).map(|fold| fold.1);
        let is_leaf = number == last || !matches!(tree.nodes[number].outcome, Outcome::Open(_));
        let room = if fold_end.is_some() { FOLD } else { is_leaf.into() };
        let depth = nodes
            .iter()
            .rfind(|node| Some(node.number) == tree.nodes[number].parent)
            .map_or(0, |parent| parent.at.1 + 1);
        nodes.push(TreeNode {
            number,
            at: (if room > 0 { 2 * breadth + room } else { -1 }, depth),
            fold_end,
        });
        (breadth, number) = (breadth + room, fold_end.unwrap_or(number + 1));
    }
    let depth = nodes.iter().map(|node| node.at.1).max().unwrap_or(0).max(1);
    let (span, drop) = ((WIDTH - MARGIN).min(44 * breadth), (HEIGHT - 64).min(50 * depth));
    for at in (0..nodes.len()).rev() {
        let children: Vec<_> = nodes[at..]
            .iter()
            .filter(|child| tree.nodes[child.number].parent == Some(nodes[at].number))
            .map(|child| child.at.0)
            .collect();
        let (place, level) = nodes[at].at;
        let x = if place < 0 {
            children.iter().sum::<i32>() / children.len().max(1) as i32
        } else {
            (WIDTH - span) / 2 + place * span / (2 * breadth)
        };
        nodes[at].at = (x, 18 + level * drop / depth);
    }
    (nodes, span / breadth)
}

/// A finished subtree runs from a first child up to its sibling on the way to `last`.
fn folds(tree: &Tree, last: usize) -> Vec<(usize, usize)> {
    let mut room = MAX_LEAVES;
    let finished: Vec<_> = tree
        .path_to(last)
        .windows(2)
        .rev()
        .map(|pair| (pair[0] + 1, pair[1]))
        .filter(|(root, end)| end - root > 1)
        .collect();
    let is_too_big = |&(root, end): &(usize, usize)| {
        let leaves = (end - root).div_ceil(2);
        let fits = leaves <= room;
        room -= if fits { leaves } else { 0 };
        !fits
    };
    finished.into_iter().filter(is_too_big).collect()
}
