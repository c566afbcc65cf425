//! A slide: its words beside a live board.

use gaclex::unstable::check::naive_tuples;
use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::{Proof, Tone};
use yew::prelude::*;

use super::compare::{CompareView, GrowthPlot};
use super::constraints::Constraints;
use super::propagate::{self, Stage};
use super::search::SearchView;
use super::transport::Playback;
use super::widgets::{
    Button, Icon, block, explained, group, icon, list, live, menu, paragraph, prose, remark, span,
    when,
};
use crate::content::{Figure, Question, SLIDES, Slide};
use crate::state::{Action, Desk, Layout, LectureAction, View};

#[derive(PartialEq, Properties)]
pub struct SlideViewProps {
    pub number: usize,
    pub is_asking: bool,
    pub answer: Option<&'static str>,
    pub desk: Desk,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn SlideView(props: &SlideViewProps) -> Html {
    let SlideViewProps { number, is_asking, answer, ref desk, layout, playback, ref send } = *props;
    let (slide, workspace) = (&SLIDES[number], &desk.workspace);
    // A projector has room for the points or the question, and not for both.
    let shows_points = !(layout.is_presenting && is_asking);
    let shows_question = !layout.is_presenting || is_asking;
    let words = html! {
        <section class="card slide">
            <h2 aria-live="polite">{ prose(slide.title) }</h2>
            { block("words", [
                when(shows_points, || points(slide)),
                when(!slide.constraints.is_empty() && shows_points, || html! { <Constraints options={workspace.trace.options()} firing={workspace.firing()} only={Some(slide.constraints)} /> }),
                slide.figure.map_or_else(Html::default, |which| figure(desk, which)),
                slide.question.as_ref().filter(|_| shows_question).map_or_else(Html::default, |asked| question(asked, answer, send)),
            ]) }
            { when(!layout.is_presenting, || pager(number, send)) }
        </section>
    };
    let stage = match desk.view {
        View::Propagate => html! { <Stage {workspace} {layout} {playback} {send} /> },
        View::Compare => {
            html! { <CompareView {workspace} comparison={&desk.comparison} part={desk.part} {layout} {playback} {send} /> }
        }
        View::Search => {
            html! { <SearchView searching={&desk.searching} part={desk.part} {layout} {playback} {send} /> }
        }
    };
    html! { <>{ words }{ stage }</> }
}

pub fn points(slide: &Slide) -> Html {
    list("points", slide.points.iter().map(|point| explained(point)).collect())
}

pub fn figure(desk: &Desk, figure: Figure) -> Html {
    let trace = &desk.workspace.trace;
    match figure {
        Figure::Growth if desk.view == View::Compare => {
            html! { <GrowthPlot methods={desk.comparison.methods.clone()} /> }
        }
        Figure::Growth => {
            html! { <GrowthPlot methods={vec![Method::Clauses(trace.options().encoding)]} /> }
        }
        Figure::Tuples => paragraph(
            "figure question",
            &format!("Tuples on this board: {}", naive_tuples(trace.at(0))),
        ),
        Figure::Pattern => block(
            "figure",
            [Proof::at(trace, trace.last_step())
                .map_or_else(|why| paragraph("", &why), |proof| propagate::pattern(&proof))],
        ),
    }
}

pub fn prompt(question: &Question) -> Html {
    paragraph("question", &format!("Check yourself: {}", question.ask))
}

fn question(question: &Question, given: Option<&str>, send: &Callback<Action>) -> Html {
    let choice = |&choice: &&'static str| {
        Button::text(choice)
            .pressed(given == Some(choice))
            .sends(send, LectureAction::Answer(choice))
    };
    let verdict = match given {
        Some(answer) if answer == question.answer => {
            remark(Tone::Gac, &format!("“{answer}” is right. {}", question.because))
        }
        Some(_) => remark(Tone::Caution, "Not that one. Try it on the board, and choose again."),
        None => Html::default(),
    };
    block(
        "check",
        [
            prompt(question),
            group("row", "Answers", question.choices.iter().map(choice).collect()),
            live("feedback", verdict),
        ],
    )
}

fn pager(current: usize, send: &Callback<Action>) -> Html {
    let title = |(number, slide): (usize, &Slide)| {
        (
            format!("{} of {}: {}", number + 1, SLIDES.len(), slide.title),
            number == current,
            LectureAction::Open(number).into(),
        )
    };
    let next = Button::new(html! { <>{ "Next slide" }{ icon(Icon::Next) }</> });
    block(
        "row pager",
        [
            menu(send, "Slide", SLIDES.iter().enumerate().map(title).collect()),
            Button::icon(Icon::Back, "Previous slide")
                .idle_if(current == 0)
                .sends(send, LectureAction::Open(current.saturating_sub(1))),
            Button::text("Explore").sends(send, LectureAction::ToggleExploring),
            next.idle_if(current + 1 == SLIDES.len()).sends(send, LectureAction::Open(current + 1)),
        ],
    )
}

#[derive(PartialEq, Properties)]
pub struct WayBackProps {
    pub number: usize,
    pub send: Callback<Action>,
}

/// Shown above the full view while a slide's instance is being explored.
#[component]
pub fn WayBack(props: &WayBackProps) -> Html {
    let WayBackProps { number, send } = props;
    let place = format!("Exploring slide {}: {}", number + 1, SLIDES[*number].title);
    block(
        "banner",
        [
            span("", &place),
            Button::text("Back to the slide").sends(send, LectureAction::ToggleExploring),
        ],
    )
}
