//! A slide: its words beside a live board.

use gaclex::internal::{Clause, Method, Moment, Proof, Replay, Tone, naive_tuples};
use yew::prelude::*;

use super::board::{Board, Overlay};
use super::widgets::{
    Button, Icon, all, block, group, icon, list, live, menu, paragraph, prose, remark, span, when,
};
use super::{Ui, compare, constraints, propagate, search};
use crate::content::{Figure, Question, SLIDES, Slide};
use crate::state::{Desk, Lane, LectureAction, Move, View};

pub fn view(ui: Ui) -> Html {
    if ui.state.is_printing {
        return SLIDES.iter().map(|slide| handout(ui, slide)).collect();
    }
    let (lecture, slide) = (&ui.state.lecture, ui.state.lecture.slide());
    // A projector has room for the points or the question, and not for both.
    let shows_points = !(ui.state.is_presenting && lecture.is_asking);
    let shows_question = !ui.state.is_presenting || lecture.is_asking;
    let words = html! {
        <section class="card slide">
            <h2 aria-live="polite">{ prose(slide.title) }</h2>
            { block("words", [
                when(shows_points, || points(slide)),
                when(!slide.constraints.is_empty() && shows_points, || constraints::list(ui, &|number| slide.constraints.contains(&number), false)),
                slide.figure.map_or_else(Html::default, |which| figure(ui.desk(), which)),
                slide.question.as_ref().filter(|_| shows_question).map_or_else(Html::default, |asked| question(ui, asked)),
            ]) }
            { when(!ui.state.is_presenting, || pager(ui)) }
        </section>
    };
    let stage = match ui.desk().view {
        View::Propagate => propagate::stage(ui, None),
        View::Compare => compare::stage(ui),
        View::Search => search::stage(ui),
    };
    html! { <>{ words }{ stage }</> }
}

fn points(slide: &Slide) -> Html {
    list("points", slide.points.iter().map(|point| prose(point)).collect())
}

fn figure(desk: &Desk, figure: Figure) -> Html {
    let trace = &desk.workspace.trace;
    match figure {
        Figure::Growth if desk.view == View::Compare => compare::growth(&desk.comparison.methods),
        Figure::Growth => compare::growth(&[Method::Clauses(trace.options().encoding)]),
        Figure::Tuples => paragraph(
            "figure question",
            &format!("Tuples on this board: {}", naive_tuples(Moment::new(trace, 0))),
        ),
        Figure::Pattern => block(
            "figure",
            [Proof::of(trace)
                .map_or_else(|why| paragraph("", why), |proof| propagate::pattern(&proof))],
        ),
    }
}

fn prompt(question: &Question) -> Html {
    paragraph("question", &format!("Check yourself: {}", question.ask))
}

fn question(ui: Ui, question: &Question) -> Html {
    let given = ui.state.lecture.answer;
    let choice = |&choice: &&'static str| {
        Button::text(choice).pressed(given == Some(choice)).sends(ui, LectureAction::Answer(choice))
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

fn pager(ui: Ui) -> Html {
    let current = ui.state.lecture.number;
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
            menu(ui, "Slide", SLIDES.iter().enumerate().map(title).collect()),
            Button::icon(Icon::Back, "Previous slide")
                .idle_if(current == 0)
                .sends(ui, LectureAction::Open(current.saturating_sub(1))),
            Button::text("Explore").sends(ui, LectureAction::ToggleExploring),
            next.idle_if(current + 1 == SLIDES.len()).sends(ui, LectureAction::Open(current + 1)),
        ],
    )
}

/// Shown above the full view while a slide's instance is being explored.
pub fn way_back(ui: Ui) -> Html {
    when(ui.state.in_lecture && ui.state.lecture.is_exploring, || {
        block(
            "banner",
            [
                span(
                    "",
                    &format!(
                        "Exploring slide {}: {}",
                        ui.state.lecture.number + 1,
                        ui.state.lecture.slide().title
                    ),
                ),
                Button::text("Back to the slide").sends(ui, LectureAction::ToggleExploring),
            ],
        )
    })
}

/// For paper: the slide's words, and its board at the end.
fn handout(ui: Ui, slide: &Slide) -> Html {
    let mut desk = crate::link::desk_of(slide.link);
    let board = |name, replay: &dyn Replay| {
        let overlay = Overlay { hides_alpha: slide.hide_alpha, ..Overlay::default() };
        Board {
            name,
            moment: Moment::end(replay),
            values: desk.workspace.draft.values,
            centre: 0,
            overlay,
        }
        .view(ui)
    };
    let lane = |lane: &Lane| {
        all([
            paragraph("question", lane.method.title()),
            board(lane.method.title(), &*lane.run.replay),
        ])
    };
    let boards = match desk.view {
        View::Propagate => board(slide.title, &desk.workspace.trace),
        View::Compare => block("answer", desk.comparison.lanes.iter().map(lane)),
        View::Search => {
            desk.searching.go(Move::To(desk.searching.first_result()));
            search::matrix(ui, &desk.searching, &desk.searching.frame())
        }
    };
    let options = desk.workspace.trace.options();
    let listed =
        options.encoding.clauses.iter().filter(|clause| slide.constraints.contains(&clause.number));
    let formula = |clause: &Clause| html! { <>{ format!("({}) ", clause.number) }{ constraints::formula(clause, options.encoding.symbol) }</> };
    let asked = |question: &Question| {
        all([
            prompt(question),
            list("choices", question.choices.iter().map(|choice| prose(choice)).collect()),
        ])
    };
    html! {
        <section class="handout">
            <h2>{ prose(slide.title) }</h2>
            { block("words", [
                points(slide),
                list("", listed.map(formula).collect()),
                slide.figure.map_or_else(Html::default, |which| figure(&desk, which)),
                slide.question.as_ref().map_or_else(Html::default, asked),
            ]) }
            { boards }
        </section>
    }
}
