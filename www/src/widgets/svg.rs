//! The parts of a small diagram.

use yew::prelude::*;

pub fn path(class: impl Into<AttrValue>, outline: String) -> Html {
    html! { <path class={class.into()} d={outline} /> }
}

pub fn label(class: &'static str, (x, y): (usize, usize), text: &str) -> Html {
    html! { <text {class} x={x.to_string()} y={y.to_string()}>{ text }</text> }
}

#[derive(PartialEq, Properties)]
pub struct DiagramProps {
    #[prop_or_default]
    pub class: &'static str,
    /// For those who cannot see it.
    pub name: AttrValue,
    pub width: usize,
    pub height: usize,
    pub children: Html,
}

#[component]
pub fn Diagram(DiagramProps { class, name, width, height, children }: &DiagramProps) -> Html {
    html! {
        <svg
            class={*class}
            role="img"
            aria-label={name}
            viewBox={format!("0 0 {width} {height}")}
            style={format!("--width:{width}")}
        >
            { children.clone() }
        </svg>
    }
}
