//! The keys, the notation and the settings.

use yew::prelude::*;

use crate::state::{Action, Settings, Theme};
use crate::view::widgets::{block, labelled_switch, menu, paragraph};

/// What `browser/keys.rs` does.
const KEYS: [(&str, &str); 13] = [
    ("← →", "Previous and next step"),
    ("Home End", "First and last step"),
    ("Enter", "On a value: choose it, or put it back"),
    ("Delete", "On a value: rule it out, as a right click or a long press does"),
    ("↑ ↓", "On a value: move to the next one up or down"),
    ("Space", "Play or pause"),
    ("PageUp PageDown", "Back and forward through steps and slides, as a clicker does"),
    ("[ ]", "Previous and next slide"),
    ("E", "Leave a slide to explore its instance, and come back"),
    ("P", "Present, or stop presenting"),
    ("− +", "Smaller and larger type while presenting"),
    ("Ctrl+Z Ctrl+Y", "Undo and redo an edit or a choice"),
    ("?", "This list"),
];

const NOTATION: &str = "In a field, type 0 1 _ 0 1 or 01_01, where _ is “0 or 1”. Ranges and sets work too: 2 {1,3,4} 1..5. A word is a named variable. Either field takes a whole constraint too, such as [0,1,_] >=lex [0,_,0], a table, or a small MiniZinc model.";
const CREDIT: &str = "The encoding is from “A 0/1 encoding of the GACLex constraint for pairs of vectors”, by Ian P. Gent, Patrick Prosser and Barbara M. Smith.";

#[derive(PartialEq, Properties)]
pub struct HelpProps {
    pub settings: Settings,
    pub send: Callback<Action>,
}

#[component]
pub fn Help(props: &HelpProps) -> Html {
    let HelpProps { settings, send } = props;
    let settings = *settings;
    let key = |(keys, meaning): (&str, &str)| {
        html! { <><dt>{ for keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> }) }</dt><dd>{ meaning }</dd></> }
    };
    let themes = Theme::ALL.map(|theme| {
        (theme.name().to_owned(), theme == settings.theme, Settings { theme, ..settings }.into())
    });
    html! {
        <>
            <dl>{ for KEYS.map(key) }</dl>
            { block("row roomy", [
                menu(send, "Theme", themes.into()),
                labelled_switch(send, "Single-character keys", settings.letter_keys, Settings { letter_keys: !settings.letter_keys, ..settings }.into()),
            ]) }
            { paragraph("", NOTATION) }
            { paragraph("muted", CREDIT) }
        </>
    }
}
