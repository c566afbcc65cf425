//! Switching constraints off, and what that costs.

use gaclex::internal::{
    ENCODINGS, Encoding, Faithfulness, Moment, Options, Replay, Supports, Tone, Verdict,
    faithfulness, listed,
};
use yew::prelude::*;

use super::way_back;
use crate::app::Message;
use crate::state::Edit;
use crate::view::widgets::{
    Choice, all, block, card, labelled_switch, live, menu, paragraph, remark,
};
use crate::view::{Ui, constraints};

/// Variables that are named before “and more”.
const MAX_SURVIVORS: usize = 4;

pub fn view(ui: Ui) -> Html {
    let options = ui.workspace().trace.options();
    let configure = |options| Message::from(Edit::Configure(options));
    let switches = card(
        "",
        "Switch a constraint off",
        [
            constraints::list(ui, &|_| true, true),
            block(
                "row spread",
                [
                    labelled_switch(
                        ui,
                        "Bounds only",
                        options.bounds,
                        configure(Options { bounds: !options.bounds, ..options }),
                    ),
                    menu(
                        ui,
                        "Encoding",
                        encodings(options.encoding, &|encoding| {
                            configure(Options { encoding, off: 0, ..options })
                        }),
                    ),
                ],
            ),
            way_back(ui, "row spread"),
        ],
    );
    let meaning = faithfulness(options);
    let tone = match meaning {
        Faithfulness::Exact => Tone::Gac,
        Faithfulness::Repeats { .. } => Tone::Caution,
        Faithfulness::AcceptsWrongPair { .. } => Tone::Failure,
    };
    let findings = [
        paragraph("question", "Do values survive wrongly here?"),
        survivors(ui),
        paragraph("question", "Do the constraints still say the order?"),
        remark(tone, &meaning.sentence(options)),
    ];
    html! { <>{ switches }{ card("", "What it costs", [live("answer", all(findings))]) }</> }
}

pub fn encodings(current: &Encoding, choose: &dyn Fn(&'static Encoding) -> Message) -> Vec<Choice> {
    ENCODINGS
        .iter()
        .map(|&encoding| (encoding.name.to_owned(), encoding == current, choose(encoding)))
        .collect()
}

fn survivors(ui: Ui) -> Html {
    let workspace = ui.workspace();
    if workspace.trace.has_fixed_alpha() {
        let symbol = workspace.trace.options().encoding.symbol;
        return remark(
            Tone::Caution,
            &format!(
                "Theorem 1 does not apply: fixing {symbol} may ask for more than the order, and so remove values that have a support."
            ),
        );
    } else if workspace.trace.failed() {
        return remark(Tone::Gac, "No. There is no solution, and propagation finds that out.");
    }
    let supports = Supports::at(Moment::end(&workspace.trace));
    let survivors = supports.all_unsupported().take(MAX_SURVIVORS + 1).enumerate();
    let survivors: Vec<_> = survivors
        .map(|(number, (variable, values))| match values.value() {
            _ if number == MAX_SURVIVORS => "certain other values".to_owned(),
            Some(value) => format!("{variable} = {value}"),
            None => format!("{variable} from {} to {}", values.min(), values.max()),
        })
        .collect();
    match workspace.ending.tone {
        Tone::Gac => remark(Tone::Gac, "No. Every value left has a support."),
        _ if supports.verdict() == Verdict::NoSolution => remark(
            Tone::Failure,
            "Yes, all of them: there is no solution, and propagation does not find that out.",
        ),
        _ => remark(
            Tone::Failure,
            &format!("Yes. No solution has {}.", listed(&survivors).replace(" and ", " or ")),
        ),
    }
}
