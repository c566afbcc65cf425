//! Menus, fields, switches and sliders.

use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::{on, span};

/// One entry of a [`menu`]: its text, whether it is the current one, and what choosing it sends.
pub type Entry<T> = (String, bool, T);

pub fn menu<T: Clone + 'static>(
    send: &Callback<T>,
    label: &'static str,
    entries: Vec<Entry<T>>,
) -> Html {
    // Keyed on being chosen, since a browser ignores `selected` on an option that a user has touched.
    let options = entries.iter().map(|(text, is_chosen, _)| {
        html! { <option key={format!("{text}{is_chosen}")} selected={*is_chosen}>{ text }</option> }
    });
    let options: Html = options.collect();
    let onchange = send.filter_reform(move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        Some(entries.get(chosen as usize)?.2.clone())
    });
    let onchange = move |event| _ = onchange.emit(event);
    html! { <label class="labelled">{ span("", label) }<select aria-label={label} {onchange}>{ options }</select></label> }
}

pub fn number_field(label: &str, text: Rc<str>, on_type: Callback<Rc<str>>) -> Html {
    let oninput = on_type.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().into()
    });
    html! { <label class="labelled">{ span("", label) }<input type="number" value={text} {oninput} /></label> }
}

pub fn switch<T: Clone + 'static>(
    send: &Callback<T>,
    name: &str,
    checked: bool,
    message: T,
) -> Html {
    html! { <input type="checkbox" role="switch" aria-label={name.to_owned()} {checked} onchange={on(send, message)} /> }
}

pub fn labelled_switch<T: Clone + 'static>(
    send: &Callback<T>,
    name: &str,
    checked: bool,
    message: T,
) -> Html {
    html! { <label class="labelled">{ switch(send, name, checked, message) }{ span("", name) }</label> }
}

/// An invisible slider, to lie over a picture of what it moves through.
pub fn slider(name: &str, value: usize, last: usize, on_slide: &Callback<usize>) -> Html {
    let oninput = on_slide.reform(|event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize
    });
    html! {
        <input type="range" aria-label={name.to_owned()} min="0" max={last.to_string()} value={value.to_string()} {oninput} />
    }
}

pub fn progress(name: &'static str, done: u64, total: u64) -> Html {
    html! { <progress aria-label={name} value={done.to_string()} max={total.to_string()} /> }
}

/// Unseen: its label is what is pressed.
pub fn file_picker(on_pick: &Callback<web_sys::File>) -> Html {
    let on_pick = on_pick.clone();
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| on_pick.emit(file));
        // Or the same file could not be picked again.
        input.set_value("");
    };
    html! { <input type="file" class="unseen" {onchange} /> }
}
