//! Builds nodes from openings and closings. Markdown's always match, and HTML's need not.

use super::{Kind, Node};

/// Deeper than this, markup is dropped and its text kept.
const MAX_DEPTH: usize = 16;

#[derive(PartialEq)]
pub enum Opener {
    Markdown,
    /// A tag of this name.
    Html(String),
    /// Text that stood in no block, and was given a paragraph.
    LooseText,
}

struct Open {
    kind: Kind,
    opener: Opener,
    children: Vec<Node>,
}

#[derive(Default)]
pub struct Tree {
    blocks: Vec<Node>,
    /// From the outermost.
    open: Vec<Open>,
    /// How many of Markdown's elements are open beyond the greatest depth.
    too_deep: usize,
}

impl Tree {
    pub fn open(&mut self, kind: Kind, opener: Opener) {
        // HTML lets `<li>`, `<td>` and `<p>` end at the next.
        if opener != Opener::Markdown && self.is_in(&opener) && !kind.is_inline() {
            self.close_innermost();
        }
        if self.open.len() >= MAX_DEPTH || self.too_deep > 0 {
            self.too_deep += usize::from(opener == Opener::Markdown);
            return;
        }
        self.make_room(kind.is_inline());
        self.open.push(Open { kind, opener, children: Vec::new() });
    }

    /// Closes what HTML left open inside it too. A tag cannot close one of Markdown's elements.
    pub fn close(&mut self, opener: &Opener) {
        if self.too_deep > 0 {
            self.too_deep -= usize::from(*opener == Opener::Markdown);
            return;
        }
        let stops = |open: &Open| open.opener == *opener || open.opener == Opener::Markdown;
        let depth = self.open.iter().rposition(stops);
        if let Some(depth) = depth.filter(|&depth| self.open[depth].opener == *opener) {
            self.close_to(depth);
        }
    }

    pub fn add(&mut self, node: Node) {
        let holds_text =
            |open: &Open| !matches!(open.kind, Kind::List { .. } | Kind::Table | Kind::Row);
        if node.is_blank() && !self.open.last().is_some_and(holds_text) {
            return;
        }
        self.make_room(match &node {
            Node::Element(kind, _) => kind.is_inline(),
            Node::Formula(formula) => !formula.is_displayed,
            _ => true,
        });
        self.push(node);
    }

    pub fn end_loose_text(&mut self) {
        let is_loose = self.open.first().is_some_and(|open| open.opener == Opener::LooseText);
        if is_loose && self.open.iter().all(|open| open.opener != Opener::Markdown) {
            self.close_to(0);
        }
    }

    pub fn is_in_code(&self) -> bool {
        self.open.iter().any(|open| open.kind == Kind::Block)
    }

    pub fn finish(mut self) -> Vec<Node> {
        self.close_to(0);
        self.blocks
    }

    fn is_in(&self, opener: &Opener) -> bool {
        self.open.last().is_some_and(|open| open.opener == *opener)
    }

    fn make_room(&mut self, is_inline: bool) {
        if !is_inline {
            self.end_loose_text();
        } else if self.open.is_empty() {
            let opener = Opener::LooseText;
            self.open.push(Open { kind: Kind::Paragraph, opener, children: Vec::new() });
        }
    }

    fn close_to(&mut self, depth: usize) {
        while self.open.len() > depth {
            self.close_innermost();
        }
    }

    fn close_innermost(&mut self) {
        let Some(Open { kind, mut children, .. }) = self.open.pop() else { return };
        if matches!(kind, Kind::Paragraph | Kind::Heading(_)) {
            trim(&mut children);
        }
        if kind != Kind::Paragraph || !children.is_empty() {
            self.push(Node::Element(kind, children));
        }
    }

    fn push(&mut self, node: Node) {
        let siblings = self.open.last_mut().map_or(&mut self.blocks, |open| &mut open.children);
        match (siblings.last_mut(), node) {
            (Some(Node::Text(text)), Node::Text(more)) => text.push_str(&more),
            (_, node) => siblings.push(node),
        }
    }
}

/// A comment or a background leaves the space that stood beside it.
fn trim(nodes: &mut Vec<Node>) {
    if let Some(Node::Text(text)) = nodes.first_mut() {
        *text = text.trim_ascii_start().to_owned();
    }
    if let Some(Node::Text(text)) = nodes.last_mut() {
        text.truncate(text.trim_ascii_end().len());
    }
    nodes.retain(|node| !matches!(node, Node::Text(text) if text.is_empty()));
}
