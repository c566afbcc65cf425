//! Saving, opening and printing.

use web_sys::{File, HtmlInputElement};
use yew::prelude::*;

use super::tile;
use crate::state::{Effect, FORMATS, View};
use crate::view::widgets::{block, paragraph, span, when};

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    /// The page's address.
    pub page: String,
    pub view: View,
    pub perform: Callback<Effect>,
    pub open_file: Callback<File>,
}

#[component]
pub fn Export(props: &ExportProps) -> Html {
    let ExportProps { page, view, perform, open_file } = props;
    let open_file = open_file.clone();
    let onchange = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlInputElement>().files();
        if let Some(file) = chosen.and_then(|files| files.get(0)) {
            open_file.emit(file);
        }
    };
    let open = html! {
        <label class="tile">
            { span("question", "Open an instance") }{ " " }{ span("muted", "text, CSV or JSON; or drop it on the page") }
            <input type="file" class="unseen" {onchange} />
        </label>
    };
    let offline = html! {
        <a class="tile" href="gaclex.html" download="gaclex.html">
            { span("question", "Offline copy") }{ " " }{ span("muted", "all of GACLex in one file") }
        </a>
    };
    let is_served_site = page.starts_with("http") && !page.ends_with("gaclex.html");
    let formats = FORMATS
        .iter()
        .map(|format| tile(format.title, format.about).sends(perform, Effect::Save(format)));
    let elsewhere = "These save the instance and the trace of the Propagate view.";
    html! {
        <>
            { block("tiles thirds", [open, tile("Print", "a handout of this view").sends(perform, Effect::Print), when(is_served_site, || offline)]) }
            { paragraph("question", "Save") }
            { when(*view != View::Propagate, || paragraph("muted", elsewhere)) }
            { block("tiles thirds", formats) }
        </>
    }
}
