//! Saving, opening and printing.

use yew::prelude::*;

use super::Outlets;
use crate::app::effects::Effect;
use crate::derived::Shared;
use crate::navigation::{Destination, Dialog};
use crate::screen::{FORMATS, Format, Screen, View};
use crate::widgets::{Button, FilePicker, Switch, Tile, on};

const NO_BOARD: &str = "There is no board on screen to make a figure of.";

#[derive(PartialEq, Properties)]
pub struct FilesProps {
    pub dialog: Dialog,
    pub screen: Shared<Screen>,
    pub perform: Callback<Effect>,
}

/// The files that suit where this is going.
#[component]
pub fn Files(FilesProps { dialog, screen, perform }: &FilesProps) -> Html {
    let has_caption = use_state(|| true);
    let toggle =
        use_callback(has_caption.clone(), |_, has_caption| has_caption.set(!**has_caption));
    let suits = |format: &&Format| format.suits.contains(dialog) && format.is_offered(screen);
    let (figures, files): (Vec<_>, Vec<_>) =
        FORMATS.iter().filter(suits).partition(|format| format.is_figure());
    // For slides, one figure only stands in where there is no file of all the steps.
    let shows_figures = !figures.is_empty() && (files.is_empty() || *dialog == Dialog::Paper);
    let tile = |&format: &&'static Format| {
        let save = Effect::Save { format, has_caption: *has_caption };
        html! { <Tile title={format.title} about={format.about} onclick={on(perform, save)} /> }
    };
    html! {
        <>
            if !files.is_empty() {
                <div class="tiles">{ for files.iter().map(tile) }</div>
            }
            if shows_figures {
                <div class="row spread">
                    <p>{ "What is on screen, as a figure" }</p>
                    <Switch name="With its caption" is_on={*has_caption} onchange={toggle} />
                </div>
                <div class="tiles figures">{ for figures.iter().map(tile) }</div>
            } else if files.is_empty() && screen.view() == View::Compare {
                <p class="muted">{ NO_BOARD }</p>
            }
        </>
    }
}

/// What is wanted wherever this is going.
pub fn others(outlets: &Outlets) -> Html {
    html! {
        <div class="row others">
            <label class="button quiet">
                { "Open a file" }
                <FilePicker on_open={outlets.navigator.reform(Destination::Files)} />
            </label>
            <Button text="Print" class="button quiet" onclick={on(&outlets.print, None)} />
            <Button
                text="Worksheet"
                class="button quiet"
                onclick={on(&outlets.send, Dialog::Worksheet)}
            />
            <Button
                text="Offline copy"
                class="button quiet"
                onclick={on(&outlets.perform, Effect::SaveOfflineCopy)}
            />
        </div>
    }
}
