//! The keys, the notation and the settings.

use yew::prelude::*;

use crate::app::settings::{Settings, Theme};
use crate::widgets::{Entry, Menu, Switch, on, prose};

/// What `app/keys.rs` and the board do.
const KEYS: [(&str, &str); 18] = [
    ("← →", "Previous and next step"),
    ("Home End", "First and last step"),
    ("Enter", "On a value: choose it, or put it back"),
    ("Delete", "On a value: rule it out, as a right click or a long press does"),
    ("← → ↑ ↓", "On the board, which Tab leads to: move from value to value"),
    ("Space", "Play or pause"),
    ("PageUp PageDown", "Back and forward through steps and slides, as a clicker does"),
    ("[ ]", "Previous and next slide"),
    ("E", "Leave a slide to explore its instance, and come back"),
    ("R", "Restore a slide, as it was before a question"),
    ("L", "List the slides. While presenting, a number and Enter goes to one."),
    ("S", "While presenting: your notes, in a second window"),
    ("B .", "While presenting: a blank screen"),
    ("F", "While presenting: full screen again"),
    ("P", "Present, or stop presenting"),
    ("− +", "Smaller and larger type while presenting"),
    ("Ctrl+Z Ctrl+Y", "Undo and redo an edit or a choice"),
    ("?", "This list"),
];

const NOTATION: &str = "In a field, type 0 1 _ 0 1 or 01_01, where _ is “0 or 1”. \
    Ranges and sets work too: 2 {1,3,4} 1..5. A word is a named variable. \
    Either field takes a whole constraint too, such as [0,1,_] >=lex [0,_,0], \
    a table, or a small MiniZinc model.";
const CREDIT: &str = "The encoding is from \
    “A 0/1 encoding of the GACLex constraint for pairs of vectors”, \
    by Ian P. Gent, Patrick Prosser and Barbara M. Smith.";

pub fn view(settings: Settings, send: &Callback<Settings>) -> Html {
    let entry = |theme: Theme| {
        Entry::new(theme.name(), theme == settings.theme, on(send, Settings { theme, ..settings }))
    };
    let toggled = Settings { has_letter_keys: !settings.has_letter_keys, ..settings };
    let key = |key: &str| html! { <kbd>{ key }</kbd> };
    let row = |(keys, meaning): (&str, &str)| {
        html! {
            <>
                <dt>{ for keys.split(' ').map(key) }</dt>
                <dd>{ meaning }</dd>
            </>
        }
    };
    html! {
        <>
            <dl>{ for KEYS.map(row) }</dl>
            <div class="row roomy">
                <Menu label="Theme" entries={Vec::from(Theme::ALL.map(entry))} />
                <Switch
                    name="Single-character keys"
                    is_on={settings.has_letter_keys}
                    onchange={on(send, toggled)}
                />
            </div>
            <p>{ prose(NOTATION) }</p>
            <p class="muted">{ CREDIT }</p>
        </>
    }
}
