//! The tabs, the methods, the instance's fields, and the answer to the tab's question.

mod always;
mod census;
mod costs;
mod difference;
mod growth;
mod lanes;
mod own;

use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use yew::prelude::*;

use self::always::Always;
use self::census::CensusCard;
use self::costs::{Widths, costs};
use self::difference::Difference;
pub use self::growth::GrowthPlot;
use self::lanes::LaneCard;
pub(super) use self::lanes::click_rules;
use self::own::WriteYourOwn;
use super::method::MethodName;
use super::{Action, Lane, ShownCompare, Tab};
use crate::board::{self, Editor, Hint, Invitation, OrderMenu, Pointer, Tools};
use crate::derived::Shared;
use crate::layout::use_layout;
use crate::widgets::{Button, Card, Disclosure, Switch, on, remark, use_narrowed};

const RUNS_WHOLE: &str =
    "Each method runs whole here, without your choices or what was changed under What if?";

#[derive(PartialEq, Properties)]
pub struct CompareViewProps {
    pub shown: Shared<ShownCompare>,
    pub send: Callback<Action>,
}

#[component]
pub fn CompareView(CompareViewProps { shown, send }: &CompareViewProps) -> Html {
    let layout = use_layout();
    let pointer = use_state_eq(|| None::<Pointer>);
    let on_point = use_callback(pointer.setter(), |pointed, pointer| pointer.set(pointed));
    let to_board = use_narrowed::<board::Action, _>(send);
    let toggle_bits = use_callback(send.clone(), |_, send| send.emit(Action::ToggleBits));

    let board = &shown.board;
    let options = &board.instance().options;
    let style = BoardStyle { is_narrow: layout.is_narrow, reveal: Reveal::All, ..board.style };
    let rules = click_rules(board);
    let lane = |lane: &Lane| {
        html! { <LaneCard lane={lane.clone()} {style} {rules} on_point={&on_point} {send} /> }
    };
    let encodings = Vec::from_iter(shown.methods.iter().filter_map(Method::encoding).cloned());
    let answer = match shown.tab {
        Tab::Steps => {
            html! {
                <div class="stage">
                    <div class="lanes">{ for shown.lanes.iter().map(lane) }</div>
                </div>
            }
        }
        Tab::Cost => html! {
            <div class="pair">
                <div class="stack">
                    { costs(shown) }
                    <Widths encodings={encodings.clone()} />
                </div>
                <Card title="Work against n">
                    <GrowthPlot {encodings} has_key=true />
                </Card>
            </div>
        },
        Tab::Always => html! {
            <>
                <Always
                    methods={shown.offered.clone()}
                    order={options.order_only()}
                    values={shown.values_asked()}
                    on_toggle_bits={&toggle_bits}
                />
                if !layout.is_slide {
                    <Difference {shown} {send} />
                    <div class="card">
                        <Disclosure title="Count the misses by brute force">
                            <CensusCard {shown} {send} />
                        </Disclosure>
                    </div>
                }
            </>
        },
        Tab::Own => html! { <WriteYourOwn {shown} {send} /> },
    };
    let pointer = pointer.filter(|pointer| !pointer.target.variable.is_alpha());
    let refusals = shown.runs.iter().flat_map(|runs| &runs.refusals);
    html! {
        <>
            if !layout.is_slide {
                <div class="row spread">
                    { tabs(shown.tab, send) }
                    if layout.shows_details() && shown.tab.shows_instance() {
                        { method_buttons(shown, send) }
                    } else if layout.shows_details() {
                        <OrderMenu options={options.clone()} send={&to_board} />
                    }
                </div>
            }
            if layout.shows_details() && shown.tab.shows_instance() {
                <div class="card setup">
                    <Editor board={board.clone()} send={&to_board} />
                    if shown.tab == Tab::Steps || is_altered(shown) {
                        <Tools board={board.clone()} send={&to_board}>
                            <Hint
                                replay={board.replay()}
                                step=0
                                {style}
                                {rules}
                                {pointer}
                                refusal={board.refusal.clone()}
                                invitation={invitation(shown)}
                                send={&to_board}
                            />
                        </Tools>
                    }
                </div>
            }
            // One slot, so that a refusal does not rebuild the editor and take its focus.
            { Html::from_iter(refusals.map(|why| remark(Tone::Caution, why))) }
            { answer }
        </>
    }
}

fn tabs(current: Tab, send: &Callback<Action>) -> Html {
    let tab = |tab: Tab| {
        html! {
            <Button
                text={tab.title()}
                class="tab"
                is_pressed={tab == current}
                onclick={on(send, Action::Open(tab))}
            />
        }
    };
    html! {
        <div class="modes parts" role="group" aria-label="Questions">{ for Tab::ALL.map(tab) }</div>
    }
}

fn bits_switch(is_on: bool, onchange: Callback<Event>) -> Html {
    html! { <Switch name="On bits alone" {is_on} {onchange} /> }
}

fn method_buttons(shown: &ShownCompare, send: &Callback<Action>) -> Html {
    let button = |method: &Method| {
        let is_chosen = shown.methods.contains(method);
        html! {
            <Button
                text={method.title()}
                is_pressed={is_chosen}
                is_idle={is_chosen && shown.methods.len() == 2}
                onclick={on(send, Action::ToggleMethod(MethodName::of(method)))}
            />
        }
    };
    html! {
        <div class="row" role="group" aria-label="Methods">
            { for shown.offered.iter().map(button) }
        </div>
    }
}

/// Whether the Propagate view has settings that the methods here leave out.
fn is_altered(shown: &ShownCompare) -> bool {
    let instance = shown.board.instance();
    !instance.fixed_alpha.is_empty()
        || !instance.options.off.is_empty()
        || instance.options.bounds
        || shown.board.trace.choices_made().len() > 0
}

fn invitation(shown: &ShownCompare) -> Invitation {
    let has_loaded = shown.difference_job.as_ref().is_some_and(|job| job.search.found.is_some());
    if let Some(finding) = shown.finding().filter(|_| has_loaded) {
        Invitation::Text(finding)
    } else if is_altered(shown) {
        Invitation::Text(RUNS_WHOLE.to_owned())
    } else if shown.tab == Tab::Steps && shown.board.style.shows_each_value() {
        Invitation::Usual
    } else {
        Invitation::Nothing
    }
}
