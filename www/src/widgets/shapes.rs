//! The engine's shapes as elements, in the colours of the theme.

use gaclex::unstable::explain::picture::{Drawing, Face, Paint, Rect, Shape, Stroke};
use gaclex::unstable::words::joined;
use yew::prelude::*;

pub fn shapes<'a>(shapes: impl IntoIterator<Item = &'a Shape>) -> Html {
    shapes.into_iter().map(shape).collect()
}

#[derive(PartialEq, Properties)]
pub struct LayerProps {
    pub shapes: Vec<Shape>,
}

/// Shapes that seldom change.
#[component]
pub fn Layer(props: &LayerProps) -> Html {
    shapes(&props.shapes)
}

/// `x`, `y`, `width` and `height`.
pub fn attributes(rect: Rect) -> [String; 4] {
    [rect.x, rect.y, rect.width, rect.height].map(|number| number.to_string())
}

/// A rectangle that the style sheet paints.
pub fn area(class: &'static str, rect: Rect, radius: i32) -> Html {
    let [x, y, width, height] = attributes(rect);
    html! { <rect {class} {x} {y} {width} {height} rx={radius.to_string()} /> }
}

fn colour(paint: Paint) -> AttrValue {
    match paint {
        Paint::Ink => "var(--ink)".into(),
        Paint::Paper => "var(--card)".into(),
        Paint::Muted => "var(--muted)".into(),
        Paint::Soft => "var(--soft)".into(),
        Paint::Rule => "var(--rule)".into(),
        Paint::Strong(colour) => format!("var(--c{colour})").into(),
        Paint::Pale(colour) => {
            format!("color-mix(in srgb, var(--c{colour}) 11%, var(--card))").into()
        }
    }
}

fn shape(shape: &Shape) -> Html {
    let dashes = |stroke: Stroke| stroke.is_dashed.then_some("4 3");
    match *shape {
        Shape::Box { rect, radius, fill, stroke } => {
            let [x, y, width, height] = attributes(rect);
            html! {
                <rect
                    {x}
                    {y}
                    {width}
                    {height}
                    rx={radius.to_string()}
                    fill={fill.map(colour)}
                    stroke={stroke.map(|stroke| colour(stroke.paint))}
                    stroke-width={stroke.map(|stroke| stroke.width.to_string())}
                    stroke-dasharray={stroke.and_then(dashes)}
                />
            }
        }
        Shape::Line { ref points, stroke } => {
            let points = joined(points.iter().map(|(x, y)| format!("{x},{y}")), " ");
            html! {
                <polyline
                    {points}
                    stroke={colour(stroke.paint)}
                    stroke-width={stroke.width.to_string()}
                    stroke-dasharray={dashes(stroke)}
                />
            }
        }
        Shape::Text { at: (x, y), size, paint, face, ref text } => {
            let class = match face {
                Face::Plain => None,
                Face::Bold => Some("bold"),
                Face::Maths => Some("italic"),
            };
            html! {
                <text
                    {class}
                    x={x.to_string()}
                    y={y.to_string()}
                    font-size={size.to_string()}
                    color={colour(paint)}
                >
                    { text }
                </text>
            }
        }
    }
}

/// A drawing that is scaled to its room, with `overlay` on top of it.
pub fn framed(name: &str, drawing: &Drawing, overlay: Html) -> Html {
    let Drawing { width, height, .. } = drawing;
    html! {
        <div class="board">
            <div class="scroller" tabindex="0" role="group" aria-label={name.to_owned()}>
                <svg
                    class="picture"
                    viewBox={format!("0 0 {width} {height}")}
                    style={format!("--width:{width};--height:{height}")}
                >
                    <g aria-hidden="true">{ shapes(&drawing.shapes) }</g>
                    { overlay }
                </svg>
            </div>
        </div>
    }
}

/// An unseen button over part of a drawing.
pub fn button(rect: Rect, name: String, on_press: Callback<()>) -> Html {
    unseen_button(rect, name, "0", on_press)
}

/// The same, for a grid, in which the arrows reach it and Tab does not.
pub fn grid_button(rect: Rect, name: String, on_press: Callback<()>) -> Html {
    unseen_button(rect, name, "-1", on_press)
}

fn unseen_button(rect: Rect, name: String, tabindex: &'static str, on_press: Callback<()>) -> Html {
    let [x, y, width, height] = attributes(rect);
    let onclick = on_press.reform(drop);
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(&*event.key(), "Enter" | " ") {
            event.prevent_default();
            on_press.emit(());
        }
    };
    html! {
        <rect
            class="reach"
            {x}
            {y}
            {width}
            {height}
            rx="11"
            role="button"
            {tabindex}
            aria-label={name}
            {onclick}
            {onkeydown}
        />
    }
}
