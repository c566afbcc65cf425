//! Saving, opening and printing.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::tile;
use crate::app::Message;
use crate::browser::{files, page_address};
use crate::export::FORMATS;
use crate::state::View;
use crate::view::Ui;
use crate::view::widgets::{block, paragraph, span, when};

pub fn view(ui: Ui) -> Html {
    let send = ui.send.clone();
    let onchange = move |event: Event| {
        let chosen = event.target_unchecked_into::<HtmlInputElement>().files();
        chosen.and_then(|files| files.get(0)).inspect(|file| files::open(file, send.clone()));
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
    let page = page_address();
    let is_served_site = page.starts_with("http") && !page.ends_with("gaclex.html");
    let formats = FORMATS
        .iter()
        .map(|format| tile(format.title, format.about).sends(ui, Message::Save(format)));
    let elsewhere = "These save the instance and the trace of the Propagate view.";
    html! {
        <>
            { block("tiles thirds", [open, tile("Print", "a handout of this view").sends(ui, Message::Print), when(is_served_site, || offline)]) }
            { paragraph("question", "Save") }
            { when(ui.desk().view != View::Propagate, || paragraph("muted", elsewhere)) }
            { block("tiles thirds", formats) }
        </>
    }
}
