#![allow(clippy::unwrap_used)]

use super::{RULER, pages};
use crate::lecture::deck::{Slide, SlideBoard};
use crate::testing::opened;

fn pages_of(source: &str) -> Vec<String> {
    pages(&Slide::read(source))
}

#[test]
fn an_answer_and_its_reasons_come_a_page_after_the_question() {
    let tight = "> Is $x_1$ *odd*?\n> - [ ] Yes\n>   - Never.\n> - [x] No\n>\n> It is even.";
    let loose =
        ">Is $x_1$ *odd*?\n>\n>1. [ ] Yes\n>\n>    * Never.\n>\n>2. [X] No\n>\n>It is even.";
    for question in [tight, loose] {
        let pages = pages_of(&format!("<!-- id: odd -->\n# Title\n\n* A point\n\n{question}"));
        assert_eq!(
            pages,
            [
                "# Title\n\n* A point",
                "# Title\n\nIs $x_1$ *odd*?\n\n- Yes\n- No",
                "# Title\n\nIs $x_1$ *odd*?\n\n- Yes\n  - Never.\n- <strong>No ✓</strong>\n\n\
                 It is even.",
            ]
        );
    }
}

#[test]
fn a_slide_that_is_only_a_question_opens_with_it() {
    let pages = pages_of("<!-- _class: lead -->\n# Title\n\n> Which?\n> - [x] One\n> - [x] Two");
    assert_eq!(pages[0], "<!-- _class: lead -->\n\n# Title\n\nWhich?\n\n- One\n- Two");
    assert_eq!(pages.len(), 2);
}

#[test]
fn code_quotations_and_notes_stay_as_they_were_typed() {
    let source = "# Title\n\n```\n<!-- still -->\n> - [x] Code\n```\n\n> Words\n\n<!-- A note -->";
    assert_eq!(pages_of(source), [source]);
}

#[test]
fn a_board_keeps_the_way_that_its_slide_shows_it() {
    for keys in ["picture=plain&ring=A[3]:1", "picture=decides", "picture=alpha", "strict=1"] {
        let slide = Slide::read(&format!("# Title\n\n* A point\n[Board](#step=2&{keys})"));
        let page = pages(&slide).remove(0);
        assert!(!page.contains("[Board]"), "{page}");
        let link = page.split("link=\"").nth(1).unwrap().split('"').next().unwrap();
        let exported = SlideBoard::read(link, &mut Vec::new());
        assert_eq!(exported.staging(), slide.board.unwrap().staging());
        assert!(exported.link.ends_with("step=2"), "{link}");
    }
}

#[test]
fn every_board_of_our_lecture_has_a_figure_and_the_short_path_is_kept() {
    let page = opened("view=lecture");
    let whole = page.lecture().for_marp();
    for slide in &page.lecture().deck().slides {
        let has_figure = |page: &String| page.contains("class=\"gaclex");
        assert_eq!(pages(slide).iter().all(has_figure), slide.board.is_some(), "{}", slide.title);
    }
    assert!(!whole.contains("[x]") && !whole.contains("gaclex:"));
    let short = opened("view=lecture&short=1").lecture().for_marp();
    assert!(short.split(RULER).count() < whole.split(RULER).count());
}

#[test]
fn a_picture_has_the_rings_that_its_slide_speaks_of() {
    let boxes = |keys| {
        let page = pages_of(&format!("[Board](#a=1+_+_&b=_+0+_&picture=plain{keys})")).remove(0);
        page.matches("%3Crect").count()
    };
    assert_eq!(boxes("&ring=A[3]:1"), boxes("") + 6);
}
