//! One variable, with a button over each value that a gesture does something to.

use gaclex::Variable;
use gaclex::unstable::explain::picture::{BoardStyle, Drawn, Rect, Shape, Spot};
use gaclex::unstable::explain::{Badge, Cell, Fate};
use gaclex::unstable::words::{capitalised, joined};
use yew::prelude::*;

use super::BoardProps;
use super::shapes::{area, attributes, shapes};
use super::touch::{Target, deed};
use crate::state::{Deed, Gesture, Hand};

/// How one value is marked and named, beyond its shapes.
#[derive(PartialEq)]
struct Status {
    class: Classes,
    words: String,
}

#[derive(PartialEq, Properties)]
struct VariableProps {
    drawn: Drawn,
    /// One for each spot, or one for the whole variable if it has none.
    statuses: Vec<Status>,
    symbol: &'static str,
    hand: Hand,
    look: BoardStyle,
    is_lit: bool,
}

/// A step changes few variables, and the others are not drawn again.
pub fn view(board: &BoardProps, drawn: Drawn, is_moving: bool) -> Html {
    let (cell, overlay) = (&drawn.cell, &board.overlay);
    let (variable, symbol) = (cell.variable, board.replay.symbol().unwrap_or_default());
    let chosen = overlay.chosen.filter(|chosen| chosen.0 == variable).map(|chosen| chosen.1);
    let witness = overlay.witness.as_ref().and_then(|[a, b]| match variable {
        Variable::A(position) => Some(a[position - 1]),
        Variable::B(position) => Some(b[position - 1]),
        Variable::Alpha(_) => None,
    });
    let status = |&Spot { value, fate, .. }: &Spot| {
        let pruned_at = if let Fate::Pruned { step, .. } = fate { Some(step) } else { None };
        let is_unrelated = pruned_at
            .zip(overlay.reasons.as_ref())
            .is_some_and(|(step, reasons)| !reasons.may_include(step));
        let marks = [
            (kind(fate), true),
            ("fresh", is_moving && pruned_at == Some(board.step)),
            ("witness", witness == Some(value)),
            ("unrelated", is_unrelated),
            ("chosen", chosen == Some(value)),
        ];
        Status {
            class: marks
                .into_iter()
                .filter_map(|(class, applies)| applies.then_some(class))
                .collect(),
            words: format!("{} = {value}: {}", variable.label(symbol), describe(board, cell, fate)),
        }
    };
    let statuses = if drawn.spots.is_empty() {
        vec![Status {
            class: classes!(chosen.map(|_| "chosen")),
            words: describe_whole(board, cell),
        }]
    } else {
        drawn.spots.iter().map(status).collect()
    };
    html! {
        <OneVariable key={variable.to_string()} {drawn} {statuses} {symbol} hand={board.hand} look={board.look}
            is_lit={overlay.lit.contains(&variable)} />
    }
}

#[component]
fn OneVariable(props: &VariableProps) -> Html {
    let VariableProps { drawn, statuses, symbol, is_lit, .. } = props;
    let (cell, variable) = (&drawn.cell, drawn.cell.variable);
    let name = cell
        .name
        .as_ref()
        .map_or(variable.label(symbol), |name| format!("{variable}, which is {name}"));
    // What is tucked under a tile's corner is drawn last, wherever it comes in the order of values.
    let (tucked, plain): (Vec<_>, Vec<_>) =
        drawn.spots.iter().zip(statuses).partition(|(spot, _)| spot.is_tucked);
    let values = plain.into_iter().chain(tucked).map(|(spot, status)| {
        html! { <key={spot.value}>{ value(props, Some(spot.value), spot.area, status, &spot.shapes) }</> }
    });
    html! {
        <g class={classes!("cell", cell.domain.value().map_or("open", |_| "fixed"), is_lit.then_some("lit"))}
            role="group" aria-label={name} data-variable={variable.to_string()} data-domain={cell.domain.to_string()}>
            if drawn.spots.is_empty() {
                { value(props, None, drawn.frame, &statuses[0], &drawn.body) }
            } else {
                { shapes(&drawn.body) }
                <>{ for values }</>
            }
            if *is_lit { { area("halo", drawn.frame.grown(4), drawn.radius + 4) } }
        </g>
    }
}

/// `None` stands for all the values of a variable that has no place for each.
fn value(
    props: &VariableProps,
    value: Option<i32>,
    rect: Rect,
    status: &Status,
    content: &[Shape],
) -> Html {
    let [take, strike] = [Gesture::Take, Gesture::Strike]
        .map(|gesture| deed(props.hand, props.look, gesture, &props.drawn.cell, value));
    let (is_button, is_absent) = (take.is_some(), status.class.contains("absent"));
    if is_absent && !is_button {
        return Html::default();
    }
    let offer = match &take {
        None | Some(Deed::Refuse(_)) => String::new(),
        Some(deed) => format!(" {}.", capitalised(props.hand.words(deed, props.symbol))),
    };
    let [x, y, width, height] = attributes(rect);
    html! {
        <g class={classes!("value", status.class.clone(), offer.is_empty().then_some("idle"))}>
            <g class="ink" aria-hidden="true">{ shapes(content) }</g>
            <rect class="reach" {x} {y} {width} {height} rx="7" role={if is_button { "button" } else { "img" }}
                tabindex={is_button.then_some(if is_absent { "-1" } else { "0" })}
                aria-label={format!("{}.{offer}", status.words)} aria-keyshortcuts={strike.map(|_| "Delete")}
                aria-current={status.class.contains("chosen").then_some("true")} data-value={Target::attribute(value)} />
        </g>
    }
}

fn kind(fate: Fate) -> &'static str {
    match fate {
        Fate::Absent => "absent",
        Fate::Present => "present",
        Fate::Unsupported => "unsupported",
        Fate::Pruned { .. } => "pruned",
    }
}

fn describe(board: &BoardProps, cell: &Cell, fate: Fate) -> String {
    let label = |step| board.replay.history().label(step);
    match fate {
        Fate::Absent => "left out from the start".to_owned(),
        Fate::Present if cell.domain.value().is_some() => "fixed".to_owned(),
        Fate::Present => "open".to_owned(),
        Fate::Unsupported => "kept, though it has no support".to_owned(),
        Fate::Pruned { step, badge: Badge::CHOICE } => format!("removed by your {}", label(step)),
        Fate::Pruned { badge: Badge::NONE, .. } => "pruned".to_owned(),
        Fate::Pruned { step, badge } => format!("pruned by ({}) at {}", badge.label, label(step)),
    }
}

fn describe_whole(board: &BoardProps, cell: &Cell) -> String {
    let pieces = cell
        .pieces
        .iter()
        .take(8)
        .map(|&(run, fate)| format!("{run} {}", describe(board, cell, fate)));
    format!("{}: {}", cell.variable, joined(pieces, "; "))
}
