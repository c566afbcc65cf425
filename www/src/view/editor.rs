//! The fields, the order between the vectors, the menu of examples, and how a text was read.

use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::{Options, Relation};
use gaclex::unstable::words::capitalised;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::widgets::{
    Button, Icon, block, icon, live, maths, menu, prose, remark, span, truth, when,
};
use crate::state::{Action, Dialog, Edit, Field, Remarks, WHERE};

/// A field with more characters than this shows only a preview until it has the focus.
const LONG_TEXT: usize = 300;
const ERROR_IDS: [&str; 3] = ["error-a", "error-b", "error-where"];

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub fields: [Field; 3],
    pub remarks: Remarks,
    pub options: Options,
    pub has_examples: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Editor(props: &EditorProps) -> Html {
    let EditorProps { fields, remarks, options, has_examples, send } = props;
    let examples = Button::new(html! { <>{ "Examples" }{ icon(Icon::Menu) }</> });
    let lacks_name =
        |field: &Field| field.error.as_ref().is_some_and(|error| error.contains("declare it"));
    let has_names = !fields[WHERE].text.is_empty() || fields.iter().any(lacks_name);
    html! {
        <>
            <div class="editor">
                if *has_examples { { examples.sends(send, Dialog::Examples) } }
                { field(&fields[0], 0, send) }
                { order_menu(options.clone(), send) }
                { field(&fields[1], 1, send) }
                if has_names { { field(&fields[WHERE], WHERE, send) } }
            </div>
            // One slot: Yew matches siblings by place, so `for` would rebuild the field being typed in.
            { Html::from_iter(fields.iter().enumerate().filter_map(mistake)) }
            { live("feedback reading", said(remarks, options.clone(), send)) }
        </>
    }
}

/// Under all the fields, where it takes the fewest lines from the board.
fn mistake((number, field): (usize, &Field)) -> Option<Html> {
    let (error, name) = (field.error.clone()?, ["A", "B", "where"][number]);
    Some(
        html! { <p class="error mistake">if !error.starts_with(&format!("{name} ")) { <strong>{ name }{ ": " }</strong> }<span id={ERROR_IDS[number]} role="alert">{ prose(&capitalised(error)) }</span></p> },
    )
}

pub fn order_menu(options: Options, send: &Callback<Action>) -> Html {
    let order = |order: Relation| {
        (
            format!("{}lex", order.symbol()),
            order == options.relation(),
            Edit::Configure(options.with_relation(order)).into(),
        )
    };
    menu(send, "Order", Relation::ORDERS.map(order).into())
}

fn said(remarks: &Remarks, options: Options, send: &Callback<Action>) -> Html {
    let offer = |words: &str, edit| Button::text(words).sends(send, edit);
    let notice = |(number, notice): (usize, &String)| {
        let can_widen = number == 0 && !remarks.blanks.is_empty();
        block(
            "row spread",
            [
                remark(Tone::Caution, notice),
                when(can_widen, || offer("Widen it", Edit::WidenBlanks)),
            ],
        )
    };
    let prefix = || {
        block(
            "row spread",
            [
                span("muted", "Or compare them as a dictionary would, with a proper prefix first."),
                offer(
                    "Allow unequal lengths",
                    Edit::Configure(Options { prefix: true, ..options.clone() }),
                ),
            ],
        )
    };
    let chain = |(vectors, options): &(Vec<_>, Options)| {
        block(
            "row",
            [Button::text("Open them as a matrix")
                .sends(send, Action::OpenChain(vectors.clone(), options.clone()))],
        )
    };
    let account = remarks.account.iter().map(|account| span("muted", account));
    account
        .chain(remarks.notices.iter().enumerate().map(notice))
        .chain(remarks.needs_prefix.then(prefix))
        .chain(remarks.chain.iter().map(chain))
        .collect()
}

/// A text area, since a one-line input would run two pasted lines together.
fn field(field: &Field, number: usize, send: &Callback<Action>) -> Html {
    let (label, name, placeholder) = match number {
        0 => (maths("A"), "Vector A", "0 1 _ {1,3} 2..5"),
        1 => (maths("B"), "Vector B", "0 1 _ {1,3} 2..5"),
        _ => (span("muted", "where"), "Named variables", "x, y in 1..3"),
    };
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
    html! {
        <div class={classes!("field", preview.as_ref().map(|_| "long"), (number == WHERE).then_some("names"))}>
            { label }
            <textarea aria-label={name} value={field.text.clone()} {oninput} {onkeydown}
                rows={if field.text.trim_end().contains('\n') { "3" } else { "1" }} wrap="off"
                spellcheck="false" autocapitalize="off" autocomplete="off" {placeholder}
                aria-invalid={truth(field.error.is_some())} aria-describedby={field.error.as_ref().map(|_| ERROR_IDS[number])} />
            if let Some(preview) = preview { <span class="preview" aria-hidden="true">{ preview }</span> }
        </div>
    }
}
