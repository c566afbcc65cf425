//! A deck that is edited, written out and read again, and the migration of version 1.

use proptest::prelude::*;

use super::generate::{any_body, closed_body, deck_of, scraps};
use super::{Deck, Node, Slide, all_nodes, sources};
use crate::derived::Shared;
use crate::testing::seeded;

const VERSION_ONE: &str = include_str!("../../../../../tests/fixtures/deck-v1.md");
const VERSION_TWO: &str = include_str!("../../../../../tests/fixtures/deck-v2.md");

fn contents(deck: &Deck) -> Vec<Slide> {
    deck.slides.iter().map(|slide| Slide::clone(slide)).collect()
}

fn with_typed(deck: &Deck, place: usize, typed: &str) -> Deck {
    let mut slides = deck.slides.clone();
    slides[place] = Slide::read(typed).into();
    deck.with_slides(slides)
}

fn words(slide: &Slide) -> Vec<String> {
    let texts = all_nodes(slide).into_iter().filter(|it| matches!(it, Node::Text(_)));
    let text: String = texts.map(|it| it.text() + " ").collect();
    text.split_whitespace().map(str::to_owned).collect()
}

#[test]
fn the_fixtures_are_saved_as_they_were_but_for_the_version() {
    let migrated = VERSION_ONE.replace("gaclex: 1", "gaclex: 2");
    assert_eq!(Deck::read(VERSION_ONE).unwrap().text(), migrated);
    let deck = Deck::read(VERSION_TWO).unwrap();
    assert_eq!(deck.slides.len(), 3);
    assert_eq!(deck.text(), VERSION_TWO);
}

#[test]
fn version_one_ends_a_slide_at_any_dashes_and_nowhere_else() {
    let text = "\n---\nheadingDivider: 1\ngaclex: 1\n---\n# A\n***\n# B\n---\n```\nx\n  ----\nC";
    let deck = Deck::read(text).unwrap();
    assert_eq!(sources(&deck), ["# A\n\n<hr>\n\n# B", "```\nx", "C"]);
    let again = Deck::read(&deck.text()).unwrap();
    assert_eq!(sources(&again), ["# A\n\n<hr>\n\n# B", "```\nx\n```", "C"]);
}

#[test]
fn an_edit_reads_only_the_slide_that_changed() {
    let deck = Deck::read(&"# Same\n\n$x$ [a]\n\n---\n\n".repeat(50)).unwrap();
    let edited = Deck::read_after(&with_typed(&deck, 20, "# New\n").text(), &deck).unwrap();
    let is_new = |slide: &&Shared<Slide>| !deck.slides.contains(slide);
    let new: Vec<_> = edited.slides.iter().filter(is_new).map(|it| &*it.source).collect();
    assert_eq!(new, ["# New\n"]);
}

#[test]
fn a_board_is_given_in_place_and_one_in_code_is_left_alone() {
    let slide = Slide::read("# T\n```\n[Board](#a=0)\n```\n[Board](#a=1&picture=plain)\n* after");
    let changed = "# T\n```\n[Board](#a=0)\n```\n[Board](#a=2&picture=plain)\n* after";
    assert_eq!(&*slide.with_board("a=2").source, changed);
    for source in ["", "# T", "```\nopen", "<!-- open", "<div>"] {
        assert_eq!(Slide::read(source).with_board("a=2").board.unwrap().link, "a=2", "{source}");
        assert!(Slide::read(source).with_skipped(true).is_skipped, "{source}");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn migration_keeps_every_slide_of_version_one(body in any_body()) {
        let body = format!("{body}end");
        let is_dashes = |line: &&str| line.len() > 2 && line.replace('-', "").is_empty();
        let rulers = body.lines().map(str::trim).filter(is_dashes).count();
        let old = Deck::read(&format!("---\ngaclex: 1\n---\n{body}")).unwrap();
        prop_assert_eq!(old.slides.len(), rulers + 1);
        let new = Deck::read(&old.text()).unwrap();
        prop_assert_eq!(new.slides.len(), old.slides.len());
        for (new, old) in new.slides.iter().zip(&old.slides) {
            prop_assert!(new.source.starts_with(&*old.source));
            // The rest of a comment that was left open is now a note.
            if old.unclosed.as_ref().is_none_or(|it| it.what != "comment") {
                prop_assert_eq!(words(new), words(old));
            }
        }
    }

    #[test]
    fn a_deck_is_saved_with_the_slides_that_it_has(text in deck_of(closed_body())) {
        let deck = Deck::read(&text).unwrap();
        let saved = Deck::read(&deck.text()).unwrap();
        let all_words = |deck: &Deck| Vec::from_iter(deck.slides.iter().map(|it| words(it)));
        prop_assert_eq!(all_words(&saved), all_words(&deck));
    }

    #[test]
    fn any_text_is_saved_with_as_many_slides(text in deck_of(scraps())) {
        let deck = Deck::read(&text).unwrap();
        prop_assert_eq!(Deck::read(&deck.text()).unwrap().slides.len(), deck.slides.len());
    }

    #[test]
    fn reading_after_another_deck_is_the_same_as_reading(
        text in deck_of(any_body()),
        typed in prop_oneof![any_body(), scraps()],
        place: prop::sample::Index,
    ) {
        let deck = Deck::read(&text).unwrap();
        let edited = with_typed(&deck, place.index(deck.slides.len()), &typed);
        let spliced = edited.text().replacen("\n\n---\n", &format!("\n\n{typed}\n\n---\n"), 1);
        for text in [edited.text(), spliced] {
            let afresh = contents(&Deck::read(&text).unwrap());
            for previous in [&deck, &edited] {
                prop_assert_eq!(&contents(&Deck::read_after(&text, previous).unwrap()), &afresh);
            }
        }
    }

    #[test]
    fn whatever_is_typed_is_kept_to_the_letter_and_spares_the_other_slides(typed in scraps()) {
        let deck = Deck::read("# Before\n\n---\n\n# Here\n\n---\n\n# After").unwrap();
        let edited = Deck::read(&with_typed(&deck, 1, &typed).text()).unwrap();
        let sources = sources(&edited);
        prop_assert_eq!([sources[0], sources[sources.len() - 1]], ["# Before", "# After"]);
        if Slide::read(&typed).is_whole {
            prop_assert_eq!(sources[1], typed);
        }
    }
}
