//! Saving, opening and printing.

use yew::prelude::*;

use super::Outlets;
use crate::app::effects::Effect;
use crate::derived::Shared;
use crate::navigation::Destination;
use crate::screen::{FORMATS, Format, Screen};
use crate::widgets::{FilePicker, Switch, Tile, on};

#[derive(PartialEq, Properties)]
pub struct FilesProps {
    pub screen: Shared<Screen>,
    pub outlets: Outlets,
}

#[component]
pub fn Files(FilesProps { screen, outlets }: &FilesProps) -> Html {
    let has_caption = use_state(|| true);
    let toggle =
        use_callback(has_caption.clone(), |_, has_caption| has_caption.set(!**has_caption));
    let offered = FORMATS.iter().filter(|format| format.is_offered(screen));
    let (figures, files): (Vec<_>, Vec<_>) = offered.partition(|format| format.is_figure());
    let tile = |format: &'static Format| {
        let save = Effect::Save { format, has_caption: *has_caption };
        html! {
            <Tile title={format.title} about={format.about} onclick={on(&outlets.perform, save)} />
        }
    };
    html! {
        <>
            <div class="tiles thirds">
                <label class="tile">
                    <span class="question">{ "Open a file" }</span>
                    { " " }
                    <span class="muted">{ "an instance or a deck; or drop it on the page" }</span>
                    <FilePicker on_open={outlets.navigator.reform(Destination::File)} />
                </label>
                <Tile
                    title="Print"
                    about="a handout of this view"
                    onclick={on(&outlets.print, None)}
                />
                <Tile
                    title="Offline copy"
                    about="all of GACLex in one file, with your deck"
                    onclick={on(&outlets.perform, Effect::SaveOfflineCopy)}
                />
            </div>
            if !figures.is_empty() {
                <div class="row spread">
                    <p class="question">{ "Save what is on screen as a figure" }</p>
                    <Switch name="With its caption" is_on={*has_caption} onchange={toggle} />
                </div>
                <div class="tiles thirds">{ for figures.into_iter().map(tile) }</div>
            }
            if !files.is_empty() {
                <p class="question">{ "Save the instance or its steps" }</p>
                <div class="tiles thirds">{ for files.into_iter().map(tile) }</div>
            }
        </>
    }
}
