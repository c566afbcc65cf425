//! My work, as the page uses it.

use gaclex::Variable;
use gaclex::unstable::model::Encoding;

use crate::app::storage::CarriedDeck;
use crate::app::{Action, Page};
use crate::board::{self, ClickEffect};
use crate::lecture::Edit;
use crate::navigation::Dialog;
use crate::saved::{self, Kind, MyWork};
use crate::steps::Direction;
use crate::testing::{file, opened};
use crate::{compare, encoding, propagate};

impl Page {
    pub fn with_work(work: MyWork, link: &str) -> Self {
        let mut page = Self::default();
        page.work = work;
        page.start_at(link);
        page
    }

    pub fn my_work(&self) -> &MyWork {
        &self.work
    }

    fn reloaded(&self) -> Self {
        Self::with_work(self.work.clone(), &self.link())
    }

    fn edit(&mut self, edit: Edit) {
        self.apply(Action::Lecture(edit.into()));
    }

    fn in_editor(&mut self, action: encoding::Action) {
        self.in_compare(compare::Action::Own(action));
    }

    fn names(&self) -> Vec<&str> {
        self.work.items().map(|(_, item)| item.name()).collect()
    }
}

#[test]
fn new_decks_files_and_links_add_and_undo_goes_back_across_them() {
    let mut page = opened("view=lecture&edit=1");
    page.edit(Edit::Write("# Mine".into()));
    page.edit(Edit::NewDeck);
    page.edit(Edit::NewDeck);
    page.apply(file("one.md", "# From a file"));
    page.apply(file("one.md", "# From a file"));
    assert_eq!(page.names(), ["Mine", "A new slide", "A new slide", "From a file"]);
    for _ in 0..3 {
        page.edit(Edit::Travel(Direction::Back));
    }
    page.assert_says("1 / 30Mine");

    page.apply(Action::OpenLink("view=lecture&deck=%23+Visiting".to_owned()));
    assert_eq!(page.reloaded().names().len(), 5);
    assert!(page.link().contains("deck=%23+Visiting"));
    Page::with_work(page.work.clone(), "view=lecture&deck=own").assert_omits("Visiting");
}

#[test]
fn undo_takes_back_a_word_a_deletion_and_a_shift() {
    let mut page = opened("");
    page.edit(Edit::NewDeck);
    for text in ["# a", "# ab", "# ab ", "# ab c", "# ab cd"] {
        page.edit(Edit::Write(text.into()));
    }
    let typed = page.lecture.deck().text();
    for edit in [Edit::AddSlide(None), Edit::Shift(Direction::Back), Edit::Delete] {
        page.edit(edit);
    }
    (0..3).for_each(|_| page.edit(Edit::Travel(Direction::Back)));
    assert_eq!(page.lecture.deck().text(), typed);
    page.edit(Edit::Travel(Direction::Back));
    assert!(page.reloaded().lecture.deck().text().ends_with("# ab \n"));
    page.edit(Edit::Travel(Direction::Forward));
    assert_eq!(page.lecture.deck().text(), typed);
}

#[test]
fn an_encoding_outlives_start_from_and_a_reload_even_with_a_mistake_in_it() {
    let mut page = opened("view=compare&part=own");
    assert!(page.names().is_empty());
    page.in_editor(encoding::Action::Write("X[0] = 1".into()));
    page.in_editor(encoding::Action::Write("X[0] = 1\nunfinished".into()));
    page.in_editor(encoding::Action::StartFrom(Encoding::alpha()));
    page.assert_omits("unfinished");
    page.in_editor(encoding::Action::Travel(Direction::Back));
    page.assert_says("unfinished");
    page.reloaded().assert_says("unfinished");
    assert_eq!(page.reloaded().names(), ["Started from α"]);
}

#[test]
fn a_solved_challenge_and_an_unfinished_exercise_are_remembered() {
    let mut page = opened("view=compare&part=own&challenge=five");
    page.in_editor(encoding::Action::Write(Encoding::alpha().to_string().into()));
    page.in_editor(encoding::Action::Write("X[0] = 1".into()));
    page.apply(Action::OpenLink("a=1&b=_&mode=predict".to_owned()));
    let effect = ClickEffect::Select(Variable::Alpha(0), 0);
    page.in_propagate(board::Action::Click { position: 0, effect });
    page.in_propagate(propagate::Action::NameConstraint(1));

    let mut later = Page::with_work(page.work.clone(), "");
    later.apply(Dialog::MyWork.into());
    later.assert_says("Solved challenge");
    later.apply(Action::OpenItem(later.work.latest(Kind::Exercise, |_| true).unwrap()));
    assert_eq!(later.link(), page.link());
}

#[test]
fn a_deck_says_whether_it_has_changed_since_its_file() {
    let mut page = opened("view=lecture");
    page.apply(file("one.md", "# One"));
    page.apply(crate::lecture::Action::ToggleEditing.into());
    page.assert_says("Same as its file");
    page.edit(Edit::Write("# Two".into()));
    page.assert_says("Changed since it was saved as a file");
    page.apply(Action::Work(saved::Action::MarkAllFiled));
    page.assert_says("Same as its file");
}

#[test]
fn old_decks_are_carried_over_once_and_one_that_cannot_be_read_is_listed() {
    let stored = [
        ("gaclex.earlier-deck", "# Earlier"),
        ("gaclex.deck", "# Latest"),
        ("gaclex.deck.abc", "# Edited in a copy"),
        ("gaclex.deck.xyz", "---\ngaclex: 9\n---\n# Later"),
    ]
    .map(|(key, text)| (key.to_owned(), text.to_owned()));
    let mut page = Page::default();
    page.work.set_time(1_000);
    page.carry_over(&stored, None);
    page.carry_over(&stored, None);
    assert_eq!(page.names(), ["Earlier", "Latest", "Edited in a copy", "Untitled deck"]);
    page.start_at("view=lecture&deck=own");
    page.assert_says("1 / 1Latest");
    page.apply(Dialog::MyWork.into());
    page.assert_says("This deck is of version “9”");

    let carried = CarriedDeck { copy: "abc".to_owned(), text: "# Carried".to_owned() };
    page.carry_over(&stored, Some(carried));
    page.start_at("view=lecture&deck=own");
    page.assert_says("1 / 1Edited in a copy");
}

#[test]
fn a_warning_comes_once_there_is_something_to_lose_and_stays_dismissed() {
    let mut page = opened("view=lecture&edit=1");
    page.apply(Action::Work(saved::Action::Assure(false)));
    page.assert_omits("A file is safe");
    page.edit(Edit::Write("# Mine".into()));
    page.assert_says("A file is safe");
    page.apply(Action::Present(true));
    page.assert_omits("A file is safe");
    page.apply(Action::Present(false));
    page.assert_says("A file is safe");
    page.apply(Action::Work(saved::Action::DismissWarning));
    page.edit(Edit::Write("# Mine too".into()));
    page.assert_omits("A file is safe");
}

#[test]
fn whoever_shares_a_deck_is_told_that_its_notes_go_with_it() {
    let mut page = opened("view=lecture&edit=1");
    page.edit(Edit::NewDeck);
    page.edit(Edit::Write("# Mine\n\n<!-- secret -->".into()));
    page.apply(Dialog::Link.into());
    assert!(page.link_for_others().contains("secret"));
    page.assert_says("with your notes");

    let mut page = opened("view=lecture");
    page.apply(Dialog::Link.into());
    page.assert_omits("with your notes");
}
