//! Putting a worksheet together.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::output::{Sheet, Worksheet};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use super::tile;
use crate::state::{Action, Effect};
use crate::view::widgets::{Button, Icon, block, list, maths, paragraph, remark};

#[derive(PartialEq, Properties)]
pub struct WorksheetProps {
    pub own: Vec<Rc<Instance>>,
    pub on_board: Rc<Instance>,
    pub send: Callback<Action>,
    pub perform: Callback<Effect>,
}

#[component]
pub fn WorksheetMaker(WorksheetProps { own, on_board, send, perform }: &WorksheetProps) -> Html {
    let entry = |instance: &Rc<Instance>| {
        let words = format!(
            "⟨{}⟩ {}lex ⟨{}⟩",
            instance.written(gaclex::unstable::model::Side::A),
            instance.options.relation().symbol(),
            instance.written(gaclex::unstable::model::Side::B)
        );
        let others = own.iter().filter(|other| *other != instance).cloned().collect();
        block(
            "row spread",
            [
                maths(&words),
                Button::icon(Icon::Close, "Leave it out").sends(send, Action::Sheet(others)),
            ],
        )
    };
    let add = match Worksheet::fitting(on_board) {
        Ok(_) => Button::text("Add the instance on the board")
            .idle_if(own.contains(on_board))
            .sends(send, Action::Sheet([&own[..], std::slice::from_ref(on_board)].concat())),
        Err(error) => remark(Tone::Caution, &capitalised(error.to_string())),
    };
    let tiles = [(Sheet::Questions, "questions"), (Sheet::Key, "key")].map(|(sheet, name)| {
        [
            tile(&format!("Print the {name}"), "from this page")
                .sends(perform, Effect::PrintSheet(sheet)),
            tile(&format!("Save the {name}"), "as LaTeX").sends(perform, Effect::SaveSheet(sheet)),
        ]
    });
    block(
        "answer",
        [
            paragraph("", "Your own instances come first, and then two exercises at each level."),
            list("answer", own.iter().map(entry).collect()),
            add,
            block("tiles", tiles.concat()),
        ],
    )
}
