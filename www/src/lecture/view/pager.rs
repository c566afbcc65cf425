//! The ways from one slide to another.

use yew::prelude::*;

use crate::browser::window;
use crate::derived::Shared;
use crate::layout::use_layout;
use crate::lecture::clicker::Click;
use crate::lecture::deck::Slide;
use crate::lecture::{Action, Lecture};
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
        let text = lecture.entry(number, slide);
        Entry::new(text, number == lecture.number, on(send, Action::Open(number)))
    };
    let entries = Vec::from_iter(lecture.deck().slides.iter().enumerate().map(entry));
    html! { <Menu label="Slide" {entries} /> }
}

#[component]
pub fn Pager(LectureProps { lecture, send }: &LectureProps) -> Html {
    let has_short_path = lecture.deck().slides.iter().any(|slide| slide.is_long);
    html! {
        <div class="row pager">
            <SlideMenu {lecture} {send} />
            if has_short_path {
                <Switch
                    name="Short path"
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
            <Turning {lecture} {send} />
        </div>
    }
}

/// Every slide at once, for a presenter.
#[component]
pub fn SlideList(LectureProps { lecture, send }: &LectureProps) -> Html {
    let button = |(number, slide): (usize, &Shared<Slide>)| {
        html! {
            <Button
                text={lecture.entry(number, slide)}
                is_pressed={number == lecture.number}
                onclick={on(send, Action::Open(number))}
            />
        }
    };
    html! {
        <div class="slide-list">{ for lecture.deck().slides.iter().enumerate().map(button) }</div>
    }
}

/// On a phone it stays at the bottom of the screen, and its Next goes through the steps too.
#[component]
fn Turning(LectureProps { lecture, send }: &LectureProps) -> Html {
    let layout = use_layout();
    let click = |direction| on(send, Action::Click { direction, layout });
    let is_leaving = matches!(lecture.next_click(Direction::Forward, layout), Some(Click::Turn(_)));
    let forward: Callback<MouseEvent> = click(Direction::Forward);
    // Nobody should be taken off a slide whose picture they have not seen to its end.
    let next = move |event| {
        if !(is_leaving && window::uncover(".view > :last-child", ".turning")) {
            forward.emit(event);
        }
    };
    let turn = |direction| on(send, Action::Turn(direction));
    let cannot_click = |direction| lecture.next_click(direction, layout).is_none();
    let cannot_turn = |direction| lecture.neighbour(direction).is_none();
    html! {
        <div class="row turning">
            if layout.is_narrow {
                <Button
                    icon={Icon::Back}
                    name="Previous"
                    is_idle={cannot_click(Direction::Back)}
                    onclick={click(Direction::Back)}
                />
                <Button
                    text="Next"
                    class="button primary"
                    is_idle={cannot_click(Direction::Forward)}
                    onclick={next}
                />
            } else {
                <Button
                    icon={Icon::Back}
                    name="Previous slide"
                    is_idle={cannot_turn(Direction::Back)}
                    onclick={turn(Direction::Back)}
                />
            }
            <Button
                text="Next slide"
                is_idle={cannot_turn(Direction::Forward)}
                onclick={turn(Direction::Forward)}
            >
                { icon(if layout.is_narrow { Icon::Last } else { Icon::Next }) }
            </Button>
        </div>
    }
}

impl Lecture {
    /// On the short path it tells how much is left, since the numbers jump there.
    pub(super) fn place(&self) -> String {
        let deck = self.deck();
        if !self.is_short {
            return format!("{} / {}", self.number + 1, deck.slides.len());
        }
        let later = &deck.slides[self.number + 1..];
        match later.iter().filter(|slide| self.is_on_path(slide)).count() {
            0 => "The last".to_owned(),
            left => format!("{left} to go"),
        }
    }

    fn entry(&self, number: usize, slide: &Slide) -> String {
        let left_out = if self.is_on_path(slide) { "" } else { " (skipped)" };
        format!("{}. {}{left_out}", number + 1, slide.title)
    }
}
