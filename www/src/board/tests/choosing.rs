//! Gestures on the board, before, during and after propagation.

use gaclex::Variable::{self, A, B};

use super::click;
use crate::app::Page;
use crate::board::Action;
use crate::board::gesture::Gesture::{self, RuleOut, Take};
use crate::screen;
use crate::steps::Move;
use crate::testing::opened;

fn make(page: &mut Page, gesture: Gesture, variable: Variable, value: i32) {
    let rules = page.screen().propagate().click_rules(page.layout());
    page.in_propagate(click(&page.board(), rules, gesture, variable, value));
}

#[test]
fn before_the_first_step_gestures_edit_the_starting_domains() {
    let mut page = opened("a=0..2&b=2");
    make(&mut page, RuleOut, A(1), 1);
    assert_eq!(page.domains(), "{0,2} | 2 | _ _");
    make(&mut page, Take, B(1), 0);
    assert_eq!(page.domains(), "{0,2} | {0,2} | _ _");
    make(&mut page, Take, A(1), 2);
    assert_eq!(page.link(), "a=2&b=%7B0,2%7D");
}

#[test]
fn a_choice_plays_only_what_it_wakes_and_undo_backtracks() {
    let mut page = opened("a=__1&b=__0&step=end");
    let before = page.domains();
    let fixpoint = page.board().cursor.step;
    make(&mut page, Take, A(1), 1);
    assert_eq!(page.board().cursor.step, fixpoint + 1);
    assert_eq!(page.domains(), "1 _ 1 | _ _ 0 | 1 _ 0 0");
    while page.screen().is_playing() {
        page.apply(screen::Action::Tick.into());
    }
    assert_eq!(page.domains(), "1 0 1 | 1 1 0 | 1 1 0 0");
    page.in_propagate(Action::Undo);
    assert_eq!(page.board().cursor.step, fixpoint);
    assert_eq!(page.domains(), before);
}

#[test]
fn in_mid_trace_propagation_is_finished_first_and_may_leave_nothing_to_choose() {
    let mut page = opened("a=__1&b=__0&step=1");
    make(&mut page, RuleOut, A(2), 0);
    assert_eq!(page.domains(), "_ 1 1 | _ _ 0 | 1 _ 0 0");

    let mut page = opened("step=2");
    make(&mut page, Take, A(3), 1);
    assert_eq!(page.board().cursor.step, 7);
    page.assert_says("Step 7 takes 1 from A[3] first, so no choice was made.");
}

#[test]
fn a_choice_at_an_earlier_fixpoint_replaces_those_after_it() {
    let mut page = opened("a=__&b=__&choices=A[1]=1,A[2]=1&step=1");
    make(&mut page, Take, B(1), 0);
    page.in_propagate(Move::Last);
    assert_eq!(page.domains(), "0 _ | 0 _ | 1 1 _");
}
