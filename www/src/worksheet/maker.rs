//! Putting a worksheet together.

use std::rc::Rc;

use gaclex::Instance;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::model::Side;
use gaclex::unstable::output::{Sheet, Worksheet as Exercises};
use yew::prelude::*;

use super::{Action, Worksheet};
use crate::widgets::{Button, Icon, Tile, error_remark, maths, on};

#[derive(PartialEq, Properties)]
pub struct WorksheetMakerProps {
    pub worksheet: Worksheet,
    pub on_board: Rc<Instance>,
    pub send: Callback<Action>,
    pub on_print: Callback<Sheet>,
    pub on_save: Callback<Sheet>,
}

#[component]
pub fn WorksheetMaker(props: &WorksheetMakerProps) -> Html {
    let WorksheetMakerProps { worksheet, on_board, send, on_print, on_save } = props;
    let tiles = |sheet: Sheet, name: &str| {
        html! {
            <>
                <Tile
                    title={format!("Print the {name}")}
                    about="from this page"
                    onclick={on(on_print, sheet)}
                />
                <Tile
                    title={format!("Save the {name}")}
                    about="as LaTeX"
                    onclick={on(on_save, sheet)}
                />
            </>
        }
    };
    html! {
        <div class="answer">
            <p>{ "Your own instances come first, and then two exercises at each level." }</p>
            <ul class="answer">
                { for worksheet.own.iter().map(|instance| entry(instance, send)) }
            </ul>
            if let Err(error) = Exercises::fitting(on_board) {
                { error_remark(Tone::Caution, &error) }
            } else {
                <Button
                    text="Add the instance on the board"
                    is_idle={worksheet.own.contains(on_board)}
                    onclick={on(send, Action::Add(on_board.clone()))}
                />
            }
            <div class="tiles">
                { tiles(Sheet::Questions, "questions") }
                { tiles(Sheet::Key, "key") }
            </div>
        </div>
    }
}

fn entry(instance: &Rc<Instance>, send: &Callback<Action>) -> Html {
    let [a, b] = Side::BOTH.map(|side| instance.written(side));
    html! {
        <li class="row spread">
            { maths(&format!("⟨{a}⟩ {}lex ⟨{b}⟩", instance.options.relation().symbol())) }
            <Button
                icon={Icon::Close}
                name="Leave it out"
                onclick={on(send, Action::LeaveOut(instance.clone()))}
            />
        </li>
    }
}
