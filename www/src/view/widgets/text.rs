//! Pieces of text.

use gaclex::unstable::explain::{Badge, Ending, Tone};
use yew::prelude::*;

use super::{Icon, explained, icon};

/// Text with the “lex” of each order set as a subscript.
pub fn prose(text: &str) -> Html {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, word) in
        text.match_indices("lex").filter(|&(at, _)| text[..at].ends_with(['≤', '<', '≥', '>']))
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
    html! { <p class={unless_empty(class)}>{ explained(text) }</p> }
}

pub fn span(class: &'static str, text: &str) -> Html {
    html! { <span class={unless_empty(class)}>{ prose(text) }</span> }
}

pub fn maths(text: &str) -> Html {
    span("maths", text)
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
    html! { <p {class}>{ icon(picture) }<span>{ explained(text) }</span></p> }
}

pub fn ending(ending: &Ending) -> Html {
    remark(ending.tone, &ending.text)
}
