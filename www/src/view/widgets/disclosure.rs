//! Something that is drawn, and worked out, only for whoever asks.

use yew::prelude::*;

use super::{Button, Icon, icon};

#[derive(PartialEq, Properties)]
pub struct DisclosureProps {
    pub title: AttrValue,
    pub children: Html,
}

#[component]
pub fn Disclosure(DisclosureProps { title, children }: &DisclosureProps) -> Html {
    let is_open = use_state(|| false);
    let toggle = use_callback(is_open.clone(), |_, is_open| is_open.set(!**is_open));
    html! {
        <div class="answer">
            { Button::new(html! { <>{ title }{ icon(Icon::Menu) }</> }).class("button quiet").expanded(*is_open).calls(toggle) }
            if *is_open { { children.clone() } }
        </div>
    }
}
