//! The dialog that lists what a person has made, and the warning that it may not be kept.

mod row;

use std::cmp::Reverse;

use gaclex::Error;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::words::{capitalised, quoted};
use yew::prelude::*;

use self::row::Row;
use super::Outlets;
use crate::app::effects::Effect;
use crate::app::state::{Action, Page};
use crate::derived::Shared;
use crate::lecture;
use crate::navigation::{Destination, Dialog};
use crate::saved::{self, Id, Item, Kind, Trouble};
use crate::widgets::{Button, Disclosure, FilePicker, Icon, on, remark};

const EMPTY: &str =
    "Decks and encodings that you write are kept here, in this browser, as you type.";

pub fn view(page: &Page, outlets: &Outlets) -> Html {
    let work = &page.work;
    let send = &outlets.send;
    let mut items = Vec::from_iter(work.items());
    items.sort_unstable_by_key(|(_, item)| Reverse(item.changed_at));
    // An exercise that was finished is of no more use.
    items.retain(|(_, item)| item.kind.is_typed() || !item.is_deleted);
    let (deleted, kept): (Vec<_>, Vec<_>) = items.into_iter().partition(|(_, it)| it.is_deleted);
    let row = |&(id, item): &(Id, &Shared<Item>)| {
        let key = work.key(id).clone();
        html! { <Row {key} {id} {item} now={work.now()} outlets={outlets.clone()} /> }
    };
    let unreadable = |(id, cause)| unreadable(id, cause, outlets);
    let is_empty = kept.is_empty() && deleted.is_empty() && work.unreadable().next().is_none();
    html! {
        <>
            <div class="row">
                <Button text="New deck" onclick={on(&outlets.to_lecture, lecture::Edit::NewDeck)} />
                <label class="button">
                    { "Open a file" }
                    <FilePicker on_open={outlets.navigator.reform(Destination::Files)} />
                </label>
                if !is_empty {
                    <Button
                        text="Back up everything"
                        onclick={on(&outlets.perform, Effect::SaveBackup)}
                    />
                }
                if !page.lecture.is_ours() {
                    <Button
                        text="Our lecture"
                        class="button quiet"
                        onclick={on(send, lecture::Action::ShowDeck(None))}
                    />
                }
            </div>
            if is_empty {
                <p class="muted">{ EMPTY }</p>
            }
            { work.trouble().map(standing_note) }
            <ul
                class="work"
                aria-label="My work"
            >
                { for kept.iter().map(row) }
            </ul>
            <ul class="work">{ for work.unreadable().map(unreadable) }</ul>
            if !deleted.is_empty() {
                <Disclosure title={format!("Deleted ({})", deleted.len())}>
                    <ul class="work" aria-label="Deleted">{ for deleted.iter().map(row) }</ul>
                </Disclosure>
            }
        </>
    }
}

fn standing_note(trouble: Trouble) -> Html {
    match trouble {
        Trouble::NotAssured => html! { <p class="muted small">{ sentence(trouble) }</p> },
        Trouble::Blocked | Trouble::Full => remark(Tone::Caution, sentence(trouble)),
    }
}

fn unreadable(id: Id, cause: &Error, outlets: &Outlets) -> Html {
    html! {
        <li>
            <div class="about">
                <span class="question">{ "A record that cannot be read" }</span>
                <span class="error small">{ capitalised(cause.to_string()) }</span>
            </div>
            <Button text="Save as a file" onclick={on(&outlets.perform, Effect::SaveItem(id))} />
        </li>
    }
}

fn sentence(trouble: Trouble) -> &'static str {
    match trouble {
        Trouble::Blocked => {
            "This browser's storage is blocked, so your work may go when the tab closes. \
             A file is safe."
        }
        Trouble::Full => {
            "This browser's storage is full, or has refused your latest changes. A file is safe."
        }
        Trouble::NotAssured => {
            "Your work is kept in this browser, which may clear it to make room \
             or after a long absence. A file is safe."
        }
    }
}

/// It floats, so that nothing moves under someone who is typing.
pub fn warning(page: &Page, outlets: &Outlets) -> Html {
    let is_editor_in_view = page.dialog.is_none() && !page.layout().is_presenting;
    let Some(id) = page.item_in_editor().filter(|_| is_editor_in_view) else {
        return Html::default();
    };
    let send = &outlets.send;
    let (words, remedy) = if let Some(name) = page.work.kept_twice() {
        let words = format!("Another tab changed {} too. Both versions are kept.", quoted(name));
        (words, html! { <Button text="See both" onclick={on(send, Dialog::MyWork)} /> })
    } else if let Some(trouble) = page.work.untold_trouble() {
        let save = on(&outlets.perform, Effect::SaveItem(id));
        (sentence(trouble).to_owned(), html! { <Button text="Save as a file" onclick={save} /> })
    } else {
        return Html::default();
    };
    html! {
        <div class="banner warning">
            <span role="status">{ words }</span>
            { remedy }
            <Button
                icon={Icon::Close}
                name="Dismiss"
                onclick={on(send, Action::Work(saved::Action::DismissWarning))}
            />
        </div>
    }
}

fn kind_in_words(kind: Kind) -> &'static str {
    match kind {
        Kind::Deck => "Deck",
        Kind::Encoding => "Encoding",
        Kind::Exercise => "Exercise in progress",
        Kind::Solved => "Solved challenge",
    }
}
