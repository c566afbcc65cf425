//! Words that explain themselves when they are pressed.

use gloo::utils::document;
use web_sys::Element;
use yew::prelude::*;

use super::prose;
use crate::content::{WORDS, Word};

/// `text`, with the first use of each of the glossary's words as a button.
pub fn explained(text: &str) -> Html {
    let (mut parts, mut used, mut start, mut at) = (Vec::new(), Vec::new(), 0, 0);
    for piece in text.split_inclusive(|letter: char| !letter.is_ascii_alphabetic()) {
        let written = piece.trim_end_matches(|letter: char| !letter.is_ascii_alphabetic());
        let is_it = |word: &&Word| word.forms.iter().any(|form| form.eq_ignore_ascii_case(written));
        if let Some(word) = WORDS.iter().find(is_it).filter(|word| !used.contains(&word.name)) {
            // A line may break on either side of a button, which would strand its punctuation.
            let (before, end) = (text[start..at].trim_end_matches('('), at + written.len());
            let after = text[end..].trim_start_matches([')', '.', ',', ':', ';']);
            let (opening, closing) =
                (&text[start + before.len()..at], &text[end..text.len() - after.len()]);
            parts.extend([prose(before), html! { <span class="unbroken">{ opening }{ button(word, written) }{ closing }</span> }]);
            used.push(word.name);
            start = end + closing.len();
        }
        at += piece.len();
    }
    parts.into_iter().chain([prose(&text[start..])]).collect()
}

fn id(word: &Word) -> String {
    format!("meaning-of-{}", word.forms[0])
}

fn button(word: &'static Word, written: &str) -> Html {
    let place = move |event: MouseEvent| {
        let word_box = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let style =
            format!("--x:{}px;--y:{}px", word_box.x() + word_box.width() / 2.0, word_box.y());
        document()
            .get_element_by_id(&id(word))
            .and_then(|note| note.set_attribute("style", &style).ok());
    };
    html! { <button type="button" class="word" popovertarget={id(word)} title={word.meaning} onclick={place}>{ written }</button> }
}

/// The explanations, which the browser shows and hides.
#[component]
pub fn Glossary() -> Html {
    let note = |word: &Word| html! { <p id={id(word)} class="meaning" popover="auto"><strong>{ word.name }{ ". " }</strong>{ word.meaning }</p> };
    WORDS.iter().map(note).collect()
}
