//! The fields, the order between the vectors, the menu of examples, and how a text was read.

use gaclex::unstable::ErrorKind;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::{Options, Relation, Side};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use crate::board::typing::{Field, FieldText, Fields, Remarks};
use crate::board::{Action, Edit, ShownBoard};
use crate::layout::use_layout;
use crate::navigation::{Destination, Dialog, Navigator, use_navigator};
use crate::widgets::{
    Button, Entry, Icon, Menu, icon, maths, on, on_text_area, prose, remark, truth,
};

/// A field with more characters than this shows only a preview until it has the focus.
const LONG_TEXT: usize = 300;

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub board: ShownBoard,
    pub send: Callback<Action>,
}

/// Passes on only what the fields show, so that a step does not draw them again.
#[component]
pub fn Editor(EditorProps { board, send }: &EditorProps) -> Html {
    let draft = &board.draft;
    html! {
        <FieldsEditor
            fields={draft.fields.clone()}
            remarks={draft.remarks.clone()}
            options={draft.instance.options.clone()}
            {send}
        />
    }
}

#[derive(PartialEq, Properties)]
struct FieldsEditorProps {
    fields: Fields,
    remarks: Remarks,
    options: Options,
    send: Callback<Action>,
}

#[component]
fn FieldsEditor(FieldsEditorProps { fields, remarks, options, send }: &FieldsEditorProps) -> Html {
    let navigator = use_navigator();
    let has_examples = !use_layout().is_slide;
    let has_names =
        !fields[Field::Names].text.is_empty() || fields.have_error(ErrorKind::UndeclaredName);
    html! {
        <>
            <div class="editor">
                if has_examples {
                    <Button text="Examples" onclick={on(&navigator, Dialog::Examples)}>
                        { icon(Icon::Menu) }
                    </Button>
                }
                { text_field(Field::Vector(Side::A), fields, send) }
                <OrderMenu
                    options={options.clone()}
                    {send}
                />
                { text_field(Field::Vector(Side::B), fields, send) }
                if has_names {
                    { text_field(Field::Names, fields, send) }
                }
            </div>
            // One slot: Yew matches siblings by place, and would rebuild the field being typed in.
            { Html::from_iter(Field::ALL.map(|field| mistake(field, fields))) }
            { reading(remarks, options, send, &navigator) }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct OrderMenuProps {
    pub options: Options,
    pub send: Callback<Action>,
}

#[component]
pub fn OrderMenu(OrderMenuProps { options, send }: &OrderMenuProps) -> Html {
    let entry = |order: Relation| {
        let choose = on(send, Edit::Configure(options.with_relation(order)));
        Entry::new(format!("{}lex", order.symbol()), order == options.relation(), choose)
    };
    html! { <Menu label="Order" entries={Vec::from(Relation::ORDERS.map(entry))} /> }
}

fn error_id(field: Field) -> String {
    format!("error-{}", field.key())
}

/// Under all the fields, where it takes the fewest lines from the board.
fn mistake(field: Field, fields: &Fields) -> Html {
    let Some(error) = &fields[field].error else { return Html::default() };
    let is_about_both = error.kind() == ErrorKind::UnequalLengths;
    let name = match field {
        Field::Vector(side) => side.name(),
        Field::Names => "where",
    };
    html! {
        <p class="error mistake">
            if !is_about_both {
                <strong>{ name }{ ": " }</strong>
            }
            <span
                id={error_id(field)}
                role="alert"
            >
                { prose(&capitalised(error.to_string())) }
            </span>
        </p>
    }
}

fn reading(
    remarks: &Remarks,
    options: &Options,
    send: &Callback<Action>,
    navigator: &Navigator,
) -> Html {
    // The notice about blanks is always the first.
    let notice = |(number, notice): (usize, &String)| {
        html! {
            <div class="row spread">
                { remark(Tone::Caution, notice) }
                if number == 0 && !remarks.blanks.is_empty() {
                    <Button text="Widen it" onclick={on(send, Edit::WidenBlanks)} />
                }
            </div>
        }
    };
    let allow_prefix = Edit::Configure(Options { prefix: true, ..options.clone() });
    html! {
        <div class="feedback reading" role="status">
            if let Some(account) = &remarks.account {
                <span class="muted">{ prose(account) }</span>
            }
            { for remarks.notices.iter().enumerate().map(notice) }
            if remarks.needs_prefix {
                <div class="row spread">
                    <span class="muted">
                        { "Or compare them as a dictionary would, with a proper prefix first." }
                    </span>
                    <Button text="Allow unequal lengths" onclick={on(send, allow_prefix)} />
                </div>
            }
            if let Some((rows, order)) = remarks.rows.clone() {
                <div class="row">
                    <Button
                        text="Open them as a matrix"
                        onclick={on(navigator, Destination::Rows(rows, order))}
                    />
                </div>
            }
        </div>
    }
}

/// A text area, since a one-line input would run two pasted lines together.
fn text_field(field: Field, fields: &Fields, send: &Callback<Action>) -> Html {
    let FieldText { text, error } = &fields[field];
    let (name, placeholder) = match field {
        Field::Vector(side) => (format!("Vector {}", side.name()), "0 1 _ {1,3} 2..5"),
        Field::Names => ("Named variables".to_owned(), "x, y in 1..3"),
    };
    let oninput = on_text_area(send.reform(move |text| Edit::Type(field, text).into()));
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.shift_key() {
            event.prevent_default();
        }
    };
    let preview = text.char_indices().nth(LONG_TEXT).map(|(end, _)| text[..end].replace('\n', " "));
    let class = classes!(
        "field",
        preview.is_some().then_some("long"),
        (field == Field::Names).then_some("names")
    );
    html! {
        <div {class}>
            if let Field::Vector(side) = field {
                { maths(side.name()) }
            } else {
                <span class="muted">{ "where" }</span>
            }
            <textarea
                aria-label={name}
                value={text.clone()}
                {oninput}
                {onkeydown}
                rows={if text.trim_end().contains('\n') { "3" } else { "1" }}
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                {placeholder}
                aria-invalid={truth(error.is_some())}
                aria-describedby={error.as_ref().map(|_| error_id(field))}
            />
            if let Some(preview) = preview {
                <span class="preview" aria-hidden="true">{ preview }</span>
            }
        </div>
    }
}
