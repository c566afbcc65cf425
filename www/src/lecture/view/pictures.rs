//! What a slide may show in place of a board, or beside it.

use gaclex::unstable::check::naive_tuples;
use gaclex::unstable::model::Relation;
use gaclex::{Instance, propagate};
use yew::prelude::*;

use crate::compare::GrowthPlot;
use crate::encoding::{Constraints, FlawWarning, States};
use crate::lecture::deck::{Picture, SlideBoard};
use crate::propagate::pattern;
use crate::screen::Screen;
use crate::widgets::maths;

/// Lines of the nested formula.
const MAX_NESTING: usize = 6;

/// `None` if the slide shows its board. The formula grows by a position with each point.
pub fn in_place(slide_board: &SlideBoard, screen: &Screen, points: usize) -> Option<Html> {
    let board = screen.board();
    let options = board.options().clone();
    let picture = match slide_board.picture {
        Picture::Board(_) | Picture::Pattern => return None,
        Picture::Formula => formula(board.instance(), points.saturating_add(1)),
        Picture::Constraints => {
            let only = slide_board.constraints.clone();
            html! { <Constraints options={options.clone()} {only} /> }
        }
        Picture::Growth => html! { <GrowthPlot encodings={vec![options.encoding.clone()]} /> },
        Picture::States => html! { <States options={options.clone()} hides_words=true /> },
    };
    Some(html! {
        <div class="card exhibit">
            <FlawWarning {options} />
            { picture }
        </div>
    })
}

pub fn beside(slide_board: &SlideBoard, screen: &Screen) -> Html {
    let board = screen.board();
    let only = slide_board.constraints.clone();
    html! {
        <>
            if slide_board.has_steps() && !only.is_empty() {
                <Constraints options={board.options().clone()} firing={board.firing()} {only} />
            }
            if slide_board.picture == Picture::Pattern {
                <div class="figure">{ pattern(&board) }</div>
            }
        </>
    }
}

fn formula(whole: &Instance, positions: usize) -> Html {
    let n = whole.length().min(positions).min(MAX_NESTING);
    let [a, b] = [&whole.a, &whole.b].map(|vector| vector.iter().take(n).collect());
    let tuples = naive_tuples(propagate(&Instance { a, b, ..Instance::default() }).at(0));
    let less = whole.options.oriented(Relation::Less).symbol();
    let last = whole.options.relation().symbol();
    let line = |p: usize| {
        let words = if p == n {
            format!("A[{p}] {last} B[{p}] {}", "))".repeat(n - 1))
        } else {
            format!("A[{p}] {less} B[{p}] ∨ (A[{p}] = B[{p}] ∧ (")
        };
        html! { <p style={format!("margin-left:{}em", p - 1)}>{ maths(&words) }</p> }
    };
    html! {
        <div class="nested">
            { for (1..=n).map(line) }
            <p class="muted">{ format!("n = {n}: {tuples} tuples") }</p>
        </div>
    }
}
