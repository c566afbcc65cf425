//! One's own deck, and an attempt at an exercise.

use gaclex::Variable;

use super::drawing::draw;
use super::opened;
use crate::deck::{Deck, Slide};
use crate::link;
use crate::state::{Action, DeckAction, Move, Showing, State, StudyAction, Subject};

const FIXTURE: &str = include_str!("../../../tests/fixtures/deck-v1.md");

fn with_deck(text: &str) -> State {
    let mut state = opened("view=lecture");
    state.apply(Action::OpenFile { name: "mine.md".to_owned(), bytes: text.as_bytes().into() });
    state
}

#[test]
fn the_version_one_deck_opens_whole_and_is_saved_as_it_was() {
    let deck = Deck::read(&FIXTURE.replace('\n', "\r\n")).unwrap();
    let [first, second] = &deck.slides[..] else { panic!("it has two slides") };
    assert_eq!(
        (&*first.title, first.turns, &*first.notes[0]),
        ("Déjà vu: порядок, 順序", 2, "Speak slowly.")
    );
    assert_eq!(first.staging.as_ref().unwrap().link, "a=1+_&b=_+0&step=1");
    assert_eq!(first.question.as_ref().unwrap().because, "It is.");
    assert!(second.is_skipped && second.is_long && second.is_still && second.staging.is_none());
    assert_eq!(deck.text(), FIXTURE);
    assert!(Deck::read(&FIXTURE.replace("gaclex: 1", "gaclex: 2")).is_err());
}

#[test]
fn a_board_needs_no_blank_line_around_it() {
    let slide = Slide::read("# T\n* one\n[Board](#a=1&b=_)\n* two");
    assert_eq!((&*slide.staging.unwrap().link, slide.turns), ("a=1&b=_", 2));
}

#[test]
fn a_decks_text_stays_text() {
    let page = draw(&with_deck(
        "# <b>T</b>\n\n<script>x()</script>\n\n[a](javascript:x()) ![b](http://example.org/b.png) <img src=x>",
    ));
    assert!(page.contains("&lt;script&gt;"));
    assert!(
        ["<script", "<img", "<b>", "javascript:", "example.org"]
            .iter()
            .all(|markup| !page.contains(markup))
    );
}

#[test]
fn a_broken_slide_is_named_and_the_rest_open() {
    let state =
        with_deck("# One\n\n```\n<!-- open\n---\n# Two\n\n[Board](#a=0+x&b=0+0)\n---\n# Three");
    assert_eq!(state.lecture.deck().slides.len(), 3);
    assert!(
        state.notices[0].starts_with("Slide 1, “One”: A comment")
            && state.notices[1].starts_with("Slide 2, “Two”: In the link")
    );
}

#[test]
fn a_short_deck_goes_in_a_link_and_replaces_nothing_until_it_is_edited() {
    let shared = link::for_sharing(&with_deck(FIXTURE), false);
    let mut state = with_deck("# Mine");
    link::open(&mut state, &shared);
    assert!(
        state.lecture.slide().title.starts_with("Déjà")
            && state.lecture.shelf.own.as_ref().unwrap().slides[0].title == "Mine"
    );
    state.apply(DeckAction::Shift { forward: true }.into());
    assert_eq!(state.lecture.shelf.earlier.as_ref().unwrap().slides[0].title, "Mine");
    assert_eq!(state.lecture.deck().slides[0].title, "Only words");
    link::open(&mut state, "view=lecture&slide=8");
    assert!(
        state.lecture.shelf.showing == Showing::Ours
            && state.lecture.slide().id.as_deref() == Some("example")
    );
}

#[test]
fn an_attempt_ends_only_when_the_learner_says_so_and_its_link_keeps_the_result() {
    let mut state = opened("a=1&b=_&mode=predict");
    let guess = |state: &mut State, variable, number| {
        state.apply(StudyAction::Choose(Subject::Value(variable, 0)).into());
        state.apply(StudyAction::Blame(number).into());
    };
    guess(&mut state, Variable::Alpha(0), 2);
    guess(&mut state, Variable::Alpha(0), 1);
    state.apply(StudyAction::SayNothingMore.into());
    state.apply(Move::Last.into());
    assert!(!draw(&state).contains("1 solution"));
    state.apply(StudyAction::SayNothingMore.into());
    assert!(draw(&state).contains("1 solution"));
    let result = opened(&link::of(&state)).own.workspace.result();
    assert_eq!(
        (result.is_right, &*result.text),
        (false, "1 step right, and 2 shown. Mistakes: 1 by stopping too soon and 1 with (2).")
    );
    assert!(draw(&state).contains("not tamper-proof"));
}
