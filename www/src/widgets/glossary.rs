//! Words that explain themselves when they are pressed.

use wasm_bindgen::JsCast;
use web_sys::Element;
use web_sys::js_sys::Reflect;
use yew::prelude::*;

use super::prose;

struct Word {
    name: &'static str,
    /// As it may stand in a sentence, in lower case.
    forms: &'static [&'static str],
    meaning: &'static str,
}

static WORDS: [Word; 20] = [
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
    Word {
        name: "Encoding",
        forms: &["encoding", "encodings"],
        meaning: "A way to say A ≤lex B with several small constraints \
                  that a solver already knows how to handle.",
    },
    Word {
        name: "Literal",
        forms: &["literal", "literals"],
        meaning: "One simple claim, which is true or false, such as α[2] = 0 or A[3] < B[3].",
    },
    Word {
        name: "Clause",
        forms: &["clause", "clauses"],
        meaning: "Some simple claims, of which at least one must be true. \
                  “P ⇒ Q” is a clause: P is false, or Q is true.",
    },
    Word {
        name: "Unit rule",
        forms: &["unit rule"],
        meaning: "When just one claim of a clause can still be true, it must be. \
                  With P ⇒ Q and Q false, the only way left is for P to be false.",
    },
    Word {
        name: "Firing",
        forms: &["fire", "fires", "fired", "firing"],
        meaning: "A constraint fires when it removes a value, \
                  or finds that it can no longer be satisfied.",
    },
    Word {
        name: "Revising",
        forms: &["revise", "revises", "revised"],
        meaning: "Looking at one constraint, and removing the values that it rules out.",
    },
    Word {
        name: "Waking",
        forms: &["wake", "wakes", "woken"],
        meaning: "When a variable loses a value, the constraints that mention it wake: \
                  they are looked at again, as they may now remove more.",
    },
    Word { name: "Posted", forms: &["posted"], meaning: "Given to the solver, and so in force." },
    Word {
        name: "Tuple",
        forms: &["tuple", "tuples"],
        meaning: "One value for each of several variables, in order.",
    },
    Word {
        name: "Symmetry class",
        forms: &["symmetry class", "symmetry classes"],
        meaning: "All the matrices that can be made from one another \
                  by swapping rows and swapping columns.",
    },
    Word {
        name: "Half-reified",
        forms: &["half-reified"],
        meaning: "Tied to a 0/1 variable one way only: \
                  1 forces the constraint to hold, and 0 says nothing.",
    },
    Word {
        name: "AND-CSE",
        forms: &["and-cse"],
        meaning: "A rival encoding: each pair is in order if all the pairs before it are equal. \
                  Each “equal so far” is named once and shared: common subexpression elimination.",
    },
    Word {
        name: "AlphaM",
        forms: &["alpham"],
        meaning: "A rival encoding, after MiniZinc's. \
                  Its 0/1 variables say that the rest of the vectors are in order.",
    },
];

impl Word {
    /// The word that `text` starts with, and how it is written there.
    fn starting(text: &str) -> Option<(&'static Self, &str)> {
        let written = |form: &&str| {
            let (start, rest) = text.split_at_checked(form.len())?;
            (start.eq_ignore_ascii_case(form) && !rest.starts_with(is_in_word)).then_some(start)
        };
        WORDS.iter().find_map(|word| Some((word, word.forms.iter().find_map(written)?)))
    }

    fn id(&self) -> String {
        format!("meaning-of-{}", self.forms[0].replace(' ', "-"))
    }
}

fn is_in_word(letter: char) -> bool {
    letter.is_ascii_alphabetic()
}

/// `text`, with the first use of each of the glossary's words as a button.
pub fn explained(text: &str) -> Html {
    let mut parts = Vec::new();
    let mut used = Vec::new();
    let mut drawn_to = 0;
    let mut next = 0;
    for piece in text.split_inclusive(|letter| !is_in_word(letter)) {
        let start = next;
        next += piece.len();
        let Some((word, written)) = Word::starting(&text[start..]) else { continue };
        if start < drawn_to || used.contains(&word.name) {
            continue;
        }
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
        let button: Element = event.target_unchecked_into();
        let place = button.get_bounding_client_rect();
        let middle = (place.x() + place.width() / 2.0) as i32;
        let style = format!("--x:{middle}px;--y:{}px", place.y() as i32);
        if let Some(meaning) = meaning_of(&button) {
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

/// Asked of the button, which may be in a shadow root.
fn meaning_of(button: &Element) -> Option<Element> {
    Reflect::get(button, &"popoverTargetElement".into()).ok()?.dyn_into().ok()
}

/// The explanations, which the browser shows and hides.
#[component]
pub fn Glossary() -> Html {
    let meaning = |word: &Word| {
        html! {
            <p id={word.id()} class="meaning" popover="auto">
                <strong>{ word.name }{ ". " }</strong>
                { prose(word.meaning) }
            </p>
        }
    };
    WORDS.iter().map(meaning).collect()
}

#[cfg(test)]
mod tests {
    use super::Word;

    #[test]
    fn a_word_is_found_whole_and_may_have_a_space_or_a_hyphen() {
        let found = |text| Word::starting(text).map(|(_, written)| written);
        assert_eq!(found("Unit rule: …"), Some("Unit rule"));
        assert_eq!(found("symmetry classes."), Some("symmetry classes"));
        assert_eq!(found("AND-CSE's"), Some("AND-CSE"));
        assert_eq!(found("directly"), None);
        assert_eq!(found("fir≤"), None);
    }
}
