//! The fields, the edits and Undo.

use gaclex::Variable;
use gaclex::unstable::model::{Options, Side};

use crate::app::Page;
use crate::board::typing::Field;
use crate::board::{Action, Board, Edit, MAX_POSITIONS};
use crate::encoding::OwnEncodings;
use crate::link::Keys;
use crate::steps::Direction;
use crate::testing::opened;

fn type_in(page: &mut Page, side: Side, text: &str) {
    page.in_propagate(Edit::Type(Field::Vector(side), text.into()));
}

fn texts(page: &Page) -> [String; 2] {
    Side::BOTH.map(|side| page.board().draft.fields[Field::Vector(side)].text.to_string())
}

#[test]
fn someone_at_the_end_stays_at_the_end_and_anyone_else_stays_put() {
    for (link, expected) in [("a=_&b=_&step=end", "0 | 0 | 1 1"), ("a=_&b=_", "_ | 0 | _ _")] {
        let mut page = opened(link);
        page.in_propagate(Edit::Remove(Variable::B(1), 1));
        assert_eq!(page.domains(), expected);
    }
}

#[test]
fn mistyped_text_outlives_an_edit_to_the_other_vector() {
    let mut page = opened("a=0+_&b=_+_");
    type_in(&mut page, Side::A, "0 x");
    page.in_propagate(Edit::Remove(Variable::B(1), 0));
    assert_eq!(texts(&page), ["0 x", "1 _"]);
    assert_eq!(page.domains(), "0 _ | 1 _ | _ _ _");
    page.assert_says("A: Position 2");
}

#[test]
fn a_run_of_keystrokes_is_undone_as_one() {
    let mut page = opened("a=0&b=1");
    for text in ["", "1", "1.", "1..", "1..3"] {
        type_in(&mut page, Side::A, text);
    }
    page.in_propagate(Action::Undo);
    assert_eq!(texts(&page), ["0", "1"]);
    page.in_propagate(Action::Redo);
    assert_eq!(texts(&page), ["1..3", "1"]);
}

#[test]
fn a_new_length_typed_into_both_fields_is_undone_as_one() {
    let mut page = opened("a=0&b=1");
    for (side, text) in [(Side::A, "1"), (Side::B, "_"), (Side::A, "1 _"), (Side::B, "_ 0")] {
        type_in(&mut page, side, text);
    }
    for expected in [["1", "_"], ["1", "1"], ["0", "1"]] {
        page.in_propagate(Action::Undo);
        assert_eq!(texts(&page), expected);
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
        let mut page = opened("a=000&b=110");
        type_in(&mut page, Side::A, text);
        assert_eq!(page.domains(), "0 1 _ | 1 1 0 | _ _ _ _", "{text}");
    }
}

#[test]
fn a_paste_sets_the_order_and_the_names_and_says_how_it_was_read() {
    let mut page = opened("");
    type_in(&mut page, Side::A, "x in 1..3\nX = [x, 0]\nY = [2, x]\nX >lex Y");
    assert_eq!(page.link(), "a=x+0&b=2+x&where=x+in+1..3&relation=%3E");
    // The field's own text, reported again.
    type_in(&mut page, Side::A, "x 0");
    page.assert_says(
        "Read from two rows, with “X” as A and “Y” as B, as A >lex B, \
         with 2 positions and 1 named variable.",
    );
    page.in_propagate(Edit::Remove(Variable::B(2), 2));
    assert_eq!(page.domains(), "{1,3} 0 | 2 {1,3} | _ _ _");
}

#[test]
fn a_blank_can_be_widened_and_unequal_lengths_allowed() {
    let mut page = opened("a=2+6+0..1&b=2+_+8");
    page.in_propagate(Edit::WidenBlanks);
    assert_eq!(texts(&page), ["2 6 0..1", "2 0..8 8"]);
    type_in(&mut page, Side::A, "[0] <lex [0,1]");
    page.assert_says("Allow unequal lengths");
    let options = Options { prefix: true, ..page.board().instance().options.clone() };
    page.in_propagate(Edit::Configure(options));
    assert_eq!(page.link(), "a=0&b=0+1&prefix=1&strict=1");
}

#[test]
fn the_last_value_of_a_domain_cannot_be_removed() {
    let mut page = opened("a=1&b=_");
    page.in_propagate(Edit::Remove(Variable::A(1), 1));
    assert_eq!(texts(&page), ["1", "_"]);
    page.assert_says("only value of A[1]");
}

#[test]
fn narrowing_the_range_never_empties_a_domain() {
    let mut page = opened("a=2+0..2&b={0,2}+1");
    page.in_propagate(Edit::Narrow);
    assert_eq!(texts(&page), ["1 _", "0 1"]);
}

#[test]
fn the_page_names_its_limit() {
    let longest = "0".repeat(MAX_POSITIONS);
    let mut page = opened(&format!("a={longest}&b={longest}"));
    page.in_propagate(Edit::AddPosition);
    assert!(page.board().refusal.unwrap().contains("100,000"));
    type_in(&mut page, Side::A, &format!("{longest}0"));
    let error = page.board().draft.fields[Field::Vector(Side::A)].error.clone();
    assert!(error.unwrap().to_string().contains("100,000"));
}

#[test]
fn the_undo_history_is_bounded_for_short_and_for_long_vectors() {
    for (n, edits, kept) in [(1, 300, 200), (50_000, 25, 20)] {
        let encodings = &mut OwnEncodings::default();
        let mut board = Board::default();
        let keys = &mut Keys::parse(&format!("a={0}&b={0}", "_".repeat(n)));
        board.read_instance(Default::default(), keys, encodings);
        for count in 0..edits {
            board.apply(Edit::Fix(Variable::A(1), count % 2).into(), encodings);
        }
        assert!(board.history.can_travel(Direction::Back));
        assert_eq!(board.history.past.len(), kept);
    }
}

#[test]
fn solutions_are_not_counted_once_alpha_is_fixed_by_hand() {
    let page = opened("a=__&b=__&alpha=_1_&step=end");
    assert!(page.board().solution_count().is_none());
    assert!(!page.has_job());
}
