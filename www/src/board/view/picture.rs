//! The domains of A, B and α at one step. The geometry is the engine's; this adds what can be done.

use gaclex::Variable;
use gaclex::unstable::explain::picture::{BoardStyle, Drawn, Form, Picture, Plan, Reveal};
use gaclex::unstable::explain::{Cell, Reasons, Replay};
use yew::prelude::*;

use super::motion::use_changes;
use super::touch::Touchable;
use super::{Pointer, Revisions, Target, grid, overview, variable};
use crate::board::{Action, ClickRules};
use crate::derived::Shared;
use crate::widgets::shapes::{Layer, shapes};

/// More positions than this are reached through the overview.
const MAX_COLUMNS: usize = 12;
const PHONE_COLUMNS: usize = 5;

/// What a mode adds to the board.
#[derive(Clone, Default, PartialEq)]
pub struct Overlay {
    pub selected: Option<(Variable, i32)>,
    /// Prunings outside this chain are dimmed.
    pub reasons: Option<Reasons>,
    /// A complete A and B, whose values are ringed.
    pub support: Option<[Vec<i32>; 2]>,
    pub revisions: Option<Revisions>,
    pub lit: Vec<Variable>,
}

#[derive(PartialEq, Properties)]
pub struct BoardPictureProps {
    pub name: AttrValue,
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    pub style: BoardStyle,
    #[prop_or_default]
    pub rules: ClickRules,
    #[prop_or_default]
    pub overlay: Overlay,
    #[prop_or_default]
    pub on_point: Callback<Option<Pointer>>,
    #[prop_or_default]
    pub send: Callback<Action>,
}

#[component]
pub fn BoardPicture(props: &BoardPictureProps) -> Html {
    let BoardPictureProps { ref name, ref replay, step, ref overlay, ref on_point, .. } = *props;
    let offers = overlay.revisions.as_ref().map(Revisions::offers);
    let style = BoardStyle { offers, ..props.style };
    let picture = Picture::of(&**replay, step, style, columns(style));
    let changes = use_changes(&picture, step, style);
    let svg = use_node_ref();
    let drawn_svg = svg.clone();
    use_effect(move || _ = drawn_svg.cast().and_then(|svg| grid::keep_a_tab_stop(&svg)));

    let is_arriving = changes.is_arriving && style.reveal == Reveal::All;
    let leaving = is_arriving.then(|| leaving(&**replay, step, &picture));
    let Picture { plan, zones, firing, labels, variables } = picture;
    let has_cells = !variables.is_empty();
    let [upper, lower, alphas] = rows(variables, style.form).map(|row| {
        let cells = row.into_iter().map(|drawn| variable::view(props, drawn, &changes));
        // A variable is drawn afresh in a new form or range, and then glides to its place.
        let key = format!("{} {}", style.form.name(), style.values);
        html! {
            if cells.len() > 0 {
                <g {key} role="row">{ for cells }</g>
            }
        }
    });
    let revisions = overlay.revisions.as_ref().map(|revisions| revisions.buttons(step, &plan));
    let n = replay.history().slots.longest();
    html! {
        <>
            <div class="board">
                <div class="scroller">
                    <svg
                        class="picture"
                        ref={svg}
                        role={if has_cells { "grid" } else { "img" }}
                        aria-label={name}
                        viewBox={format!("0 0 {} {}", plan.width, plan.height)}
                        style={format!("--width:{};--height:{}", plan.width, plan.height)}
                    >
                        <g aria-hidden="true">
                            { scroll_target(&plan, props.centre()) }
                            <g class="zones">
                                <Layer shapes={zones} />
                            </g>
                            <g
                                key={step}
                                class={classes!("tie", is_arriving.then_some("arriving"))}
                            >
                                { shapes(&firing) }
                            </g>
                            <g class="labels">
                                <Layer shapes={labels} />
                            </g>
                        </g>
                        <Touchable on_gesture={props.on_gesture()} {on_point}>
                            { upper }
                            { lower }
                            { revisions }
                            { alphas }
                        </Touchable>
                        <g aria-hidden="true">{ leaving }</g>
                    </svg>
                </div>
            </div>
            if n == 0 {
                <p class="muted small">{ "These vectors have no positions." }</p>
            }
            if n > plan.positions.len() {
                { overview::view(props, &plan.positions) }
            }
        </>
    }
}

impl BoardPictureProps {
    /// The position that is kept in view.
    pub(super) fn centre(&self) -> usize {
        let told = self.style.asked_step.unwrap_or(self.step);
        self.style.centre.or(self.replay.focus(told).map(|focus| focus.position)).unwrap_or(0)
    }

    fn on_gesture(&self) -> Callback<(crate::board::gesture::Gesture, Target)> {
        let Self { step, style, rules, .. } = *self;
        let position = self.centre();
        let replay = self.replay.clone();
        let send = self.send.clone();
        Callback::from(move |(gesture, Target { variable, value })| {
            let cell = Cell::at(&*replay, step, variable);
            if let Some(effect) = rules.effect(gesture, &cell, value, style) {
                send.emit(Action::Click { position, effect });
            }
        })
    }
}

/// A, B and α. On a ladder, A and B take turns in the first.
fn rows(variables: Vec<Drawn>, form: Form) -> [Vec<Drawn>; 3] {
    let [mut upper, mut lower, mut alphas] = [Vec::new(), Vec::new(), Vec::new()];
    for drawn in variables {
        match drawn.cell.variable {
            Variable::Alpha(_) => alphas.push(drawn),
            Variable::B(_) if form == Form::Tiles => lower.push(drawn),
            Variable::A(_) | Variable::B(_) => upper.push(drawn),
        }
    }
    upper.sort_by_key(|drawn| drawn.frame.x);
    [upper, lower, alphas]
}

/// Wide cells leave room for fewer.
fn columns(style: BoardStyle) -> usize {
    let most = if style.is_narrow { PHONE_COLUMNS } else { MAX_COLUMNS };
    if style.shows_each_value() { most } else { most * 2 / 3 }
}

/// An unseen mark that the page keeps in view.
fn scroll_target(plan: &Plan, centre: usize) -> Html {
    let position = centre.min(plan.positions.end - 1).max(plan.positions.start);
    let x = plan.middle(position) - plan.pitch / 2;
    html! {
        <rect
            data-follow={centre.to_string()}
            x={x.to_string()}
            y={(plan.height / 3).to_string()}
            width={plan.pitch.to_string()}
            height="1"
        />
    }
}

/// The variables that the step prunes, as they were. They cover the new ones, and then fade.
fn leaving(replay: &dyn Replay, step: usize, picture: &Picture) -> Html {
    let prunings = replay.history().at(step).prunings();
    let pruned: Vec<_> = prunings.iter().map(|pruning| pruning.variable).collect();
    let before = picture.variables_at(replay, step - 1, &pruned);
    html! {
        <g key={step} class="leaving">{ for before.iter().map(|drawn| shapes(drawn.shapes())) }</g>
    }
}
