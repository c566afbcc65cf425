//! The matrix. Its cells keep their identity, so that they slide when lines are swapped.

use gaclex::unstable::search::pictures::MatrixPlan;
use gaclex::unstable::search::{Axis, Shape};
use gaclex::unstable::words::joined;
use yew::prelude::*;

use crate::state::Shown;
use crate::view::board::shapes::{area, button, framed, shapes};

#[derive(PartialEq, Properties)]
pub struct MatrixProps {
    pub shape: Shape,
    pub shown: Shown,
    #[prop_or_default]
    pub chosen: Option<usize>,
    #[prop_or_default]
    pub on_cell: Option<Callback<usize>>,
    #[prop_or_default]
    pub on_line: Option<Callback<(Axis, usize)>>,
}

#[component]
pub fn Matrix(MatrixProps { shape, shown, chosen, on_cell, on_line }: &MatrixProps) -> Html {
    let plan = MatrixPlan(*shape);
    let name = |cell: usize| {
        let ((row, column), tile) = (shape.place(cell), &shown.tiles[cell]);
        let unused = tile.unused.as_ref().map_or(String::new(), |values| {
            format!(". No solution uses {}", joined(values.ranges().flatten(), " or "))
        });
        format!(
            "Cell ({row}, {column}): {}{unused}",
            joined(tile.domain.ranges().flatten(), " or ")
        )
    };
    let mut order: Vec<_> = (0..shape.cells()).collect();
    order.sort_by_key(|&cell| std::cmp::Reverse(shown.identities[cell]));
    let tile = |cell: usize| {
        let (place, tile) = (plan.cell(cell), &shown.tiles[cell]);
        html! {
            <g key={shown.identities[cell]} class="entry" style={format!("translate:{}px {}px", place.x, place.y)} data-cell={cell.to_string()} data-domain={tile.domain.to_string()}
                role="img" aria-label={on_cell.is_none().then(|| name(cell))} aria-hidden={on_cell.as_ref().map(|_| "true")}>
                { shapes(&tile.shapes()) }
            </g>
        }
    };
    let cells = on_cell.iter().flat_map(|on_cell| {
        (0..shape.cells())
            .map(move |cell| button(plan.cell(cell), name(cell), on_cell.reform(move |()| cell)))
    });
    let handle = |on_line: &Callback<_>, (axis, number): (Axis, usize)| {
        let (rect, noun) =
            (plan.head(axis, number), if axis == Axis::Row { "row" } else { "column" });
        html! { <>{ area("handle", rect, 15) }{ button(rect, format!("Swap {noun} {}", number + 1), on_line.reform(move |()| (axis, number))) }</> }
    };
    let handles =
        on_line.iter().flat_map(|on_line| plan.heads().map(move |head| handle(on_line, head)));
    framed(
        "Matrix",
        &plan.ground(&shown.marked),
        html! {
            <>
                <g>{ for order.into_iter().map(tile) }</g>
                { chosen.map(|cell| area("halo", plan.cell(cell).grown(3), 13)) }
                <g>{ for handles }</g>
                <g>{ for cells }</g>
            </>
        },
    )
}
