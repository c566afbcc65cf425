//! The two fields, the order between them, and the menu of examples.

use gaclex::unstable::model::Options;
use gaclex::unstable::words::capitalised;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::widgets::{Button, Icon, block, icon, maths, prose, truth, when};
use crate::state::{Action, Dialog, Edit, Field};

/// A field with more characters than this shows only a preview until it has the focus.
const LONG_TEXT: usize = 300;

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub fields: [Field; 2],
    pub options: Options,
    pub has_examples: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let EditorProps { fields, options, has_examples, send } = props;
    let options = *options;
    let strict = Button::new(maths(&format!("{}lex", options.order_symbol())))
        .read_as("Strict order")
        .pressed(options.strict);
    let examples = Button::new(html! { <>{ "Examples" }{ icon(Icon::Menu) }</> });
    block(
        "editor",
        [
            when(*has_examples, || examples.sends(send, Action::Dialog(Some(Dialog::Examples)))),
            field(&fields[0], 0, send),
            strict.sends(send, Edit::Configure(Options { strict: !options.strict, ..options })),
            field(&fields[1], 1, send),
        ],
    )
}

/// A text area, since a one-line input would run two pasted lines together.
fn field(field: &Field, number: usize, send: &Callback<Action>) -> Html {
    let name = ["A", "B"][number];
    let oninput = send.reform(move |event: InputEvent| {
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
