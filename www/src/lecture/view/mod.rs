//! A slide: its words beside a live board.

mod editor;
mod exploring;
mod handout;
mod images;
mod in_view;
mod pager;
mod pictures;
mod speaker;
mod words;

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use self::editor::DeckEditor;
pub use self::editor::DeckRequest;
pub use self::exploring::WayBack;
pub use self::handout::Handout;
use self::pager::Pager;
pub use self::pager::SlideList;
pub use self::speaker::SpeakerView;
use self::words::Words;
use super::shown::ShownSlide;
use super::{Action, Lecture};
use crate::derived::Shared;
use crate::layout::{Layout, use_layout};
use crate::screen::{self, ScreenView, View};
use crate::widgets::{Button, on, remark, use_narrowed};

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
    let fitted = in_view::use_fitted_type(&shown, layout);
    in_view::use_following(lecture.number, &shown, layout);
    let is_editing = lecture.is_editing && !layout.is_presenting;
    let points = if layout.is_presenting { shown.progress.points } else { usize::MAX };
    let is_read_alone = !layout.is_presenting && !is_editing;
    let slide = &shown.slide;
    let place = lecture.place();
    let words = Words::new(lecture, send, points);
    let [header, footer] = words.margins(lecture.number);
    let (backdrop, style) = images::room_for_backdrop(slide);
    let class = classes!(
        "card",
        "slide",
        words::font_of(slide),
        slide.board.is_none().then_some("alone"),
        words.deck.is_title_slide(lecture.number).then_some("title-slide"),
        backdrop,
        shown.is_changed.then_some("changed")
    );
    let card = html! {
        <section ref={fitted} {class} {style}>
            { images::backdrop(slide, &words) }
            { header }
            <h2
                aria-live="polite"
                dir="auto"
                class={slide.heading.is_empty().then_some("untitled")}
            >
                <span class="slide-number">{ place }</span>
                { words.plain(&slide.heading) }
            </h2>
            <div class="words prose">{ body(&shown, &words, layout) }</div>
            { footer }
            { words.typesetter() }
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

fn body(shown: &ShownSlide, words: &Words, layout: Layout) -> Html {
    let slide = &shown.slide;
    // It keeps its room until it is asked, so that nothing moves then.
    let is_to_come = layout.is_presenting && !shown.progress.is_asking;
    html! {
        <>
            if shown.can_be_restored() {
                { restore(shown, words.send) }
            }
            { Html::from_iter(shown.problems().map(|problem| remark(Tone::Failure, problem))) }
            { words.nodes(&slide.blocks) }
            { slide.board.as_ref().map(|board| pictures::beside(board, &shown.screen)) }
            if let Some(question) = &slide.question {
                <div class={classes!("asked", is_to_come.then_some("to-come"))}>
                    { words.question(question, shown) }
                </div>
            }
        </>
    }
}

fn restore(shown: &ShownSlide, send: &Callback<Action>) -> Html {
    let onclick = on(send, Action::Restore);
    html! {
        if shown.is_changed {
            <div class="banner restore" role="status">
                <span>
                    { "The board has been changed. This slide's words are about the one it had." }
                </span>
                <Button text="Restore" {onclick} />
            </div>
        } else {
            <div class="restore">
                <Button text="Back to the slide" {onclick} />
            </div>
        }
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
