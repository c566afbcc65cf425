//! Every button of the page.

use yew::prelude::*;

use super::{Icon, icon, on, prose, truth};

#[derive(Default)]
pub struct Button {
    content: Html,
    name: Option<AttrValue>,
    tooltip: Option<AttrValue>,
    class: AttrValue,
    pressed: Option<bool>,
    expanded: Option<bool>,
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

    pub fn class(self, class: impl Into<AttrValue>) -> Self {
        Self { class: class.into(), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }

    pub fn expanded(self, expanded: bool) -> Self {
        Self { expanded: Some(expanded), ..self }
    }

    /// Not `disabled`, which would drop the keyboard's focus at the end of a trace.
    pub fn idle_if(self, is_idle: bool) -> Self {
        Self { is_idle, ..self }
    }

    pub fn sends<T: Clone + 'static>(self, send: &Callback<T>, message: impl Into<T>) -> Html {
        self.calls(on(send, message))
    }

    pub fn calls(self, onclick: Callback<MouseEvent>) -> Html {
        html! {
            <button type="button" class={self.class} aria-label={self.name} title={self.tooltip}
                aria-expanded={self.expanded.map(truth)} aria-pressed={self.pressed.map(truth)} aria-disabled={self.is_idle.then_some("true")}
                onclick={(!self.is_idle).then_some(onclick)}>
                { self.content }
            </button>
        }
    }
}
