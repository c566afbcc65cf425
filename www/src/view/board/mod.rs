//! The domains of A, B and α at one step. The geometry is the engine's; this adds what can be done.

mod offers;
mod overview;
pub mod shapes;
mod touch;
mod variable;

use gaclex::Variable;
use gaclex::unstable::explain::picture::{BoardStyle, Picture, Reveal};
use gaclex::unstable::explain::{Cell, Reasons, Replay};
use yew::prelude::*;

use self::shapes::{Layer, shapes};
use self::touch::Touchable;
pub use self::touch::{Reach, Target, deed};
use super::widgets::{paragraph, when};
use crate::state::{Action, DeskAction, Hand, Shared, Workspace};

/// More positions than this are reached through the overview.
const MAX_COLUMNS: usize = 12;
const PHONE_COLUMNS: usize = 5;

/// What a mode adds to the board.
#[derive(Default, PartialEq)]
pub struct Overlay {
    pub chosen: Option<(Variable, i32)>,
    /// Prunings outside this chain are dimmed.
    pub reasons: Option<Reasons>,
    /// A complete A and B, whose values are ringed.
    pub witness: Option<[Vec<i32>; 2]>,
    /// The workspace whose constraints can be revised by hand.
    pub offers: Option<Shared<Workspace>>,
    pub lit: Vec<Variable>,
}

#[derive(PartialEq, Properties)]
pub struct BoardProps {
    pub name: AttrValue,
    pub replay: Shared<dyn Replay>,
    pub step: usize,
    pub look: BoardStyle,
    #[prop_or_default]
    pub hand: Hand,
    #[prop_or_default]
    pub overlay: Overlay,
    #[prop_or_default]
    pub on_reach: Callback<Option<Reach>>,
    #[prop_or_default]
    pub send: Callback<Action>,
}

#[component]
pub fn Board(props: &BoardProps) -> Html {
    let BoardProps { ref name, ref replay, step, look, hand, ref overlay, ref on_reach, ref send } =
        *props;
    let is_moving = use_is_arriving(step) && step > 0 && look.reveal == Reveal::All;
    let look = BoardStyle { has_offers: overlay.offers.is_some(), ..look };
    let picture = Picture::of(&**replay, step, look, columns(look));
    let leaving = when(is_moving, || leaving(&**replay, step, &picture));
    let (Picture { plan, zones, firing, labels, variables }, centre) = (picture, props.centre());
    let on_gesture = {
        let (replay, send) = (replay.clone(), send.clone());
        Callback::from(move |(gesture, Target { variable, value })| {
            if let Some(deed) =
                deed(hand, look, gesture, &Cell::at(&*replay, step, variable), value)
            {
                send.emit(DeskAction::Do(centre, deed).into());
            }
        })
    };
    let followed =
        centre.clamp(plan.positions.start, plan.positions.end.max(plan.positions.start + 1) - 1);
    let n = replay.history().slots.longest();
    html! {
        <>
            <div class="board">
                <div class="scroller" tabindex={(hand == Hand::default()).then_some("0")}>
                    <svg class="picture" role="group" aria-label={name} viewBox={format!("0 0 {} {}", plan.width, plan.height)}
                        style={format!("--width:{};--height:{}", plan.width, plan.height)}>
                        <g aria-hidden="true">
                            <rect data-follow={centre.to_string()} x={(plan.middle(followed) - plan.pitch / 2).to_string()} y={(plan.height / 3).to_string()} width={plan.pitch.to_string()} height="1" />
                            <g class="zones"><Layer shapes={zones} /></g>
                            <g key={step} class={classes!("tie", is_moving.then_some("arriving"))}>{ shapes(&firing) }</g>
                            <g><Layer shapes={labels} /></g>
                        </g>
                        <Touchable {on_gesture} {on_reach}>
                            { for variables.into_iter().map(|drawn| variable::view(props, drawn, is_moving)) }
                        </Touchable>
                        <g aria-hidden="true">{ leaving }</g>
                        { overlay.offers.as_ref().map(|workspace| offers::view(workspace, &plan, send)) }
                    </svg>
                </div>
            </div>
            if n == 0 { { paragraph("muted small", "These vectors have no positions.") } }
            if n > plan.positions.len() { { overview::view(props, &plan.positions) } }
        </>
    }
}

impl BoardProps {
    /// The position that is kept in view.
    fn centre(&self) -> usize {
        self.look.centre.or(self.replay.focus(self.step).map(|focus| focus.position)).unwrap_or(0)
    }
}

/// Wide cells leave room for fewer.
fn columns(look: BoardStyle) -> usize {
    let most = if look.is_narrow { PHONE_COLUMNS } else { MAX_COLUMNS };
    if look.shows_each_value() { most } else { most * 2 / 3 }
}

/// Whether `step` was reached from the one before it.
#[hook]
fn use_is_arriving(step: usize) -> bool {
    let last = use_mut_ref(|| (step, false));
    let (before, was_arriving) = *last.borrow();
    let is_arriving = if step == before { was_arriving } else { step == before + 1 };
    last.replace((step, is_arriving));
    is_arriving
}

/// The variables that the step prunes, as they were. They cover the new ones for a moment, and fade.
fn leaving(replay: &dyn Replay, step: usize, picture: &Picture) -> Html {
    let pruned: Vec<_> =
        replay.history().at(step).prunings().iter().map(|pruning| pruning.variable).collect();
    let before = picture.variables_at(replay, step - 1, &pruned);
    html! { <g key={step} class="leaving">{ for before.iter().map(|drawn| shapes(drawn.shapes())) }</g> }
}
