//! What the first release showed for its links and exercise seeds. The fixtures are never rewritten.

use gaclex::Variable;
use gaclex::unstable::words::joined;

use super::{array, opened, shown};
use crate::state::{Lane, Subject, View};

/// What a link promises, in words that owe nothing to the page's own.
fn described(link: &str) -> String {
    let state = opened(link);
    assert_eq!(state.notices, [""; 0], "{link}");
    let desk = state.desk();
    let mut parts = Vec::new();
    parts.extend(state.is_presenting.then(|| "presented".to_owned()));
    parts.extend(state.is_embedded.then(|| "embedded".to_owned()));
    if state.in_lecture {
        parts.push(format!("slide {}", state.lecture.slide().id.as_deref().unwrap()));
        // A slide's own board may be improved. One that the link spells out may not.
        if !link.contains("&a=") && !link.contains("&model=") {
            return parts.join("; ");
        }
    }
    match desk.view {
        View::Propagate => {
            parts.extend([desk.workspace.study.mode.name().to_owned(), shown(&state)]);
            if let Some(Subject::Value(variable, value)) = desk.workspace.study.subject {
                parts.push(format!("asks {variable} = {value}"));
            }
        }
        View::Compare => parts.extend(desk.comparison.lanes.iter().map(lane)),
        View::Search => parts.push(format!("matrix {}", shown(&state))),
    }
    parts.join("; ")
}

fn lane(lane: &Lane) -> String {
    let moment = lane.run.replay.history().at(lane.cursor.step);
    let vectors = [Variable::A, Variable::B].map(|name| array(moment, name));
    format!("{}: {}", lane.method.name(), joined(vectors, " | "))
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
    check(include_str!("../../../tests/fixtures/release-1.0/links.txt"), 110);
}

#[test]
fn every_seed_gives_the_exercise_that_it_gave() {
    check(include_str!("../../../tests/fixtures/release-1.0/exercises.txt"), 300);
}
