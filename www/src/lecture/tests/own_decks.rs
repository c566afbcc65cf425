//! A lecturer's own deck: what is drawn, its pictures, and typing in it.

use crate::app::{Action, Page};
use crate::browser::files::OpenedFile;
use crate::lecture::{self, Edit, PictureFile, Pictures};
use crate::navigation::Destination;
use crate::steps::Direction;
use crate::testing::opened;

fn png(tag: &str) -> Vec<u8> {
    [b"\x89PNG", tag.as_bytes()].concat()
}

fn give(page: &mut Page, files: &[(&str, &[u8])]) {
    let file = |&(name, bytes): &(&str, &[u8])| OpenedFile {
        name: name.to_owned(),
        contents: Ok(bytes.into()),
    };
    page.apply(Action::Navigate(Destination::Files(files.iter().map(file).collect())));
}

fn editing(text: &str) -> Page {
    let mut page = opened("view=lecture&edit=1");
    give(&mut page, &[("mine.md", text.as_bytes())]);
    page
}

fn edit(page: &mut Page, edit: Edit) {
    page.apply(Action::Lecture(edit.into()));
}

/// The tags of the pictures that are drawn, in order.
fn drawn(page: &Page, tags: &[&'static str]) -> Vec<&'static str> {
    let address = |tag: &str| PictureFile::of(&png(tag).into()).unwrap().data_address() + "\"";
    let markup = page.markup();
    let tag_of = |image: &str| tags.iter().copied().find(|tag| image.contains(&address(tag)));
    markup.split("<img").skip(1).filter_map(tag_of).collect()
}

fn titles(page: &Page) -> Vec<String> {
    page.lecture().deck().slides.iter().map(|slide| slide.title.clone()).collect()
}

#[test]
fn markdown_is_drawn_as_it_was_meant() {
    let page = editing(
        "# A<br>B\n\n4. fourth\n5. ~~fifth~~\n\n| L | R |\n| :-- | --: |\n| α | 2 |\n\n\
         $x<y$ (https://example.org/a_(b)), [back](#1) <!-- _footer: From *Gent* -->",
    );
    for markup in [
        "start=\"4\"",
        "<s>fifth</s>",
        "<th>L</th>",
        "<td class=\"to-right\">2</td>",
        "data-tex=\"x&lt;y\"",
        "href=\"https://example.org/a_(b)\"",
        "href=\"#1\"",
        "From <em>Gent</em>",
    ] {
        assert!(page.markup().contains(markup), "{markup}");
    }
    assert_eq!(page.notices(), [""; 0]);
}

#[test]
fn a_wrong_choice_gives_its_own_reason() {
    let mut page = editing("> Is it?\n> - [ ] Yes\n>   - It ties.\n> - [ ] Maybe\n> - [x] No");
    page.apply(lecture::Action::ToggleEditing.into());
    page.assert_omits("It ties.");
    page.apply(lecture::Action::Answer(0).into());
    page.assert_says("Not that one. It ties.");
    page.assert_omits("Choose again");
    page.apply(lecture::Action::Answer(1).into());
    page.assert_says("Not that one. Choose again.");
}

#[test]
fn opening_says_what_was_not_applied_and_which_pictures_are_missing() {
    let page = editing("<style>a {}</style>\n\n---\n\n![](a.png)\n<style>b {}</style>");
    let missing = "Pictures are missing on slide 2. Drop their files, or their folder, here.";
    assert_eq!(page.notices(), ["Not applied: styles (slides 1–2).", missing]);
}

#[test]
fn each_picture_is_found_by_its_path_from_the_deck() {
    let deck =
        "---\nmarp: true\n---\n![](a.png) ![](old/a.png) ![](../Logo%201.png) ![](new/a.png)";
    let mut page = opened("");
    give(
        &mut page,
        &[
            ("c/w1/a.png", &png("other")),
            ("c/README.md", b"# Read me"),
            ("c/w2/old/a.png", &png("old")),
            ("c/w2/deck.md", deck.as_bytes()),
            ("c/w2/a.png", &png("own")),
            ("c/logo 1.png", &png("logo")),
        ],
    );
    let tags = ["other", "old", "own", "logo", "new"];
    assert_eq!(drawn(&page, &tags), ["own", "old", "logo"]);
    page.assert_says("new/a.png is missing.");
    give(&mut page, &[("new/a.png", &png("new"))]);
    assert_eq!(drawn(&page, &tags), ["own", "old", "logo", "new"]);
}

#[test]
fn a_new_picture_goes_on_the_slide_and_replaces_none() {
    let mut page = opened("view=lecture&edit=1");
    give(&mut page, &[("my image.png", &png("one"))]);
    give(&mut page, &[("my image.png", &png("two"))]);
    assert_eq!(drawn(&page, &["one", "two"]), ["one", "two"]);
    assert!(page.lecture().slide().source.ends_with("![](my-image.png)\n\n![](my-image-2.png)"));
    edit(&mut page, Edit::Travel(Direction::Back));
    assert_eq!(drawn(&page, &["one", "two"]), ["one"]);
}

#[test]
fn a_file_that_cannot_be_used_says_its_true_cause() {
    let mut page = opened("");
    give(&mut page, &[("a.png", &png(""))]);
    page.assert_says("“a.png”: it is a picture, which belongs on a slide.");
    give(&mut page, &[]);
    page.assert_says("no deck or picture");
    let mut page = editing("![](a.pdf)");
    for name in ["a.pdf", "b.HEIC"] {
        give(&mut page, &[(name, b"%PDF\xff")]);
        page.assert_says("it is not a picture that a browser can show.");
    }
    let mut large = png("");
    large.resize((50 << 20) + 1, 0);
    give(&mut page, &[("large.png", &large)]);
    page.assert_says("pictures would come to 51 MB, and may have 50.");
    assert_eq!(&*page.lecture().slide().source, "![](a.pdf)");
}

#[test]
fn a_saved_deck_opens_with_its_text_and_the_pictures_that_it_shows() {
    let text = "# T\n\n![](<é [1].png>)\n";
    let mut page = editing(text);
    give(&mut page, &[("é [1].png", &png("shown"))]);
    let mut pictures = page.lecture().pictures().clone();
    pictures.insert("removed.png", PictureFile::of(&png("removed").into()).unwrap());
    let saved = pictures.packed_with(text);
    assert_eq!(saved.matches("data:").count(), 1);
    assert_eq!(Pictures::unpack(&saved).0, text);
    for saved in [saved.clone(), saved.replace('\n', "\r\n") + "\r\n"] {
        assert_eq!(drawn(&editing(&saved), &["shown"]), ["shown"]);
    }
}

#[test]
fn a_ruler_splits_as_it_is_typed_and_an_open_block_swallows_nothing() {
    let mut page = editing("# A\n\n---\n\n# Z");
    for (typed, slides, shown) in [
        ("# A\n\n---", &["A", "", "Z"][..], ""),
        ("# A\n\n---\n# B\n", &["A", "B", "Z"], "B"),
        ("# Aa\n\n---\n# B\n", &["Aa", "B", "Z"], "Aa"),
        ("# Aa\n\n```\n---\n# B\n", &["Aa", "Z"], "Aa"),
    ] {
        edit(&mut page, Edit::Write(typed.into()));
        assert_eq!(titles(&page), slides);
        assert_eq!(page.lecture().slide().title, shown);
        assert_eq!(&*page.lecture().typed(), typed);
    }
    edit(&mut page, Edit::Travel(Direction::Back));
    assert_eq!(&*page.lecture().typed(), "# Aa\n\n---\n# B\n");
}

#[test]
fn typing_past_the_limit_keeps_the_text_in_the_field_and_the_deck_readable() {
    let mut page = editing("# A");
    let typed = "x\n\n---\n\n".repeat(1_000);
    edit(&mut page, Edit::Write(typed.as_str().into()));
    assert_eq!(&*page.lecture().typed(), typed);
    assert_eq!(titles(&page), ["A"]);
    page.assert_says("1,001 slides");
}
