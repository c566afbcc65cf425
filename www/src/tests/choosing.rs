//! Gestures on the board, before, during and after propagation.

use gaclex::Variable::{self, A, B};
use gaclex::unstable::explain::Cell;

use super::{act, opened, shown};
use crate::link;
use crate::state::Gesture::{self, Strike, Take};
use crate::state::{Action, DeskAction, FORMATS, Move, State};

/// What the board would send.
pub fn deed(state: &State, gesture: Gesture, variable: Variable, value: i32) -> Option<Action> {
    let workspace = &state.desk().workspace;
    let cell = Cell::at(&*workspace.trace, workspace.cursor.step, variable);
    let deed = workspace.hand(state.layout()).deed(
        gesture,
        &cell,
        Some(value),
        workspace.look().tile_of(variable),
    );
    Some(DeskAction::Do(variable.index(), deed?).into())
}

fn make(state: &mut State, gesture: Gesture, variable: Variable, value: i32) {
    state.apply(deed(state, gesture, variable, value).unwrap());
}

#[test]
fn before_the_first_step_gestures_edit_the_starting_domains() {
    let mut state = opened("a=0..2&b=2");
    make(&mut state, Strike, A(1), 1);
    assert_eq!(shown(&state), "{0,2} | 2 | _ _");
    make(&mut state, Take, B(1), 0);
    assert_eq!(shown(&state), "{0,2} | {0,2} | _ _");
    make(&mut state, Take, A(1), 2);
    assert_eq!(link::of(&state), "a=2&b=%7B0,2%7D");
}

#[test]
fn a_choice_plays_only_what_it_wakes_and_undo_backtracks() {
    let mut state = opened("a=__1&b=__0&step=end");
    let (before, fixpoint) = (shown(&state), state.own.cursor().step);
    make(&mut state, Take, A(1), 1);
    assert_eq!(
        (state.own.cursor().step, shown(&state).as_str()),
        (fixpoint + 1, "1 _ 1 | _ _ 0 | 1 _ 0 0")
    );
    while state.own.is_playing {
        act(&mut state, DeskAction::Tick);
    }
    assert_eq!(shown(&state), "1 0 1 | 1 1 0 | 1 1 0 0");
    act(&mut state, DeskAction::Undo);
    assert_eq!((state.own.cursor().step, shown(&state)), (fixpoint, before));
}

#[test]
fn in_mid_trace_propagation_is_finished_first_and_may_leave_nothing_to_choose() {
    let mut state = opened("a=__1&b=__0&step=1");
    make(&mut state, Strike, A(2), 0);
    assert_eq!(shown(&state), "_ 1 1 | _ _ 0 | 1 _ 0 0");

    let mut state = opened("step=2");
    make(&mut state, Take, A(3), 1);
    assert_eq!(state.own.cursor().step, 7);
    assert_eq!(
        state.own.workspace.refusal.as_deref(),
        Some("Step 7 takes 1 from A[3] first, so no choice was made.")
    );
}

#[test]
fn a_choice_at_an_earlier_fixpoint_replaces_those_after_it() {
    let mut state = opened("a=__&b=__&choices=A[1]=1,A[2]=1&step=1");
    make(&mut state, Take, B(1), 0);
    act(&mut state, DeskAction::Go(Move::Last));
    assert_eq!(shown(&state), "0 _ | 0 _ | 1 1 _");
}

#[test]
fn a_figure_is_of_the_boards_on_screen() {
    let svg = &FORMATS[0];
    let compared = opened("view=compare&methods=and,pointers");
    let figure = svg.write(compared.desk(), true).unwrap();
    assert!(
        figure.contains(">AND") && figure.contains(">Two pointers<") && !figure.contains("α[0]")
    );
    for (part, words) in [
        ("steps", "Search tree"),
        ("race", "29 failures"),
        ("totals", "Branching"),
        ("chain", "8 values in red"),
    ] {
        let figure = svg.write(opened(&format!("view=search&part={part}")).desk(), true).unwrap();
        assert!(figure.contains(words) && !figure.contains("α[0]"), "{part}");
    }
}
