//! The modal dialogs. There is one `<dialog>`, so the browser returns the focus when it closes.

mod examples;
mod export;
mod help;
mod share;

pub use examples::Examples;
pub use export::Export;
pub use help::Help;
pub use share::Share;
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
        Dialog::Share | Dialog::Export => "Share and export",
        Dialog::Help => "Keys and settings",
    });
    let tabs = [(Dialog::Share, "Link"), (Dialog::Export, "Files and figures")];
    let tab = |(other, name)| {
        Button::text(name).class("tab").pressed(*dialog == Some(other)).sends(send, other)
    };
    let close = on(send, Action::Dialog(None));
    // The padding belongs to the inner box, so a click on the dialog itself is on its backdrop.
    let onclick = move |event: MouseEvent| {
        if event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some() {
            close.emit(());
        }
    };
    html! {
        <dialog aria-labelledby="dialog-title" oncancel={on(send, Action::Dialog(None))} {onclick}>
            if let Some(title) = title {
                <div class="sheet">
                    { block("row spread", [html! { <h2 id="dialog-title">{ title }</h2> }, Button::icon(Icon::Close, "Close").sends(send, Action::Dialog(None))]) }
                    if matches!(dialog, Some(Dialog::Share | Dialog::Export)) {
                        { group("modes parts", "Kind", tabs.map(tab).into_iter().collect()) }
                    }
                    { children.clone() }
                    { live("note", paragraph("", note)) }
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
