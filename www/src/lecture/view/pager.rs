//! The ways from one slide to another, and back to a slide from its full view.

use yew::prelude::*;

use crate::derived::Shared;
use crate::lecture::deck::Slide;
use crate::lecture::{Action, Edit, Lecture};
use crate::steps::Direction;
use crate::widgets::{Button, Entry, Icon, Menu, Switch, icon, on};

#[derive(PartialEq, Properties)]
pub struct LectureProps {
    pub lecture: Shared<Lecture>,
    pub send: Callback<Action>,
}

#[component]
pub fn SlideMenu(LectureProps { lecture, send }: &LectureProps) -> Html {
    let entry = |(number, slide): (usize, &Shared<Slide>)| {
        let left_out = if lecture.is_on_path(slide) { "" } else { " (skipped)" };
        let text = format!("{}. {}{left_out}", number + 1, slide.title);
        Entry::new(text, number == lecture.number, on(send, Action::Open(number)))
    };
    let entries = Vec::from_iter(lecture.deck().slides.iter().enumerate().map(entry));
    html! { <Menu label="Slide" {entries} /> }
}

#[component]
pub fn Pager(LectureProps { lecture, send }: &LectureProps) -> Html {
    let has_short_path = lecture.deck().slides.iter().any(|slide| slide.is_long);
    let short_path = if lecture.is_ours() { "20-minute path" } else { "Short path" };
    html! {
        <div class="row pager">
            <SlideMenu {lecture} {send} />
            if has_short_path {
                <Switch
                    name={short_path}
                    is_on={lecture.is_short}
                    onchange={on(send, Action::ToggleShortPath)}
                />
            }
            <Button
                text="Explore"
                class="button quiet"
                is_idle={lecture.slide().board.is_none()}
                onclick={on(send, Action::Explore)}
            />
            <Button
                text="Edit slides"
                class="button quiet"
                onclick={on(send, Action::ToggleEditing)}
            />
            <div class="row turning">
                <Button
                    icon={Icon::Back}
                    name="Previous slide"
                    is_idle={lecture.neighbour(Direction::Back).is_none()}
                    onclick={on(send, Action::Turn(Direction::Back))}
                />
                <Button
                    text="Next slide"
                    is_idle={lecture.neighbour(Direction::Forward).is_none()}
                    onclick={on(send, Action::Turn(Direction::Forward))}
                >
                    { icon(Icon::Next) }
                </Button>
            </div>
        </div>
    }
}

/// Shown above the full view while a slide's board is being explored.
#[component]
pub fn WayBack(LectureProps { lecture, send }: &LectureProps) -> Html {
    html! {
        <div class="banner">
            <span>
                { format!("Exploring slide {}: {}", lecture.number + 1, lecture.slide().title) }
            </span>
            <div class="row">
                <Button
                    text="Make this its board"
                    class="button quiet"
                    onclick={on(send, Edit::KeepBoard)}
                />
                <Button text="Back to the slide" onclick={on(send, Action::Restore)} />
            </div>
        </div>
    }
}
