//! The board's geometry, read as someone would read the board.

use gaclex::unstable::explain::picture::{
    BoardStyle, Drawn, Form, Offers, Paint, Picture, Rect, Shape,
};
use gaclex::unstable::explain::{Badge, Fate};
use gaclex::unstable::model::Encoding;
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

#[test]
fn a_value_is_struck_only_at_its_step_and_then_leaves_its_constraint() {
    let instance = Instance::new("01_01", "01_00").unwrap();
    let trace = propagate(&instance);
    let style = BoardStyle::new(instance.value_range(), None);
    let alphas = |step, asked_step| {
        let picture = Picture::of(&trace, step, BoardStyle { asked_step, ..style }, 12);
        let words = |drawn| written(drawn).into_iter().map(|(text, _)| text).collect::<String>();
        picture.variables[10..].iter().map(words).collect::<Vec<_>>()
    };
    assert_eq!(alphas(2, None), ["(1)1", "01", "01", "01", "01", "01"]);
    assert_eq!(alphas(7, None), ["(1)1", "(4)1", "(4)1", "0(4)", "0(4)", "0(3)"]);
    assert_eq!(alphas(7, Some(4))[5], "01");
}

#[test]
fn the_constraints_of_an_encoding_differ_in_colour_and_a_rival_s_from_the_paper_s() {
    for encoding in Encoding::built_in() {
        let colour = |number| Badge::numbered(number, encoding).colour;
        for number in 1..=8 {
            assert!((1..number).all(|other| colour(other) != colour(number)));
            let papers = Badge::numbered(number, &Encoding::alpha()).colour;
            assert_eq!(colour(number) == papers, encoding.is_alpha());
        }
    }
}

fn overlap(one: Rect, other: Rect) -> bool {
    let across = one.x < other.right() && other.x < one.right();
    across && one.y < other.bottom() && other.y < one.bottom()
}

fn boxes(drawn: &Drawn) -> Vec<Rect> {
    let rect = |shape: &Shape| match shape {
        Shape::Box { rect, .. } => Some(*rect),
        _ => None,
    };
    drawn.shapes().filter_map(rect).collect()
}

/// Neither what is drawn for two variables, nor any two things that can be tapped.
fn check_nothing_overlaps(picture: &Picture, offers: Option<Offers>) {
    for (number, drawn) in picture.variables.iter().enumerate() {
        for other in picture.variables[..number].iter().flat_map(boxes) {
            assert!(!boxes(drawn).into_iter().any(|rect| overlap(rect, other)), "{drawn:?}");
        }
    }
    let spots = picture.variables.iter().flat_map(|drawn| &drawn.spots);
    let mut areas: Vec<_> = spots.map(|spot| spot.area).collect();
    if let Some(Offers { at_a_pair, at_an_end }) = offers {
        let positions = &picture.plan.positions;
        for position in positions.start - 1..=positions.end {
            let count = if positions.contains(&position) { at_a_pair } else { at_an_end };
            areas.extend(picture.plan.offers(position, count));
        }
    }
    for (number, &area) in areas.iter().enumerate() {
        assert!(!areas[..number].iter().any(|&other| overlap(area, other)), "{area:?}");
    }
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
        check_nothing_overlaps(&picture, None);
        let offers = Some(Offers { at_a_pair: 1 + step % 9, at_an_end: step % 3 });
        let on_a_phone = BoardStyle { is_narrow: true, offers, ..style };
        check_nothing_overlaps(&Picture::of(&trace, step, on_a_phone, 5), offers);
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
