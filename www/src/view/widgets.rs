//! The small controls and pieces of text that every view is made of.

use std::rc::Rc;

use gaclex::internal::{Badge, Ending, Tone};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::Ui;
use crate::app::Message;

#[derive(Clone, Copy)]
pub enum Icon {
    First,
    Back,
    Next,
    Last,
    Play,
    Pause,
    Undo,
    Redo,
    Plus,
    Minus,
    Close,
    Menu,
    Tick,
    Warning,
}

pub fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::First => "M4 3v10M12 3 7 8l5 5",
        Icon::Back => "M10 3 5 8l5 5",
        Icon::Next => "m6 3 5 5-5 5",
        Icon::Last => "M12 3v10M4 3l5 5-5 5",
        Icon::Play => "m5 3 8 5-8 5z",
        Icon::Pause => "M5 3v10M11 3v10",
        Icon::Undo => "M6 3 3 6l3 3M3 6h7a3 3 0 0 1 0 7H7",
        Icon::Redo => "m10 3 3 3-3 3m3-3H6a3 3 0 0 0 0 7h3",
        Icon::Plus => "M8 3v10M3 8h10",
        Icon::Minus => "M3 8h10",
        Icon::Close => "m4 4 8 8m0-8-8 8",
        Icon::Menu => "m4 6 4 4 4-4",
        Icon::Tick => "m3 8 4 4 6-8",
        Icon::Warning => "M8 3v6m0 4v0",
    };
    html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

#[derive(Default)]
pub struct Button {
    content: Html,
    name: Option<AttrValue>,
    tooltip: Option<AttrValue>,
    class: AttrValue,
    pressed: Option<bool>,
    is_idle: bool,
}

impl Button {
    pub fn new(content: Html) -> Self {
        Self { content, class: "button".into(), ..Self::default() }
    }

    pub fn text(text: &str) -> Self {
        Self::new(html! { <span>{ prose(text) }</span> })
    }

    pub fn icon(picture: Icon, name: &str) -> Self {
        Self::new(icon(picture)).class("button square").named(name)
    }

    /// For screen readers and the tooltip.
    pub fn named(self, name: &str) -> Self {
        let name = Some(AttrValue::from(name.to_owned()));
        Self { tooltip: name.clone(), name, ..self }
    }

    /// For a button whose own text is only symbols: screen readers get `name` in its place.
    pub fn read_as(self, name: &str) -> Self {
        Self { content: read_as(name, self.content), tooltip: Some(name.to_owned().into()), ..self }
    }

    pub fn class(self, class: impl Into<AttrValue>) -> Self {
        Self { class: class.into(), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    /// Not `disabled`, which would drop the keyboard's focus at the end of a trace.
    pub fn idle_if(self, is_idle: bool) -> Self {
        Self { is_idle, ..self }
    }

    pub fn sends(self, ui: Ui, message: impl Into<Message>) -> Html {
        self.calls(ui.on(message.into()))
    }

    pub fn calls(self, onclick: Callback<MouseEvent>) -> Html {
        html! {
            <button type="button" class={self.class} aria-label={self.name} title={self.tooltip}
                aria-pressed={self.pressed.map(truth)} aria-disabled={self.is_idle.then_some("true")}
                onclick={(!self.is_idle).then_some(onclick)}>
                { self.content }
            </button>
        }
    }
}

pub fn read_as(words: &str, symbols: Html) -> Html {
    html! { <><span class="symbols" aria-hidden="true">{ symbols }</span><span class="unseen">{ words }</span></> }
}

/// As `collect`, which would compile to far more WebAssembly at each of its many uses.
pub fn all(parts: impl IntoIterator<Item = Html>) -> Html {
    let mut list = Vec::new();
    for part in parts {
        list.push(part);
    }
    fragment(list)
}

#[inline(never)]
fn fragment(parts: Vec<Html>) -> Html {
    yew::virtual_dom::VList::with_children(parts, None).into()
}

pub fn truth(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

/// Text with the “lex” of each order set as a subscript.
pub fn prose(text: &str) -> Html {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, word) in
        text.match_indices("lex").filter(|&(at, _)| text[..at].ends_with(['≤', '<', '>']))
    {
        parts.extend([Html::from(&text[start..at]), html! { <sub>{ word }</sub> }]);
        start = at + word.len();
    }
    parts.into_iter().chain([Html::from(&text[start..])]).collect()
}

fn unless_empty(class: &'static str) -> Option<&'static str> {
    Some(class).filter(|class| !class.is_empty())
}

pub fn paragraph(class: &'static str, text: &str) -> Html {
    html! { <p class={unless_empty(class)}>{ prose(text) }</p> }
}

pub fn span(class: &'static str, text: &str) -> Html {
    html! { <span class={unless_empty(class)}>{ prose(text) }</span> }
}

pub fn maths(text: &str) -> Html {
    span("maths", text)
}

pub fn block(class: &'static str, content: impl IntoIterator<Item = Html>) -> Html {
    fn build(class: &'static str, content: Html) -> Html {
        html! { <div {class}>{ content }</div> }
    }
    build(class, all(content))
}

pub fn group(class: &'static str, name: &'static str, content: Html) -> Html {
    html! { <div {class} role="group" aria-label={name}>{ content }</div> }
}

pub fn card(class: &'static str, title: &str, content: impl IntoIterator<Item = Html>) -> Html {
    fn build(class: &'static str, title: &str, content: Html) -> Html {
        html! { <section class={format!("card {class}")}><h2>{ prose(title) }</h2>{ content }</section> }
    }
    build(class, title, all(content))
}

/// A box that scrolls by itself, and that the keyboard can reach to scroll it.
pub fn scroller(name: &str, content: Html) -> Html {
    html! { <div class="scroller" role="group" aria-label={name.to_owned()} tabindex="0">{ content }</div> }
}

/// Screen readers say what changes inside it.
pub fn live(class: &'static str, content: Html) -> Html {
    html! { <div {class} role="status">{ content }</div> }
}

pub fn badge(badge: Badge) -> Html {
    html! { <span class={format!("badge c{}", badge.colour)}>{ badge.label }</span> }
}

/// A remark whose tone is shown by its icon as well as its colour.
pub fn remark(tone: Tone, text: &str) -> Html {
    let (class, picture) = match tone {
        Tone::Gac => ("remark good", Icon::Tick),
        Tone::Caution => ("remark caution", Icon::Warning),
        Tone::Failure => ("remark bad", Icon::Close),
    };
    html! { <p {class}>{ icon(picture) }{ span("", text) }</p> }
}

pub fn ending(ending: &Ending) -> Html {
    remark(ending.tone, &ending.text)
}

pub fn when(condition: bool, content: impl FnOnce() -> Html) -> Html {
    if condition { content() } else { Html::default() }
}

/// One choice of a [`menu`]: its text, whether it is the current one, and what choosing it sends.
pub type Choice = (String, bool, Message);

pub fn menu(ui: Ui, label: &'static str, choices: Vec<Choice>) -> Html {
    // Keyed on being chosen, since a browser ignores `selected` on an option that a user has touched.
    let options = choices.iter().map(|(text, is_chosen, _)| {
        html! { <option key={format!("{text}{is_chosen}")} selected={*is_chosen}>{ text }</option> }
    });
    let options: Html = options.collect();
    let onchange = ui.on_some(move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlSelectElement>().selected_index();
        Some(choices.get(chosen as usize)?.2.clone())
    });
    html! { <label class="labelled">{ span("", label) }<select aria-label={label} {onchange}>{ options }</select></label> }
}

pub fn number_field(
    ui: Ui,
    label: &str,
    text: Rc<str>,
    typed: Box<dyn Fn(Rc<str>) -> Option<Message>>,
) -> Html {
    let oninput = ui.on_some(move |event: InputEvent| {
        typed(event.target_unchecked_into::<HtmlInputElement>().value().into())
    });
    html! { <label class="labelled">{ span("", label) }<input type="number" value={text} {oninput} /></label> }
}

pub fn switch(ui: Ui, name: &str, checked: bool, message: Message) -> Html {
    html! { <input type="checkbox" role="switch" aria-label={name.to_owned()} {checked} onchange={ui.on(message)} /> }
}

pub fn labelled_switch(ui: Ui, name: &str, checked: bool, message: Message) -> Html {
    html! { <label class="labelled">{ switch(ui, name, checked, message) }{ span("", name) }</label> }
}

/// An invisible slider, to lie over a picture of what it moves through.
pub fn slider(
    ui: Ui,
    name: &str,
    value: usize,
    last: usize,
    moved: Box<dyn Fn(usize) -> Message>,
) -> Html {
    let oninput = ui.on_some(move |event: InputEvent| {
        event.target_unchecked_into::<HtmlInputElement>().value().parse().ok().map(&moved)
    });
    html! {
        <input type="range" aria-label={name.to_owned()} min="0" max={last.to_string()} value={value.to_string()} {oninput} />
    }
}

pub fn progress(name: &'static str, done: u64, total: u64) -> Html {
    html! { <progress aria-label={name} value={done.to_string()} max={total.to_string()} /> }
}

/// The first cell of each row heads it.
pub fn table(name: &str, headings: &[&str], rows: Vec<Vec<Html>>) -> Html {
    let row = |cells: Vec<Html>| {
        let mut cells = cells.into_iter();
        html! { <tr><th scope="row">{ cells.next().unwrap_or_default() }</th>{ all(cells.map(|cell| html! { <td>{ cell }</td> })) }</tr> }
    };
    scroller(
        name,
        html! {
            <table>
                <thead><tr>{ all(headings.iter().map(|heading| html! { <th scope="col">{ *heading }</th> })) }</tr></thead>
                <tbody>{ all(rows.into_iter().map(row)) }</tbody>
            </table>
        },
    )
}

pub fn list(class: &'static str, items: Vec<Html>) -> Html {
    html! { <ul {class}>{ all(items.into_iter().map(|item| html! { <li>{ item }</li> })) }</ul> }
}

/// For SVG.
pub fn path(class: impl Into<AttrValue>, outline: String) -> Html {
    html! { <path class={class.into()} d={outline} /> }
}

/// For SVG.
pub fn label(class: &'static str, (x, y): (usize, usize), text: &str) -> Html {
    html! { <text {class} x={x.to_string()} y={y.to_string()}>{ text }</text> }
}

pub fn picture(
    class: &'static str,
    name: &str,
    (width, height): (usize, usize),
    content: Html,
) -> Html {
    html! {
        <svg {class} role="img" aria-label={name.to_owned()} viewBox={format!("0 0 {width} {height}")}
            style={format!("--width:{width}")}>
            { content }
        </svg>
    }
}
