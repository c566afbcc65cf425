//! Our lecture: its claims, the clicker, and a board that has been changed.

use gaclex::Variable;
use gaclex::unstable::model::Options;
use toml::Table;

use crate::app::{self, Page};
use crate::board::Edit;
use crate::lecture::deck::Node;
use crate::lecture::{Action, Lecture};
use crate::propagate::{self, Mode};
use crate::search;
use crate::steps::{Direction, Move};
use crate::testing::{opened, tables, untrue};

const CHANGED: &str = "The board has been changed.";

fn send(page: &mut Page, action: Action) {
    page.apply(action.into());
}

#[test]
fn every_point_and_every_answer_of_the_lecture_is_measured_and_true() {
    let checks: Table = include_str!("../../../content/lecture-checks.toml").parse().unwrap();
    let mut faults = Vec::new();
    for slide in &Lecture::default().deck().slides {
        let id = slide.id.as_deref().unwrap();
        let quoted = |key| tables(&checks[id]).filter_map(move |check| check.get(key)?.as_str());
        let points: Vec<_> = slide.blocks.iter().flat_map(Node::children).map(Node::text).collect();
        for point in points.iter().filter(|it| !quoted("says").any(|words| it.contains(words))) {
            faults.push(format!("nothing checks “{point}”"));
        }
        for words in quoted("says").filter(|it| !points.iter().any(|point| point.contains(it))) {
            faults.push(format!("{id} does not say “{words}”"));
        }
        let answer = slide.question.as_ref().map(|question| &*question.choices[question.answer]);
        assert_eq!(quoted("answer").next(), answer, "{id}");
        let link = &slide.board.as_ref().unwrap().link;
        faults.extend(tables(&checks[id]).flat_map(|check| untrue(link, check)));
    }
    faults.extend(Lecture::default().deck().problems());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn going_back_undoes_exactly_one_click_and_no_click_changes_a_board() {
    let mut page = opened("view=lecture&present=1");
    let mut seen = vec![page.markup()];
    while page.lecture().next_click(Direction::Forward, page.layout()).is_some() {
        page.apply(app::Action::Click(Direction::Forward));
        assert!(!page.lecture().shown().is_changed, "{}", page.link());
        seen.push(page.markup());
    }
    // The second was opened at the end, and has no visits to remember.
    for mut page in [page.clone(), opened(&page.link())] {
        while page.lecture().next_click(Direction::Forward, page.layout()).is_some() {
            page.apply(app::Action::Click(Direction::Forward));
        }
        for expected in seen.iter().rev() {
            assert!(page.markup() == *expected, "{}", page.link());
            page.apply(app::Action::Click(Direction::Back));
        }
    }
}

#[test]
fn going_back_finds_a_slide_that_was_left_halfway() {
    let mut page = opened("view=lecture&slide=example&step=3&present=1");
    send(&mut page, Action::Turn(Direction::Forward));
    page.apply(app::Action::Click(Direction::Back));
    assert_eq!(page.board().cursor.step, 3);
}

#[test]
fn every_slide_has_a_note_and_every_wrong_choice_a_reason() {
    for slide in &Lecture::default().deck().slides {
        assert_eq!(slide.notes.len(), 1, "{}", slide.title);
        if let Some(question) = &slide.question {
            let reasons = question.reasons.iter().flatten().count();
            assert_eq!(reasons, question.choices.len() - 1, "{}", slide.title);
        }
    }
}

#[test]
fn each_constraint_is_shown_to_be_needed_from_any_slide() {
    for (slide, number, cost) in [
        ("why", 1, "is out of order"),
        ("rivals", 2, "would count it again"),
        ("linear", 3, "would count it again"),
        ("strict", 4, "is out of order"),
        ("example", 5, "B[1] = 0"),
    ] {
        let mut page = opened(&format!("view=lecture&present=1&slide={slide}"));
        send(&mut page, Action::Ask(crate::lecture::RoomQuestion::WhyNeeded(number)));
        page.assert_says(&format!("Without ({number}), this instance"));
        opened(&page.link()).assert_says(cost);
    }
}

#[test]
fn a_slide_without_alpha_skips_its_steps_until_it_is_explored() {
    let mut page = opened("view=lecture&slide=forced");
    page.in_propagate(Move::Next);
    assert_eq!(page.board().cursor.step, 7);
    send(&mut page, Action::Explore);
    page.in_propagate(Move::Back);
    assert_eq!(page.board().cursor.step, 6);
}

#[test]
fn a_changed_board_is_said_to_be_so_and_no_answer_is_marked_until_it_is_restored() {
    let mut page = opened("view=lecture&slide=gac");
    send(&mut page, Action::Answer(2));
    page.assert_says("“2” is right.");
    page.assert_omits(CHANGED);

    page.in_propagate(Edit::Fix(Variable::B(1), 1));
    send(&mut page, Action::Answer(1));
    page.assert_says(CHANGED);
    page.assert_omits("is right");
    page.assert_omits("Not that one");
    opened(&page.link()).assert_says(CHANGED);

    send(&mut page, Action::Restore);
    page.assert_omits(CHANGED);
    assert_eq!(page.link(), "view=lecture&slide=gac");
}

#[test]
fn another_matrix_changes_the_slide_and_a_twin_does_not() {
    let mut page = opened("view=lecture&slide=why");
    page.in_search(search::Action::SwapTo(vec![0, 1, 1, 0, 0, 1]));
    page.assert_omits(CHANGED);
    page.in_search(search::Action::CycleCell(0));
    page.assert_says(CHANGED);
}

#[test]
fn coming_back_from_explore_finds_the_slide_as_it_was_left() {
    let mut page = opened("view=lecture&slide=example&step=3");
    let before = page.markup();
    send(&mut page, Action::Explore);
    page.in_propagate(propagate::Action::Enter(Mode::WhatIf));
    page.in_propagate(Edit::Configure(Options::default().with_off(&[4]).unwrap()));
    page.assert_says("Without (4)");
    send(&mut page, Action::Restore);
    assert_eq!(page.markup(), before);
}
