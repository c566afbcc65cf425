//! The implication graph under one step, in layers, with that step at the bottom.

use gaclex::Trace;
use gaclex::unstable::explain::{Reason, Reasons, Replay};
use yew::prelude::*;

use crate::state::Shared;
use crate::view::widgets::{block, label, paragraph, path, picture};

const MAX_LAYERS: usize = 6;
const LAYER_HEIGHT: usize = 42;
const NODE_HEIGHT: usize = 24;

struct Node {
    reason: Reason,
    text: String,
    layer: usize,
    /// The nodes that rest on this one.
    consequences: Vec<usize>,
}

#[derive(PartialEq, Properties)]
pub struct GraphProps {
    pub trace: Shared<Trace>,
    pub last: usize,
}

#[component]
pub fn Graph(props: &GraphProps) -> Html {
    let GraphProps { trace, last } = props;
    let (nodes, is_cut_short) = nodes(trace, *last);
    let order = depth_first(&nodes);
    let layers = nodes.iter().map(|node| node.layer + 1).max().unwrap_or(1);
    let peers = |layer| {
        order.iter().copied().filter(|&other| nodes[other].layer == layer).collect::<Vec<_>>()
    };
    let slot = |number: usize| 6 * nodes[number].text.chars().count() + 12;
    let breadth = |peers: &[usize]| peers.iter().copied().map(slot).sum::<usize>();
    let width = (0..layers).map(|layer| breadth(&peers(layer))).max().unwrap_or(1);
    let centre = |number: usize| {
        let peers = peers(nodes[number].layer);
        let rank = peers.iter().take_while(|&&other| other != number).count();
        (
            (width - breadth(&peers)) / 2 + breadth(&peers[..rank]) + slot(number) / 2,
            (layers - 1 - nodes[number].layer) * LAYER_HEIGHT + 2 + NODE_HEIGHT / 2,
        )
    };
    let mut shapes = Vec::new();
    for (number, node) in nodes.iter().enumerate() {
        let (x, y) = centre(number);
        for (to_x, to_y) in node.consequences.iter().map(|&other| centre(other)) {
            // Arrows into one node land apart, each on its own side.
            let to_x = (x + 6 * to_x) / 7;
            let (from, to) = (y + NODE_HEIGHT / 2, (to_y - NODE_HEIGHT / 2).max(y + NODE_HEIGHT));
            shapes.insert(
                0,
                path(
                    "edge",
                    format!(
                        "M{x} {from}C{x} {} {to_x} {from} {to_x} {to}m-3 -5 3 5 3-5",
                        from + 10
                    ),
                ),
            );
        }
        let badge = match node.reason {
            Reason::Step(step) => trace.badge(step),
            Reason::Given(_) => None,
        };
        let class = badge.map_or("given".to_owned(), |badge| format!("derived c{}", badge.colour));
        shapes.push(path(
            class,
            format!(
                "M{} {}h{}v{NODE_HEIGHT}h-{2}z",
                x + 3 - slot(number) / 2,
                y - NODE_HEIGHT / 2,
                slot(number) - 6
            ),
        ));
        shapes.push(label("maths", (x, y), &node.text));
    }
    let has_given = nodes.iter().any(|node| matches!(node.reason, Reason::Given(_)));
    let key = [
        (is_cut_short, "Only the nearest causes are drawn. "),
        (has_given, "Dashed facts held from the start."),
    ]
    .map(|(applies, words)| if applies { words } else { "" })
    .concat();
    let size = (width, (layers - 1) * LAYER_HEIGHT + NODE_HEIGHT + 4);
    block(
        "graph",
        [
            paragraph("muted small", &key),
            picture(
                "",
                "Implication graph. The list that follows says the same.",
                size,
                Html::from_iter(shapes),
            ),
        ],
    )
}

/// In this order, the arrows of separate chains do not cross.
fn depth_first(nodes: &[Node]) -> Vec<usize> {
    let (mut order, mut waiting) = (Vec::new(), vec![0]);
    while let Some(number) = waiting.pop() {
        order.push(number);
        let is_under = |&other: &usize| nodes[other].consequences.first() == Some(&number);
        waiting.extend((0..nodes.len()).rev().filter(is_under));
    }
    order
}

/// Later steps are expanded first, so a node's layer is settled before its own reasons get theirs.
fn nodes(trace: &Trace, last: usize) -> (Vec<Node>, bool) {
    let node = |reason: Reason, layer| {
        let text = match &reason {
            Reason::Given(fact) => fact.clone(),
            &Reason::Step(step) => format!(
                "({}) {}",
                trace.badge(step).map_or("", |badge| badge.label),
                Reasons::conclusion(trace, step)
            ),
        };
        Node { reason, text, layer, consequences: Vec::new() }
    };
    let (mut nodes, mut is_cut_short) = (vec![node(Reason::Step(last), 0)], false);
    for &step in Reasons::under(trace, last).steps.iter().rev() {
        let Some(number) = nodes.iter().position(|node| node.reason == Reason::Step(step)) else {
            continue;
        };
        let layer = nodes[number].layer + 1;
        for reason in Reasons::direct(trace, step) {
            if layer == MAX_LAYERS {
                is_cut_short = true;
                continue;
            }
            let known = nodes.iter().position(|node| node.reason == reason).unwrap_or_else(|| {
                nodes.push(node(reason, layer));
                nodes.len() - 1
            });
            nodes[known].layer = nodes[known].layer.max(layer);
            nodes[known].consequences.push(number);
        }
    }
    (nodes, is_cut_short)
}
