//! The parts of a small diagram.

use yew::prelude::*;

pub fn path(class: impl Into<AttrValue>, outline: String) -> Html {
    html! { <path class={class.into()} d={outline} /> }
}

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
