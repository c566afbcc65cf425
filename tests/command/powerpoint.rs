//! The PowerPoint export, read by python-pptx. `scripts/test` installs it and runs these.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use gaclex::unstable::explain::picture::{BoardStyle, Shape};
use gaclex::unstable::output::Figure;
use gaclex::{Instance, propagate};

use crate::run::{EXAMPLE, GACLEX, feed, run, with_steps};

#[derive(serde::Deserialize)]
struct Deck {
    width: i64,
    height: i64,
    /// Their content types.
    parts: Vec<String>,
    slides: Vec<Slide>,
}

#[derive(serde::Deserialize)]
struct Slide {
    title: String,
    /// By the name of the shape.
    words: BTreeMap<String, String>,
    layout: String,
    ids: Vec<u32>,
    /// Left, top, right and bottom.
    edges: Vec<[i64; 4]>,
    /// The text of each of its shapes, which is empty for a box or a line.
    board: Vec<String>,
}

fn python() -> Command {
    Command::new(std::env::var_os("PPTX_PYTHON").unwrap_or("python3".into()))
}

fn printed(arguments: &str) -> Vec<u8> {
    let output = run(GACLEX, arguments, b"");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn read(file: &[u8]) -> Deck {
    let output = feed(python().arg("tests/command/read_pptx.py"), file);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn deck(instance: &str) -> Deck {
    read(&printed(&format!("trace {instance} --format pptx")))
}

#[test]
#[ignore = "needs python-pptx"]
fn each_step_has_a_slide_with_its_sentence_and_the_shapes_of_its_figure() {
    let instance = Instance::new("01_01", "01_00").unwrap();
    let style = BoardStyle::new(instance.value_range(), None);
    let trace = propagate(&instance);
    let text_of = |shape: &Shape| match shape {
        Shape::Text { text, .. } => text.clone(),
        _ => String::new(),
    };
    let slides = deck(EXAMPLE).slides;
    assert_eq!(slides.len(), 8);
    for (step, slide) in slides.iter().enumerate() {
        let figure = Figure::of(&trace, step, style, true);
        assert_eq!(slide.title, figure.caption.unwrap().prose);
        assert_eq!(slide.board, Vec::from_iter(figure.picture.shapes.iter().map(text_of)));
        assert_eq!(slide.words.contains_key("Verdict"), step == 7);
    }
    assert_eq!(slides[7].words["Formula"], "α[2] = 1 ∧ α[3] = 0 ⇒ A[3] < B[3]");
}

#[test]
#[ignore = "needs python-pptx"]
fn the_package_is_widescreen_and_has_the_parts_that_powerpoint_expects() {
    let deck = deck(EXAMPLE);
    assert_eq!(deck.width * 9, deck.height * 16);
    assert_eq!(deck.slides[0].layout, "Board and sentence");
    for part in ["main", "slideMaster", "slideLayout", "theme", "presProps", "viewProps"] {
        let ending = format!(".{part}+xml");
        assert!(deck.parts.iter().any(|found| found.ends_with(&ending)), "{part}");
    }
}

#[test]
#[ignore = "needs python-pptx"]
fn every_shape_is_on_its_slide_and_has_a_number_of_its_own() {
    for instance in [
        "-a 200..900,{-2147483648,5},3..2147483647 -b 0..700,5,1..2 --choose A[1]=700",
        "-a 0..7,0..7 -b 0..7,3 --board tiles",
        "-a 0101010101010101010_1 -b 0101010101010101010_0 --board ladder",
        "-a [] -b [] --strict",
    ] {
        let deck = deck(instance);
        for slide in &deck.slides {
            assert_eq!(BTreeSet::from_iter(&slide.ids).len(), slide.ids.len(), "{instance}");
            for &[left, top, right, bottom] in &slide.edges {
                assert!(0 <= left && left < right && right <= deck.width, "{instance}");
                assert!(0 <= top && top < bottom && bottom <= deck.height, "{instance}");
            }
        }
    }
}

#[test]
#[ignore = "needs python-pptx"]
fn names_and_signs_stay_text() {
    let slides = deck("--where flex::0..2 -a flex,1 -b 0,1 --strict").slides;
    assert!(slides[0].board.contains(&"flex".to_owned()));
    assert!(slides.iter().any(|slide| slide.title.contains("flex (at A[1]) loses")));
    assert_eq!(slides.last().unwrap().words["Verdict"], "Failure: no values make A <lex B.");
}

#[test]
#[ignore = "needs python-pptx"]
fn it_opens_at_its_limit() {
    assert_eq!(read(&printed(&with_steps(200, "pptx"))).slides.len(), 201);
}

#[test]
fn two_runs_give_the_same_bytes() {
    let arguments = format!("trace {EXAMPLE} --format pptx");
    assert!(printed(&arguments) == printed(&arguments));
}

#[test]
#[ignore = "needs Python, for a terminal"]
fn a_terminal_is_refused() {
    let mut command = python();
    command.args(["-c", "import pty, sys; pty.spawn(sys.argv[1:])", GACLEX]);
    command.args(["trace", "-a", "0", "-b", "1", "--format", "pptx"]);
    let shown = feed(&mut command, b"").stdout;
    assert!(String::from_utf8(shown).unwrap().contains("add > steps.pptx"));
}
