//! From the state to HTML. Each file draws one part of the page, and sends actions back.

mod board;
mod compare;
mod constraints;
mod dialogs;
mod editor;
mod header;
mod lecture;
mod narration;
mod propagate;
mod search;
mod transport;
mod widgets;

use yew::prelude::*;

use crate::app::Message;
use crate::state::{Action, Desk, State, View, Workspace};
use widgets::{Button, Icon, all};

/// What every view function is given: the state to read, and the way to ask for a change.
#[derive(Clone, Copy)]
pub struct Ui<'a> {
    pub state: &'a State,
    pub send: &'a Callback<Message>,
}

impl<'a> Ui<'a> {
    fn desk(self) -> &'a Desk {
        self.state.desk()
    }

    fn workspace(self) -> &'a Workspace {
        &self.desk().workspace
    }

    /// A listener that always sends `message`.
    fn on<E: 'static>(self, message: Message) -> Callback<E> {
        self.send.reform(move |_| message.clone())
    }

    /// A listener that sends whatever `read` makes of the event.
    fn on_some<E: 'static>(self, read: impl Fn(E) -> Option<Message> + 'static) -> Callback<E> {
        let send = self.send.clone();
        Callback::from(move |event| read(event).into_iter().for_each(|message| send.emit(message)))
    }
}

pub fn page(ui: Ui) -> Html {
    let (name, content) = match ui.desk().view {
        _ if ui.state.shows_slide() => ("lecture", lecture::view(ui)),
        View::Propagate => ("propagate", propagate::view(ui)),
        View::Compare => ("compare", compare::view(ui)),
        View::Search => ("search", search::view(ui)),
    };
    html! {
        <>
            { header::view(ui) }
            <main id="main" class={name} tabindex="-1">
                { notices(ui) }
                { lecture::way_back(ui) }
                <div class="view">{ content }</div>
            </main>
            { dialogs::view(ui) }
        </>
    }
}

fn notices(ui: Ui) -> Html {
    if ui.state.notices.is_empty() {
        return Html::default();
    }
    html! {
        <div class="banner problem">
            <div role="alert">{ all(ui.state.notices.iter().map(|notice| widgets::paragraph("", notice))) }</div>
            { Button::icon(Icon::Close, "Dismiss").sends(ui, Action::Notices(Vec::new())) }
        </div>
    }
}
