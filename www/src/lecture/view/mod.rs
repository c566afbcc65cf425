//! A slide: its words beside a live board.

mod editor;
mod handout;
mod pager;
mod pictures;
mod words;

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use self::editor::DeckEditor;
pub use self::editor::DeckRequest;
pub use self::handout::Handout;
use self::pager::Pager;
pub use self::pager::WayBack;
use super::shown::ShownSlide;
use super::{Action, Lecture};
use crate::derived::Shared;
use crate::layout::{Layout, use_layout};
use crate::screen::{self, ScreenView, View};
use crate::widgets::{Button, on, prose, remark, use_narrowed};

#[derive(PartialEq, Properties)]
pub struct SlideViewProps {
    pub lecture: Shared<Lecture>,
    pub send: Callback<Action>,
    pub on_request: Callback<DeckRequest>,
}

#[component]
pub fn SlideView(SlideViewProps { lecture, send, on_request }: &SlideViewProps) -> Html {
    let layout = use_layout();
    let to_screen = use_narrowed::<screen::Action, _>(send);
    let shown = lecture.shown();
    let is_editing = lecture.is_editing && !layout.is_presenting;
    let points = if layout.is_presenting { shown.progress.points } else { usize::MAX };
    let is_read_alone = !layout.is_presenting && !is_editing;
    let slide = &shown.slide;
    let place = format!("{} / {}", lecture.number + 1, lecture.deck().slides.len());
    let class = classes!(
        "card",
        "slide",
        words::font_of(slide),
        slide.board.is_none().then_some("alone"),
        shown.is_changed.then_some("changed")
    );
    let note = |note: &String| {
        html! { <p class="aside muted small">{ prose(&format!("Note: {note}")) }</p> }
    };
    let card = html! {
        <section {class}>
            <h2 aria-live="polite" dir="auto">
                <span class="slide-number">{ place }</span>
                { prose(if slide.title.is_empty() { " " } else { &slide.title }) }
            </h2>
            <div class="words">
                { body(&shown, points, layout, send) }
                if is_read_alone {
                    { for slide.notes.iter().map(note) }
                }
            </div>
            if is_read_alone {
                <Pager {lecture} {send} />
            }
        </section>
    };
    // A preview looks as it will when it is presented.
    let context = Layout { is_presenting: !is_read_alone, ..layout };
    let stage = html! {
        <ContextProvider<Layout> {context}>
            { stage(&shown, points, to_screen) }
        </ContextProvider<Layout>>
    };
    html! {
        if is_editing {
            <DeckEditor {lecture} {send} {on_request} />
            <div class="stack slide-preview">{ card }{ stage }</div>
        } else {
            { card }
            { stage }
        }
    }
}

/// A projector has room for the points or the question, and not for both.
fn body(shown: &ShownSlide, points: usize, layout: Layout, send: &Callback<Action>) -> Html {
    let slide = &shown.slide;
    let is_asking = shown.progress.is_asking;
    let question = slide.question.as_ref().filter(|_| is_asking || !layout.is_presenting);
    html! {
        <>
            if shown.is_changed {
                { restore(send) }
            }
            { Html::from_iter(shown.problems().map(|problem| remark(Tone::Failure, problem))) }
            if !(layout.is_presenting && is_asking) {
                { words::nodes(&slide.blocks, points) }
                { slide.board.as_ref().map(|board| pictures::beside(board, &shown.screen)) }
            }
            { question.map(|question| words::question(question, shown, send)) }
        </>
    }
}

fn restore(send: &Callback<Action>) -> Html {
    html! {
        <div class="banner restore" role="status">
            <span>
                { "The board has been changed. This slide's words are about the one it had." }
            </span>
            <Button text="Restore" onclick={on(send, Action::Restore)} />
        </div>
    }
}

fn stage(shown: &ShownSlide, points: usize, send: Callback<screen::Action>) -> Html {
    let Some(board) = &shown.slide.board else { return Html::default() };
    if let Some(picture) = pictures::in_place(board, &shown.screen, points) {
        return picture;
    }
    let view =
        html! { <ScreenView screen={&shown.screen} is_still={shown.slide.is_still} {send} /> };
    match shown.screen.view() {
        View::Propagate => html! { <div class="shown">{ view }</div> },
        View::Compare => html! { <div class="stack">{ view }</div> },
        View::Search => view,
    }
}
