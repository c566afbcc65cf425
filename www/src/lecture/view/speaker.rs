//! What the speaker sees in a second window: the notes, what comes next, and a clock.

use gloo::timers::callback::Interval;
use yew::prelude::*;

use super::words::Words;
use crate::browser;
use crate::derived::Shared;
use crate::layout::Layout;
use crate::lecture::clicker::Click;
use crate::lecture::deck::Slide;
use crate::lecture::{Action, Lecture};
use crate::steps::Direction;
use crate::widgets::{Button, on, prose};

#[derive(PartialEq, Properties)]
pub struct SpeakerViewProps {
    pub lecture: Shared<Lecture>,
    /// That of the window which the room sees.
    pub layout: Layout,
    pub is_blank: bool,
    pub send: Callback<Action>,
    pub on_print: Callback<MouseEvent>,
}

#[component]
pub fn SpeakerView(
    SpeakerViewProps { lecture, layout, is_blank, send, on_print }: &SpeakerViewProps,
) -> Html {
    let deck = lecture.deck();
    let slide = lecture.slide();
    let words = Words::new(lecture, send, usize::MAX);
    let click = |direction| on(send, Action::Click { direction, layout: *layout });
    let print = on_print.clone();
    let forward = click(Direction::Forward);
    let next = lecture.neighbour(Direction::Forward).map(|number| &*deck.slides[number]);
    html! {
        <main class="speaker">
            <div class="row spread">
                <Clock />
                <div class="row">
                    <Button text="Print with notes" class="button quiet" onclick={print} />
                    <Button text="Previous" onclick={click(Direction::Back)} />
                    <Button text="Next" class="button primary" onclick={forward} />
                </div>
            </div>
            <section class="card">
                <h1 dir="auto">
                    <span class="slide-number">
                        { format!("{} / {}", lecture.number + 1, deck.slides.len()) }
                    </span>
                    { words.plain(&slide.heading) }
                </h1>
                { notes(&slide) }
                if let Some(question) = &slide.question {
                    <p class="muted">
                        { "The answer: " }
                        { words.plain(&question.choices[question.answer].nodes) }
                    </p>
                }
            </section>
            <p class="question" role="status">
                if *is_blank {
                    { "The room's screen is blank. A key brings it back." }
                } else {
                    { format!("Next click: {}", next_click(lecture, *layout)) }
                }
            </p>
            if !slide.blocks.is_empty() {
                <section class="card slide-summary">
                    <h2>{ "This slide" }</h2>
                    <div class="words prose">{ words.nodes(&slide.blocks) }</div>
                </section>
            }
            if let Some(next) = next {
                <section class="card slide-summary">
                    <h2 dir="auto">{ "Next slide: " }{ words.plain(&next.heading) }</h2>
                    <div class="words prose">{ words.nodes(&next.blocks) }</div>
                </section>
            }
        </main>
    }
}

pub fn notes(slide: &Slide) -> Html {
    let note = |note: &String| html! { <p class="speakers-note" dir="auto">{ prose(note) }</p> };
    slide.notes.iter().map(note).collect()
}

fn next_click(lecture: &Lecture, layout: Layout) -> String {
    match lecture.next_click(Direction::Forward, layout) {
        Some(Click::Restore) => "back to the slide".to_owned(),
        Some(Click::Points(count)) => format!("point {count} of {}", lecture.slide().points),
        Some(Click::Step(_)) if lecture.screen().cursor().is_at_end() => "nothing".to_owned(),
        Some(Click::Step(_)) => "the board moves on".to_owned(),
        Some(Click::Ask(_)) => "the question".to_owned(),
        Some(Click::Answer(_)) => "the answer".to_owned(),
        Some(Click::Turn(number)) => format!("slide {}", number + 1),
        None => "nothing, as this is the end".to_owned(),
    }
}

/// The time since it was opened or reset, and the time of day.
#[component]
fn Clock() -> Html {
    let start = use_state(browser::time_of_day);
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let ticking = Interval::new(1_000, move || redraw.force_update());
        move || drop(ticking)
    });
    let seconds = browser::time_of_day().saturating_sub(*start) / 1_000;
    let now = js_sys::Date::new_0();
    let reset = move |_: MouseEvent| start.set(browser::time_of_day());
    html! {
        <div class="row">
            <span class="clock" role="timer">
                { format!("{}:{:02}", seconds / 60, seconds % 60) }
            </span>
            <Button text="Reset" class="button quiet" onclick={reset} />
            <span class="muted">{ format!("{}:{:02}", now.get_hours(), now.get_minutes()) }</span>
        </div>
    }
}
