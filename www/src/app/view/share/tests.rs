use super::address::{beside, is_local};
use super::live::for_slide;
use crate::navigation::{Dialog, SlideTool};
use crate::testing::opened;

#[test]
fn only_an_address_of_this_computer_is_local() {
    for address in [
        "file:///home/me/gaclex.html",
        "http://localhost/",
        "https://localhost:8443/a/",
        "http://me:word@talks.localhost./",
        "http://127.0.0.1:8080/",
        "http://0.0.0.0:8000/",
        "http://[::1]:8080/",
        "about:srcdoc",
    ] {
        assert!(is_local(address), "{address}");
    }
    for address in [
        "http://localhost.example.org/",
        "https://127.example.org/",
        "http://192.168.1.7:8080/",
        "http://[2001:db8::1]/",
        "https://a.example/localhost?at=@127.0.0.1",
    ] {
        assert!(!is_local(address), "{address}");
    }
}

#[test]
fn the_script_is_in_the_pages_own_folder() {
    for address in ["https://a.example/cp/", "https://a.example/cp/gaclex.html?from=a/b"] {
        assert_eq!(beside(address, "x.js"), "https://a.example/cp/x.js");
    }
}

#[test]
fn a_slides_board_opens_at_the_start_and_keeps_its_settings() {
    let snippet = |link| for_slide(&opened(link).screen());
    let kept = snippet("a=1&b=0..2&off=5&mode=what-if&step=end").unwrap_or_default();
    assert!(kept.contains(r#"link="a=1&b=0..2&off=5" clicker"#), "{kept}");
    assert_eq!(snippet("exercise=1-1"), None);
    assert_eq!(snippet("view=search"), None);
}

#[test]
fn no_place_is_left_with_nothing_to_offer_or_to_say() {
    let tools = [SlideTool::PowerPoint, SlideTool::Beamer, SlideTool::Reveal, SlideTool::Marp];
    let others = [Dialog::Link, Dialog::CoursePage, Dialog::Paper, Dialog::Solver];
    for link in ["", "view=compare", "view=compare&part=cost", "view=search", "view=lecture"] {
        for dialog in tools.map(Dialog::Slides).into_iter().chain(others) {
            let mut page = opened(link);
            page.apply(dialog.into());
            let markup = page.markup();
            let needs = markup.split(r#"class="needs""#).nth(1).unwrap_or_default();
            let needs = needs.split("others").next().unwrap_or_default();
            assert!(needs.contains("<p") || needs.contains(r#""tile""#), "{link}, {dialog:?}");
        }
    }
}
