//! The Compare view: one instance, several methods, and experiments on many instances.

mod always;
mod arrows;
mod census;
mod costs;
mod difference;
mod growth;
mod lanes;
mod states;
mod workshop;

use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use yew::prelude::*;

use self::always::Always;
use self::census::CensusCard;
use self::costs::{Costs, Widths};
use self::difference::Difference;
pub use self::growth::GrowthPlot;
use self::lanes::Lanes;
pub use self::states::States;
use self::workshop::WorkshopCards;
use super::board::{Reach, Target};
use super::editor::{Editor, order_menu};
use super::hint::Hint;
use super::parts::Parts;
use super::tools::Tools;
use super::transport::Playback;
use super::widgets::{Button, Disclosure, block, card, group, remark};
use crate::state::{
    Action, Comparison, DeskAction, Experiments, Layout, Part, Shared, View, Workspace,
};

#[derive(PartialEq, Properties)]
pub struct CompareViewProps {
    pub workspace: Shared<Workspace>,
    pub comparison: Shared<Comparison>,
    #[prop_or_default]
    pub experiments: Shared<Experiments>,
    pub part: Part,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn CompareView(props: &CompareViewProps) -> Html {
    let CompareViewProps { workspace, comparison, experiments, part, layout, playback, send } =
        props;
    let reach = use_state_eq(|| None);
    let on_reach = use_callback(reach.setter(), |reached, reach| reach.set(reached));
    let (instance, methods) = (workspace.instance(), &comparison.methods);
    let look = BoardStyle { is_narrow: layout.is_narrow, reveal: Reveal::All, ..workspace.look() };
    let found = experiments.difference.as_ref().filter(|search| search.found.is_some());
    let is_altered = !instance.fixed_alpha.is_empty()
        || !instance.options.off.is_empty()
        || instance.options.bounds
        || !workspace.draft.choices.is_empty();
    let invitation = match (found, part) {
        (Some(search), _) => Some(search.finding()),
        _ if is_altered => Some(
            "Each method runs whole here, without your choices or what was changed under What if?"
                .to_owned(),
        ),
        (_, Part::Steps) if look.shows_each_value() => None,
        _ => Some(String::new()),
    };
    let is_about_instance = matches!(part, Part::Steps | Part::Cost);
    let answer = match part {
        Part::Cost => html! {
            <div class="pair">
                <div class="stack"><Costs {comparison} order={instance.options.order()} /><Widths methods={methods.clone()} /></div>
                { card("", "Work against n", [html! { <GrowthPlot methods={methods.clone()} has_key=true /> }]) }
            </div>
        },
        Part::Always => html! {
            <>
                <Always methods={comparison.offered()} order={instance.options.order_only()} {send} />
                if !layout.is_slide { <Difference {experiments} on_screen={methods.clone()} offered={comparison.offered()} {send} /> }
                if !layout.is_slide { <div class="card"><Disclosure title="Count the misses by brute force"><CensusCard {experiments} offered={comparison.offered()} {send} /></Disclosure></div> }
            </>
        },
        Part::Own => html! {
            if let Some(workshop) = comparison.workshop.clone() { <WorkshopCards {workshop} instance={Shared(instance.clone())} {send} /> }
        },
        _ => block(
            "stage",
            [
                html! { <Lanes {comparison} {look} {on_reach} is_presenting={layout.is_presenting} {send} /> },
            ],
        ),
    };
    html! {
        <>
            if !layout.is_slide {
                <div class="row spread">
                    <Parts view={View::Compare} current={*part} {send} />
                    if layout.shows_details() { { if is_about_instance { toggles(comparison, send) } else { order_menu(instance.options.clone(), send) } } }
                </div>
            }
            if layout.shows_details() && is_about_instance {
                <div class="card setup">
                    <Editor fields={workspace.draft.fields.clone()} remarks={workspace.draft.remarks.clone()} options={instance.options.clone()} has_examples=true {send} />
                    if *part == Part::Steps || is_altered { <Tools {workspace} settings={playback.settings} {send}>
                        <Hint replay={Shared(comparison.lanes[0].run.replay.clone())} step=0 {look} hand={lanes::HAND}
                            reach={reach.filter(|reach: &Reach| !reach.target.variable.is_alpha())} typed={None::<Target>} refusal={workspace.refusal.clone()} {invitation} {send} />
                    </Tools> }
                </div>
            }
            // One slot, so that a refusal does not rebuild the editor and take its focus.
            { Html::from_iter(comparison.refusals.iter().map(|why| remark(Tone::Caution, why))) }
            { answer }
        </>
    }
}

fn toggles(comparison: &Comparison, send: &Callback<Action>) -> Html {
    let chosen = &comparison.methods;
    let toggle = |method: Method| {
        let is_chosen = chosen.contains(&method);
        let button =
            Button::text(method.title()).pressed(is_chosen).idle_if(is_chosen && chosen.len() == 2);
        button.sends(send, DeskAction::ToggleMethod(method))
    };
    group("row", "Methods", comparison.offered().into_iter().map(toggle).collect())
}
