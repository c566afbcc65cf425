//! The modal dialogs. There is one `<dialog>`, so the browser returns the focus when it closes.

mod export;
mod help;
mod share;

use yew::prelude::*;

use super::Ui;
use super::widgets::{Button, Icon, block, live, paragraph, span};
use crate::content::{EXAMPLES, Example};
use crate::state::{Action, DeskAction, Dialog};

pub fn view(ui: Ui) -> Html {
    let (title, content) = match ui.state.dialog {
        Some(Dialog::Examples) => ("Examples", examples(ui)),
        Some(Dialog::Share) => ("Share this step", share::view(ui)),
        Some(Dialog::Export) => ("Export and files", export::view(ui)),
        Some(Dialog::Help) => ("Keys and settings", help::view(ui)),
        None => ("", Html::default()),
    };
    let close = || Action::Dialog(None);
    // The padding belongs to the inner box, so a click on the dialog itself is on its backdrop.
    let onclick = ui.on_some(move |event: MouseEvent| {
        event.target_dyn_into::<web_sys::HtmlDialogElement>().map(|_| close().into())
    });
    html! {
        <dialog aria-labelledby="dialog-title" oncancel={ui.on(close().into())} {onclick}>
            if ui.state.dialog.is_some() {
                <div class="sheet">
                    { block("row spread", [html! { <h2 id="dialog-title">{ title }</h2> }, Button::icon(Icon::Close, "Close").sends(ui, close())]) }
                    { content }
                    { live("note", paragraph("", &ui.state.dialog_note)) }
                </div>
            }
        </dialog>
    }
}

/// A large button with a title and a line under it.
fn tile(title: &str, line: &str) -> Button {
    Button::new(html! { <>{ span("question", title) }{ " " }{ span("muted", line) }</> })
        .class("tile")
}

fn examples(ui: Ui) -> Html {
    let example = |(number, example): (usize, &Example)| {
        tile(example.title, example.watch).sends(ui, DeskAction::Example(number))
    };
    block("tiles", EXAMPLES.iter().enumerate().map(example))
}
