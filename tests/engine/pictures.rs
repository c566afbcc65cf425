//! The board's geometry, read as someone would read the board.

use gaclex::unstable::explain::Fate;
use gaclex::unstable::explain::picture::{BoardStyle, Drawn, Form, Paint, Picture, Shape};
use gaclex::unstable::output::{Figure, svg};
use gaclex::{Instance, propagate};
use proptest::prelude::*;

use crate::generate::{seeded, varied_case};
use crate::judge::values;

fn picture(a: &str, b: &str) -> Picture {
    let instance = Instance::new(a, b).unwrap();
    Picture::of(&propagate(&instance), 0, BoardStyle::new(instance.value_range(), None), 12)
}

fn is_solid(drawn: &Drawn) -> bool {
    let is_filled = |shape: &Shape| match shape {
        Shape::Box { fill: Some(Paint::Ink | Paint::Strong(_)), rect, .. } => rect.height > 20,
        _ => false,
    };
    drawn.shapes().any(is_filled)
}

fn written(drawn: &Drawn) -> Vec<(String, i32)> {
    let words = |shape: &Shape| match shape {
        Shape::Text { text, at: (_, y), .. } => Some((text.clone(), *y)),
        _ => None,
    };
    drawn.shapes().filter_map(words).collect()
}

#[test]
fn a_row_of_tiles_reads_as_its_vector() {
    let read = |drawn: &Drawn| written(drawn).into_iter().map(|(text, _)| text).collect::<String>();
    let row: Vec<_> = picture("01_01", "01_00").variables[..5].iter().map(read).collect();
    assert_eq!(row, ["0", "1", "01", "0", "1"]);
}

#[test]
fn on_a_ladder_and_on_bars_the_greater_value_stands_higher() {
    for (a, b) in [("{0,2,5}", "1..4"), ("200..900", "0..700"), ("{-9,999998}", "999999..1000000")]
    {
        let picture = picture(a, b);
        let heights = picture.variables[..2].iter().flat_map(written);
        let mut heights: Vec<(i32, i32)> =
            heights.filter_map(|(text, y)| Some((text.parse().ok()?, -y))).collect();
        heights.sort_unstable();
        assert!(heights.len() >= 4, "{a} {b}");
        assert!(
            heights.windows(2).all(|pair| pair[0].0 == pair[1].0 || pair[0].1 < pair[1].1),
            "{heights:?}"
        );
    }
}

#[test]
fn a_figure_can_go_without_its_caption() {
    let instance = Instance::new("0", "_").unwrap().with_strict(true);
    let style = BoardStyle::new(instance.value_range(), None);
    let figure = |has_caption| svg(&[Figure::of(&propagate(&instance), 0, style, has_caption)]);
    assert!(
        figure(true).contains("dictionary order") && !figure(false).contains("dictionary order")
    );
}

fn check_drawn_as_traced(instance: &Instance, form: Form) {
    let trace = propagate(instance);
    let style = BoardStyle::new(instance.value_range(), Some(form));
    for step in 0..=trace.last_step() {
        let picture = Picture::of(&trace, step, style, 12);
        assert_eq!(picture.variables.len(), 3 * instance.length() + 1);
        for drawn in &picture.variables {
            let start = values(&trace.at(0).domain(drawn.cell.variable));
            let now = values(&trace.at(step).domain(drawn.cell.variable));
            assert_eq!(is_solid(drawn), now.len() == 1);
            for spot in &drawn.spots {
                let is_present = matches!(spot.fate, Fate::Present | Fate::Unsupported);
                assert_eq!(is_present, now.contains(&spot.value));
                assert_eq!(spot.fate == Fate::Absent, !start.contains(&spot.value));
                assert!(spot.area.x >= 0 && spot.area.right() <= picture.plan.width);
                assert!(spot.area.bottom() <= picture.plan.height);
            }
        }
        let figure = svg(&[Figure::of(&trace, step, style, true)]);
        assert!(!figure.contains("<lex") && !figure.contains("< B") && !figure.contains("><<"));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn solid_is_fixed_and_each_value_is_drawn_as_the_trace_has_it(
        (_, instance) in varied_case(),
        form in prop::sample::select(&Form::ALL[..2]),
    ) {
        check_drawn_as_traced(&instance, form);
    }
}
