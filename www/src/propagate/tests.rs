#![allow(clippy::unwrap_used)]

use gaclex::Variable;
use gaclex::unstable::engine::Constraint;
use gaclex::unstable::explain::{Exercise, Level};
use gaclex::unstable::model::Options;
use toml::Table;

use super::{Action, Mode, Propagate, ShownPropagate};
use crate::app::Page;
use crate::board::tests::any_constraint;
use crate::board::{self, ClickEffect, ShownBoard};
use crate::derived::Kept;
use crate::layout::Layout;
use crate::steps::Move;
use crate::testing::{Dice, any_variant, opened, tables, untrue};

pub fn any_action(dice: &mut Dice, shown: &ShownPropagate, layout: Layout) -> Action {
    let board = &shown.board;
    let rules = shown.click_rules(layout);
    let constraint = any_constraint(dice, board);
    let in_mode = |mode, weight| if shown.mode == mode { weight } else { 0 };
    let revisions = constraint.map_or(0, |_| in_mode(Mode::ByHand, 10));
    any_variant! { dice;
        10, Action::Board(_) => Action::Board(board::tests::any_action(dice, board, rules)),
        3, Action::Enter(_) => Action::Enter(dice.pick(&Mode::ALL)),
        in_mode(Mode::Predict, 1), Action::GuessFailure => Action::GuessFailure,
        in_mode(Mode::Predict, 6), Action::NameConstraint(_) => {
            Action::NameConstraint(dice.pick(&[1, 3, 4, 6]))
        },
        in_mode(Mode::Predict, 2), Action::SayNothingMore => Action::SayNothingMore,
        in_mode(Mode::Predict, 1), Action::TryAgain => Action::TryAgain,
        in_mode(Mode::Predict, 1), Action::StartExercise(_) => {
            let level = dice.pick(&Level::ALL);
            Action::StartExercise(Exercise { level, seed: dice.below(99) as u32 })
        },
        revisions, Action::Revise(_) => Action::Revise(constraint.unwrap()),
        in_mode(Mode::ByHand, 2), Action::Hint => Action::Hint,
    }
}

impl Propagate {
    /// Those that no link holds.
    pub fn repeat_choices_of(&mut self, old: &ShownPropagate, board: &ShownBoard) {
        let run = &board.run;
        self.selection = Kept::of(run.clone(), old.selection);
        self.reply = Kept::of((run.clone(), board.cursor.step), old.reply);
        if self.mode != Mode::Predict {
            self.attempt = Kept::new(run.clone(), old.attempt.clone());
        }
    }
}

fn guess(page: &mut Page, variable: Variable, value: i32, constraint: u8) {
    let effect = ClickEffect::Select(variable, value);
    page.in_propagate(board::Action::Click { position: variable.index(), effect });
    page.in_propagate(Action::NameConstraint(constraint));
}

pub fn asked(shown: &ShownPropagate) -> Option<String> {
    shown.selected_value().map(|(variable, value)| format!("asks {variable} = {value}"))
}

#[test]
fn every_example_does_what_it_says() {
    let file: Table = include_str!("../../content/examples.toml").parse().unwrap();
    for example in tables(&file["example"]) {
        let link = example["link"].as_str().unwrap();
        let claims: Vec<_> = tables(&example["claims"]).collect();
        assert!(!claims.is_empty(), "{link}");
        let faults = claims.into_iter().flat_map(|claim| untrue(link, claim));
        assert_eq!(Vec::from_iter(faults), [""; 0]);
    }
}

#[test]
fn a_learner_can_take_over_at_any_step_and_hand_back() {
    let mut page = opened("step=2");
    let three_at_five = Constraint::numbered(3, 5, &Options::default(), 5).unwrap();
    page.in_propagate(Action::Revise(three_at_five));
    assert_eq!(page.domains(), "0 1 _ 0 1 | 0 1 _ 0 0 | 1 1 _ _ _ 0");
    page.in_propagate(Move::Last);
    assert_eq!(page.domains(), "0 1 0 0 1 | 0 1 1 0 0 | 1 1 1 0 0 0");
}

#[test]
fn an_attempt_ends_only_when_the_learner_says_so_and_its_link_keeps_the_result() {
    let mut page = opened("a=1&b=_&mode=predict");
    guess(&mut page, Variable::Alpha(0), 0, 2);
    guess(&mut page, Variable::Alpha(0), 0, 1);
    page.in_propagate(Action::SayNothingMore);
    page.in_propagate(Move::Last);
    page.assert_omits("1 solution");
    page.in_propagate(Action::SayNothingMore);
    page.assert_says("1 solution");
    page.assert_says("not tamper-proof");
    opened(&page.link()).assert_says(
        "1 step right, and 2 shown to you. Mistakes: 1 by stopping too soon and 1 with (2).",
    );
}

#[test]
fn what_if_speaks_of_the_step_on_the_board_and_not_of_the_end_of_the_trace() {
    let mut page = opened("a=_+1&b=_+0&encoding=and&choices=A[1]=0&step=3&mode=what-if");
    page.assert_says("not GAC");
    page.assert_says("Yes. No solution has");
    page.assert_omits("Every value left has a support");
    page.in_propagate(Move::To(1));
    page.assert_says("Propagation is still under way.");
}

#[test]
fn a_guess_that_only_bounds_reasoning_defeats_is_told_so() {
    let mut page = opened("a={0,2}&b=0..2&alpha=1+1&bounds=1&mode=predict");
    guess(&mut page, Variable::B(1), 1, 3);
    let feedback = page.screen().propagate().feedback().unwrap();
    assert!(feedback.text.contains("bounds"), "{}", feedback.text);
}

#[test]
fn in_why_the_caption_names_the_step_that_was_asked_about() {
    let page = opened("mode=why&ask=alpha[5]:1&step=end");
    page.assert_says("Step 4");
    page.assert_omits("Step 7 of 7");
}
