//! The matrix. Its cells keep their identity, so that they slide when lines are swapped.

use std::cmp::Reverse;

use gaclex::unstable::search::pictures::MatrixPlan;
use gaclex::unstable::search::{Axis, Shape};
use gaclex::unstable::words::joined;
use yew::prelude::*;

use crate::search::shown::ShownMatrix;
use crate::search::swaps::Line;
use crate::widgets::on;
use crate::widgets::shapes::{area, button, framed, shapes};

#[derive(PartialEq, Properties)]
pub struct MatrixProps {
    pub shape: Shape,
    pub(in crate::search) matrix: ShownMatrix,
    #[prop_or_default]
    pub ringed: Option<usize>,
    #[prop_or_default]
    pub on_cell: Option<Callback<usize>>,
    #[prop_or_default]
    pub on_line: Option<Callback<Line>>,
}

#[component]
pub fn Matrix(props: &MatrixProps) -> Html {
    let plan = MatrixPlan(props.shape);
    let cells = 0..props.shape.cells();
    // An element that is moved among its siblings would jump, and not slide.
    let mut by_identity: Vec<_> = cells.clone().collect();
    by_identity.sort_unstable_by_key(|&cell| Reverse(props.matrix.identities[cell]));
    let cell_button = |on_cell, cell| button(plan.cell(cell), props.name(cell), on(on_cell, cell));
    let lines = plan.heads().map(|(axis, number)| Line { axis, number });
    let overlay = html! {
        <>
            <g>{ for by_identity.into_iter().map(|cell| props.tile(cell)) }</g>
            { props.ringed.map(|cell| area("halo", plan.cell(cell).grown(3), 13)) }
            if let Some(on_line) = &props.on_line {
                <g>{ for lines.map(|line| handle(plan, line, on_line)) }</g>
            }
            if let Some(on_cell) = &props.on_cell {
                <g>{ for cells.map(|cell| cell_button(on_cell, cell)) }</g>
            }
        </>
    };
    framed("Matrix", &plan.ground(props.matrix.marked.as_slice()), overlay)
}

impl MatrixProps {
    fn name(&self, cell: usize) -> String {
        let (row, column) = self.shape.place(cell);
        let tile = &self.matrix.tiles[cell];
        let mut name =
            format!("Cell ({row}, {column}): {}", joined(tile.domain.ranges().flatten(), " or "));
        if let Some(unused) = &tile.unused {
            name += &format!(". No solution uses {}", joined(unused.ranges().flatten(), " or "));
        }
        name
    }

    /// Where it has a button, that bears its name.
    fn tile(&self, cell: usize) -> Html {
        let place = MatrixPlan(self.shape).cell(cell);
        let tile = &self.matrix.tiles[cell];
        let has_button = self.on_cell.is_some();
        html! {
            <g
                key={self.matrix.identities[cell]}
                class="entry"
                style={format!("translate:{}px {}px", place.x, place.y)}
                data-cell={cell.to_string()}
                data-domain={tile.domain.to_string()}
                role="img"
                aria-label={(!has_button).then(|| self.name(cell))}
                aria-hidden={has_button.then_some("true")}
            >
                { shapes(&tile.shapes()) }
            </g>
        }
    }
}

fn handle(plan: MatrixPlan, line: Line, on_line: &Callback<Line>) -> Html {
    let rect = plan.head(line.axis, line.number);
    let noun = match line.axis {
        Axis::Row => "row",
        Axis::Column => "column",
    };
    html! {
        <>
            { area("handle", rect, 15) }
            { button(rect, format!("Swap {noun} {}", line.number + 1), on(on_line, line)) }
        </>
    }
}
