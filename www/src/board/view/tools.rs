//! Undo, and the options of a board: its size, its form and its pace.

use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::board::{Action, Edit, ShownBoard};
use crate::steps::SpeedMenu;
use crate::widgets::{Button, Entry, Icon, Menu, on};

#[derive(PartialEq, Properties)]
pub struct ToolsProps {
    pub board: ShownBoard,
    /// What stands beside the buttons.
    pub children: Html,
    /// Offers a way back to the start, where the domains can be changed.
    #[prop_or_default]
    pub on_rewind: Option<Callback<MouseEvent>>,
    pub send: Callback<Action>,
}

#[component]
pub fn Tools(ToolsProps { board, children, on_rewind, send }: &ToolsProps) -> Html {
    let is_open = use_state(|| false);
    let toggle = use_callback(is_open.clone(), |_, is_open| is_open.set(!**is_open));
    html! {
        <div class="footer">
            { children.clone() }
            <div class="row edits">
                if let Some(onclick) = on_rewind {
                    <Button
                        icon={Icon::First}
                        text="Back to the start"
                        class="button quiet"
                        {onclick}
                    />
                }
                if board.can_undo || board.can_redo {
                    <Button
                        icon={Icon::Undo}
                        name="Undo"
                        class="button square quiet"
                        is_idle={!board.can_undo}
                        onclick={on(send, Action::Undo)}
                    />
                    <Button
                        icon={Icon::Redo}
                        name="Redo"
                        class="button square quiet"
                        is_idle={!board.can_redo}
                        onclick={on(send, Action::Redo)}
                    />
                }
                <Button
                    text="Options"
                    class="button quiet"
                    is_expanded={*is_open}
                    onclick={toggle}
                />
            </div>
            if *is_open {
                { options(board, send) }
            }
        </div>
    }
}

fn options(board: &ShownBoard, send: &Callback<Action>) -> Html {
    let values = board.style.values;
    let entry = |form: Option<Form>| {
        let name = form.map_or("automatic", Form::name);
        Entry::new(name, form == board.form, on(send, Action::DrawAs(form)))
    };
    let forms = [None].into_iter().chain(Form::ALL.map(Some));
    html! {
        <div class="row roomy options">
            <div class="stepper" role="group" aria-label="Length">
                <Button
                    icon={Icon::Minus}
                    name="Remove the last position"
                    onclick={on(send, Edit::RemovePosition)}
                />
                <span>{ format!("n = {}", grouped(board.instance().length())) }</span>
                <Button
                    icon={Icon::Plus}
                    name="Add a position"
                    onclick={on(send, Edit::AddPosition)}
                />
            </div>
            <div class="stepper" role="group" aria-label="Range of values">
                <Button
                    icon={Icon::Minus}
                    name="Narrow the range of values"
                    onclick={on(send, Edit::Narrow)}
                />
                <span>{ format!("values {}..{}", values.min, values.max) }</span>
                <Button
                    icon={Icon::Plus}
                    name="Widen the range of values"
                    onclick={on(send, Edit::Widen)}
                />
            </div>
            <Menu label="Board" entries={Vec::from_iter(forms.map(entry))} />
            <SpeedMenu />
        </div>
    }
}
