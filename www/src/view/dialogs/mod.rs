//! The modal dialogs. There is one `<dialog>`, so the browser returns the focus when it closes.

mod examples;
mod export;
mod help;
mod share;
mod worksheet;

pub use examples::Examples;
pub use export::Export;
pub use help::Help;
pub use share::Share;
pub use worksheet::WorksheetMaker;
use yew::prelude::*;

use super::widgets::{Button, Icon, block, group, live, on, paragraph, span};
use crate::state::{Action, Dialog};

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub dialog: Option<Dialog>,
    pub note: String,
    pub children: Html,
    pub send: Callback<Action>,
}

#[component]
pub fn Modal(props: &ModalProps) -> Html {
    let ModalProps { dialog, note, children, send } = props;
    let title = dialog.map(|dialog| match dialog {
        Dialog::Examples => "Examples",
        Dialog::Share | Dialog::Export | Dialog::Worksheet => "Share and export",
        Dialog::Help => "Keys and settings",
    });
    let tabs = [
        (Dialog::Share, "Link"),
        (Dialog::Export, "Files and figures"),
        (Dialog::Worksheet, "Worksheet"),
    ];
    let tab = |(other, name)| {
        Button::text(name).class("tab").pressed(*dialog == Some(other)).sends(send, other)
    };
    // A drag between the sheet and the backdrop ends in a click on the dialog, and must not close it.
    let touched_sheet = use_mut_ref(|| false);
    let (on_press, on_release) = (touched_sheet.clone(), touched_sheet.clone());
    let onmousedown = move |event: MouseEvent| *on_press.borrow_mut() = !is_on_dialog(&event);
    let onmouseup = move |event: MouseEvent| *on_release.borrow_mut() |= !is_on_dialog(&event);
    let close = on(send, Action::Dialog(None));
    let onclick = {
        let close = close.clone();
        move |event: MouseEvent| {
            if !touched_sheet.take() && is_on_dialog(&event) {
                close.emit(());
            }
        }
    };
    // A file picker that is dismissed sends `cancel` too, from its input.
    let oncancel = move |event: Event| {
        if is_on_dialog(&event) {
            close.emit(());
        }
    };
    html! {
        <dialog aria-labelledby="dialog-title" {oncancel} {onmousedown} {onmouseup} {onclick}>
            if let Some(title) = title {
                <div class="sheet">
                    { block("row spread", [html! { <h2 id="dialog-title">{ title }</h2> }, Button::icon(Icon::Close, "Close").sends(send, Action::Dialog(None))]) }
                    if matches!(dialog, Some(Dialog::Share | Dialog::Export | Dialog::Worksheet)) {
                        { group("modes parts", "Kind", tabs.map(tab).into_iter().collect()) }
                    }
                    { children.clone() }
                    { live("note", paragraph("", note)) }
                </div>
            }
        </dialog>
    }
}

/// The padding belongs to the sheet, so the mouse is on the dialog itself only over its backdrop.
fn is_on_dialog(event: &Event) -> bool {
    event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some()
}

/// A large button with a title and a line under it.
fn tile(title: &str, line: &str) -> Button {
    Button::new(html! { <>{ span("question", title) }{ " " }{ span("muted", line) }</> })
        .class("tile")
}
