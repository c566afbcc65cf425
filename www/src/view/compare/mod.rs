//! The Compare view: one instance, several methods, and experiments on many instances.

mod census;
mod costs;
mod difference;
mod growth;
mod lanes;

use gaclex::unstable::compare::Method;
use gaclex::unstable::explain::Tone;
use yew::prelude::*;

use self::census::CensusCard;
use self::costs::Costs;
use self::difference::Difference;
pub use self::growth::GrowthPlot;
use self::lanes::Lanes;
use super::board;
use super::editor::Editor;
use super::size_tools::SizeTools;
use super::widgets::{Button, block, card, group, live, paragraph, remark, span, when};
use crate::state::{Action, Comparison, DeskAction, Experiments, Layout, Shared, Workspace};

#[derive(PartialEq, Properties)]
pub struct CompareViewProps {
    pub workspace: Shared<Workspace>,
    pub comparison: Shared<Comparison>,
    #[prop_or_default]
    pub experiments: Shared<Experiments>,
    pub layout: Layout,
    pub send: Callback<Action>,
}

#[component]
pub fn CompareView(props: &CompareViewProps) -> Html {
    let CompareViewProps { workspace, comparison, experiments, layout, send } = props;
    let lanes = html! {
        <Lanes {comparison} values={workspace.draft.values} pan={workspace.pan} is_presenting={layout.is_presenting} {send} />
    };
    if !layout.shows_details() {
        return block("stage", [lanes]);
    }
    let methods = &comparison.methods;
    let plot = [
        html! { <GrowthPlot methods={methods.clone()} /> },
        paragraph("muted small", growth::METHOD),
    ];
    html! {
        <>
            { setup(workspace, methods, send) }
            { lanes }
            <div class="pair">
                <div class="stack">
                    <Costs {comparison} order={workspace.instance().options.order()} />
                    <Difference {experiments} on_screen={methods.clone()} {send} />
                </div>
                { card("", "Work against n", plot) }
            </div>
            <CensusCard {experiments} {send} />
        </>
    }
}

fn setup(workspace: &Shared<Workspace>, chosen: &[Method], send: &Callback<Action>) -> Html {
    let toggle = |method: Method| {
        let is_chosen = chosen.contains(&method);
        let button =
            Button::text(method.title()).pressed(is_chosen).idle_if(is_chosen && chosen.len() == 2);
        button.sends(send, DeskAction::ToggleMethod(method))
    };
    let instance = workspace.instance();
    let is_altered =
        !instance.fixed_alpha.is_empty() || instance.options.off != 0 || instance.options.bounds;
    let hint = match &workspace.refusal {
        Some(refusal) => remark(Tone::Caution, refusal),
        None => when(is_altered, || {
            paragraph(
                "",
                "Each method runs whole here: what was changed under What if? is left out.",
            )
        }),
    };
    block(
        "card setup",
        [
            html! { <Editor fields={workspace.draft.fields.clone()} options={instance.options} has_examples=true {send} /> },
            block(
                "row spread",
                [
                    group(
                        "row",
                        "Methods",
                        [span("muted", "Methods")]
                            .into_iter()
                            .chain(Method::all().map(toggle))
                            .collect(),
                    ),
                    html! { <SizeTools {workspace} {send} /> },
                ],
            ),
            block("key", [live("hint", hint), board::legend(true)]),
        ],
    )
}
