//! Saving, opening and printing.

use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::tile;
use crate::state::{Effect, FORMATS, Format, Part, View};
use crate::view::widgets::{block, labelled_switch, paragraph, span, when};

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    /// The page's address.
    pub page: String,
    pub view: View,
    pub part: Part,
    pub perform: Callback<Effect>,
    pub open_file: Callback<File>,
}

#[component]
pub fn Export(props: &ExportProps) -> Html {
    let ExportProps { page, view, part, perform, open_file } = props;
    let has_caption = use_state(|| true);
    let open_file = open_file.clone();
    let onchange = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlInputElement>().files();
        if let Some(file) = chosen.and_then(|files| files.get(0)) {
            open_file.emit(file);
        }
    };
    let open = html! {
        <label class="tile">
            { span("question", "Open an instance") }{ " " }{ span("muted", "text, CSV, MiniZinc or JSON; or drop it on the page") }
            <input type="file" class="unseen" {onchange} />
        </label>
    };
    let offline = html! {
        <a class="tile" href="gaclex.html" download="gaclex.html">
            { span("question", "Offline copy") }{ " " }{ span("muted", "all of GACLex in one file") }
        </a>
    };
    let is_served_site = page.starts_with("http") && !page.ends_with("gaclex.html");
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
            { block("tiles thirds", [open, tile("Print", "a handout of this view").sends(perform, Effect::Print), when(is_served_site, || offline)]) }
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
