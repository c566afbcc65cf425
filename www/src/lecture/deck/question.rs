//! A slide's question: a quotation with a task list in it.

use gaclex::unstable::words::joined;

use super::{Kind, Node};

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub ask: String,
    pub choices: Vec<String>,
    /// The place of the right choice.
    pub answer: usize,
    pub because: String,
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
        Some(Ok(Self {
            ask: words(&parts[..list]),
            choices: items.iter().map(Node::text).collect(),
            answer,
            because: words(&parts[list + 1..]),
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

fn words(parts: &[Node]) -> String {
    joined(parts.iter().map(Node::text), " ")
}
