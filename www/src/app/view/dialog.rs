//! The modal dialogs. There is one `<dialog>`, so the browser returns the focus when it closes.

use yew::prelude::*;

use super::{Outlets, help, share};
use crate::app::effects::Effect;
use crate::app::state::{Action, Page};
use crate::lecture::SlideList;
use crate::navigation::Dialog;
use crate::propagate::{EXAMPLES, Example};
use crate::widgets::{Button, Icon, Tile, on, prose};
use crate::worksheet::WorksheetMaker;

pub fn view(page: &Page, address: &str, outlets: &Outlets) -> Html {
    let send = &outlets.send;
    let sheet = |dialog: Dialog| {
        html! {
            <div class="sheet">
                <div class="row spread">
                    <h2 id="dialog-title">{ title(dialog) }</h2>
                    <Button
                        icon={Icon::Close}
                        name="Close"
                        onclick={on(send, Action::CloseDialog)}
                    />
                </div>
                { content(dialog, page, address, outlets) }
                <div class="note" role="status">
                    <p>{ page.note().map(|note| prose(note)) }</p>
                </div>
            </div>
        }
    };
    html! { <Modal {send}>{ page.dialog.map(sheet) }</Modal> }
}

fn title(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Examples => "Examples",
        Dialog::Link | Dialog::Slides(_) | Dialog::CoursePage | Dialog::Paper | Dialog::Solver => {
            "Share and export"
        }
        Dialog::Worksheet => "Worksheet",
        Dialog::MyWork => "My work",
        Dialog::SlideList => "Slides",
        Dialog::Help => "Keys and settings",
    }
}

fn content(dialog: Dialog, page: &Page, address: &str, outlets: &Outlets) -> Html {
    let send = &outlets.send;
    let tile = |example: &'static Example| {
        html! {
            <Tile
                title={example.title}
                about={example.watch}
                onclick={on(send, Action::OpenExample(example))}
            />
        }
    };
    match dialog {
        Dialog::Examples => html! { <div class="tiles">{ for EXAMPLES.iter().map(tile) }</div> },
        Dialog::Link | Dialog::Slides(_) | Dialog::CoursePage | Dialog::Paper | Dialog::Solver => {
            share::view(dialog, page, address, outlets)
        }
        Dialog::Worksheet => html! {
            <WorksheetMaker
                worksheet={page.worksheet.clone()}
                on_board={page.screen().board().instance().clone()}
                send={send.reform(Action::Worksheet)}
                on_print={outlets.print.reform(Some)}
                on_save={outlets.perform.reform(Effect::SaveSheet)}
            />
        },
        Dialog::MyWork => super::my_work::view(page, outlets),
        Dialog::SlideList => {
            html! { <SlideList lecture={&page.lecture} send={&outlets.to_lecture} /> }
        }
        Dialog::Help => help::view(page.settings, &send.reform(Action::Settings)),
    }
}

#[derive(PartialEq, Properties)]
struct ModalProps {
    children: Html,
    send: Callback<Action>,
}

#[component]
fn Modal(ModalProps { children, send }: &ModalProps) -> Html {
    // A drag between the sheet and the backdrop ends in a click on the dialog. It must stay open.
    let has_touched_sheet = use_mut_ref(|| false);
    let onmousedown = use_callback(has_touched_sheet.clone(), |event: MouseEvent, touched| {
        touched.replace(!is_on_dialog(&event));
    });
    let onmouseup = use_callback(has_touched_sheet.clone(), |event: MouseEvent, touched| {
        *touched.borrow_mut() |= !is_on_dialog(&event);
    });
    let close = send.clone();
    let onclick = move |event: MouseEvent| {
        if !has_touched_sheet.take() && is_on_dialog(&event) {
            close.emit(Action::CloseDialog);
        }
    };
    // A file picker that is dismissed sends `cancel` too, from its input.
    let oncancel = use_callback(send.clone(), |event: Event, send| {
        if is_on_dialog(&event) {
            send.emit(Action::CloseDialog);
        }
    });
    html! {
        <dialog aria-labelledby="dialog-title" {oncancel} {onmousedown} {onmouseup} {onclick}>
            { children.clone() }
        </dialog>
    }
}

/// The padding belongs to the sheet, so the mouse is on the dialog itself only over its backdrop.
fn is_on_dialog(event: &Event) -> bool {
    event.target_dyn_into::<web_sys::HtmlDialogElement>().is_some()
}
