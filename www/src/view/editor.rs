//! The two fields, the menu of examples, and the buttons that change an instance's size.

use gaclex::internal::{Options, capitalised, grouped};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::Ui;
use super::widgets::{Button, Icon, all, block, group, icon, maths, prose, span, truth, when};
use crate::state::{Action, DeskAction, Dialog, Edit};

/// A field with more characters than this shows only a preview until it has the focus.
const LONG_TEXT: usize = 300;

pub fn fields(ui: Ui) -> Html {
    let options = ui.workspace().instance().options;
    let strict = Button::new(maths(&format!("{}lex", options.order_symbol())))
        .read_as("Strict order")
        .pressed(options.strict);
    let examples = Button::new(html! { <>{ "Examples" }{ icon(Icon::Menu) }</> });
    block(
        "editor",
        [
            when(!ui.state.shows_slide(), || {
                examples.sends(ui, Action::Dialog(Some(Dialog::Examples)))
            }),
            field(ui, 0),
            strict.sends(ui, Edit::Configure(Options { strict: !options.strict, ..options })),
            field(ui, 1),
        ],
    )
}

/// A text area, since a one-line input would run two pasted lines together.
fn field(ui: Ui, number: usize) -> Html {
    let (field, name) = (&ui.workspace().draft.fields[number], ["A", "B"][number]);
    let oninput = ui.send.reform(move |event: InputEvent| {
        Edit::Type(number, event.target_unchecked_into::<HtmlTextAreaElement>().value().into())
            .into()
    });
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() {
            event.prevent_default();
        }
    };
    let preview = field
        .text
        .char_indices()
        .nth(LONG_TEXT)
        .map(|(end, _)| field.text[..end].replace('\n', " "));
    let error_id = ["error-a", "error-b"][number];
    html! {
        <div class={if preview.is_some() { "field long" } else { "field" }}>
            { maths(name) }
            <textarea aria-label={format!("Vector {name}")} value={field.text.clone()} {oninput} {onkeydown}
                rows={if field.text.trim_end().contains('\n') { "3" } else { "1" }} wrap="off"
                spellcheck="false" autocapitalize="off" autocomplete="off" placeholder="0 1 _ {1,3} 2..5"
                aria-invalid={truth(field.error.is_some())} aria-describedby={field.error.as_ref().map(|_| error_id)} />
            if let Some(preview) = preview { <span class="preview" aria-hidden="true">{ preview }</span> }
            if let Some(error) = &field.error {
                <p id={error_id} class="error" role="alert">{ prose(&capitalised(error.clone())) }</p>
            }
        </div>
    }
}

pub fn tools(ui: Ui) -> Html {
    let workspace = ui.workspace();
    let (n, values) = (workspace.instance().length(), workspace.draft.values);
    let stepper = |name, text: String, fewer: (&str, Edit), more: (&str, Edit)| {
        let parts = [
            Button::icon(Icon::Minus, fewer.0).sends(ui, fewer.1),
            span("", &text),
            Button::icon(Icon::Plus, more.0).sends(ui, more.1),
        ];
        group("stepper", name, all(parts))
    };
    block(
        "row edits",
        [
            stepper(
                "Length",
                format!("n = {}", grouped(n)),
                ("Remove the last position", Edit::RemovePosition),
                ("Add a position", Edit::AddPosition),
            ),
            stepper(
                "Range of values",
                format!("values {}..{}", values.min, values.max),
                ("Narrow the range of values", Edit::Narrow),
                ("Widen the range of values", Edit::Widen),
            ),
            block(
                "stepper",
                [
                    Button::icon(Icon::Undo, "Undo")
                        .idle_if(workspace.undo.past.is_empty())
                        .sends(ui, DeskAction::Undo),
                    Button::icon(Icon::Redo, "Redo")
                        .idle_if(workspace.undo.future.is_empty())
                        .sends(ui, DeskAction::Redo),
                ],
            ),
        ],
    )
}
