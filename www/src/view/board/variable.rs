//! One variable, with a button over each value that a gesture does something to.

use gaclex::Variable;
use gaclex::unstable::explain::picture::{Drawn, Rect};
use gaclex::unstable::explain::{Badge, Cell, Fate};
use gaclex::unstable::words::{capitalised, joined};
use yew::prelude::*;

use super::BoardProps;
use super::shapes::{area, attributes, shapes};
use super::touch::{Target, deed};
use crate::state::{Deed, Gesture};

pub fn view(board: &BoardProps, drawn: &Drawn, is_moving: bool) -> Html {
    let (cell, overlay) = (&drawn.cell, &board.overlay);
    let (variable, symbol) = (cell.variable, board.replay.symbol().unwrap_or_default());
    let is_fresh =
        |fate| is_moving && matches!(fate, Fate::Pruned { step, .. } if step == board.step);
    let spot = |value: Option<i32>, rect: Rect, class: Classes, state: String, content: Html| {
        let deeds = [Gesture::Take, Gesture::Strike]
            .map(|gesture| deed(board.hand, board.look, gesture, cell, value));
        if deeds[0].is_none() && class.contains("absent") {
            return Html::default();
        }
        let offer = match &deeds[0] {
            None | Some(Deed::Refuse(_)) => String::new(),
            Some(deed) => format!(" {}.", capitalised(board.hand.words(deed, symbol))),
        };
        let is_chosen = overlay.chosen.is_some_and(|chosen| {
            chosen.0 == variable && value.is_none_or(|value| value == chosen.1)
        });
        let [x, y, width, height] = attributes(rect);
        let is_button = deeds[0].is_some();
        let tab_stop = if class.contains("absent") { "-1" } else { "0" };
        let class = classes!(
            "value",
            class,
            is_chosen.then_some("chosen"),
            offer.is_empty().then_some("idle")
        );
        html! {
            <g {class}>
                <g class="ink" aria-hidden="true">{ content }</g>
                <rect class="reach" {x} {y} {width} {height} rx="7" role={if is_button { "button" } else { "img" }} tabindex={is_button.then_some(tab_stop)}
                    aria-label={format!("{state}.{offer}")} aria-keyshortcuts={deeds[1].as_ref().map(|_| "Delete")}
                    aria-current={is_chosen.then_some("true")} data-value={Target::attribute(value)} />
            </g>
        }
    };
    // What is tucked under a tile's corner is drawn last, wherever it comes in the order of values.
    let values = drawn.spots.iter().map(|place| {
        let is_witness = overlay.witness.as_ref().is_some_and(|[a, b]| match variable {
            Variable::A(position) => a[position - 1] == place.value,
            Variable::B(position) => b[position - 1] == place.value,
            Variable::Alpha(_) => false,
        });
        let is_unrelated = matches!(place.fate, Fate::Pruned { step, .. } if overlay.reasons.as_ref().is_some_and(|reasons| !reasons.may_include(step)));
        let class = classes!(kind(place.fate), is_fresh(place.fate).then_some("fresh"), is_witness.then_some("witness"), is_unrelated.then_some("unrelated"));
        let state = format!("{} = {}: {}", variable.label(symbol), place.value, describe(board, cell, place.fate));
        let element = spot(Some(place.value), place.area, class, state, shapes(&place.shapes));
        (place.is_tucked, html! { <key={place.value}>{ element }</> })
    });
    let mut values: Vec<_> = values.collect();
    values.sort_by_key(|&(is_tucked, _)| is_tucked);
    html! {
        <g key={variable.to_string()} class={classes!("cell", cell.domain.value().map_or("open", |_| "fixed"), overlay.lit.contains(&variable).then_some("lit"))}
            role="group" aria-label={cell.name.as_ref().map_or(variable.label(symbol), |name| format!("{variable}, which is {name}"))} data-variable={variable.to_string()} data-domain={cell.domain.to_string()}>
            if drawn.spots.is_empty() {
                { spot(None, drawn.frame, Classes::new(), describe_whole(board, cell), shapes(&drawn.body)) }
            } else {
                { shapes(&drawn.body) }
                <>{ for values.into_iter().map(|(_, element)| element) }</>
            }
            if overlay.lit.contains(&variable) { { area("halo", drawn.frame.grown(4), drawn.radius + 4) } }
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
