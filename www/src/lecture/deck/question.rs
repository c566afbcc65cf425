//! A slide's question: a quotation with a task list in it.

use super::{Kind, Node, Phrase};

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub ask: Phrase,
    pub choices: Vec<Phrase>,
    /// For each choice, what is nested under it: why it is wrong.
    pub reasons: Vec<Option<Phrase>>,
    /// The place of the right choice.
    pub answer: usize,
    pub because: Phrase,
}

impl Question {
    /// `None` if the block is not meant as one.
    pub fn read(block: &Node) -> Option<Result<Self, &'static str>> {
        let parts = block.is(&Kind::Quote).then(|| block.children())?;
        let is_task_list = |part: &Node| part.children().iter().any(|item| tick(item).is_some());
        let list = parts.iter().position(is_task_list)?;
        let items = parts[list].children();
        let right: Vec<_> = (0..items.len()).filter(|&it| tick(&items[it]) == Some(true)).collect();
        let [answer] = right[..] else {
            return Some(Err("Its question needs exactly one right choice, marked [x]."));
        };
        let choice = |item: &Node| Phrase::of(item.children().iter().filter(|it| !is_list(it)));
        Some(Ok(Self {
            ask: Phrase::of(&parts[..list]),
            choices: items.iter().map(choice).collect(),
            reasons: items.iter().map(reason).collect(),
            answer,
            because: Phrase::of(&parts[list + 1..]),
        }))
    }
}

/// In a loose list, the box is inside the item's paragraph.
fn tick(item: &Node) -> Option<bool> {
    let grandchildren = item.children().iter().flat_map(Node::children);
    item.children().iter().chain(grandchildren).find_map(|node| match node {
        Node::Tick(is_ticked) => Some(*is_ticked),
        _ => None,
    })
}

fn is_list(node: &Node) -> bool {
    matches!(node.kind(), Some(Kind::List { .. }))
}

fn reason(choice: &Node) -> Option<Phrase> {
    let lines = choice.children().iter().filter(|it| is_list(it)).flat_map(Node::children);
    let sentence = |line: &Node| Node::Element(Kind::Paragraph, Phrase::of(line.children()).nodes);
    let sentences: Vec<_> = lines.map(sentence).collect();
    (!sentences.is_empty()).then(|| Phrase::of(&sentences))
}
