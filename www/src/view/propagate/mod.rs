//! The Propagate view: the stage on the left, and the panel of the current mode on the right.

mod answering;
mod by_hand;
mod graph;
mod log;
mod predict;
mod proof;
mod seed;
mod stage;
mod verdict;
mod what_if;
mod why;

use gaclex::unstable::engine::Order;
use gaclex::unstable::explain::Reasons;
use gaclex::unstable::words::capitalised;
pub use proof::pattern;
use stage::Stage;
use yew::prelude::*;

use self::by_hand::ByHand;
use self::log::Log;
use self::predict::Predict;
use self::proof::ProofPanel;
use self::what_if::WhatIf;
use self::why::Why;
use super::constraints::Constraints;
use super::transport::Playback;
use super::widgets::{Button, block, card, group, span, when};
use crate::state::{Action, Edit, Layout, Mode, Shared, StudyAction, Workspace};

#[derive(PartialEq, Properties)]
pub struct PropagateViewProps {
    pub workspace: Shared<Workspace>,
    #[prop_or_default]
    pub is_still: bool,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn PropagateView(props: &PropagateViewProps) -> Html {
    let PropagateViewProps { workspace, is_still, layout, playback, send } = props;
    let mode = workspace.study.mode;
    let reasons = workspace.step_in_question().map(|step| Reasons::under(&workspace.trace, step));
    let side = || {
        let tab = |other: Mode| {
            Button::text(other.names().1)
                .class("tab")
                .pressed(other == mode)
                .sends(send, StudyAction::Enter(other))
        };
        let practise = Button::text("Practise")
            .class("tab")
            .pressed(mode.hides_future())
            .sends(send, StudyAction::Enter(Mode::Predict));
        let panel = match mode {
            Mode::Watch => card(
                "",
                "Constraints",
                [
                    html! { <Constraints options={workspace.trace.options().clone()} firing={workspace.firing()} /> },
                ],
            ),
            Mode::Why => html! { <Why {workspace} reasons={reasons.clone()} {send} /> },
            Mode::WhatIf => html! { <WhatIf {workspace} {send} /> },
            Mode::ByHand => html! { <ByHand {workspace} {send} /> },
            Mode::Predict => html! { <Predict {workspace} {send} /> },
            Mode::Proof => html! { <ProofPanel {workspace} {send} /> },
        };
        let (has_tabs, has_more) =
            (layout.shows_details(), layout.shows_details() && mode != Mode::WhatIf);
        html! {
            <div class="side">
                if has_tabs {
                    { group("modes", "Mode", Html::from_iter([tab(Mode::Watch), tab(Mode::Why), tab(Mode::WhatIf), practise, tab(Mode::Proof)])) }
                    if mode.hides_future() { { group("modes ways", "Way to practise", Html::from_iter([Mode::Predict, Mode::ByHand].map(tab))) } }
                }
                { when(has_more, || way_back(workspace, "banner", send)) }
                <div class="panels">
                    { panel }
                    if has_more { <Log {workspace} reasons={reasons.clone()} is_printing={layout.is_printing} {send} /> }
                </div>
            </div>
        }
    };
    html! {
        <>
            <Stage {workspace} is_still={*is_still} reasons={reasons.clone()} layout={*layout} playback={*playback} {send} />
            { when(layout.shows_panel_of(mode), side) }
        </>
    }
}

/// How the run departs from the paper's, if it does.
pub fn departure(workspace: &Workspace) -> Option<String> {
    let (options, is_fixed) = (workspace.trace.options(), workspace.trace.has_fixed_alpha());
    let order = match workspace.schedule.order {
        _ if workspace.study.mode == Mode::ByHand => "",
        Order::Leftmost => "",
        Order::FirstInFirstOut => ", first in first out",
        Order::Random { .. } => ", in a random order",
    };
    let fixed = if is_fixed {
        format!(", with {} fixed by hand", options.encoding.symbol)
    } else {
        String::new()
    };
    let is_altered = *options != options.order_only();
    (is_altered || is_fixed || !order.is_empty())
        .then(|| capitalised(format!("{}{fixed}{order}.", options.description())))
}

fn way_back(workspace: &Workspace, class: &'static str, send: &Callback<Action>) -> Html {
    departure(workspace).map_or_else(Html::default, |text| {
        block(class, [span("small", &text), Button::text("Reset").sends(send, Edit::Restore)])
    })
}
