//! Links and stored settings.

use proptest::prelude::*;

use crate::app::settings::{Settings, Theme};
use crate::steps::Speed;
use crate::testing::{opened, seeded};

#[test]
fn every_version_one_link_opens_whole() {
    let fixture = include_str!("../../../../tests/fixtures/links-v1.txt");
    for line in fixture.lines().filter(|line| !line.starts_with('#')) {
        let (link, domains) = line.split_once(" -> ").unwrap();
        let page = opened(link);
        assert_eq!(page.notices(), [""; 0]);
        assert_eq!(page.domains(), domains);
        assert_eq!(page.link(), link);
    }
}

#[test]
fn version_one_settings_open_whole_and_damaged_ones_keep_the_defaults() {
    let stored = include_str!("../../../../tests/fixtures/settings-v1.txt").trim();
    let expected =
        Settings { theme: Theme::Dark, speed: Speed::Double, size: 130, has_letter_keys: false };
    assert_eq!(Settings::read(stored), expected);
    assert_eq!(expected.stored(), stored);
    assert_eq!(Settings::read("theme=pink&pace=0&size=%%"), Settings::default());
}

#[test]
fn a_damaged_link_says_what_is_wrong() {
    for (link, problem) in [
        ("a=0+x&b=0+1", "“a”: position 2: “x” is not a value."),
        ("a=0+1", "“b”: it is missing."),
        ("a=0+1&b=0", "A was read as 2 positions"),
        ("step=99", "there is no step “99”. Choose from 0 to 7, or end."),
        ("a=1&b=_&choices=B[1]=0", "“choices”: choice 1 (B[1] = 0)"),
        ("strict=yes", "“strict”: “yes” is not one of 1, 0"),
        ("off=9", "(9) cannot be switched off."),
        ("view=board", "“board” is not one of propagate, lecture, compare, search."),
        ("path=1:4.2", "(4) at i = 2 cannot fire at step 1."),
        ("a=0&b=0&a=1", "“a”: it is given more than once"),
        ("stirct=1", "“stirct”: this view has no such setting"),
        ("version=2", "“version”"),
        ("view=search&size=8,3,1", "not a whole number"),
        ("view=search&set=9.1:1", "“set”"),
        ("view=compare&methods=and,and", "two or more different methods"),
        ("view=lecture&slide=0", "“slide”"),
    ] {
        let notices = opened(link).notices().join(" ");
        assert!(notices.contains(problem), "{link} gave: {notices}");
    }
}

#[test]
fn an_instance_too_long_for_a_browser_gets_a_link_that_says_so() {
    let vector = "{1,3,5}+".repeat(50_000);
    let link = opened(&format!("a={vector}&b={vector}")).link();
    opened(&link).assert_says("too long for a link");
}

const ANY_KEYS: &str = "(&(a|b|step|off|alpha|values|path|ask|exercise|size|set|slide|methods|\
    mode|seed|.)=([0-9_+.,:{}-]{0,7}|end|why|A\\[[0-9]\\]:1|-?[0-9]{9,21}|.{0,3})){0,5}";

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_link_opens_as_a_page_whose_own_link_is_sound(
        view in "(view=(compare|search|lecture))?",
        rest in ANY_KEYS,
    ) {
        let page = opened(&format!("{view}{rest}"));
        page.markup();
        let reopened = opened(&page.link());
        prop_assert_eq!(reopened.notices(), [""; 0]);
    }
}
