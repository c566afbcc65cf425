//! Undo, and the options of a board: its size, its form and its pace.

use gaclex::unstable::explain::picture::Form;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::widgets::{Button, Icon, block, group, icon, menu, span};
use crate::state::{Action, DeskAction, Edit, SPEEDS, Settings, Shared, Workspace};

#[derive(PartialEq, Properties)]
pub struct ToolsProps {
    pub workspace: Shared<Workspace>,
    pub settings: Settings,
    /// What stands beside the buttons.
    pub children: Html,
    pub send: Callback<Action>,
}

#[component]
pub fn Tools(props: &ToolsProps) -> Html {
    let ToolsProps { workspace, settings, children, send } = props;
    let is_open = use_state(|| false);
    let toggle = {
        let is_open = is_open.clone();
        Callback::from(move |_| is_open.set(!*is_open))
    };
    let (undo, can_travel) =
        (&workspace.undo, !workspace.undo.past.is_empty() || !workspace.undo.future.is_empty());
    html! {
        <div class="footer">
            { children.clone() }
            <div class="row edits">
                if can_travel {
                    { Button::icon(Icon::Undo, "Undo").class("button square quiet").idle_if(undo.past.is_empty()).sends(send, DeskAction::Undo) }
                    { Button::icon(Icon::Redo, "Redo").class("button square quiet").idle_if(undo.future.is_empty()).sends(send, DeskAction::Redo) }
                }
                { Button::new(html! { <>{ "Options" }{ icon(Icon::Menu) }</> }).class("button quiet").expanded(*is_open).calls(toggle) }
            </div>
            if *is_open { { options(workspace, *settings, send) } }
        </div>
    }
}

pub fn speed(settings: Settings, send: &Callback<Action>) -> Html {
    let speed = |(name, step_millis): (&str, u32)| {
        (
            name.to_owned(),
            step_millis == settings.step_millis,
            Settings { step_millis, ..settings }.into(),
        )
    };
    menu(send, "Speed", SPEEDS.map(speed).into())
}

fn options(workspace: &Workspace, settings: Settings, send: &Callback<Action>) -> Html {
    let (n, values) = (workspace.instance().length(), workspace.draft.values);
    let stepper = |name, text: String, fewer: (&str, Edit), more: (&str, Edit)| {
        let parts = [
            Button::icon(Icon::Minus, fewer.0).sends(send, fewer.1),
            span("", &text),
            Button::icon(Icon::Plus, more.0).sends(send, more.1),
        ];
        group("stepper", name, Html::from_iter(parts))
    };
    let form = |form: Option<Form>| {
        (
            form.map_or("automatic", Form::name).to_owned(),
            form == workspace.form,
            DeskAction::Draw(form).into(),
        )
    };
    block(
        "row roomy options",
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
            menu(send, "Board", [None].into_iter().chain(Form::ALL.map(Some)).map(form).collect()),
            speed(settings, send),
        ],
    )
}
