//! The implication graph under one step, in layers, with that step at the bottom.

use gaclex::Trace;
use gaclex::unstable::explain::{Reason, Reasons, Replay};
use yew::prelude::*;

use crate::derived::Shared;
use crate::widgets::{Diagram, label, path};

const MAX_LAYERS: usize = 6;
const LAYER_HEIGHT: usize = 42;
const NODE_HEIGHT: usize = 24;
const LETTER_WIDTH: usize = 6;
/// Between two nodes, and again inside each.
const GAP: usize = 6;

struct Node {
    reason: Reason,
    text: String,
    /// Counted from the bottom.
    layer: usize,
    /// The nodes that rest on this one.
    consequences: Vec<usize>,
}

impl Node {
    fn new(trace: &Trace, reason: Reason, layer: usize) -> Self {
        let text = match reason {
            Reason::Given(ref fact) => fact.clone(),
            Reason::Step(step) => {
                let number = trace.badge(step).map_or("", |badge| badge.label);
                format!("{number} {}", Reasons::conclusion(trace, step))
            }
        };
        Self { reason, text, layer, consequences: Vec::new() }
    }

    /// With the gap beside it.
    fn width(&self) -> usize {
        LETTER_WIDTH * self.text.chars().count() + 2 * GAP
    }
}

struct ImplicationGraph {
    nodes: Vec<Node>,
    is_cut_short: bool,
}

impl ImplicationGraph {
    /// Later steps come first, so a node's layer is settled before its own reasons get theirs.
    fn under(trace: &Trace, last: usize) -> Self {
        let mut graph =
            Self { nodes: vec![Node::new(trace, Reason::Step(last), 0)], is_cut_short: false };
        for &step in Reasons::under(trace, last).steps.iter().rev() {
            let Some(consequence) = graph.find(&Reason::Step(step)) else { continue };
            for reason in Reasons::direct(trace, step) {
                graph.add(trace, reason, consequence);
            }
        }
        graph
    }

    fn find(&self, reason: &Reason) -> Option<usize> {
        self.nodes.iter().position(|node| node.reason == *reason)
    }

    fn add(&mut self, trace: &Trace, reason: Reason, consequence: usize) {
        let layer = self.nodes[consequence].layer + 1;
        if layer == MAX_LAYERS {
            self.is_cut_short = true;
            return;
        }
        let number = self.find(&reason).unwrap_or(self.nodes.len());
        if number == self.nodes.len() {
            self.nodes.push(Node::new(trace, reason, layer));
        }
        let node = &mut self.nodes[number];
        node.layer = node.layer.max(layer);
        node.consequences.push(consequence);
    }

    /// From the bottom. In this order, the arrows of separate chains do not cross.
    fn layers(&self) -> Vec<Vec<usize>> {
        let count = self.nodes.iter().map(|node| node.layer + 1).max().unwrap_or(1);
        let mut layers = vec![Vec::new(); count];
        let mut waiting = vec![0];
        while let Some(number) = waiting.pop() {
            layers[self.nodes[number].layer].push(number);
            let is_reason =
                |&other: &usize| self.nodes[other].consequences.first() == Some(&number);
            waiting.extend((0..self.nodes.len()).rev().filter(is_reason));
        }
        layers
    }

    fn width_of(&self, layer: &[usize]) -> usize {
        layer.iter().map(|&number| self.nodes[number].width()).sum()
    }

    /// One for each node, with every layer centred in `width`.
    fn centres(&self, layers: &[Vec<usize>], width: usize) -> Vec<(usize, usize)> {
        let mut centres = vec![(0, 0); self.nodes.len()];
        for (row, layer) in layers.iter().rev().enumerate() {
            let mut left = (width - self.width_of(layer)) / 2;
            for &number in layer {
                let node_width = self.nodes[number].width();
                centres[number] = (left + node_width / 2, row * LAYER_HEIGHT + 2 + NODE_HEIGHT / 2);
                left += node_width;
            }
        }
        centres
    }

    fn key(&self) -> String {
        let mut key = String::new();
        if self.is_cut_short {
            key += "Only the nearest causes are drawn. ";
        }
        if self.nodes.iter().any(|node| matches!(node.reason, Reason::Given(_))) {
            key += "Dashed facts held from the start.";
        }
        key
    }
}

#[derive(PartialEq, Properties)]
pub struct GraphProps {
    pub trace: Shared<Trace>,
    pub step: usize,
}

#[component]
pub fn Graph(GraphProps { trace, step }: &GraphProps) -> Html {
    let graph = ImplicationGraph::under(trace, *step);
    let layers = graph.layers();
    let width = layers.iter().map(|layer| graph.width_of(layer)).max().unwrap_or(1);
    let height = (layers.len() - 1) * LAYER_HEIGHT + NODE_HEIGHT + 4;
    let centres = graph.centres(&layers, width);
    let placed = || graph.nodes.iter().zip(centres.iter().copied());
    let arrows = |(node, from): (&Node, _)| -> Html {
        node.consequences.iter().map(|&other| arrow(from, centres[other])).collect()
    };
    html! {
        <div class="graph">
            <p class="muted small">{ graph.key() }</p>
            <Diagram
                name="Implication graph. The list that follows says the same."
                {width}
                {height}
            >
                { for placed().map(arrows) }
                { for placed().map(|(node, centre)| boxed(node, centre, trace)) }
            </Diagram>
        </div>
    }
}

fn arrow((x, y): (usize, usize), (to_x, to_y): (usize, usize)) -> Html {
    // Arrows into one node land apart, each on its own side.
    let landing = (x + 6 * to_x) / 7;
    let top = y + NODE_HEIGHT / 2;
    let bottom = (to_y - NODE_HEIGHT / 2).max(y + NODE_HEIGHT);
    let bend = top + 10;
    path("edge", format!("M{x} {top}C{x} {bend} {landing} {top} {landing} {bottom}m-3 -5 3 5 3-5"))
}

fn boxed(node: &Node, (x, y): (usize, usize), trace: &Trace) -> Html {
    let badge = match node.reason {
        Reason::Step(step) => trace.badge(step),
        Reason::Given(_) => None,
    };
    let class = badge.map_or("given".to_owned(), |badge| format!("derived c{}", badge.colour));
    let width = node.width() - GAP;
    let left = x - width / 2;
    let top = y - NODE_HEIGHT / 2;
    html! {
        <>
            { path(class, format!("M{left} {top}h{width}v{NODE_HEIGHT}h-{width}z")) }
            { label("maths", (x, y), &node.text) }
        </>
    }
}
