//! The matrix. Each cell that was pruned names its lines and its constraint.

use gaclex::unstable::search::{Frame, FrameCell};
use yew::prelude::*;

use crate::state::{Action, SearchAction, Searching, Shared};
use crate::view::widgets::{Button, badge, block, group, paragraph, scroller, span};

#[derive(PartialEq, Properties)]
pub struct MatrixProps {
    pub searching: Shared<Searching>,
    pub frame: Shared<Frame>,
    #[prop_or_default]
    pub send: Callback<Action>,
}

#[component]
pub fn Matrix(props: &MatrixProps) -> Html {
    let MatrixProps { searching, frame, send } = props;
    let shape = searching.tree.shape;
    let active = searching.explained.map_or(frame.active, |cell| frame.cells[cell].origin);
    // After a click by hand, everything that the click caused is new.
    let tree = &searching.tree;
    let before_click = (tree.is_by_hand && searching.cursor.is_at_end())
        .then(|| Frame::at(tree, tree.nodes[frame.node].steps.start));
    let cell = |number: usize| {
        let (row, column) = shape.place(number);
        let FrameCell { value, origin, is_new } = frame.cells[number];
        let is_new = is_new
            || before_click.as_ref().is_some_and(|before| before.cells[number].value != value);
        let fate = match (value, origin) {
            (None, _) => format!("open. Click to set it to {}", searching.pen),
            (Some(value), None) => format!("{value}, a decision. Click to free it"),
            (Some(value), Some(origin)) if origin.badge.colour == 0 => {
                format!("{value}. {}", frame.reason(origin))
            }
            (Some(value), Some(origin)) => format!(
                "{value}, by ({}) on {}. Click to open that pair",
                origin.badge.label,
                origin.lines.name()
            ),
        };
        let mut class =
            format!("entry {}", value.map_or("open", |value| ["zero", "one"][value as usize]));
        if let Some(active) = active.filter(|active| active.lines.includes(shape, number)) {
            class += &format!(" active c{}", active.badge.colour);
        }
        class += if is_new { " fresh" } else { "" };
        let content = match (value, origin) {
            (None, _) => Html::default(),
            (Some(value), None) => {
                html! { <>{ span("digits", &value.to_string()) }{ span("tag", "set") }</> }
            }
            (Some(value), Some(origin)) => {
                html! { <>{ span("digits", &value.to_string()) }{ span("tag", &origin.lines.tag()) }{ badge(origin.badge) }</> }
            }
        };
        let button =
            Button::new(content).class(class).read_as(&format!("Cell ({row}, {column}): {fate}."));
        match origin {
            None => button.sends(send, SearchAction::Set(number)),
            Some(origin) if origin.badge.colour == 0 => {
                button.sends(send, SearchAction::Explain(number))
            }
            Some(_) => button.sends(send, Action::OpenPair(number)),
        }
    };
    let number = |number: usize| span("position", &number.to_string());
    let heads = [span("", "")].into_iter().chain((1..=shape.columns).map(number));
    let rows = (0..shape.rows).flat_map(|row| {
        [number(row + 1)]
            .into_iter()
            .chain((row * shape.columns..(row + 1) * shape.columns).map(&cell))
    });
    html! {
        <div class="board measured" style={format!("--rows:{};--columns:{}", shape.rows, shape.columns)}>
            { scroller("Matrix", block("matrix", heads.chain(rows))) }
        </div>
    }
}

pub fn footer(searching: &Searching, send: &Callback<Action>) -> Html {
    let pen = |value: i32| {
        Button::text(&value.to_string())
            .class("button square")
            .named(&format!("A click sets {value}"))
            .pressed(searching.pen == value)
            .sends(send, SearchAction::Pen(value))
    };
    let sums = if searching.tree.shape.sums.is_some() {
        " Σ is a line's sum, and λ what two rows share."
    } else {
        ""
    };
    block(
        "footer",
        [
            paragraph(
                "key muted small",
                &format!(
                    "A number is the constraint that fixed a cell, on rows (r) or columns (c): click to open that pair.{sums}"
                ),
            ),
            group(
                "row",
                "Setting cells by hand",
                [span("muted small", "A click sets"), pen(0), pen(1)].into_iter().collect(),
            ),
        ],
    )
}
