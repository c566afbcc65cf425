//! Switching constraints off, and what that costs.

use gaclex::unstable::check::{Supports, Verdict};
use gaclex::unstable::explain::{Replay, Tone};
use gaclex::unstable::model::{ConstraintSet, Options};
use gaclex::{Domain, Variable};
use yew::prelude::*;

use super::{PanelProps, departure, go_to_stop};
use crate::board::{Edit, ShownBoard};
use crate::encoding::{Constraints, EncodingMenu, Verdicts};
use crate::widgets::{Card, Switch, explained, on, remark};

/// Variables that are named before “certain other values”.
const MAX_SURVIVORS: usize = 4;

#[component]
pub(super) fn WhatIf(PanelProps { shown, send, .. }: &PanelProps) -> Html {
    let configure = use_callback(send.clone(), |options, send| {
        send.emit(Edit::Configure(options).into());
    });
    let board = &shown.board;
    let options = board.options();
    let toggled_bounds = Options { bounds: !options.bounds, ..options.clone() };
    let whole = Options { off: ConstraintSet::default(), ..options.clone() };
    let on_choose = configure.reform(move |encoding| Options { encoding, ..whole.clone() });
    html! {
        <>
            <Card title="Switch a constraint off">
                <Constraints
                    options={options.clone()}
                    firing={board.firing()}
                    on_switch={Some(configure.clone())}
                />
                <div class="row spread">
                    <Switch
                        name="Bounds only"
                        is_on={options.bounds}
                        onchange={on(&configure, toggled_bounds)}
                    />
                    <EncodingMenu current={options.encoding.clone()} {on_choose} />
                </div>
                { departure(shown, "row spread", send) }
            </Card>
            <Card title="Do values survive wrongly here?">
                <div class="answer" role="status">
                    if board.moment().has_stopped() {
                        { survivors(board) }
                    } else {
                        <div class="row spread">
                            <p>{ explained("Propagation is still under way.") }</p>
                            { go_to_stop(shown, send) }
                        </div>
                    }
                    <p class="question">{ "For distinct variables and equal lengths" }</p>
                    <Verdicts options={board.instance().options.clone()} />
                </div>
            </Card>
        </>
    }
}

/// At the step on the board, where propagation has stopped.
fn survivors(board: &ShownBoard) -> Html {
    let moment = board.moment();
    if board.trace.has_fixed_alpha() {
        let symbol = board.options().encoding.symbol;
        let sentence = format!(
            "Theorem 1 does not apply: fixing {symbol} may ask for more than the order, \
             and so remove values that have a support."
        );
        return remark(Tone::Caution, &sentence);
    } else if let Some(loss) = board.trace.wrong_loss(moment.step) {
        return remark(Tone::Failure, &format!("It is worse than that: {loss}."));
    } else if moment.is_conflict() {
        return remark(Tone::Gac, "No. There is no solution, and propagation finds that out.");
    }
    let supports = Supports::at(moment);
    match supports.verdict() {
        Verdict::Gac => remark(Tone::Gac, "No. Every value left has a support."),
        Verdict::NoSolution => remark(
            Tone::Failure,
            "Yes, all of them: there is no solution, and propagation does not find that out.",
        ),
        Verdict::Unsupported(_) => {
            remark(Tone::Failure, &format!("Yes. No solution has {}.", any_of(&supports, board)))
        }
    }
}

/// Such as `A[1] = 1, A[2] in 2..3 or B[1] = 0`.
fn any_of(supports: &Supports, board: &ShownBoard) -> String {
    let in_words = |(variable, values): (Variable, Domain)| {
        let name = board.trace.slots().label(variable, "");
        match values.value() {
            Some(value) => format!("{name} = {value}"),
            None => format!("{name} in {}", values.to_string().replace('_', "0..1")),
        }
    };
    let mut items: Vec<_> =
        supports.all_unsupported().take(MAX_SURVIVORS + 1).map(in_words).collect();
    if let Some(extra) = items.get_mut(MAX_SURVIVORS) {
        "certain other values".clone_into(extra);
    }
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} or {last}", items.join(", ")) }
}
