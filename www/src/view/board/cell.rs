//! One variable: a chip for each value, or a bar if there are too many.

use gaclex::unstable::explain::{Cell, Fate, Scene};
use gaclex::unstable::model::Interval;
use yew::prelude::*;

use super::{BoardProps, Click, Overlay};
use crate::state::{Action, DeskAction, Edit, StudyAction, Subject};
use crate::view::widgets::{badge, on, read_as, span, truth};

/// A domain with many holes is cut to this many characters under its bar.
const LONGEST_TEXT: usize = 14;

pub fn view(scene: &Scene, cell: &Cell, board: &BoardProps) -> Html {
    let variable = cell.variable;
    let name = variable.label(scene.symbol);
    let room = if variable.is_alpha() { Interval::BIT } else { scene.values };
    let content = if variable.is_alpha() || scene.has_chips() {
        (room.min..=room.max).map(|value| chip(scene, cell, value, board)).collect()
    } else {
        bar(scene, cell, board)
    };
    let is_in_formula = scene.firing.is_some_and(|(focus, _)| match variable.index() {
        index if !variable.is_alpha() => focus.pair && index == focus.position,
        index => {
            focus.after && index == focus.position || focus.before && index + 1 == focus.position
        }
    });
    let class = classes!(
        "cell",
        cell.domain.value().map(|_| "fixed"),
        (is_in_formula && board.overlay.lit.contains(&variable)).then_some("lit"),
        scene
            .firing
            .filter(|_| is_in_formula)
            .map(|(_, badge)| format!("involved c{}", badge.colour)),
    );
    let light = |variables: Vec<_>| is_in_formula.then(|| on(&board.on_light, variables));
    html! {
        <div {class} role="group" aria-label={name} data-variable={variable.to_string()} data-domain={cell.domain.to_string()}
            onmouseenter={light(vec![variable])} onmouseleave={light(Vec::new())}>
            { content }
        </div>
    }
}

fn chip(scene: &Scene, cell: &Cell, value: i32, board: &BoardProps) -> Html {
    let (variable, fate, overlay) = (cell.variable, cell.fate(value), &board.overlay);
    let toggle = if fate == Fate::Absent {
        "Click to add it."
    } else {
        "Click to remove it from the start."
    };
    let click = match overlay.click {
        Click::EditVectors if variable.is_alpha() => None,
        Click::EditVectors | Click::EditAll => Some((
            DeskAction::EditHolding(board.centre, Edit::Toggle(variable, value)).into(),
            toggle,
        )),
        Click::Choose if fate != Fate::Absent => Some((choose(cell, value), "Click to choose it.")),
        Click::Choose | Click::Nothing => None,
    };
    let is_witness = overlay.witness.as_ref().is_some_and(|[a, b]| match variable {
        gaclex::Variable::A(position) => a[position - 1] == value,
        gaclex::Variable::B(position) => b[position - 1] == value,
        gaclex::Variable::Alpha(_) => false,
    });
    let digits = value.to_string();
    let mut class = fate_classes("chip", fate, scene, overlay);
    class.extend([
        is_witness.then_some("witness"),
        (overlay.chosen == Some((variable, value))).then_some("chosen"),
    ]);
    let name = format!("{} = {value}: {}.", variable.label(scene.symbol), describe(fate));
    let style = (digits.len() > 2).then(|| format!("--digits:{}", digits.len()));
    let content = html! { <>{ span("digits", &digits) }{ mark(fate) }</> };
    control(&board.send, class, style, name, click, content)
}

fn bar(scene: &Scene, cell: &Cell, board: &BoardProps) -> Html {
    let overlay = &board.overlay;
    let per_mille = |count: u64| count * 1000 / scene.values.size();
    let piece = |&(run, fate): &(Interval, Fate)| {
        let left = per_mille(run.min.abs_diff(scene.values.min).into());
        let style = format!("--left:{left};--width:{}", per_mille(run.size()));
        html! { <span class={fate_classes("piece", fate, scene, overlay)} {style} /> }
    };
    let latest = cell.pieces.iter().max_by_key(|(_, fate)| match fate {
        Fate::Unsupported => usize::MAX,
        Fate::Pruned { step, .. } => *step,
        Fate::Absent | Fate::Present => 0,
    });
    let Some(&(run, fate)) = latest else { return Html::default() };
    let full = cell.domain.to_string();
    let text = match cell.domain.bounds() {
        bounds if full.len() > LONGEST_TEXT && full.starts_with('{') => {
            format!("{{{},…,{}}}", bounds.min, bounds.max)
        }
        Interval::BIT => "0..1".to_owned(),
        _ => full,
    };
    let name =
        format!("{} is {text}. {run} is {}.", cell.variable.label(scene.symbol), describe(fate));
    let click = (overlay.click == Click::Choose)
        .then(|| (choose(cell, run.max), "Click to choose a value."));
    let is_chosen = overlay.chosen.is_some_and(|chosen| chosen.0 == cell.variable);
    let content = html! { <>{ span("digits", &text) }<span class="track">{ for cell.pieces.iter().map(piece) }</span>{ mark(fate) }</> };
    control(
        &board.send,
        classes!("bar", is_chosen.then_some("chosen")),
        Some(format!("--digits:{}", text.chars().count())),
        name,
        click,
        content,
    )
}

fn choose(cell: &Cell, value: i32) -> Action {
    StudyAction::Choose(Subject::Value(cell.variable, value)).into()
}

/// A button if a click does something, and otherwise a picture with the same name.
fn control(
    send: &Callback<Action>,
    class: Classes,
    style: Option<String>,
    name: String,
    click: Option<(Action, &str)>,
    content: Html,
) -> Html {
    let Some((message, invitation)) = click else {
        return html! { <span {class} {style} role="img" aria-label={name.clone()} title={name}>{ content }</span> };
    };
    let (name, is_chosen) = (format!("{name} {invitation}"), class.contains("chosen"));
    html! {
        <button type="button" {class} {style} title={name.clone()} aria-current={truth(is_chosen)} onclick={on(send, message)}>
            { read_as(&name, content) }
        </button>
    }
}

fn fate_classes(base: &'static str, fate: Fate, scene: &Scene, overlay: &Overlay) -> Classes {
    match fate {
        Fate::Absent => classes!(base, "absent"),
        Fate::Present => classes!(base, "present"),
        Fate::Unsupported => classes!(base, "unsupported"),
        Fate::Pruned { step, badge } => classes!(
            base,
            format!("pruned c{}", badge.colour),
            (step == scene.step).then_some("fresh"),
            overlay
                .reasons
                .as_ref()
                .filter(|reasons| !reasons.may_include(step))
                .map(|_| "unrelated"),
        ),
    }
}

fn mark(fate: Fate) -> Html {
    match fate {
        Fate::Pruned { badge: cause, .. } => badge(cause),
        Fate::Unsupported => span("badge warning", "!"),
        Fate::Absent | Fate::Present => Html::default(),
    }
}

fn describe(fate: Fate) -> String {
    match fate {
        Fate::Absent => "left out from the start".to_owned(),
        Fate::Present => "possible".to_owned(),
        Fate::Unsupported => "kept, though it has no support".to_owned(),
        Fate::Pruned { step, badge } => format!("pruned by ({}) at step {step}", badge.label),
    }
}
