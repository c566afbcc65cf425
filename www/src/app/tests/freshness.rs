//! Whatever has been done to a page, it reads the same as a new page given the same choices.

use gaclex::unstable::model::Options;
use gaclex::unstable::output::Sheet;
use proptest::prelude::*;

use crate::app::presenter;
use crate::app::settings::Settings;
use crate::app::state::{Action, Page, Tab};
use crate::board::tests::{any_instance, any_move};
use crate::encoding::tests::any_encoding;
use crate::lecture::tests::FIXTURE;
use crate::navigation::{Destination, Dialog};
use crate::propagate::EXAMPLES;
use crate::screen::{self, View};
use crate::steps::Direction;
use crate::testing::{Dice, any_variant, file, opened, seeded};
use crate::{lecture, saved, search, worksheet};

const LINKS: [&str; 10] = [
    "",
    "a=_+_+1&b=_+_+0&mode=predict",
    "a=1+0..2&b=_+0..2&mode=by-hand",
    "view=compare&methods=alpha,own&own=X[0]%3D1",
    "view=compare&part=always&challenge=fewest",
    "view=compare&part=always&challenge=five",
    "view=search&part=race",
    "view=search&model=matrix&size=2,3",
    "view=lecture&slide=gac",
    "view=lecture&edit=1",
];

const FILES: [(&str, &str); 5] = [
    ("deck.md", FIXTURE),
    ("pair.txt", "A: 0 _ 2\nB: 0..2 1 _"),
    ("rows.csv", "0,_\n_,1\n1,_"),
    ("own.json", r#"{"a": "_1", "b": "__", "encoding": "(12) X[i] = 1 | A[i] > B[i]"}"#),
    ("damaged.json", "{"),
];

fn any_action(dice: &mut Dice, page: &Page) -> Action {
    let layout = page.layout();
    let on_board = page.board().instance().clone();
    let is_propagating = page.screen().view() == View::Propagate;
    let is_kept = |&id: &saved::Id| !page.work.item(id).unwrap().is_deleted;
    let item = saved::tests::any_id(dice, &page.work).filter(is_kept);
    let digit = dice.below(10) as u32;
    let to_lecture = if page.is_in_lecture { 40 } else { 1 };
    any_variant! { dice;
        2, Action::Show(_) => Action::Show(dice.pick(&Tab::ALL)),
        3, Action::Navigate(_) => Action::Navigate(any_destination(dice)),
        1, Action::OpenLink(_) => Action::OpenLink(dice.pick(&LINKS).to_owned()),
        usize::from(is_propagating), Action::OpenExample(_) => {
            Action::OpenExample(&EXAMPLES[dice.below(EXAMPLES.len())])
        },
        60, Action::Screen(_) => {
            Action::Screen(screen::tests::any_action(dice, &page.screen(), layout))
        },
        to_lecture, Action::Lecture(_) => {
            Action::Lecture(lecture::tests::any_action(dice, &page.lecture, layout))
        },
        1, Action::Worksheet(_) => Action::Worksheet(any_variant! { dice;
            1, worksheet::Action::Add(_) => worksheet::Action::Add(any_instance(dice)),
            1, worksheet::Action::LeaveOut(_) => worksheet::Action::LeaveOut(on_board),
        }),
        3, Action::Work(_) => Action::Work(saved::tests::any_action(dice, &page.work)),
        item.map_or(0, |_| 3), Action::OpenItem(_) => Action::OpenItem(item.unwrap()),
        2, Action::Click(_) => Action::Click(dice.pick(&[Direction::Forward, Direction::Back])),
        2, Action::CloseDialog => Action::CloseDialog,
        1, Action::Tell(_) => Action::Tell("Copied.".to_owned()),
        1, Action::DismissNotices => Action::DismissNotices,
        usize::from(layout.is_presenting) * 4, Action::Presenter(_) => any_variant! { dice;
            1, presenter::Action::Blank(_) => presenter::Action::Blank(dice.flip()),
            2, presenter::Action::TypeDigit(_) => presenter::Action::TypeDigit(digit),
            2, presenter::Action::GoToTyped => presenter::Action::GoToTyped,
            1, presenter::Action::ForgetTyped => presenter::Action::ForgetTyped,
            1, presenter::Action::Speaker(_) => presenter::Action::Speaker(dice.flip()),
            1, presenter::Action::LeaveFullScreen => presenter::Action::LeaveFullScreen,
        }.into(),
        usize::from(page.is_in_lecture), Action::PrintNotes => Action::PrintNotes,
        1, Action::Present(_) => Action::Present(dice.below(3) == 0),
        usize::from(layout.is_printing), Action::PrintSheet(_) => Action::PrintSheet(Sheet::Key),
        1, Action::Printing(_) => Action::Printing(dice.below(5) == 0),
        1, Action::Narrow(_) => Action::Narrow(dice.flip()),
        1, Action::Settings(_) => Action::Settings(page.settings.with_larger_type()),
    }
}

fn any_destination(dice: &mut Dice) -> Destination {
    let (name, text) = dice.pick(&FILES);
    let Action::Navigate(file) = file(name, text) else { unreachable!() };
    let dialogs = [Dialog::Examples, Dialog::Link, Dialog::Solver, Dialog::Help, Dialog::MyWork];
    any_variant! { dice;
        1, Destination::Instance(..) => Destination::Instance(any_instance(dice), any_move(dice)),
        1, Destination::Rows(..) => {
            Destination::Rows(search::tests::any_rows(dice), Options::default())
        },
        1, Destination::Race(_) => Destination::Race(any_encoding(dice)),
        3, Destination::Files(_) => file,
        1, Destination::Dialog(_) => Destination::Dialog(dice.pick(&dialogs)),
    }
}

/// It gets what the browser stores and the link, and then the few choices that neither holds.
fn new_page_like(old: &Page) -> Page {
    let mut page = Page::default();
    page.work = old.work.clone();
    page.apply(Action::Settings(Settings::read(&old.settings.stored())));
    page.start_at(&old.link());
    assert_eq!(page.notices(), [""; 0], "{}", old.link());
    if old.is_in_lecture {
        page.lecture.repeat_choices_of(&old.lecture);
    } else {
        page.screen.repeat_choices_of(&old.screen);
    }
    page.layout = old.layout;
    page.presenter = old.presenter;
    page.prints_notes = old.prints_notes && old.is_in_lecture;
    page.worksheet = old.worksheet.clone();
    page.printed_sheet = old.printed_sheet;
    page.open_dialog(old.dialog);
    page.notify(old.notices().to_vec());
    if let Some(note) = old.note() {
        page.apply(Action::Tell(note.clone()));
    }
    // Last, since opening the link may have added an item, which an action would look for.
    page.work = old.work.clone();
    page
}

/// The part of each in which they first differ.
fn parting(old: &str, new: &str) -> Option<String> {
    let [old, new] = [old, new].map(|markup| Vec::from_iter(markup.split('<')));
    let place = (0..old.len().max(new.len())).find(|&place| old.get(place) != new.get(place))?;
    let [old, new] =
        [old, new].map(|tags| Vec::from_iter(tags.into_iter().skip(place).take(6)).join("<"));
    Some(format!("the page has\n  <{old}\nand a new one has\n  <{new}"))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn no_sequence_of_actions_leaves_anything_stale(
        link in prop::sample::select(&LINKS[..]),
        throws in prop::collection::vec(Dice::any(), 1..25),
    ) {
        let mut page = opened(link);
        for mut dice in throws {
            page.apply(any_action(&mut dice, &page));
            // Long jobs get nowhere, some way, or to their end.
            for _ in 0..dice.pick(&[0, 2, 60]) {
                if page.has_job() {
                    page.advance_job();
                }
            }
        }
        let parting = parting(&page.markup(), &new_page_like(&page).markup());
        prop_assert!(parting.is_none(), "at #{} {}", page.link(), parting.unwrap());
    }
}
