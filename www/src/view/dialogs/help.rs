//! The keys, the notation and the settings.

use yew::prelude::*;

use crate::browser::keys::KEYS;
use crate::state::{Settings, Theme};
use crate::view::Ui;
use crate::view::widgets::{all, block, labelled_switch, menu, paragraph};

const NOTATION: &str = "In a field, type 0 1 _ 0 1 or 01_01, where _ is “0 or 1”. Ranges and sets work too: 2 {1,3,4} 1..5. You can paste both vectors into either field.";
const CREDIT: &str = "The encoding is from “A 0/1 encoding of the GACLex constraint for pairs of vectors”, by Ian P. Gent, Patrick Prosser and Barbara M. Smith. GAC is generalised arc consistency: every value that is left occurs in some solution.";

pub fn view(ui: Ui) -> Html {
    let settings = ui.state.settings;
    let key = |(keys, meaning): (&str, &str)| {
        html! { <><dt>{ all(keys.split(' ').map(|key| html! { <kbd>{ key }</kbd> })) }</dt><dd>{ meaning }</dd></> }
    };
    let themes = Theme::ALL.map(|theme| {
        (theme.name().to_owned(), theme == settings.theme, Settings { theme, ..settings }.into())
    });
    html! {
        <>
            <dl>{ all(KEYS.map(key)) }</dl>
            { block("row roomy", [
                menu(ui, "Theme", themes.into()),
                labelled_switch(ui, "Single-character keys", settings.letter_keys, Settings { letter_keys: !settings.letter_keys, ..settings }.into()),
            ]) }
            { paragraph("", NOTATION) }
            { paragraph("muted", CREDIT) }
        </>
    }
}
