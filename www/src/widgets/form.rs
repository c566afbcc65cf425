//! Menus, fields, switches and sliders.

use std::rc::Rc;

use gaclex::Error;
use gaclex::unstable::words::quoted;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::browser::files::{self, OpenedFile};

/// One line of a [`Menu`].
#[derive(Clone, PartialEq)]
pub struct Entry {
    text: String,
    is_chosen: bool,
    on_choose: Callback<()>,
}

impl Entry {
    pub fn new(text: impl Into<String>, is_chosen: bool, on_choose: Callback<()>) -> Self {
        Self { text: text.into(), is_chosen, on_choose }
    }
}

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: &'static str,
    pub entries: Vec<Entry>,
}

#[component]
pub fn Menu(MenuProps { label, entries }: &MenuProps) -> Html {
    // A browser ignores `selected` on an option that a user has touched, so it gets a new key.
    let option = |(place, Entry { text, is_chosen, .. }): (usize, &Entry)| {
        html! {
            <option key={2 * place + usize::from(*is_chosen)} selected={*is_chosen}>
                { text }
            </option>
        }
    };
    let options: Html = entries.iter().enumerate().map(option).collect();
    let entries = entries.clone();
    let onchange = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        if let Some(entry) = entries.get(chosen as usize) {
            entry.on_choose.emit(());
        }
    };
    html! {
        <label class="labelled">
            <span>{ *label }</span>
            <select aria-label={*label} {onchange}>{ options }</select>
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    pub label: AttrValue,
    pub text: AttrValue,
    pub on_type: Callback<Rc<str>>,
}

#[component]
pub fn NumberField(NumberFieldProps { label, text, on_type }: &NumberFieldProps) -> Html {
    let oninput = on_type.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().into()
    });
    html! {
        <label class="labelled">
            <span>{ label }</span>
            <input type="number" value={text} {oninput} />
        </label>
    }
}

/// What a [`NumberField`] called `name` holds.
pub fn whole_number(text: &str, name: &str) -> Result<u32, Error> {
    text.trim().parse().map_err(|_| {
        Error::new(format!("{name} is {}. Give a small whole number, such as 3.", quoted(text)))
    })
}

#[derive(PartialEq, Properties)]
pub struct SwitchProps {
    pub name: AttrValue,
    pub is_on: bool,
    pub onchange: Callback<Event>,
    /// For one that stands beside what it switches.
    #[prop_or_default]
    pub hides_name: bool,
}

#[component]
pub fn Switch(SwitchProps { name, is_on, onchange, hides_name }: &SwitchProps) -> Html {
    let switch = html! {
        <input type="checkbox" role="switch" aria-label={name} checked={*is_on} {onchange} />
    };
    if *hides_name {
        return switch;
    }
    html! {
        <label class="labelled">
            { switch }
            <span>{ name }</span>
        </label>
    }
}

/// An invisible slider, to lie over a picture of what it moves through.
pub fn slider(name: &str, value: usize, last: usize, on_slide: &Callback<usize>) -> Html {
    let oninput = on_slide.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    html! {
        <input
            type="range"
            aria-label={name.to_owned()}
            min="0"
            max={last.to_string()}
            value={value.to_string()}
            {oninput}
        />
    }
}

pub fn progress(name: &'static str, done: u64, total: u64) -> Html {
    html! { <progress aria-label={name} value={done.to_string()} max={total.to_string()} /> }
}

#[derive(PartialEq, Properties)]
pub struct FilePickerProps {
    pub on_open: Callback<Vec<OpenedFile>>,
}

/// Unseen: the label around it is what is pressed.
#[component]
pub fn FilePicker(FilePickerProps { on_open }: &FilePickerProps) -> Html {
    let on_open = on_open.clone();
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        if let Some(list) = input.files() {
            let picked = (0..list.length()).filter_map(|place| list.get(place));
            files::open(picked.collect(), on_open.clone());
        }
        // Or the same file could not be picked again.
        input.set_value("");
    };
    html! { <input type="file" multiple=true class="unseen" {onchange} /> }
}
