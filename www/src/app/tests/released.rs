//! What the first release showed for its links and exercise seeds. Fixtures are never rewritten.

use gaclex::Variable;

use crate::compare::Lane;
use crate::propagate;
use crate::screen::View;
use crate::testing::{array, opened};

/// What a link promises, in words that owe nothing to the page's own.
fn described(link: &str) -> String {
    let page = opened(link);
    assert_eq!(page.notices(), [""; 0], "{link}");
    let screen = page.screen();
    let mut parts = Vec::new();
    parts.extend(page.layout.is_presenting.then(|| "presented".to_owned()));
    parts.extend(page.layout.is_embedded.then(|| "embedded".to_owned()));
    if page.is_in_lecture {
        parts.push(format!("slide {}", page.lecture.slide_id()));
        // A slide's own board may be improved. One that the link spells out may not.
        if !link.contains("&a=") && !link.contains("&model=") {
            return parts.join("; ");
        }
    }
    match screen.view() {
        View::Propagate => {
            parts.push(screen.propagate().mode.name().to_owned());
            parts.push(page.domains());
            parts.extend(propagate::tests::asked(&screen.propagate()));
        }
        View::Compare => parts.extend(screen.compare().lanes.iter().map(lane)),
        View::Search => parts.push(format!("matrix {}", page.domains())),
    }
    parts.join("; ")
}

fn lane(lane: &Lane) -> String {
    let moment = lane.of.run.replay.history().at(lane.cursor.step);
    let [a, b] = [Variable::A, Variable::B].map(|name| array(moment, name));
    format!("{}: {a} | {b}", lane.of.method.name())
}

fn check(fixture: &str, count: usize) {
    let cases: Vec<_> = fixture.lines().map(|line| line.split_once(" -> ").unwrap()).collect();
    assert_eq!(cases.len(), count);
    for (link, expected) in cases {
        assert_eq!(described(link), expected, "{link}");
    }
}

#[test]
fn every_link_shows_what_it_showed() {
    check(include_str!("../../../../tests/fixtures/release-1.0/links.txt"), 110);
}

#[test]
fn every_seed_gives_the_exercise_that_it_gave() {
    check(include_str!("../../../../tests/fixtures/release-1.0/exercises.txt"), 300);
}
