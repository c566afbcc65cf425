//! One variable, with a button over each value that a gesture does something to.

use gaclex::Variable;
use gaclex::unstable::explain::picture::{BoardStyle, Drawn, Reveal, Spot};
use gaclex::unstable::explain::{Badge, Cell, Fate};
use gaclex::unstable::words::{capitalised, joined};
use yew::prelude::*;

use super::Target;
use super::motion::Changes;
use super::picture::BoardPictureProps;
use crate::board::gesture::Gesture;
use crate::board::{ClickEffect, ClickRules};
use crate::widgets::shapes::{area, attributes, shapes};

/// The runs of a wide domain that are read out.
const MAX_DESCRIBED: usize = 8;

/// How one value is marked and named, beyond its shapes.
#[derive(PartialEq)]
struct Marks {
    class: Classes,
    words: String,
}

#[derive(PartialEq, Properties)]
struct VariableProps {
    drawn: Drawn,
    /// One for each value, or one for the whole variable if its values have no places.
    marks: Vec<Marks>,
    symbol: &'static str,
    rules: ClickRules,
    style: BoardStyle,
    is_lit: bool,
    /// Where it glides in from.
    offset: Option<(i32, i32)>,
}

/// A step changes few variables, and the others are not drawn again.
pub fn view(board: &BoardPictureProps, drawn: Drawn, changes: &Changes) -> Html {
    let cell = &drawn.cell;
    let variable = cell.variable;
    let marks = if drawn.spots.is_empty() {
        vec![marks_of_whole(board, cell)]
    } else {
        drawn.spots.iter().map(|spot| marks_of_value(board, cell, spot, changes)).collect()
    };
    html! {
        <OneVariable
            key={variable.to_string()}
            {drawn}
            {marks}
            symbol={board.replay.symbol().unwrap_or_default()}
            rules={board.rules}
            style={BoardStyle { centre: None, asked_step: None, ..board.style }}
            is_lit={board.overlay.lit.contains(&variable)}
            offset={changes.offset_of(variable)}
        />
    }
}

fn marks_of_value(board: &BoardPictureProps, cell: &Cell, spot: &Spot, changes: &Changes) -> Marks {
    let Spot { value, fate, .. } = *spot;
    let overlay = &board.overlay;
    let mut class = classes!(fate_class(fate));
    if let Fate::Pruned { step, .. } = fate {
        if changes.is_arriving && step == board.step && board.style.reveal == Reveal::All {
            class.push("fresh");
        }
        if overlay.reasons.as_ref().is_some_and(|reasons| !reasons.may_include(step)) {
            class.push("unrelated");
        }
    }
    if changes.has_added(cell.variable, value) {
        class.push("added");
    }
    let in_support = overlay.support.as_ref().and_then(|[a, b]| match cell.variable {
        Variable::A(position) => Some(a[position - 1]),
        Variable::B(position) => Some(b[position - 1]),
        Variable::Alpha(_) => None,
    });
    if in_support == Some(value) {
        class.push("witness");
    }
    if overlay.selected == Some((cell.variable, value)) {
        class.push("chosen");
    }
    let name = cell.variable.label(board.replay.symbol().unwrap_or_default());
    Marks { class, words: format!("{name} = {value}: {}", describe(board, cell, fate)) }
}

fn marks_of_whole(board: &BoardPictureProps, cell: &Cell) -> Marks {
    let is_selected = board.overlay.selected.is_some_and(|(other, _)| other == cell.variable);
    let pieces = cell.pieces.iter().take(MAX_DESCRIBED);
    let pieces = pieces.map(|&(run, fate)| format!("{run} {}", describe(board, cell, fate)));
    Marks {
        class: classes!(is_selected.then_some("chosen")),
        words: format!("{}: {}", cell.variable, joined(pieces, "; ")),
    }
}

#[component]
fn OneVariable(props: &VariableProps) -> Html {
    let VariableProps { drawn, marks, is_lit, offset, .. } = props;
    let Cell { variable, name, domain, .. } = &drawn.cell;
    let values = drawn.spots.iter().zip(marks).map(|(spot, marks)| {
        html! { <key={spot.value}>{ value(props, Some(spot), marks) }</> }
    });
    let state = if domain.value().is_some() { "fixed" } else { "open" };
    html! {
        <g
            class={classes!("cell", state, is_lit.then_some("lit"), offset.map(|_| "gliding"))}
            style={offset.map(|(across, down)| format!("--from:{across}px {down}px"))}
            role="gridcell"
            aria-description={name.as_ref().map(|name| format!("{variable} is {name}"))}
            data-variable={variable.to_string()}
            data-domain={domain.to_string()}
        >
            if *is_lit {
                { area("halo", drawn.frame.grown(4), drawn.radius + 4) }
            }
            if drawn.spots.is_empty() {
                { value(props, None, &marks[0]) }
            } else {
                { shapes(&drawn.body) }
                { Html::from_iter(values) }
            }
        </g>
    }
}

/// `None` stands for all the values of a variable that has no place for each.
fn value(props: &VariableProps, spot: Option<&Spot>, marks: &Marks) -> Html {
    let Drawn { frame, body, radius, .. } = &props.drawn;
    let value = spot.map(|spot| spot.value);
    let rect = spot.map_or(*frame, |spot| spot.area);
    let ring = spot.map_or(frame.grown(3), |spot| spot.ring);
    let content = spot.map_or(body, |spot| &spot.shapes);
    let ring_radius =
        if ring.width > frame.width && ring.height > frame.height { radius + 3 } else { 8 };
    let effect = |gesture| props.rules.effect(gesture, &props.drawn.cell, value, props.style);
    let on_take = effect(Gesture::Take);
    let is_button = on_take.is_some();
    let is_absent = marks.class.contains("absent");
    if is_absent && !is_button {
        return Html::default();
    }
    let offer = match &on_take {
        None | Some(ClickEffect::Refuse(_)) => String::new(),
        Some(effect) => format!(" {}.", capitalised(props.rules.words(effect, props.symbol))),
    };
    // A fixed tile does all that the place of its other value does, so the arrows pass that by.
    let is_stop = !is_absent || props.style.tile_of(props.drawn.cell.variable).is_none();
    let [x, y, width, height] = attributes(rect);
    html! {
        <g class={classes!("value", marks.class.clone(), offer.is_empty().then_some("idle"))}>
            <g class="ink" aria-hidden="true">{ shapes(content) }</g>
            <rect
                class="reach"
                {x}
                {y}
                {width}
                {height}
                role={if is_button { "button" } else { "img" }}
                tabindex={is_stop.then_some("-1")}
                aria-label={format!("{}.{offer}", marks.words)}
                aria-keyshortcuts={effect(Gesture::RuleOut).map(|_| "Delete")}
                aria-current={marks.class.contains("chosen").then_some("true")}
                data-value={Target::attribute(value)}
            />
            { area("ring", ring, ring_radius) }
        </g>
    }
}

fn fate_class(fate: Fate) -> &'static str {
    match fate {
        Fate::Absent => "absent",
        Fate::Present => "present",
        Fate::Unsupported => "unsupported",
        Fate::Pruned { .. } => "pruned",
    }
}

fn describe(board: &BoardPictureProps, cell: &Cell, fate: Fate) -> String {
    let label = |step| board.replay.history().label(step);
    match fate {
        Fate::Absent => "left out from the start".to_owned(),
        Fate::Present if cell.domain.value().is_some() => "fixed".to_owned(),
        Fate::Present => "open".to_owned(),
        Fate::Unsupported => "kept, though it has no support".to_owned(),
        Fate::Pruned { step, badge: Badge::CHOICE } => format!("removed by your {}", label(step)),
        Fate::Pruned { badge: Badge::NONE, .. } => "pruned".to_owned(),
        Fate::Pruned { step, badge } => format!("pruned by {} at {}", badge.label, label(step)),
    }
}
