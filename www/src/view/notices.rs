//! What was wrong with a link or a file.

use yew::prelude::*;

use super::widgets::{Button, Icon, paragraph};
use crate::state::Action;

#[derive(PartialEq, Properties)]
pub struct NoticesProps {
    pub notices: Vec<String>,
    pub send: Callback<Action>,
}

#[component]
pub fn Notices(props: &NoticesProps) -> Html {
    let NoticesProps { notices, send } = props;
    html! {
        if !notices.is_empty() {
            <div class="banner problem">
                <div role="alert">{ for notices.iter().map(|notice| paragraph("", notice)) }</div>
                { Button::icon(Icon::Close, "Dismiss").sends(send, Action::Notices(Vec::new())) }
            </div>
        }
    }
}
