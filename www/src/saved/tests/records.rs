//! Records, versions and the backup.

use super::{Database, reachable};
use crate::saved::{Action, Item, Kind, MAX_VERSIONS, MyWork, dropped};

const BACKUP: &str = include_str!("../../../../tests/fixtures/backup-v1.json");

fn deck(text: &str) -> Item {
    Item::new(Kind::Deck, "A deck", text)
}

#[test]
fn the_version_one_backup_and_its_records_open_whole() {
    let mut work = MyWork::default();
    assert_eq!(work.restore(BACKUP), Ok(5));
    let deck = work.item(work.with_key("t-1").unwrap()).unwrap();
    assert_eq!(deck.name(), "Week 3: Déjà vu");
    assert_eq!(&*deck.versions[0].text, "# First thoughts");
    assert_eq!(**work.picture(&deck.pictures["dot.svg"]).unwrap(), *b"<svg/>");
    let kinds = Vec::from_iter(work.items().map(|(_, item)| item.kind));
    assert_eq!(kinds, [Kind::Exercise, Kind::Solved, Kind::Deck, Kind::Encoding]);
    assert_eq!(work.unreadable().count(), 1);
    assert_eq!(work.backup(), BACKUP.trim_end());
}

#[test]
fn a_backup_is_known_whatever_the_order_of_its_keys() {
    assert!(crate::saved::is_backup(r#"{"records": {}, "gaclex_backup": 1}"#));
    assert!(!crate::saved::is_backup(r#"{"a": "0", "b": "1"}"#));
}

#[test]
fn restoring_replaces_nothing_and_adds_nothing_twice() {
    let mut work = MyWork::default();
    let id = work.add(deck("# Monday"));
    let backup = work.backup();
    assert_eq!(work.restore(&backup), Ok(0));
    work.edit(id, |item| item.text = "# Tuesday".into());
    assert_eq!(work.restore(&backup), Ok(1));
    assert_eq!(work.restore(&backup), Ok(0));
    assert_eq!(reachable(&work), ["# Tuesday".into(), "# Monday".into()]);
}

#[test]
fn a_backup_that_cannot_be_read_says_why() {
    for (text, cause) in [(r#"{"gaclex_backup":2}"#, "later release"), (&BACKUP[..90], "damaged")] {
        assert!(MyWork::default().restore(text).unwrap_err().to_string().contains(cause));
    }
}

#[test]
fn a_record_that_cannot_be_read_is_listed_and_never_written_over() {
    let later = deck("# Theirs").record().replace(r#""format":1"#, r#""format":2"#);
    let wider = deck("# Theirs").record().replacen('{', r#"{"colour":"red","#, 1);
    for (record, cause) in [(&*later, "later release"), (&wider, "colour"), ("{", "damaged")] {
        let mut database = Database::default();
        let mut work = database.opened("a");
        let id = work.add(deck("# Mine"));
        database.settle(&mut work);
        let key = work.key(id).clone();
        database.records.insert(key.clone(), record.to_owned());
        work.edit(id, |item| item.rewrite("# Mine, edited".into()));
        database.settle(&mut work);

        assert_eq!(database.records[&key], record);
        let work = database.opened("b");
        let (id, error) = work.unreadable().next().unwrap();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(work.record(id), record);
        assert_eq!(reachable(&work), ["# Mine, edited".into()]);
    }
}

#[test]
fn a_rename_in_one_tab_and_typing_in_another_make_one_item() {
    let mut database = Database::default();
    let mut first = database.opened("a");
    let id = first.add(deck("# One"));
    database.settle(&mut first);
    let mut second = database.opened("b");
    first.apply(Action::Rename(id, "Week 3".to_owned()));
    second.edit(id, |item| item.rewrite("# One more".into()));
    database.settle(&mut first);
    database.settle(&mut second);
    let work = database.opened("c");
    let items = Vec::from_iter(work.items().map(|(_, item)| (item.name(), &*item.text)));
    assert_eq!(items, [("Week 3", "# One more")]);
}

#[test]
fn pictures_are_stored_with_their_item() {
    let mut database = Database::default();
    let mut work = database.opened("a");
    let key = work.add_picture([1, 2, 3].into());
    let id = work.add(deck("![](a.png)"));
    work.edit(id, |item| _ = item.pictures.insert("a.png".to_owned(), key.clone()));
    database.settle(&mut work);
    assert_eq!(**database.opened("b").picture(&key).unwrap(), [1, 2, 3]);
}

#[test]
fn a_paragraph_that_was_rubbed_out_outlasts_any_number_of_typos() {
    let paragraph = "A paragraph that took an hour: é, 順.";
    let mut item = deck(paragraph);
    for (end, _) in paragraph.char_indices().rev() {
        item.rewrite(paragraph[..end].into());
    }
    assert_eq!(item.versions.len(), 1);
    for count in 0..200 {
        item.rewrite(format!("{}x", "y".repeat(count)).into());
        item.rewrite("y".repeat(count + 1).into());
    }
    assert_eq!(item.versions.len(), MAX_VERSIONS);
    assert_eq!(&*item.versions[0].text, paragraph);
}

#[test]
fn what_is_dropped_is_whole_letters() {
    for (old, new, lost) in
        [("aéb", "aèb", "é"), ("ab", "axb", ""), ("aa", "a", "a"), ("ж", "¶", "ж")]
    {
        assert_eq!(dropped(old, new), lost);
    }
}
