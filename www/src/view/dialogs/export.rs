//! Saving, opening and printing.

use web_sys::File;
use yew::prelude::*;

use super::tile;
use crate::state::{Effect, FORMATS, Format, Part, View};
use crate::view::widgets::{block, file_picker, labelled_switch, paragraph, span};

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub view: View,
    pub part: Part,
    pub perform: Callback<Effect>,
    pub open_file: Callback<File>,
}

#[component]
pub fn Export(props: &ExportProps) -> Html {
    let ExportProps { view, part, perform, open_file } = props;
    let has_caption = use_state(|| true);
    let open = html! {
        <label class="tile">
            { span("question", "Open a file") }{ " " }{ span("muted", "an instance or a deck; or drop it on the page") }
            { file_picker(open_file) }
        </label>
    };
    let offline = tile("Offline copy", "all of GACLex in one file, with your deck")
        .sends(perform, Effect::SaveCopy);
    let tiles = |is_figure: bool| {
        let offered = FORMATS
            .iter()
            .filter(|format| format.is_offered(*view, *part) && format.is_figure() == is_figure);
        let save = |format: &'static Format| {
            tile(format.title, format.about)
                .sends(perform, Effect::Save { format, has_caption: *has_caption })
        };
        offered.map(save).collect::<Vec<_>>()
    };
    let (figures, files) = (tiles(true), tiles(false));
    let on_caption =
        use_callback(has_caption.setter(), |wanted, has_caption| has_caption.set(wanted));
    html! {
        <>
            { block("tiles thirds", [open, tile("Print", "a handout of this view").sends(perform, Effect::Print), offline]) }
            if !figures.is_empty() {
                { block("row spread", [paragraph("question", "Save what is on screen as a figure"), labelled_switch(&on_caption, "With its caption", *has_caption, !*has_caption)]) }
                { block("tiles thirds", figures) }
            }
            if !files.is_empty() {
                { paragraph("question", "Save the instance or its steps") }
                { block("tiles thirds", files) }
            }
        </>
    }
}
