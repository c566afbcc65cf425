//! Two tabs on one database, as whole pages. Whatever is done, no text that was typed is lost.

use std::rc::Rc;

use proptest::prelude::*;

use super::{Database, any_action, any_id, reachable};
use crate::app::{Action, Page};
use crate::lecture::Edit;
use crate::saved::{self, MyWork, Trouble};
use crate::steps::Direction;
use crate::testing::{Dice, file, seeded};
use crate::{compare, encoding};

struct Tab {
    page: Page,
    /// The reply to an exchange that has been done, and that the tab has not heard of yet.
    reply: Option<saved::Action>,
}

#[derive(Default)]
struct Browser {
    database: Database,
    journals: Vec<String>,
    tabs_opened: usize,
    /// Each is in one text, and in no other that was typed.
    marks: Vec<String>,
}

impl Browser {
    fn open_tab(&mut self, link: &str) -> Tab {
        self.tabs_opened += 1;
        let mut work = MyWork::new(format!("tab{}", self.tabs_opened), Vec::new());
        for journal in self.journals.drain(..) {
            assert!(work.recover(&journal));
        }
        work.apply(self.database.exchange(&work));
        Tab { page: Page::with_work(work, link), reply: None }
    }

    fn close(&mut self, tab: &Tab) {
        self.journals.push(tab.page.my_work().journal());
    }

    fn new_mark(&mut self) -> String {
        self.marks.push(format!("mark{0:02}-{0:02}", self.marks.len()));
        self.marks.last().unwrap().clone()
    }

    fn play(&mut self, tab: &mut Tab, dice: &mut Dice) {
        let page = &mut tab.page;
        let direction = dice.pick(&[Direction::Back, Direction::Back, Direction::Forward]);
        let edit = |edit: Edit| Action::Lecture(edit.into());
        let own = compare::Action::Own;
        match dice.below(16) {
            0..3 => page.apply(edit(Edit::Write(format!("# {}", self.new_mark()).into()))),
            3 | 4 => {
                page.apply(Action::OpenLink(format!("view=compare&part=own&{}", own_keys(page))));
                let text = format!("X[0] = 1 {}{}", dice.pick(&["# ", ""]), self.new_mark());
                page.in_compare(own(encoding::Action::Write(text.into())));
            }
            5 => page.apply(edit(dice.pick(&[Edit::NewDeck, Edit::Delete, Edit::AddSlide(None)]))),
            6 => page.apply(edit(Edit::Travel(direction))),
            7 => page.in_compare(own(encoding::tests::any_action(dice))),
            8 => {
                page.apply(file(
                    "deck.md",
                    &format!("---\nmarp: true\n---\n# {}", self.new_mark()),
                ));
            }
            9 => page.apply(Action::Work(any_action(dice, page.my_work()))),
            10 => page
                .apply(any_id(dice, page.my_work()).map_or(Action::CloseDialog, Action::OpenItem)),
            11 => {
                self.close(tab);
                *tab = self.open_tab(&tab.page.link());
            }
            _ => self.exchange(tab, dice.below(4) == 0),
        }
    }

    /// Half of one, so that other things can happen between a write and its reply.
    fn exchange(&mut self, tab: &mut Tab, fails: bool) {
        match tab.reply.take() {
            Some(reply) => tab.page.apply(Action::Work(reply)),
            None if fails => tab.reply = Some(saved::Action::Receive(Rc::new(Err(Trouble::Full)))),
            None => tab.reply = Some(self.database.exchange(tab.page.my_work())),
        }
    }
}

/// So that going to the editor keeps what is in it.
fn own_keys(page: &Page) -> String {
    page.link().split('&').find(|key| key.starts_with("own=")).unwrap_or_default().to_owned()
}

proptest! {
    #![proptest_config(seeded(300))]

    /// A sequence is too short to reach the bound on versions.
    #[test]
    fn no_sequence_over_two_tabs_loses_a_text(throws in prop::collection::vec(Dice::any(), 1..45)) {
        let mut browser = Browser::default();
        let mut tabs = [browser.open_tab(""), browser.open_tab("")];
        tabs[0].page.apply(Action::Lecture(Edit::NewDeck.into()));
        tabs[0].page.apply(Action::Work(browser.database.exchange(tabs[0].page.my_work())));
        tabs[1] = browser.open_tab(&tabs[0].page.link());
        let mut links = Vec::new();
        for mut dice in throws {
            let tab = &mut tabs[dice.below(2)];
            browser.play(tab, &mut dice);
            links.push(tab.page.link());
        }
        for tab in &tabs {
            browser.close(tab);
        }
        let mut last = browser.open_tab("").page.my_work().clone();
        browser.database.settle(&mut last);
        let texts = reachable(&browser.database.opened("fresh"));
        for mark in &browser.marks {
            let is_kept = texts.iter().any(|text| text.contains(mark));
            prop_assert!(is_kept, "{} is lost after {:#?}", mark, links);
        }
    }
}

#[test]
fn a_tab_shows_what_another_saved_and_says_when_both_changed_it() {
    let write = |tab: &mut Tab, text: &str| {
        tab.page.apply(Action::Lecture(Edit::Write(text.into()).into()));
    };
    let mut browser = Browser::default();
    let settle =
        |browser: &mut Browser, tab: &mut Tab| (0..4).for_each(|_| browser.exchange(tab, false));
    let mut first = browser.open_tab("");
    first.page.apply(Action::Lecture(Edit::NewDeck.into()));
    settle(&mut browser, &mut first);
    let mut second = browser.open_tab(&first.page.link());

    write(&mut first, "# Apples");
    settle(&mut browser, &mut first);
    settle(&mut browser, &mut second);
    second.page.assert_says("Apples");
    second.page.assert_omits("Both versions");

    write(&mut first, "# Pears");
    write(&mut second, "# Plums");
    settle(&mut browser, &mut first);
    settle(&mut browser, &mut second);
    second.page.assert_says("Another tab changed “Plums” too. Both versions are kept.");
    browser.open_tab(&first.page.link()).page.assert_says("Pears");
    browser.open_tab(&second.page.link()).page.assert_says("Plums");
}
