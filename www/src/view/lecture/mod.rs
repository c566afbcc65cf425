//! A slide: its words beside a live board.

mod editing;
mod handout;
mod pictures;
mod words;

use gaclex::unstable::explain::Tone;
pub use handout::{Handout, PrintedSheet};
use yew::prelude::*;

use self::editing::DeckEditor;
use super::Outlets;
use super::compare::CompareView;
use super::propagate::PropagateView;
use super::search::SearchView;
use super::transport::Playback;
use super::widgets::{
    Button, Icon, block, icon, labelled_switch, menu, paragraph, prose, remark, span, when,
};
use crate::state::{Action, DeckAction, Layout, Lecture, LectureAction, Progress, View};

#[derive(PartialEq, Properties)]
pub struct SlideViewProps {
    pub lecture: Lecture,
    pub layout: Layout,
    pub playback: Playback,
    pub outlets: Outlets,
}

#[component]
pub fn SlideView(props: &SlideViewProps) -> Html {
    let SlideViewProps { ref lecture, layout, playback, ref outlets } = *props;
    let (slide, desk, send, Progress { turn, is_asking, answer }) =
        (lecture.slide(), &lecture.desk, &outlets.send, lecture.progress);
    let (workspace, is_editing) = (&desk.workspace, lecture.is_editing && !layout.is_presenting);
    // A projector has room for the points or the question, and not for both.
    let (shows_points, shows_question) =
        (!(layout.is_presenting && is_asking), !layout.is_presenting || is_asking);
    let turn = if layout.is_presenting { turn } else { usize::MAX };
    let words = html! {
        <section class={classes!("card", "slide", words::font_of(&slide), slide.staging.is_none().then_some("alone"))}>
            <h2 aria-live="polite" dir="auto">{ span("slide-number", &format!("{} / {}", lecture.number + 1, lecture.deck().slides.len())) }{ prose(if slide.title.is_empty() { " " } else { &slide.title }) }</h2>
            { block("words", [
                lecture.problems.iter().map(|problem| remark(Tone::Failure, problem)).collect(),
                when(shows_points, || words::nodes(&slide.blocks, turn)),
                slide.staging.iter().filter(|_| shows_points).map(|staging| pictures::beside(staging, workspace)).collect(),
                slide.question.iter().filter(|_| shows_question).map(|asked| words::question(asked, answer, send)).collect(),
                slide.notes.iter().filter(|_| !layout.is_presenting && !is_editing).map(|note| paragraph("aside muted small", &format!("Note: {note}"))).collect(),
            ]) }
            { when(!layout.is_presenting && !is_editing, || pager(lecture, send)) }
        </section>
    };
    // A preview looks as it will when it is presented.
    let layout = Layout { is_presenting: layout.is_presenting || is_editing, ..layout };
    let stage = slide.staging.as_ref().map(|staging| pictures::in_place(staging, workspace, turn).unwrap_or_else(|| match desk.view {
        View::Propagate => block("shown", [html! { <PropagateView {workspace} is_still={slide.is_still} {layout} {playback} {send} /> }]),
        View::Compare => block("stack", [html! { <CompareView {workspace} comparison={&desk.comparison} part={desk.part} {layout} {playback} {send} /> }]),
        View::Search => html! { <SearchView searching={&desk.searching} part={desk.part} {layout} {playback} {send} /> },
    }));
    html! {
        if is_editing {
            <DeckEditor lecture={lecture.clone()} outlets={outlets.clone()} />
            <div class="stack slide-preview">{ words }{ stage }</div>
        } else {
            { words }{ stage }
        }
    }
}

fn slide_menu(lecture: &Lecture, send: &Callback<Action>) -> Html {
    let entry = |(number, slide): (usize, &std::rc::Rc<crate::deck::Slide>)| {
        let left_out = if lecture.is_on_path(slide) { "" } else { " (skipped)" };
        (
            format!("{}. {}{left_out}", number + 1, slide.title),
            number == lecture.number,
            LectureAction::Open(number).into(),
        )
    };
    menu(send, "Slide", lecture.deck().slides.iter().enumerate().map(entry).collect())
}

fn pager(lecture: &Lecture, send: &Callback<Action>) -> Html {
    let turn = |button: Button, forward| {
        button
            .idle_if(lecture.neighbour(forward).is_none())
            .sends(send, LectureAction::Turn { forward })
    };
    let has_short_path = lecture.deck().slides.iter().any(|slide| slide.is_long);
    let short = if lecture.shelf.showing == crate::state::Showing::Ours {
        "20-minute path"
    } else {
        "Short path"
    };
    block(
        "row pager",
        [
            slide_menu(lecture, send),
            when(has_short_path, || {
                labelled_switch(
                    send,
                    short,
                    lecture.is_short,
                    LectureAction::ToggleShortPath.into(),
                )
            }),
            Button::text("Explore")
                .class("button quiet")
                .idle_if(lecture.slide().staging.is_none())
                .sends(send, LectureAction::ToggleExploring),
            Button::text("Edit slides")
                .class("button quiet")
                .sends(send, DeckAction::ToggleEditing),
            block(
                "row turning",
                [
                    turn(Button::icon(Icon::Back, "Previous slide"), false),
                    turn(Button::new(html! { <>{ "Next slide" }{ icon(Icon::Next) }</> }), true),
                ],
            ),
        ],
    )
}

#[derive(PartialEq, Properties)]
pub struct WayBackProps {
    pub number: usize,
    pub title: String,
    /// What is on screen, as a slide's board.
    pub board_link: String,
    pub send: Callback<Action>,
}

/// Shown above the full view while a slide's instance is being explored.
#[component]
pub fn WayBack(WayBackProps { number, title, board_link, send }: &WayBackProps) -> Html {
    block(
        "banner",
        [
            span("", &format!("Exploring slide {}: {title}", number + 1)),
            block(
                "row",
                [
                    Button::text("Make this its board")
                        .class("button quiet")
                        .sends(send, DeckAction::SetBoard(board_link.clone())),
                    Button::text("Back to the slide").sends(send, LectureAction::ToggleExploring),
                ],
            ),
        ],
    )
}
