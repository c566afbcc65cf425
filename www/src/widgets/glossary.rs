//! Words that explain themselves when they are pressed.

use gloo::utils::document;
use web_sys::Element;
use yew::prelude::*;

use super::prose;

struct Word {
    name: &'static str,
    /// As it may stand in a sentence, in lower case.
    forms: &'static [&'static str],
    meaning: &'static str,
}

static WORDS: [Word; 7] = [
    Word {
        name: "Domain",
        forms: &["domain", "domains"],
        meaning: "The values that a variable may still take. \
                  With only one left, the variable is fixed.",
    },
    Word {
        name: "Pruning",
        forms: &["prune", "prunes", "pruned", "pruning", "prunings"],
        meaning: "Removing a value from a domain, because a constraint could not hold with it.",
    },
    Word {
        name: "Support",
        forms: &["support", "supports"],
        meaning: "A solution that uses the value: \
                  a whole A and B, taken from the domains, that are in order.",
    },
    Word {
        name: "Fixpoint",
        forms: &["fixpoint"],
        meaning: "The state in which no constraint can prune anything more. \
                  To go further, search must make a choice.",
    },
    Word {
        name: "GAC",
        forms: &["gac"],
        meaning: "Generalised arc consistency: every value left in A and B has a support. \
                  None can go without losing a solution.",
    },
    Word {
        name: "Direct",
        forms: &["direct"],
        meaning: "A constraint used forwards: \
                  everything before its ⇒ is true, so what comes after must be.",
    },
    Word {
        name: "Contrapositive",
        forms: &["contrapositive"],
        meaning: "A constraint used backwards: \
                  what comes after its ⇒ is false, so something before it must be false too.",
    },
];

impl Word {
    fn written_as(text: &str) -> Option<&'static Self> {
        WORDS.iter().find(|word| word.forms.iter().any(|form| form.eq_ignore_ascii_case(text)))
    }

    fn id(&self) -> String {
        format!("meaning-of-{}", self.forms[0])
    }
}

/// `text`, with the first use of each of the glossary's words as a button.
pub fn explained(text: &str) -> Html {
    let is_break = |letter: char| !letter.is_ascii_alphabetic();
    let mut parts = Vec::new();
    let mut used = Vec::new();
    let mut drawn_to = 0;
    let mut next = 0;
    for piece in text.split_inclusive(is_break) {
        let start = next;
        next += piece.len();
        let written = piece.trim_end_matches(is_break);
        let Some(word) = Word::written_as(written).filter(|word| !used.contains(&word.name)) else {
            continue;
        };
        used.push(word.name);
        // A line may break on either side of a button, which would strand its punctuation.
        let before = text[drawn_to..start].trim_end_matches('(');
        let opening = &text[drawn_to + before.len()..start];
        let end = start + written.len();
        drawn_to = text.len() - text[end..].trim_start_matches([')', '.', ',', ':', ';']).len();
        let closing = &text[end..drawn_to];
        parts.push(prose(before));
        parts.push(
            html! { <span class="unbroken">{ opening }{ button(word, written) }{ closing }</span> },
        );
    }
    parts.push(prose(&text[drawn_to..]));
    Html::from_iter(parts)
}

fn button(word: &'static Word, written: &str) -> Html {
    let place_meaning = move |event: MouseEvent| {
        let place = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let middle = (place.x() + place.width() / 2.0) as i32;
        let style = format!("--x:{middle}px;--y:{}px", place.y() as i32);
        if let Some(meaning) = document().get_element_by_id(&word.id()) {
            meaning.set_attribute("style", &style).ok();
        }
    };
    html! {
        <button
            type="button"
            class="word"
            popovertarget={word.id()}
            title={word.meaning}
            onclick={place_meaning}
        >
            { written }
        </button>
    }
}

/// The explanations, which the browser shows and hides.
#[component]
pub fn Glossary() -> Html {
    let meaning = |word: &Word| {
        html! {
            <p id={word.id()} class="meaning" popover="auto">
                <strong>{ word.name }{ ". " }</strong>
                { word.meaning }
            </p>
        }
    };
    WORDS.iter().map(meaning).collect()
}
