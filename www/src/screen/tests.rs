#![allow(clippy::unwrap_used)]

use std::rc::Rc;

use super::{Action, FORMATS, Screen, View};
use crate::board::tests::{any_instance, any_move};
use crate::board::{Draft, SlideDisplay};
use crate::layout::Layout;
use crate::propagate::EXAMPLES;
use crate::testing::{Dice, any_variant, opened};
use crate::{compare, propagate, search};

pub fn any_action(dice: &mut Dice, screen: &Screen, layout: Layout) -> Action {
    let on = |view, weight| if screen.view == view { weight } else { 0 };
    any_variant! { dice;
        3, Action::Go(_) => Action::Go(any_move(dice)),
        1, Action::Undo => Action::Undo,
        1, Action::Redo => Action::Redo,
        1, Action::TogglePlay => Action::TogglePlay,
        1, Action::Pause => Action::Pause,
        1, Action::Tick => Action::Tick,
        on(View::Propagate, 30), Action::Propagate(_) => {
            Action::Propagate(propagate::tests::any_action(dice, &screen.propagate(), layout))
        },
        on(View::Compare, 50), Action::Compare(_) => {
            Action::Compare(compare::tests::any_action(dice, &screen.compare()))
        },
        on(View::Search, 30), Action::Search(_) => {
            Action::Search(search::tests::any_action(dice, &screen.search()))
        },
        on(View::Propagate, 1), Action::Open(..) => {
            Action::Open(Rc::new(Draft::new(any_instance(dice))), any_move(dice))
        },
        on(View::Propagate, 1), Action::OpenExample(_) => {
            Action::OpenExample(&EXAMPLES[dice.below(EXAMPLES.len())])
        },
        // These two come only through the actions of the page and of the lecture.
        0, Action::Show(_) => Action::Show(screen.view),
        0, Action::Stage(_) => Action::Stage(SlideDisplay::default()),
    }
}

impl Screen {
    /// Those that no link holds.
    pub fn repeat_choices_of(&mut self, old: &Self) {
        self.is_playing = old.is_playing;
        let Self { board, encodings, .. } = self;
        match old.view {
            View::Propagate => {
                self.propagate.repeat_choices_of(&old.propagate(), &board.shown(encodings));
            }
            View::Compare => {
                encodings.repeat_choices_of(&old.encodings);
                self.compare.repeat_choices_of(&old.compare(), board, encodings);
            }
            View::Search => return self.search.repeat_choices_of(&old.search(), encodings),
        }
        board.repeat_choices_of(&old.board, &old.board(), encodings);
    }
}

#[test]
fn playing_runs_to_the_end_and_then_starts_again_from_the_top() {
    let mut screen = Screen::of_link("step=5").0;
    screen.apply(Action::TogglePlay);
    assert!(screen.is_playing);
    screen.apply(Action::Tick);
    assert_eq!(screen.cursor().step, 7);
    assert!(!screen.is_playing);
    screen.apply(Action::TogglePlay);
    assert_eq!(screen.cursor().step, 0);
    assert!(screen.is_playing);
}

#[test]
fn undo_does_not_reach_behind_the_search_view() {
    let mut screen = Screen::default();
    screen.apply(Action::OpenExample(&EXAMPLES[2]));
    let example = screen.link();
    for action in [Action::Show(View::Search), Action::Undo, Action::Show(View::Propagate)] {
        screen.apply(action);
    }
    assert_eq!(screen.link(), example);
}

#[test]
fn a_figure_is_of_the_boards_on_screen() {
    let figure = |link: &str| {
        String::from_utf8(FORMATS[0].write(&opened(link).screen(), true).unwrap()).unwrap()
    };
    let compared = figure("view=compare&methods=and,pointers");
    assert!(compared.contains(">AND") && compared.contains(">Two pointers<"));
    assert!(!compared.contains("α[0]"));
    for (part, words) in [
        ("steps", "Search tree"),
        ("race", "29 failures"),
        ("totals", "Branching"),
        ("chain", "8 values in red"),
    ] {
        let figure = figure(&format!("view=search&part={part}"));
        assert!(figure.contains(words) && !figure.contains("α[0]"), "{part}");
    }
}
