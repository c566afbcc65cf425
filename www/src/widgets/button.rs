//! Every button of the page.

use yew::prelude::*;

use super::{Icon, icon, prose, truth};

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub onclick: Callback<MouseEvent>,
    /// Before the text. A button with only an icon is square.
    #[prop_or_default]
    pub icon: Option<Icon>,
    #[prop_or_default]
    pub text: Option<AttrValue>,
    /// After the text.
    #[prop_or_default]
    pub children: Html,
    /// For screen readers and the tooltip, where the text does not say it.
    #[prop_or_default]
    pub name: Option<AttrValue>,
    /// In place of `button`.
    #[prop_or_default]
    pub class: Option<AttrValue>,
    #[prop_or_default]
    pub is_pressed: Option<bool>,
    /// Gives it an arrow, for a button that shows and hides something.
    #[prop_or_default]
    pub is_expanded: Option<bool>,
    /// Not `disabled`, which would drop the keyboard's focus at the end of a trace.
    #[prop_or_default]
    pub is_idle: bool,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let is_square = props.icon.is_some() && props.text.is_none();
    let usual_class = if is_square { "button square" } else { "button" };
    html! {
        <button
            type="button"
            class={props.class.clone().unwrap_or(usual_class.into())}
            aria-label={&props.name}
            title={&props.name}
            aria-expanded={props.is_expanded.map(truth)}
            aria-pressed={props.is_pressed.map(truth)}
            aria-disabled={props.is_idle.then_some("true")}
            onclick={(!props.is_idle).then(|| props.onclick.clone())}
        >
            { props.icon.map(icon) }
            if let Some(text) = &props.text {
                <span>{ prose(text) }</span>
            }
            { props.children.clone() }
            if props.is_expanded.is_some() {
                { icon(Icon::Menu) }
            }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct TileProps {
    pub title: AttrValue,
    pub about: AttrValue,
    pub onclick: Callback<MouseEvent>,
}

/// A large button with a title and a line under it.
#[component]
pub fn Tile(TileProps { title, about, onclick }: &TileProps) -> Html {
    html! {
        <button type="button" class="tile" {onclick}>
            <span class="question">{ prose(title) }</span>
            { " " }
            <span class="muted">{ prose(about) }</span>
        </button>
    }
}
