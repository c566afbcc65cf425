//! The tabs, the settings, and what the tab shows.

mod chain;
mod matrix;
mod race;
mod settings;
mod stage;
mod steps;
mod symmetry;
mod totals;
mod tree;

use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use self::settings::Settings;
use super::shown::Content;
use super::{Action, ShownSearch, Tab};
use crate::derived::Shared;
use crate::encoding::FlawWarning;
use crate::layout::{Layout, use_layout};
use crate::navigation::{Navigator, use_navigator};
use crate::widgets::{Button, error_remark, on};

#[derive(PartialEq, Properties)]
pub struct SearchViewProps {
    pub shown: Shared<ShownSearch>,
    pub send: Callback<Action>,
}

/// What every tab is drawn with.
struct TabContext<'a> {
    shown: &'a ShownSearch,
    layout: Layout,
    navigator: Navigator,
    send: &'a Callback<Action>,
}

#[component]
pub fn SearchView(SearchViewProps { shown, send }: &SearchViewProps) -> Html {
    let layout = use_layout();
    let context = &TabContext { shown, layout, navigator: use_navigator(), send };
    let has_settings = use_state(|| shown.refusal.is_some());
    let toggle = use_callback(has_settings.clone(), |_, is_open| is_open.set(!**is_open));
    let tab = |tab: Tab| {
        html! {
            <Button
                text={tab.title()}
                class="tab"
                is_pressed={tab == shown.tab}
                onclick={on(send, Action::Open(tab))}
            />
        }
    };
    let content = match &shown.content {
        Content::Swap(swaps) => symmetry::swap(swaps, context),
        Content::Twins(swaps, survivors) => symmetry::twins(swaps, survivors.as_ref(), context),
        Content::Race { race, asked_failure } => race::view(race, asked_failure.as_ref(), context),
        Content::Chain(tree) => chain::view(tree, context),
        Content::Steps(step) => steps::view(step, context),
        Content::Totals(totals) => totals::view(totals, context),
    };
    html! {
        <div class="first-screen">
            if !layout.is_slide {
                <div class="row spread">
                    <div class="modes parts" role="group" aria-label="Questions">
                        { for Tab::ALL.map(tab) }
                    </div>
                    if layout.shows_details() {
                        <Button text="Settings" is_expanded={*has_settings} onclick={toggle} />
                    }
                </div>
            }
            if layout.shows_details() && *has_settings {
                <Settings {shown} {send} />
            }
            <div class="feedback" role="status">
                { shown.refusal.as_ref().map(|error| error_remark(Tone::Failure, error)) }
            </div>
            <FlawWarning options={shown.options()} />
            { content }
        </div>
    }
}
