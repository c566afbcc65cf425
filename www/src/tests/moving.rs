use gaclex::unstable::engine::Constraint;
use gaclex::unstable::model::Options;

use super::{act, opened, shown};
use crate::state::{Action, DeskAction, LectureAction, Move, SearchAction, StudyAction};

#[test]
fn playing_runs_to_the_end_and_then_starts_again_from_the_top() {
    let mut state = opened("step=5");
    act(&mut state, DeskAction::TogglePlay);
    assert!(state.own.is_playing);
    act(&mut state, DeskAction::Tick);
    assert_eq!((state.own.cursor().step, state.own.is_playing), (7, false));
    act(&mut state, DeskAction::TogglePlay);
    assert_eq!((state.own.cursor().step, state.own.is_playing), (0, true));
}

#[test]
fn a_learner_can_take_over_at_any_step_and_hand_back() {
    let mut state = opened("step=2");
    let three_at_five = Constraint::numbered(3, 5, &Options::default(), 5).unwrap();
    act(&mut state, DeskAction::Study(StudyAction::Revise(three_at_five)));
    assert_eq!(shown(&state), "0 1 _ 0 1 | 0 1 _ 0 0 | 1 1 _ _ _ 0");
    act(&mut state, DeskAction::Go(Move::Last));
    assert_eq!(shown(&state), "0 1 0 0 1 | 0 1 1 0 0 | 1 1 1 0 0 0");
}

#[test]
fn a_clicker_ends_on_the_last_slide_and_comes_back_to_the_first() {
    let mut state = opened("view=lecture&present=1");
    (0..250).for_each(|_| state.apply(Action::Page { forward: true }));
    assert_eq!(state.lecture.slide().id.as_deref(), Some("summary"));
    (0..250).for_each(|_| state.apply(Action::Page { forward: false }));
    assert_eq!((state.lecture.number, state.desk().cursor().step), (0, 0));
}

#[test]
fn a_slide_without_alpha_skips_its_steps_until_it_is_explored() {
    let mut state = opened("view=lecture&slide=forced");
    act(&mut state, DeskAction::Go(Move::Next));
    assert_eq!(state.desk().cursor().step, 7);
    state.apply(Action::Lecture(LectureAction::ToggleExploring));
    act(&mut state, DeskAction::Go(Move::Back));
    assert_eq!(state.desk().cursor().step, 6);
}

#[test]
fn a_cell_set_by_hand_can_be_freed() {
    let mut state = opened("view=search&model=matrix&size=2,2");
    act(&mut state, DeskAction::Search(SearchAction::Set(0, Some(1))));
    assert_eq!(shown(&state), "1111");
    act(&mut state, DeskAction::Search(SearchAction::Set(0, None)));
    assert_eq!(shown(&state), "____");
}

#[test]
fn an_endless_count_pauses_and_starves_no_other() {
    let mut state = opened("view=search&model=bibd&size=8,4,3&part=totals");
    while state.has_work() {
        state.work();
    }
    let rows = &state.own.searching.tallies.rows;
    assert!(!rows[0].is_finished());
    assert_eq!(rows[2].search().unwrap().totals.solutions, 92);
}
