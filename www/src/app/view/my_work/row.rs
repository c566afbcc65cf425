//! One item of My work: a line that opens it, and under that what else can be done with it.

use gaclex::unstable::words::{capitalised, counted};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{Outlets, kind_in_words};
use crate::app::effects::Effect;
use crate::app::state::Action;
use crate::derived::Shared;
use crate::lecture::Deck;
use crate::saved::{self, Id, Item, Kind, MAX_VERSIONS, Version, dropped};
use crate::widgets::{Button, Icon, on};

const LONGEST_EXCERPT: usize = 60;

#[derive(PartialEq, Properties)]
pub struct RowProps {
    pub id: Id,
    pub item: Shared<Item>,
    pub now: u64,
    pub outlets: Outlets,
}

#[component]
pub fn Row(props: &RowProps) -> Html {
    let RowProps { id, item, now, outlets } = props;
    let is_open = use_state(|| false);
    let toggle = use_callback(is_open.clone(), |_, is_open| is_open.set(!**is_open));
    let refusal = use_memo(item.clone(), |item| {
        (item.kind == Kind::Deck).then(|| Deck::read(&item.text).err()).flatten()
    });
    let mut facts = vec![kind_in_words(item.kind).to_owned(), ago(*now, item.changed_at)];
    if item.kind.is_typed() && item.filed_at.is_some() && !item.is_filed() {
        facts.push("changed since it was saved as a file".to_owned());
    }
    let about = html! {
        <>
            <span class="question" dir="auto">{ item.name() }</span>
            { " " }
            <span class="muted small">{ facts.join(" · ") }</span>
            if let Some(refusal) = &*refusal {
                <span class="error small">{ capitalised(refusal.to_string()) }</span>
            }
        </>
    };
    html! {
        <li>
            if item.is_deleted || refusal.is_some() {
                <div class="about">{ about }</div>
            } else {
                <Button class="about" onclick={on(&outlets.send, Action::OpenItem(*id))}>
                    { about }
                </Button>
            }
            if item.is_deleted {
                <Button text="Bring back" onclick={props.sending(saved::Action::BringBack(*id))} />
            } else if item.kind.is_typed() {
                <Button
                    text="More"
                    name={format!("More for {}", item.name())}
                    class="button quiet"
                    is_expanded={*is_open}
                    onclick={toggle}
                />
                if *is_open {
                    { props.more() }
                }
            } else if item.kind == Kind::Exercise {
                <Button
                    icon={Icon::Close}
                    name="Forget it"
                    class="button square quiet"
                    onclick={props.sending(saved::Action::Delete(*id))}
                />
            }
        </li>
    }
}

impl RowProps {
    fn sending(&self, action: saved::Action) -> Callback<MouseEvent> {
        on(&self.outlets.send, Action::Work(action))
    }

    fn more(&self) -> Html {
        let id = self.id;
        let item = &self.item;
        let oninput = self.outlets.send.reform(move |event: InputEvent| {
            let name = event.target_unchecked_into::<HtmlInputElement>().value();
            Action::Work(saved::Action::Rename(id, name))
        });
        let name = item.name.clone().unwrap_or_else(|| item.title.clone());
        let versions = item.versions.iter().enumerate().rev();
        html! {
            <div class="details">
                <div class="row">
                    <input
                        type="text"
                        aria-label="Name"
                        dir="auto"
                        value={name}
                        placeholder={item.title.clone()}
                        {oninput}
                    />
                    <Button text="Copy" onclick={self.sending(saved::Action::Copy(id))} />
                    <Button
                        text="Save as a file"
                        onclick={on(&self.outlets.perform, Effect::SaveItem(id))}
                    />
                    <Button text="Delete" onclick={self.sending(saved::Action::Delete(id))} />
                </div>
                if !item.versions.is_empty() {
                    <p class="muted small">
                        { format!("Earlier versions. Up to {MAX_VERSIONS} are kept.") }
                    </p>
                    <ul aria-label="Earlier versions">
                        { for versions.map(|(place, it)| self.version(place, it)) }
                    </ul>
                }
            </div>
        }
    }

    /// It is known by what the next one lacks.
    fn version(&self, place: usize, version: &Version) -> Html {
        let next = self.item.versions.get(place + 1).map_or(&self.item.text, |next| &next.text);
        let lost = dropped(&version.text, next);
        let excerpt = String::from_iter(lost.trim().chars().take(LONGEST_EXCERPT));
        let bring_back = self.sending(saved::Action::CopyVersion(self.id, place));
        html! {
            <li>
                <span class="muted small">{ ago(self.now, version.changed_at) }</span>
                <samp dir="auto">{ excerpt }</samp>
                <Button text="Bring back as a copy" class="button quiet" onclick={bring_back} />
            </li>
        }
    }
}

fn ago(now: u64, then: u64) -> String {
    let minutes = now.saturating_sub(then) / 60_000;
    match minutes {
        0 => "just now".to_owned(),
        1..60 => format!("{} ago", counted(minutes, "minute")),
        60..2880 => format!("{} ago", counted(minutes / 60, "hour")),
        _ => format!("{} ago", counted(minutes / 1440, "day")),
    }
}
