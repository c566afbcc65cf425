//! Switching constraints off, and what that costs.

use gaclex::unstable::check::{Supports, Verdict};
use gaclex::unstable::explain::{Replay, Tone};
use gaclex::unstable::model::Options;
use gaclex::unstable::words::listed;
use yew::prelude::*;

use super::way_back;
use crate::state::{Action, Edit, Shared, Workspace};
use crate::view::constraints::{Constraints, encodings};
use crate::view::verdicts::Verdicts;
use crate::view::widgets::{
    block, card, labelled_switch, live, menu, paragraph, remark, use_narrowed,
};

/// Variables that are named before “and more”.
const MAX_SURVIVORS: usize = 4;

#[derive(PartialEq, Properties)]
pub struct WhatIfProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn WhatIf(props: &WhatIfProps) -> Html {
    let WhatIfProps { workspace, send } = props;
    let on_switch = use_narrowed::<Edit, _>(send);
    let options = workspace.trace.options();
    let configure = |options| Action::from(Edit::Configure(options));
    let switches = card(
        "",
        "Switch a constraint off",
        [
            html! { <Constraints options={options.clone()} firing={workspace.firing()} on_switch={Some(on_switch)} /> },
            block(
                "row spread",
                [
                    labelled_switch(
                        send,
                        "Bounds only",
                        options.bounds,
                        configure(Options { bounds: !options.bounds, ..options.clone() }),
                    ),
                    menu(
                        send,
                        "Encoding",
                        encodings(options.encoding.clone(), |encoding| {
                            configure(Options {
                                encoding,
                                off: Default::default(),
                                ..options.clone()
                            })
                        }),
                    ),
                ],
            ),
            way_back(workspace, "row spread", send),
        ],
    );
    let findings = [
        survivors(workspace),
        paragraph("question", "For distinct variables and equal lengths"),
        html! { <Verdicts options={workspace.instance().options.clone()} is_brief=true {send} /> },
    ];
    html! { <>{ switches }{ card("", "Do values survive wrongly here?", [live("answer", Html::from_iter(findings))]) }</> }
}

fn survivors(workspace: &Workspace) -> Html {
    if workspace.trace.has_fixed_alpha() {
        let symbol = workspace.trace.options().encoding.symbol;
        return remark(
            Tone::Caution,
            &format!(
                "Theorem 1 does not apply: fixing {symbol} may ask for more than the order, and so remove values that have a support."
            ),
        );
    } else if let Some(loss) = workspace.trace.wrong_loss(workspace.trace.last_step()) {
        return remark(Tone::Failure, &format!("It is worse than that: {loss}."));
    } else if workspace.trace.failed() {
        return remark(Tone::Gac, "No. There is no solution, and propagation finds that out.");
    }
    let supports = Supports::at(workspace.trace.end());
    let name = |variable| workspace.trace.slots().label(variable, "");
    let survivors = supports.all_unsupported().take(MAX_SURVIVORS + 1).enumerate();
    let survivors: Vec<_> = survivors
        .map(|(number, (variable, values))| match values.value() {
            _ if number == MAX_SURVIVORS => "certain other values".to_owned(),
            Some(value) => format!("{} = {value}", name(variable)),
            None => format!("{} in {}", name(variable), values.to_string().replace('_', "0..1")),
        })
        .collect();
    match supports.verdict() {
        Verdict::Gac => remark(Tone::Gac, "No. Every value left has a support."),
        Verdict::NoSolution => remark(
            Tone::Failure,
            "Yes, all of them: there is no solution, and propagation does not find that out.",
        ),
        _ => remark(
            Tone::Failure,
            &format!("Yes. No solution has {}.", listed(&survivors).replace(" and ", " or ")),
        ),
    }
}
