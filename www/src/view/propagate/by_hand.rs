//! The learner chooses which constraint to revise.

use gaclex::unstable::compare::ends_alike;
use gaclex::unstable::engine::{Constraint, Order, Schedule};
use gaclex::unstable::explain::{Badge, Scene, Status, Tone};
use gaclex::unstable::words::counted;
use yew::prelude::*;

use super::answering::feedback;
use super::seed::fresh_seed;
use crate::state::{Action, Shared, StudyAction, Workspace};
use crate::view::widgets::{Button, block, card, group, live, menu, paragraph, remark, when};

/// Positions around the board's centre in which waiting constraints are looked for.
const REACH: usize = 40;
const MAX_LISTED: usize = 12;

#[derive(PartialEq, Properties)]
pub struct ByHandProps {
    pub workspace: Shared<Workspace>,
    pub send: Callback<Action>,
}

#[component]
pub fn ByHand(props: &ByHandProps) -> Html {
    let ByHandProps { workspace, send } = props;
    let (trace, step) = (&workspace.trace, workspace.cursor.step);
    let hint = workspace.study.hinted.map_or_else(Html::default, |constraint| {
        paragraph("", &Status::at(trace, step, constraint).sentence(trace, step, constraint))
    });
    card(
        "",
        "Revise the constraints yourself",
        [
            if workspace.cursor.is_at_end() {
                finished(workspace)
            } else {
                waiting(workspace, send)
            },
            feedback(workspace.study.feedback.as_ref()),
            live("answer", hint),
            block(
                "row",
                [
                    Button::text("Hint")
                        .idle_if(workspace.cursor.is_at_end())
                        .sends(send, StudyAction::Hint),
                    orders(workspace, send),
                ],
            ),
        ],
    )
}

fn waiting(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let (trace, n) = (&workspace.trace, workspace.trace.length());
    let near = Scene::window(n, workspace.centre(), REACH);
    let constraints = (near.start - 1..=near.end)
        .flat_map(|position| Constraint::all_at(position, trace.options(), n));
    let waiting: Vec<_> = constraints
        .filter(|&constraint| Status::at(trace, workspace.cursor.step, constraint).is_waiting())
        .collect();
    let place = if near.len() < n { " near here" } else { "" };
    let buttons =
        waiting.iter().take(MAX_LISTED).map(|&constraint| offer(workspace, constraint, send));
    html! {
        <>
            { paragraph("", &format!("{} can fire{place}. Pick one, or try a hollow one on the board to see why it cannot.", counted(waiting.len(), "constraint"))) }
            { group("row queue", "Waiting constraints", buttons.collect()) }
        </>
    }
}

fn offer(workspace: &Workspace, constraint: Constraint, send: &Callback<Action>) -> Html {
    let encoding = &workspace.trace.options().encoding;
    let hinted = if workspace.study.hinted == Some(constraint) { " chosen" } else { "" };
    let class = format!(
        "waiting c{}{hinted}",
        Badge::numbered(constraint.clause(encoding).number, encoding).colour
    );
    Button::text(&constraint.name(encoding))
        .class(class)
        .sends(send, StudyAction::Revise(constraint))
}

fn finished(workspace: &Workspace) -> Html {
    let trace = &workspace.trace;
    if workspace.schedule == Schedule::default() {
        return paragraph(
            "",
            "That was leftmost first, which gives the order of the paper's example. Go back to any step, and pick another constraint.",
        );
    }
    let usual = gaclex::propagate(&workspace.draft.with_choices());
    let steps =
        |trace: &gaclex::Trace| counted(trace.last_step() - trace.choices_made().len(), "step");
    let (ours, theirs) = (steps(trace), steps(&usual));
    let (tone, end) = match (ends_alike(trace.history(), usual.history()), trace.failed()) {
        (true, true) => (Tone::Gac, "fails too"),
        (true, false) => (Tone::Gac, "reaches the same fixpoint"),
        (false, _) => (Tone::Failure, "ends differently"),
    };
    remark(tone, &format!("Done in {ours}. Leftmost first {end}, in {theirs}."))
}

fn orders(workspace: &Workspace, send: &Callback<Action>) -> Html {
    let current = workspace.schedule.order;
    let seed = match current {
        Order::Random { seed } => Some(seed),
        Order::Leftmost | Order::FirstInFirstOut => None,
    };
    let random = seed.map_or("random".to_owned(), |seed| format!("random, seed {seed}"));
    let orders = [
        ("leftmost first".to_owned(), Order::Leftmost),
        ("first in, first out".to_owned(), Order::FirstInFirstOut),
        (random, Order::Random { seed: seed.unwrap_or(1) }),
    ];
    let choices =
        orders.map(|(name, order)| (name, order == current, StudyAction::Reorder(order).into()));
    let reseed = send.reform(|_| StudyAction::Reorder(Order::Random { seed: fresh_seed() }).into());
    html! { <>{ menu(send, "Order for Next", choices.into()) }{ when(seed.is_some(), || Button::text("New seed").calls(reseed)) }</> }
}
