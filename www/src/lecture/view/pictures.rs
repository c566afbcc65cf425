//! What a slide may show in place of a board, or beside it.

use yew::prelude::*;

use crate::compare::GrowthPlot;
use crate::encoding::{Constraints, FlawWarning, States};
use crate::lecture::deck::{Picture, SlideBoard};
use crate::lecture::nested::NestedFormula;
use crate::propagate::pattern;
use crate::screen::Screen;
use crate::widgets::maths;

/// `None` if the slide shows its board. The formula grows by a position with each point.
pub fn in_place(slide_board: &SlideBoard, screen: &Screen, points: usize) -> Option<Html> {
    let board = screen.board();
    let options = board.options().clone();
    let picture = match slide_board.picture {
        Picture::Board(_) | Picture::Pattern => return None,
        Picture::Formula => formula(&NestedFormula::of(board.instance(), points.saturating_add(1))),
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

fn formula(formula: &NestedFormula) -> Html {
    let line = |(depth, words): (usize, &String)| {
        html! { <p style={format!("margin-left:{depth}em")}>{ maths(words) }</p> }
    };
    html! {
        <div class="nested">
            { for formula.lines.iter().enumerate().map(line) }
            <p class="muted">{ &formula.count }</p>
        </div>
    }
}
