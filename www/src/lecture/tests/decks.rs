//! Reading a deck, and one's own.

use super::FIXTURE;
use crate::app::{Action, Page};
use crate::lecture::deck::Slide;
use crate::lecture::{Deck, Edit};
use crate::testing::{file, opened};

fn with_deck(text: &str) -> Page {
    let mut page = opened("view=lecture");
    page.apply(file("mine.md", text));
    page
}

#[test]
fn the_version_one_deck_opens_whole() {
    let deck = Deck::read(&FIXTURE.replace('\n', "\r\n")).unwrap();
    let [first, second] = &deck.slides[..] else { panic!("it has two slides") };
    assert_eq!(first.title, "Déjà vu: порядок, 順序");
    assert_eq!(first.points, 2);
    assert_eq!(first.notes, ["Speak slowly."]);
    assert_eq!(first.board.as_ref().unwrap().link, "a=1+_&b=_+0&step=1");
    assert_eq!(first.question.as_ref().unwrap().because, "It is.");
    assert!(second.is_skipped && second.is_long && second.is_still && second.board.is_none());
    assert!(Deck::read(&FIXTURE.replace("gaclex: 1", "gaclex: 3")).is_err());
}

#[test]
fn a_board_needs_no_blank_line_around_it() {
    let slide = Slide::read("# T\n* one\n[Board](#a=1&b=_)\n* two");
    assert_eq!(slide.points, 2);
    assert_eq!(slide.board.unwrap().link, "a=1&b=_");
}

#[test]
fn a_decks_text_stays_text() {
    let hostile = "# <b>T</b>\n\n<script>x()</script>\n\n\
        [a](javascript:x()) ![b](http://example.org/b.png) <img src=x>";
    let markup = with_deck(hostile).markup();
    assert!(markup.contains("&lt;script&gt;"));
    for live in ["<script", "<img", "<b>", "javascript:", "//example.org"] {
        assert!(!markup.contains(live), "{live}");
    }
}

#[test]
fn a_broken_slide_is_named_until_the_deck_is_edited_and_the_rest_open() {
    let mut page = with_deck(
        "---\ngaclex: 1\n---\n# One\n\n<!-- open\n---\n# Two\n\n\
         [Board](#a=0+x&b=0+0)\n---\n# Three",
    );
    assert_eq!(page.lecture().deck().slides.len(), 3);
    page.assert_says("Slide 1, “One”: A comment");
    page.assert_says("Slide 2, “Two”: In the link");
    page.apply(Action::Lecture(Edit::Write("# One".into()).into()));
    page.assert_omits("A comment");
}

#[test]
fn a_short_deck_goes_in_a_link() {
    opened(&with_deck(FIXTURE).link_for_others()).assert_says("Déjà vu");
}
