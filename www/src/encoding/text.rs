//! The text of an encoding: its field, the marks in it, and the keys for its symbols.

use std::ops::Range;
use std::rc::Rc;

use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::{Edit, Mistake};
use gaclex::unstable::words::{capitalised, quoted};
use wasm_bindgen::prelude::wasm_bindgen;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::saved::{UndoButtons, on_undo_keys};
use crate::steps::Direction;
use crate::widgets::{Button, on_text_area, remark, truth};

/// What each key types, and what that is called.
const KEYS: [(&str, &str); 10] = [
    ("α", "alpha"),
    ("[i]", "the index i"),
    ("[i+1]", "the next index"),
    (" ≤ ", "at most"),
    (" ≠ ", "differs from"),
    ("¬", "not"),
    (" ∧ ", "and"),
    (" ∨ ", "or"),
    (" ⇒ ", "implies"),
    (" ⇔ ", "if and only if"),
];

/// The bytes of the formula that fires, and its colour.
#[derive(Clone, PartialEq)]
pub struct FiringLine {
    pub span: Range<usize>,
    pub colour: u8,
}

#[derive(PartialEq, Properties)]
pub struct EncodingTextProps {
    pub text: Rc<str>,
    pub mistake: Option<Mistake>,
    pub firing: Option<FiringLine>,
    pub on_write: Callback<Rc<str>>,
    /// The ways that Undo can go.
    pub undo: Vec<Direction>,
    pub on_travel: Callback<Direction>,
}

#[component]
pub fn EncodingText(props: &EncodingTextProps) -> Html {
    let EncodingTextProps { text, mistake, firing, on_write, .. } = props;
    let field = Field { node: use_node_ref(), on_write: on_write.clone() };
    let marked = match (mistake, firing) {
        (Some(mistake), _) => marked(text, &mistake.span, "wrong".to_owned()),
        (None, Some(line)) => marked(text, &line.span, format!("firing c{}", line.colour)),
        (None, None) => as_in_field(text).into(),
    };
    let key = |(typed, name): (&'static str, &str)| {
        let field = field.clone();
        html! {
            <Button
                text={typed.trim()}
                name={format!("Type {}, {name}", typed.trim())}
                onclick={move |_| field.type_in(typed, None)}
            />
        }
    };
    // A phone's keyboard would close if the field lost the focus.
    let keep_focus = |event: MouseEvent| event.prevent_default();
    html! {
        <>
            <div class="formulas">
                // A field cannot hold a mark, so an unseen copy of its text lies behind it.
                <div aria-hidden="true">{ marked }{ "\n" }</div>
                <textarea
                    ref={&field.node}
                    aria-label="Your encoding"
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    value={text.clone()}
                    oninput={on_text_area(on_write.clone())}
                    onkeydown={on_undo_keys(props.on_travel.clone())}
                    aria-invalid={truth(mistake.is_some())}
                    aria-describedby={mistake.as_ref().map(|_| "encoding-mistake")}
                />
            </div>
            <div class="row symbols" role="group" aria-label="Symbols" onmousedown={keep_focus}>
                { for KEYS.map(key) }
                <UndoButtons directions={props.undo.clone()} on_travel={&props.on_travel} />
            </div>
            <div class="answer" id="encoding-mistake" role="status">
                if let Some(mistake) = mistake {
                    { remark(Tone::Failure, &capitalised(mistake.to_string())) }
                    { mistake.edit().map(|edit| mend(edit, text, &field)) }
                }
            </div>
        </>
    }
}

fn marked(text: &str, span: &Range<usize>, class: String) -> Html {
    html! {
        <>
            { as_in_field(&text[..span.start]) }
            <mark {class}>{ &text[span.clone()] }</mark>
            { as_in_field(&text[span.end..]) }
        </>
    }
}

/// A text from a link or a file may end its lines otherwise than a field does.
fn as_in_field(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn mend(edit: &Edit, text: &str, field: &Field) -> Html {
    let old = &text[edit.span.clone()];
    let new = edit.replacement.clone();
    let words = match (old.trim(), new.trim()) {
        ("", new) => format!("Add {}", quoted(new)),
        (old, "") => format!("Delete {}", quoted(old)),
        (old, new) => format!("Change {} to {}", quoted(old), quoted(new)),
    };
    let place = |byte: usize| as_in_field(&text[..byte]).encode_utf16().count() as u32;
    let over = place(edit.span.start)..place(edit.span.end);
    let field = field.clone();
    let onclick = move |_| field.type_in(&new, Some(over.clone()));
    html! { <Button text={words} class="button mend" {onclick} /> }
}

#[derive(Clone)]
struct Field {
    node: NodeRef,
    on_write: Callback<Rc<str>>,
}

impl Field {
    /// In place of the selection, unless `over` gives other UTF-16 units.
    fn type_in(&self, text: &str, over: Option<Range<u32>>) {
        let Some(field) = self.node.cast::<HtmlTextAreaElement>() else { return };
        field.focus().ok();
        if let Some(over) = over {
            field.set_selection_range(over.start, over.end).ok();
        }
        if !exec_command("insertText", false, text) {
            field.set_range_text(text).ok();
            self.on_write.emit(field.value().into());
        }
    }
}

#[wasm_bindgen]
extern "C" {
    /// It is still the only way to change a field that the browser's own Undo can take back.
    #[wasm_bindgen(js_namespace = document, js_name = execCommand)]
    fn exec_command(name: &str, shows_interface: bool, value: &str) -> bool;
}
