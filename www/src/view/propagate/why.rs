//! Why a value is gone, why it stays, and the verdict on the whole fixpoint.

use gaclex::Variable;
use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::{Reason, Reasons, Replay, Scene, losses};
use gaclex::unstable::model::Relation;
use gaclex::unstable::words::{capitalised, counted, grouped, joined, listed};
use yew::prelude::*;

use super::graph::Graph;
use crate::state::{Action, Move, Shared, Subject, Workspace};
use crate::view::widgets::{
    Button, badge, block, card, list, live, maths, paragraph, scroller, span, when,
};

/// Positions of a witness that are written out.
const LONGEST_WITNESS: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct WhyProps {
    pub workspace: Shared<Workspace>,
    pub reasons: Option<Reasons>,
    pub send: Callback<Action>,
}

#[component]
pub fn Why(props: &WhyProps) -> Html {
    let WhyProps { workspace, reasons, send } = props;
    let (title, answer) = match (workspace.study.subject, reasons) {
        (Some(Subject::Value(variable, value)), _) => {
            let name =
                workspace.trace.slots().label(variable, workspace.trace.options().encoding.symbol);
            match reasons {
                Some(reasons) => {
                    (format!("Why did {name} lose {value}?"), chain(workspace, reasons))
                }
                None => {
                    (format!("Why does {name} keep {value}?"), support(workspace, variable, value))
                }
            }
        }
        (_, Some(reasons)) => ("Why does it fail?".to_owned(), chain(workspace, reasons)),
        (_, None) => ("Why is it gone? Why does it stay?".to_owned(), verdict(workspace, send)),
    };
    card("why", &title, [live("answer", answer)])
}

fn chain(workspace: &Workspace, reasons: &Reasons) -> Html {
    let trace = &workspace.trace;
    let link = |&step: &usize| {
        let reason = |reason| match reason {
            Reason::Given(fact) => fact,
            Reason::Step(earlier) => trace.history().label(earlier).to_string(),
        };
        let grounds: Vec<_> = Reasons::direct(trace, step).into_iter().map(reason).collect();
        let grounds = if trace.choice_at(step).is_some() {
            "made by you".to_owned()
        } else if grounds.is_empty() {
            "outright".to_owned()
        } else {
            format!("from {}", listed(&grounds))
        };
        let text = capitalised(format!(
            "{}: {}, {grounds}.",
            trace.history().label(step),
            Reasons::conclusion(trace, step)
        ));
        html! { <>{ trace.badge(step).map(badge) }{ span("", &text) }</> }
    };
    let last = reasons.steps.last().copied().unwrap_or_default();
    let effect = losses(&trace.at(last).prunings(), trace.slots(), trace.options().encoding.symbol);
    let cut = format!(
        "The chain goes further back. These are its last {}.",
        counted(reasons.steps.len(), "step")
    );
    html! {
        <>
            <Graph trace={trace.clone()} {last} />
            { when(reasons.is_cut_short, || paragraph("muted", &cut)) }
            { list("chain", reasons.steps.iter().map(link).collect()) }
            { when(!trace.at(last).is_conflict(), || paragraph("", &format!("So {effect}"))) }
        </>
    }
}

fn support(workspace: &Workspace, variable: Variable, value: i32) -> Html {
    let (moment, options) = (workspace.moment(), workspace.trace.options());
    if !moment.domain(variable).contains(value) {
        return paragraph("", &format!("It does not: {value} was never in its domain."));
    } else if variable.is_alpha() {
        let text = format!(
            "No constraint has removed it so far. {} is only a means: GAC asks for supports in A and B alone.",
            options.encoding.symbol
        );
        return paragraph("", &text);
    }
    let Some([a, b]) = Supports::at(moment).witness(variable, value) else {
        let fate = match moment.next_stop().step_that_pruned(variable, value) {
            Some(step) => format!("It will go at {}.", moment.history.label(step)),
            None if moment.next_stop().is_conflict() => {
                "Propagation will stop at a conflict first.".to_owned()
            }
            None => "These constraints never find that out.".to_owned(),
        };
        return paragraph(
            "",
            &format!(
                "It has no support: no choice of the other values makes {}. {fate}",
                options.order()
            ),
        );
    };
    let outcome = match a.iter().zip(&b).position(|(a, b)| a != b) {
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
    };
    let caveat = if workspace.trace.has_fixed_alpha() {
        " It satisfies the order, but may not fit what was fixed by hand."
    } else {
        ""
    };
    let longest = a.len().max(b.len());
    let shown = Scene::window(longest, variable.index(), LONGEST_WITNESS);
    let row = |name, values: &[i32]| {
        maths(&format!(
            "{name} = ⟨{}⟩",
            joined(values.iter().take(shown.end - 1).skip(shown.start - 1), ", ")
        ))
    };
    let part =
        format!("Positions {} to {} are shown.", grouped(shown.start), grouped(shown.end - 1));
    html! {
        <>
            { paragraph("", &format!("This solution uses it, and is ringed on the board.{caveat}")) }
            { scroller("A solution", block("solution", [row("A", &a), row("B", &b)])) }
            { when(shown.len() < longest, || paragraph("muted", &part)) }
            { paragraph("", &outcome) }
        </>
    }
}

fn verdict(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let digits = workspace
        .rest
        .as_ref()
        .and_then(|rest| rest.solutions.as_ref())
        .filter(|count| !count.is_short())
        .and_then(|count| count.exact());
    let at_end = || {
        html! {
            <>
                { when(workspace.has_count(), || paragraph("muted", "The verdict under the board uses only the definition of the order, and none of the constraints.")) }
                if let Some(digits) = &digits {
                    { paragraph("", &format!("The exact number of solutions has {}:", counted(digits.len(), "digit"))) }
                    { scroller("Number of solutions", paragraph("number", digits)) }
                }
            </>
        }
    };
    html! {
        <>
            { paragraph("", "Pick a struck-out value for the chain of steps that removed it, or a remaining one for a solution that uses it.") }
            if workspace.rest.is_some() { { at_end() } } else { { Button::text("Go to the verdict").sends(send, Move::To(workspace.moment().next_stop().step)) } }
        </>
    }
}
