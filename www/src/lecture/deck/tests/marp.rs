//! Our reading against Marp Core's own, on generated decks.

use std::io::Write;
use std::process::{Command, Stdio};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use pulldown_cmark::Alignment;
use serde_json::{Value, json};

use super::generate::{any_body, closed_body, deck_of};
use super::{Deck, Node, all_nodes};
use crate::lecture::deck::Kind;
use crate::testing::seeded;

/// Each deck with an outline of each slide, but for the few in which Marp loses a line.
fn by_marp(decks: &[String]) -> Vec<(&String, Vec<Value>)> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/browser/marp-outline.js");
    let mut node = Command::new("node");
    let mut node = node.arg(script).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    node.stdin.take().unwrap().write_all(json!(decks).to_string().as_bytes()).unwrap();
    let output = node.wait_with_output().unwrap().stdout;
    let outlines: Vec<Option<Vec<Value>>> = serde_json::from_slice(&output).unwrap();
    let judged = decks.iter().zip(outlines).filter_map(|(deck, slides)| Some((deck, slides?)));
    let judged = Vec::from_iter(judged);
    assert!(judged.len() * 100 >= decks.len() * 97);
    judged
}

fn generated(decks: impl Strategy<Value = String>) -> Vec<String> {
    let mut runner = TestRunner::new(seeded(400));
    (0..runner.config().cases).map(|_| decks.new_tree(&mut runner).unwrap().current()).collect()
}

/// Our title has a place of its own, so the order of things is not compared.
fn sorted(items: impl Iterator<Item = String>) -> Vec<String> {
    let mut items = Vec::from_iter(items);
    items.sort();
    items
}

fn letters<'a>(nodes: impl IntoIterator<Item = &'a Node>) -> String {
    let texts = nodes.into_iter().filter(|node| matches!(node, Node::Text(_))).map(Node::text);
    let text: String = texts.collect();
    sorted(text.chars().filter(|it| !it.is_whitespace()).map(String::from)).concat()
}

fn feature(node: &Node) -> Option<String> {
    Some(match node {
        Node::Formula(formula) => {
            let tex: String = formula.tex.split_whitespace().collect();
            format!("{} {tex}", if formula.is_displayed { "displayed" } else { "inline" })
        }
        Node::Element(Kind::Link(address), _) => format!("link {address}"),
        Node::Element(Kind::List { start: Some(start) }, _) => format!("from {start}"),
        Node::Element(Kind::Styled("s"), _) => "struck".to_owned(),
        Node::Element(Kind::Cell { is_header, alignment, .. }, _) => {
            let side = if *alignment == Alignment::None { "" } else { &format!("{alignment:?}") };
            format!("{} {}", if *is_header { "th" } else { "td" }, side.to_lowercase())
        }
        _ => return None,
    })
}

fn outline(deck: &Deck, place: usize) -> Value {
    let slide = &deck.slides[place];
    let nodes = all_nodes(slide);
    let images = slide.images.iter().map(|image| {
        let split = image.background.as_ref().and_then(|it| it.split.as_ref());
        json!([
            image.address.name(),
            image.width,
            image.height,
            image.background.is_some(),
            split.map(|(side, share)| format!("{side:?} {share}").to_lowercase())
        ])
    });
    json!({
        "letters": letters(nodes.iter().copied()),
        "features": sorted(nodes.iter().copied().filter_map(feature)),
        "images": Vec::from_iter(images),
        "points": slide.points,
        "notes": slide.notes,
        "directives": (["class", "header", "footer"].map(|name| deck.directive(place, name))),
    })
}

#[test]
#[ignore = "needs Marp Core, from npm"]
fn every_slide_holds_what_marp_core_finds_in_it() {
    let decks = generated(deck_of(closed_body()));
    for (text, theirs) in by_marp(&decks) {
        let deck = Deck::read(text).unwrap();
        assert_eq!(deck.slides.len(), theirs.len(), "{text:?}");
        for (place, theirs) in theirs.iter().enumerate() {
            assert_eq!(&outline(&deck, place), theirs, "{:?}", deck.slides[place].source);
        }
    }
}

#[test]
#[ignore = "needs Marp Core, from npm"]
fn blocks_that_are_never_closed_and_decks_that_we_write_split_as_in_marp_core() {
    let mut decks = generated(deck_of(any_body()));
    let version_one = generated(any_body().prop_map(|it| format!("---\ngaclex: 1\n---\n{it}x")));
    let written = decks.iter().chain(&version_one).map(|it| Deck::read(it).unwrap().text());
    decks.extend(Vec::from_iter(written));
    for (text, theirs) in by_marp(&decks) {
        assert_eq!(Deck::read(text).unwrap().slides.len(), theirs.len(), "{text:?}");
    }
}
