//! What a deck's text comes to, where Marp cannot be the judge.

use super::{Deck, Node, Slide, all_nodes};
use crate::lecture::deck::{Address, Image, Kind, MAX_SLIDES};

fn text_of(source: &str) -> String {
    Slide::read(source).blocks.iter().map(Node::text).collect()
}

#[test]
fn only_a_link_of_the_page_is_a_board() {
    for (line, board) in [
        ("[Board](#a=1&b=_)", Some("a=1&b=_")),
        ("[Try it](#strict=1)", Some("strict=1")),
        ("https://example.org/lex/#view=search", Some("view=search")),
        ("[Board](https://example.org/#step=3)", Some("step=3")),
        ("<!-- id: x --> [Board](#a=1)", Some("a=1")),
        ("[Chapter 2](https://example.org/book.pdf#page=20)", None),
        ("[Chapter 2](https://example.org/book.pdf#view=fit)", None),
        ("https://example.org/film#t=20", None),
        ("[Back](#3)", None),
        ("```\n[Board](#a=1)\n```", None),
    ] {
        assert_eq!(Slide::read(line).board.map(|it| it.link).as_deref(), board, "{line}");
    }
    assert_eq!(text_of("```\na\n[Board](#a=1)\n```"), "a\n[Board](#a=1)\n");
}

#[test]
fn a_link_names_a_slide_by_its_number_its_id_or_its_title() {
    let deck = Deck::read("<!-- id: start -->\n***\n# Déjà vu, again!\n***\n# C").unwrap();
    let places = ["3", "start", "d%C3%A9j%C3%A0-vu-again", "4", "0"].map(|it| deck.slide_named(it));
    assert_eq!(places, [Some(2), Some(0), Some(1), None, None]);
}

#[test]
fn a_wrong_choice_may_say_why() {
    let slide = Slide::read("> Is $x$?\n> - [ ] Yes\n>   * It is *not*.\n> - [x] No\n>\n> So.");
    let question = slide.question.unwrap();
    assert_eq!(question.ask, "Is $x$?");
    assert_eq!(question.choices, ["Yes", "No"]);
    assert_eq!(question.reasons[0].as_deref(), Some("It is not."));
    assert_eq!(question.reasons[1], None);
    assert_eq!(slide.points, 0);
}

#[test]
fn what_is_not_applied_is_said_once_with_its_slides() {
    let styled = "<style scoped>h1 { color: navy }</style>\n\n# A";
    let slides = [styled, "<!-- _class: lead -->\n<!-- paginate: true -->", styled, styled];
    let text = format!("---\ntheme: gaia\n---\n{}\n\n<video src=a.mp4>", slides.join("\n\n---\n"));
    assert_eq!(
        Deck::read(&text).unwrap().not_applied().unwrap(),
        "Not applied: the theme; styles (slides 1 and 3–4); \
         HTML that would run, play or draw, which is shown as text (slide 4)."
    );
    for (text, said) in [
        ("---\ntitle: a: b\n---\n# A", "front matter"),
        ("---\n# All of it\n\nwords", "front matter"),
        ("[notes](notes.pdf)", "links"),
        ("```mermaid\na --> b\n```", "Mermaid"),
        ("Good :smile:", "emoji"),
        ("<!-- backgroundImage: url(a.png) -->", "backgroundImage"),
    ] {
        assert!(Deck::read(text).unwrap().not_applied().unwrap().contains(said), "{text}");
    }
    let plain = "---\ntheme: default\nmath: katex\nauthor: me\n---\nA <lex B >lex C, 1:2:3";
    assert_eq!(Deck::read(plain).unwrap().not_applied(), None);
    assert_eq!(text_of("A <lex B >lex C"), "A <lex B >lex C");
}

#[test]
fn a_title_slide_has_only_headings_or_is_a_lead() {
    let slides = [
        "# Week 7<br>Symmetry",
        "# Title\n## Subtitle\n![bg](a.png)",
        "# Title\nwords",
        "# Title\n[Board](#a=1)",
        "<!-- _class: lead -->\n# Title\nwords",
        "words",
        "<!-- class: invert lead -->\nwords",
        "words",
    ];
    let deck = Deck::read(&slides.join("\n\n---\n\n")).unwrap();
    let titles = Vec::from_iter((0..slides.len()).filter(|&it| deck.is_title_slide(it)));
    assert_eq!(titles, [0, 1, 4, 6, 7]);
    assert_eq!(deck.slides[0].title, "Week 7 Symmetry");
    assert!(Deck::read("# Title\n\nThe author, and the date").unwrap().is_title_slide(0));
    assert!(!Deck::read("# Title\n\n- A point").unwrap().is_title_slide(0));
}

#[test]
fn html_gives_its_content() {
    let slide = Slide::read(
        "<div>\n<h1>T</h1>\n<table><tr><td colspan=2>a<td>b</table>\n\
         <img src='a b.png' width=\"200\" alt=\"x &amp; y\">\n</div>",
    );
    assert_eq!(slide.title, "T");
    let is_cell = |node: &&Node| matches!(node.kind(), Some(Kind::Cell { .. }));
    let cells: Vec<_> = all_nodes(&slide).into_iter().filter(is_cell).map(Node::text).collect();
    assert_eq!(cells, ["a", "b"]);
    let [image] = &slide.images[..] else { panic!("it has one picture") };
    assert_eq!((&*image.description, image.width.as_deref()), ("x & y", Some("200px")));
}

#[test]
fn a_pictures_keywords_cannot_write_a_style_and_its_host_is_the_one_asked() {
    let image = Image::read("a.png", "w:1px;color:red blur:1px);x:url(y h:2em");
    assert_eq!((image.width, image.height.as_deref()), (None, Some("2em")));
    assert_eq!(image.filters, ["blur(10px)"]);
    for address in
        ["//a.test/p", "HTTP://b.test@a.test/p", "https:a.test", r"http://a.test\@b.test"]
    {
        assert_eq!(Address::read(address).host(), Some("a.test"), "{address}");
    }
}

#[test]
fn the_limits_are_taken_and_more_is_refused() {
    let deck = |slides| vec!["# A"; slides].join("\n\n---\n\n");
    assert_eq!(Deck::read(&deck(MAX_SLIDES)).unwrap().slides.len(), 1_000);
    let refusal = |text: &str| Deck::read(text).err().unwrap().to_string();
    assert!(refusal(&deck(1_001)).starts_with("it has 1,001 slides, and a deck may have 1,000."));
    assert!(refusal(&"x".repeat(5_000_001)).contains("5 MB"));
    assert!(refusal("---\ngaclex: '3'\n---\n# A").contains("version “3”"));
}

#[test]
fn deep_nesting_keeps_its_text() {
    for opening in ["> ", "<b>", "<!-- a --> > ", "<blockquote><ul>"] {
        assert!(text_of(&format!("{}deep", opening.repeat(5_000))).contains("deep"), "{opening}");
    }
}
