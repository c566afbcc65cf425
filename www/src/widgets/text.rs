//! Pieces of text.

use gaclex::Error;
use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use super::{Icon, explained, icon};

/// Text with the “lex” of each order set as a subscript.
pub fn prose(text: &str) -> Html {
    let mut parts = Vec::new();
    let mut drawn_to = 0;
    for (at, word) in text.match_indices("lex") {
        if text[..at].ends_with(['≤', '<', '≥', '>']) {
            parts.push(Html::from(&text[drawn_to..at]));
            parts.push(html! { <sub>{ word }</sub> });
            drawn_to = at + word.len();
        }
    }
    parts.push(Html::from(&text[drawn_to..]));
    Html::from_iter(parts)
}

pub fn maths(text: &str) -> Html {
    html! { <span class="maths">{ prose(text) }</span> }
}

pub fn badge(badge: Badge) -> Html {
    html! { <span class={format!("badge c{}", badge.colour)}>{ badge.label }</span> }
}

/// A remark whose tone is shown by its icon as well as its colour.
pub fn remark(tone: Tone, text: &str) -> Html {
    remark_of(tone, explained(text))
}

pub fn remark_of(tone: Tone, words: Html) -> Html {
    let (class, picture) = match tone {
        Tone::Gac => ("remark good", Icon::Tick),
        Tone::Caution => ("remark caution", Icon::Warning),
        Tone::Failure => ("remark bad", Icon::Close),
    };
    html! {
        <p {class}>
            { icon(picture) }
            <span>{ words }</span>
        </p>
    }
}

pub fn error_remark(tone: Tone, error: &Error) -> Html {
    remark(tone, &capitalised(error.to_string()))
}
