#![allow(clippy::unwrap_used)]

mod generate;
mod marp;
mod reading;
mod writing;

use super::{Deck, Node, Slide};

fn sources(deck: &Deck) -> Vec<&str> {
    deck.slides.iter().map(|slide| &*slide.source).collect()
}

/// Every node of its title and its blocks, each before those inside it.
fn all_nodes(slide: &Slide) -> Vec<&Node> {
    fn with_descendants(node: &Node) -> Vec<&Node> {
        [node].into_iter().chain(node.children().iter().flat_map(with_descendants)).collect()
    }
    slide.heading.iter().chain(&slide.blocks).flat_map(with_descendants).collect()
}
