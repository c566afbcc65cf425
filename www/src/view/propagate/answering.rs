//! What the modes that ask questions have in common.

use std::rc::Rc;

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use crate::state::{Action, Feedback, StudyAction, Subject, Workspace};
use crate::view::widgets::{block, live, number_field, remark};

pub fn feedback(said: Option<&Feedback>) -> Html {
    let tone = |said: &Feedback| if said.is_right { Tone::Gac } else { Tone::Caution };
    live("feedback", said.map(|said| remark(tone(said), &said.text)).unwrap_or_default())
}

/// A bar has no chip for each value, so the value is typed.
pub fn value_picker(workspace: &Workspace, send: &Callback<Action>) -> Html {
    match workspace.study.subject {
        Some(Subject::Value(variable, value))
            if !variable.is_alpha() && !workspace.draft.has_chips() =>
        {
            let send = send.clone();
            let typed = move |text: Rc<str>| {
                if let Ok(value) = text.parse() {
                    send.emit(StudyAction::Choose(Subject::Value(variable, value)).into());
                }
            };
            block(
                "wide",
                [number_field(
                    &format!("Value of {variable}"),
                    value.to_string().into(),
                    typed.into(),
                )],
            )
        }
        _ => Html::default(),
    }
}
