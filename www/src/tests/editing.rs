use gaclex::Variable;

use super::{act, opened, shown};
use crate::state::{Action, DeskAction, Edit, MAX_POSITIONS, State, View};

fn edit(state: &mut State, edit: Edit) {
    act(state, DeskAction::Edit(edit));
}

fn texts(state: &State) -> [&str; 2] {
    [0, 1].map(|side| &*state.own.workspace.draft.fields[side].text)
}

#[test]
fn someone_at_the_end_stays_at_the_end_and_anyone_else_stays_put() {
    let mut at_end = opened("a=_&b=_&step=end");
    edit(&mut at_end, Edit::Remove(Variable::B(1), 1));
    assert_eq!(shown(&at_end), "0 | 0 | 1 1");

    let mut at_start = opened("a=_&b=_");
    edit(&mut at_start, Edit::Remove(Variable::B(1), 1));
    assert_eq!(shown(&at_start), "_ | 0 | _ _");
}

#[test]
fn mistyped_text_outlives_an_edit_to_the_other_vector() {
    let mut state = opened("a=0+_&b=_+_");
    edit(&mut state, Edit::Type(0, "0 x".into()));
    edit(&mut state, Edit::Remove(Variable::B(1), 0));
    assert_eq!(texts(&state), ["0 x", "1 _"]);
    assert_eq!(shown(&state), "0 _ | 1 _ | _ _ _");
    assert!(state.own.workspace.draft.fields[0].error.as_ref().unwrap().starts_with("position 2"));
}

#[test]
fn a_run_of_keystrokes_is_undone_as_one() {
    let mut state = opened("a=0&b=1");
    for text in ["", "1", "1.", "1..", "1..3"] {
        edit(&mut state, Edit::Type(0, text.into()));
    }
    act(&mut state, DeskAction::Undo);
    assert_eq!(texts(&state), ["0", "1"]);
    act(&mut state, DeskAction::Redo);
    assert_eq!(texts(&state), ["1..3", "1"]);
}

#[test]
fn a_new_length_typed_into_both_fields_is_undone_as_one() {
    let mut state = opened("a=0&b=1");
    for (field, text) in [(0, "1"), (1, "_"), (0, "1 _"), (1, "_ 0")] {
        edit(&mut state, Edit::Type(field, text.into()));
    }
    for expected in [["1", "_"], ["1", "1"], ["0", "1"]] {
        act(&mut state, DeskAction::Undo);
        assert_eq!(texts(&state), expected);
    }
}

#[test]
fn a_field_takes_both_lines_or_json_or_one_column() {
    for text in [
        "A: 0 1 _\nB: 1 1 0",
        "0\t1\t_\r\n1\t1\t0\r\n",
        "b = 110 a = 01_",
        r#"{"a": "01_", "b": [1, 1, 0]}"#,
        "0\n1\n_\n",
    ] {
        let mut state = opened("a=000&b=110");
        edit(&mut state, Edit::Type(0, text.into()));
        assert_eq!(shown(&state), "0 1 _ | 1 1 0 | _ _ _ _", "{text}");
    }
}

#[test]
fn a_paste_sets_the_order_and_the_names_and_says_how_it_was_read() {
    let mut state = opened("");
    edit(&mut state, Edit::Type(0, "x in 1..3\nX = [x, 0]\nY = [2, x]\nX >lex Y".into()));
    assert_eq!(crate::link::of(&state), "a=x+0&b=2+x&where=x+in+1..3&relation=%3E");
    edit(&mut state, Edit::Type(0, "x 0".into())); // The field's own text, reported again.
    let account = state.own.workspace.draft.remarks.account.clone().unwrap();
    assert_eq!(
        account,
        "Read from two rows, with “X” as A and “Y” as B, as A >lex B, with 2 positions and 1 named variable."
    );
    edit(&mut state, Edit::Remove(Variable::B(2), 2));
    assert_eq!(shown(&state), "{1,3} 0 | 2 {1,3} | _ _ _");
}

#[test]
fn a_blank_can_be_widened_and_unequal_lengths_allowed() {
    let mut state = opened("a=2+6+0..1&b=2+_+8");
    edit(&mut state, Edit::WidenBlanks);
    assert_eq!(texts(&state), ["2 6 0..1", "2 0..8 8"]);
    edit(&mut state, Edit::Type(0, "[0] <lex [0,1]".into()));
    assert!(state.own.workspace.draft.remarks.needs_prefix);
    let options = &state.own.workspace.instance().options;
    let options = gaclex::unstable::model::Options { prefix: true, ..options.clone() };
    edit(&mut state, Edit::Configure(options));
    assert_eq!(crate::link::of(&state), "a=0&b=0+1&prefix=1&strict=1");
}

#[test]
fn the_last_value_of_a_domain_cannot_be_removed() {
    let mut state = opened("a=1&b=_");
    edit(&mut state, Edit::Remove(Variable::A(1), 1));
    assert_eq!(texts(&state), ["1", "_"]);
    assert!(state.own.workspace.refusal.as_ref().unwrap().contains("only value of A[1]"));
}

#[test]
fn narrowing_the_range_never_empties_a_domain() {
    let mut state = opened("a=2+0..2&b={0,2}+1");
    edit(&mut state, Edit::Narrow);
    assert_eq!(texts(&state), ["1 _", "0 1"]);
}

#[test]
fn the_page_names_its_limit() {
    let longest = "0".repeat(MAX_POSITIONS);
    let mut state = opened(&format!("a={longest}&b={longest}"));
    edit(&mut state, Edit::AddPosition);
    assert!(state.own.workspace.refusal.as_ref().unwrap().contains("100,000"));
    edit(&mut state, Edit::Type(0, format!("{longest}0").into()));
    assert!(state.own.workspace.draft.fields[0].error.as_ref().unwrap().contains("100,000"));
}

#[test]
fn the_undo_history_is_bounded_for_short_and_for_long_vectors() {
    for (n, edits, kept) in [(1, 300, 200), (50_000, 25, 20)] {
        let mut state = opened(&format!("a={0}&b={0}", "_".repeat(n)));
        (0..edits).for_each(|count| edit(&mut state, Edit::Fix(Variable::A(1), count % 2)));
        assert_eq!(state.own.workspace.undo.past.len(), kept);
    }
}

#[test]
fn undo_does_not_reach_behind_the_search_view() {
    let mut state = opened("a=0&b=1");
    state.apply(Action::Show(View::Search));
    act(&mut state, DeskAction::Undo);
    assert_eq!(texts(&state), ["0", "1"]);
}

#[test]
fn solutions_are_not_counted_once_alpha_is_fixed_by_hand() {
    let state = opened("a=__&b=__&alpha=_1_&step=end");
    assert!(!state.own.workspace.has_count() && !state.has_work());
}
