//! The buttons that change an instance's size, and undo.

use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::widgets::{Button, Icon, block, group, span};
use crate::state::{Action, DeskAction, Edit, Shared, Workspace};

#[derive(PartialEq, Properties)]
pub struct SizeToolsProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn SizeTools(props: &SizeToolsProps) -> Html {
    let SizeToolsProps { workspace, send } = props;
    let (n, values) = (workspace.instance().length(), workspace.draft.values);
    let stepper = |name, text: String, fewer: (&str, Edit), more: (&str, Edit)| {
        let parts = [
            Button::icon(Icon::Minus, fewer.0).sends(send, fewer.1),
            span("", &text),
            Button::icon(Icon::Plus, more.0).sends(send, more.1),
        ];
        group("stepper", name, Html::from_iter(parts))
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
                        .sends(send, DeskAction::Undo),
                    Button::icon(Icon::Redo, "Redo")
                        .idle_if(workspace.undo.future.is_empty())
                        .sends(send, DeskAction::Redo),
                ],
            ),
        ],
    )
}
