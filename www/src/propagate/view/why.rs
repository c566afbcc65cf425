//! Why a value is gone, why it stays, and the verdict on the whole fixpoint.

use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::{Reason, Reasons, Replay, Scene, losses};
use gaclex::unstable::model::{Options, Relation};
use gaclex::unstable::words::{capitalised, counted, grouped, joined, listed};
use gaclex::{Trace, Variable};
use yew::prelude::*;

use super::graph::Graph;
use super::{PanelProps, go_to_stop};
use crate::board::ShownBoard;
use crate::propagate::{Action, ShownPropagate};
use crate::widgets::{Card, Scroller, badge, explained, maths, prose};

/// Positions of a support that are written out.
const LONGEST_SUPPORT: usize = 1_000;

const INVITATION: &str = "Pick a mark such as (4), or a struck value, for the chain of steps \
                          behind it. Pick a remaining value for a solution that uses it.";
const INDEPENDENCE: &str = "The verdict under the board uses only the definition of the order, \
                            and none of the constraints.";

#[component]
pub(super) fn Why(PanelProps { shown, reasons, send }: &PanelProps) -> Html {
    let board = &shown.board;
    let name = |variable| board.trace.slots().label(variable, board.options().encoding.symbol);
    let (title, answer) = match (shown.selected_value(), reasons) {
        (Some((variable, value)), Some(reasons)) => {
            (format!("Why did {} lose {value}?", name(variable)), chain(board, reasons))
        }
        (Some((variable, value)), None) => {
            (format!("Why does {} keep {value}?", name(variable)), why_kept(board, variable, value))
        }
        (None, Some(reasons)) => ("Why does it fail?".to_owned(), chain(board, reasons)),
        (None, None) => ("Why is it gone? Why does it stay?".to_owned(), invitation(shown, send)),
    };
    html! {
        <Card class="why" {title}>
            <div class="answer" role="status">{ answer }</div>
        </Card>
    }
}

fn chain(board: &ShownBoard, reasons: &Reasons) -> Html {
    let trace = &board.trace;
    let step = reasons.steps.last().copied().unwrap_or_default();
    let effect = losses(&trace.at(step).prunings(), trace.slots(), board.options().encoding.symbol);
    let length = counted(reasons.steps.len(), "step");
    html! {
        <>
            <Graph {trace} {step} />
            if reasons.is_cut_short {
                <p class="muted">
                    { format!("The chain goes further back. These are its last {length}.") }
                </p>
            }
            <ul
                class="chain"
            >
                { for reasons.steps.iter().map(|&step| chain_step(trace, step)) }
            </ul>
            if !trace.at(step).is_conflict() {
                <p>{ format!("So {effect}") }</p>
            }
        </>
    }
}

fn chain_step(trace: &Trace, step: usize) -> Html {
    let label = |step| trace.history().label(step).to_string();
    let in_words = |reason| match reason {
        Reason::Given(fact) => fact,
        Reason::Step(earlier) => label(earlier),
    };
    let reasons: Vec<_> = Reasons::direct(trace, step).into_iter().map(in_words).collect();
    let grounds = if trace.choice_at(step).is_some() {
        "made by you".to_owned()
    } else if reasons.is_empty() {
        "outright".to_owned()
    } else {
        format!("from {}", listed(&reasons))
    };
    let text = format!("{}: {}, {grounds}.", label(step), Reasons::conclusion(trace, step));
    html! {
        <li>
            { trace.badge(step).map(badge) }
            <span>{ capitalised(text) }</span>
        </li>
    }
}

fn why_kept(board: &ShownBoard, variable: Variable, value: i32) -> Html {
    let moment = board.moment();
    let sentence = if !moment.domain(variable).contains(value) {
        format!("It does not: {value} was never in its domain.")
    } else if variable.is_alpha() {
        format!(
            "No constraint has removed it so far. \
             {} is only a means: GAC asks for supports in A and B alone.",
            board.options().encoding.symbol
        )
    } else if let Some([a, b]) = Supports::at(moment).witness(variable, value) {
        return support(board, variable, &a, &b);
    } else {
        format!(
            "It has no support: no choice of the other values makes {}. {}",
            board.options().order(),
            fate_of_unsupported(board, variable, value)
        )
    };
    html! { <p>{ explained(&sentence) }</p> }
}

fn fate_of_unsupported(board: &ShownBoard, variable: Variable, value: i32) -> String {
    let stop = board.moment().next_stop();
    match stop.step_that_pruned(variable, value) {
        Some(step) => format!("It will go at {}.", stop.history.label(step)),
        None if board.moment().is_conflict() => "Propagation has failed.".to_owned(),
        None if stop.is_conflict() => "Propagation will stop at a conflict first.".to_owned(),
        None => "These constraints reach their fixpoint without finding that out.".to_owned(),
    }
}

fn support(board: &ShownBoard, variable: Variable, a: &[i32], b: &[i32]) -> Html {
    let longest = a.len().max(b.len());
    let listed = Scene::window(longest, variable.index(), LONGEST_SUPPORT);
    let row = |name, values: &[i32]| {
        let values = values.iter().take(listed.end - 1).skip(listed.start - 1);
        maths(&format!("{name} = ⟨{}⟩", joined(values, ", ")))
    };
    let part =
        format!("Positions {} to {} are shown.", grouped(listed.start), grouped(listed.end - 1));
    html! {
        <>
            <p>
                { "This solution uses it, and is ringed on the board." }
                if board.trace.has_fixed_alpha() {
                    { " It satisfies the order, but may not fit what was fixed by hand." }
                }
            </p>
            <Scroller name="A solution">
                <div class="solution">{ row("A", a) }{ row("B", b) }</div>
            </Scroller>
            if listed.len() < longest {
                <p class="muted">{ part }</p>
            }
            <p>
                { prose(&why_in_order(a, b, board.options())) }
            </p>
        </>
    }
}

fn why_in_order(a: &[i32], b: &[i32], options: &Options) -> String {
    match a.iter().zip(b).position(|(a, b)| a != b) {
        Some(offset) => format!(
            "They first differ at position {}, where {} {} {}.",
            grouped(offset + 1),
            a[offset],
            options.oriented(Relation::Less).symbol(),
            b[offset]
        ),
        None if a.len() != b.len() => {
            "The shorter is a proper prefix of the other, and so comes first.".to_owned()
        }
        None => format!("They are equal, which {}lex allows.", options.relation().symbol()),
    }
}

fn invitation(shown: &ShownPropagate, send: &Callback<Action>) -> Html {
    let board = &shown.board;
    let long_count = board.solution_count().filter(|count| !count.is_short());
    html! {
        <>
            <p>{ INVITATION }</p>
            if let Some(verdict) = &board.verdict {
                if verdict.has_count {
                    <p class="muted">{ INDEPENDENCE }</p>
                }
            } else {
                { go_to_stop(shown, send) }
            }
            if let Some(digits) = long_count.and_then(|count| count.exact()) {
                <p>
                    { "The exact number of solutions has " }
                    { counted(digits.len(), "digit") }
                    { ":" }
                </p>
                <Scroller name="Number of solutions">
                    <p class="number">{ digits }</p>
                </Scroller>
            }
        </>
    }
}
