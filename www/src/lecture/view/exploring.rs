//! What stands above the full view while a slide's board is being explored.

use gaclex::unstable::model::Encoding;
use yew::prelude::*;

use super::pager::LectureProps;
use crate::layout::use_layout;
use crate::lecture::room::answer_on;
use crate::lecture::{Action, Edit, RoomQuestion};
use crate::screen::View;
use crate::widgets::{Button, explained, on};

#[component]
pub fn WayBack(LectureProps { lecture, send }: &LectureProps) -> Html {
    let is_presenting = use_layout().is_presenting;
    let restore: Callback<MouseEvent> = on(send, Action::Restore);
    if is_presenting {
        let screen = lecture.screen();
        let is_propagating = screen.view() == View::Propagate;
        let answer = is_propagating.then(|| answer_on(&screen.board())).flatten();
        return html! {
            <div class="card room">
                <div class="row">
                    { questions(send) }
                    <Button text="Back to the slide" onclick={restore} />
                </div>
                <p role="status">{ answer.as_deref().map(explained) }</p>
            </div>
        };
    }
    let keep = if lecture.is_editing { "button primary" } else { "button quiet" };
    let leave = if lecture.is_editing { "Leave it as it was" } else { "Back to the slide" };
    html! {
        <div class="banner">
            <span>
                { format!("Exploring slide {}: {}", lecture.number + 1, lecture.slide().title) }
            </span>
            <div class="row">
                <Button
                    text="Make this its board"
                    class={keep}
                    onclick={on(send, Edit::KeepBoard)}
                />
                <Button text={leave} onclick={restore} />
            </div>
        </div>
    }
}

fn questions(send: &Callback<Action>) -> Html {
    let ask = |question| on(send, Action::Ask(question));
    let why_needed = |number: u8| {
        html! {
            <Button
                text={format!("({number})")}
                name={format!("Why do we need ({number})?")}
                onclick={ask(RoomQuestion::WhyNeeded(number))}
            />
        }
    };
    html! {
        <>
            <Button text="Longer vectors" onclick={ask(RoomQuestion::Longer)} />
            <Button text="Is it MiniZinc's?" onclick={ask(RoomQuestion::MiniZinc)} />
            <div class="row">
                <span class="muted">{ "Why need" }</span>
                { for Encoding::alpha().switchable().map(why_needed) }
            </div>
        </>
    }
}
