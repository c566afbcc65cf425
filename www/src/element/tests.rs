#![allow(clippy::unwrap_used)]

use gaclex::Variable;

use super::state::{Action, LiveBoard};
use crate::board::{self, ClickEffect};
use crate::propagate::EXAMPLES;
use crate::steps::Move;
use crate::testing::opened;

fn click(effect: ClickEffect) -> Action {
    board::Action::Click { position: 1, effect }.into()
}

fn problems(link: &str) -> Vec<String> {
    LiveBoard::open(link).err().unwrap()
}

#[test]
fn a_link_opens_the_board_that_the_page_opens() {
    for link in EXAMPLES.iter().map(|example| example.link).chain(["", "step=3&embed=1"]) {
        let in_page = opened(link).board();
        for written in [link.to_owned(), format!("#{link}"), format!("https://a.example/#{link}")] {
            let board = LiveBoard::open(&written).unwrap().board();
            assert!(board.asks_the_same_as(&in_page), "{written}");
            assert_eq!(board.cursor, in_page.cursor, "{written}");
        }
    }
    assert!(LiveBoard::open("https://a.example/gaclex/").is_ok());
}

#[test]
fn a_bad_link_is_refused_with_its_own_cause_alone() {
    for (link, words) in [
        ("a=0+1", "missing"),
        ("step=99", "no step"),
        ("picture=oil", "oil"),
        ("too-long=1", "too long"),
        ("view=search&model=matrix&size=2,2", "iframe"),
    ] {
        let problems = problems(link);
        assert!(problems[0].contains(words), "{link}: {problems:?}");
    }
    assert_eq!(problems("view=search&model=matrix&size=2,2").len(), 1);
}

#[test]
fn a_question_lasts_until_anything_else_is_done() {
    let ask = click(ClickEffect::Ask(Variable::Alpha(0), 0));
    for next in [ask.clone(), Move::Back.into(), Move::Next.into(), Action::StopAsking] {
        let mut live = LiveBoard::open("step=end").unwrap();
        live.apply(ask.clone());
        assert_eq!(live.shown().step_in_question(), Some(1));
        live.apply(next);
        assert_eq!(live.shown().question, None);
    }
    let asked = LiveBoard::open("step=end&mode=why&ask=A[3]:1").unwrap();
    assert_eq!(asked.shown().step_in_question(), Some(7));
}

#[test]
fn an_edit_is_a_change_and_a_step_is_not() {
    let mut live = LiveBoard::open("").unwrap();
    live.apply(Move::Next.into());
    assert!(!live.shown().is_changed);
    live.apply(click(ClickEffect::Fix(Variable::A(3), 1)));
    assert!(live.shown().is_changed);
    live.apply(Action::Restore);
    assert!(!live.shown().is_changed);
}

#[test]
fn what_a_choice_wakes_is_played_to_its_end() {
    let mut live = LiveBoard::open("a=_+_&b=_+0&step=end").unwrap();
    live.apply(click(ClickEffect::Choose("A[1]=1".parse().unwrap())));
    assert!(live.is_playing());
    while live.is_playing() {
        live.apply(Action::Tick);
    }
    assert!(live.board().cursor.is_at_end());
}
