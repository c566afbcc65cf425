//! The whole lecture, for paper.

use std::rc::Rc;

use gaclex::unstable::explain::Replay;
use gaclex::unstable::explain::picture::Look;
use gaclex::unstable::model::Clause;
use yew::prelude::*;

use super::board::Board;
use super::constraints;
use super::lecture::{figure, points, prompt};
use super::search::Matrix;
use super::widgets::{block, list, paragraph, prose};
use crate::content::{Question, SLIDES, Slide};
use crate::state::{Lane, Move, Shared, View};

#[component]
pub fn Handout() -> Html {
    SLIDES.iter().map(section).collect()
}

/// The slide's words, and its board at the end.
fn section(slide: &Slide) -> Html {
    let mut desk = crate::link::desk_of(slide.link);
    let board = |name: &'static str, replay: Rc<dyn Replay>| {
        let look = Look { centre: Some(0), hides_alpha: slide.hide_alpha, ..desk.workspace.look() };
        let step = replay.history().last_step();
        html! { <Board {name} replay={Shared(replay)} {step} {look} /> }
    };
    let lane = |lane: &Lane| {
        Html::from_iter([
            paragraph("question", lane.method.title()),
            board(lane.method.title(), lane.run.replay.clone()),
        ])
    };
    let boards = match desk.view {
        View::Propagate => board(slide.title, desk.workspace.replay().0),
        View::Compare => block("answer", desk.comparison.lanes.iter().map(lane)),
        View::Search => {
            let result = desk.searching.first_result();
            desk.searching.go(Move::To(result));
            html! { <Matrix shape={desk.searching.tree.shape} shown={desk.searching.shown(desk.part)} /> }
        }
    };
    let options = desk.workspace.trace.options();
    let listed =
        options.table().clauses.iter().filter(|clause| slide.constraints.contains(&clause.number));
    let formula = |clause: &Clause| html! { <>{ format!("({}) ", clause.number) }{ constraints::formula(clause, options.table().symbol) }</> };
    let asked = |question: &Question| {
        Html::from_iter([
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
