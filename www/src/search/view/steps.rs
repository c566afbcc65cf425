//! The search, step by step: its tree, and what is said and offered under it.

use std::rc::Rc;

use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::search::pictures::{TreePicture, fano_plane};
use gaclex::unstable::search::{Frame, Happening, MAX_NODES, Outcome, Problem, Tree};
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::matrix::Matrix;
use super::stage::{Stage, narration};
use super::{TabContext, tree};
use crate::navigation::Destination;
use crate::search::Action;
use crate::search::figures::{BOX_KEY, LEAF_KEY};
use crate::search::shown::{SearchStep, ShownMatrix};
use crate::steps::Move;
use crate::widgets::shapes::framed;
use crate::widgets::{Button, Card, on, remark};

const SOLUTION: Badge = Badge { colour: 3, label: "✓" };
const FAILURE: Badge = Badge { colour: Badge::UNSUPPORTED.colour, label: "×" };
const OPEN_NODE: Badge = Badge { colour: 0, label: " " };

pub fn view(step: &SearchStep, context: &TabContext) -> Html {
    let frame = &step.frame();
    let matrix = ShownMatrix::at_step(step, frame);
    let badge = |other| badge(&step.tree, other).filter(|_| other <= step.furthest);
    let offers = match step.asked_cell {
        Some(cell) => offers(cell, step, frame, context),
        None => invitation(step),
    };
    context.stage(Stage {
        under: html! {
            <>
                { narration(&heading(step, frame), offers, &matrix) }
                { context.transport(step.cursor, &badge) }
            </>
        },
        matrix: html! {
            <Matrix
                shape={step.tree.shape}
                {matrix}
                ringed={step.asked_cell}
                on_cell={context.send.reform(Action::AskAboutCell)}
            />
        },
        beside: html! { <>{ tree_card(step, frame, context) }{ plane(&step.tree, frame) }</> },
    })
}

fn tree_card(
    step: &SearchStep,
    frame: &Frame,
    TabContext { layout, send, .. }: &TabContext,
) -> Html {
    let is_by_hand = step.tree.is_by_hand;
    let next_solution = step.solution_after(step.cursor.step);
    let to_solution = Action::Go(next_solution.map_or(Move::Last, Move::To));
    let on_node = |node| Some(on(send, Action::Go(Move::To(step.last_step_of(node)))));
    let back = on(send, Action::BackToSearch);
    html! {
        <Card
            class="table forest"
            title={if is_by_hand { "Your decisions" } else { "Search tree" }}
        >
            { tree::view(&TreePicture::at(&step.tree, frame), None, &on_node) }
            if !layout.is_presenting {
                <div class="footer">
                    <p class="key">{ LEAF_KEY }{ " " }{ BOX_KEY }</p>
                    if is_by_hand {
                        <Button text="Back to the search" onclick={back} />
                    } else {
                        <Button
                            text="Next solution"
                            is_idle={next_solution.is_none()}
                            onclick={on(send, to_solution)}
                        />
                    }
                </div>
            }
        </Card>
    }
}

/// The solution that is on screen or is being sought.
fn plane(tree: &Tree, frame: &Frame) -> Option<Html> {
    if tree.problem.model != Problem::default().model {
        return None;
    }
    let sought = tree.solutions().find(|&node| node >= frame.node);
    let node = sought.or(tree.solutions().next_back())?;
    let is_filled = |cell: usize| frame.cells[cell].domain.value() == Some(1);
    let drawing = fano_plane(&tree.matrix_at(node), is_filled)?;
    Some(html! {
        <Card class="table plane" title="As points and lines">
            { framed("The Fano plane", &drawing, Html::default()) }
            <p class="muted small">
                { "Each row is a point, and each column a line through three." }
            </p>
        </Card>
    })
}

/// The timeline marks where each branch has ended.
fn badge(tree: &Tree, step: usize) -> Option<Badge> {
    match tree.nodes[tree.node_at(step)].outcome {
        Outcome::Solution => Some(SOLUTION),
        Outcome::Failure(_) => Some(FAILURE),
        Outcome::Open(_) => (step > 0).then_some(OPEN_NODE),
    }
}

fn heading(SearchStep { cursor, .. }: &SearchStep, frame: &Frame) -> String {
    let happening = match frame.happening {
        Happening::Start => "start",
        Happening::Decision => "decision",
        Happening::Pruning => "pruning",
        Happening::Failure => "failure",
        Happening::Solution => "solution",
        Happening::Backtrack => "backtrack",
        Happening::Done => "the end",
    };
    format!("Step {} of {} · {happening}", grouped(cursor.step), grouped(cursor.last))
}

fn invitation(step: &SearchStep) -> Html {
    if step.tree.is_cut_short && step.cursor.is_at_end() {
        let sentence = format!("Only the first {} nodes are recorded.", grouped(MAX_NODES));
        return remark(Tone::Caution, &sentence);
    }
    html! { <p class="muted">{ "Press a cell to ask why, or to set it." }</p> }
}

/// What can be done with the cell that was asked about.
fn offers(cell: usize, step: &SearchStep, frame: &Frame, context: &TabContext) -> Html {
    let domain = &frame.cells[cell].domain;
    let is_open = domain.value().is_none();
    let started_open = step.tree.problem.domain(cell).value().is_none();
    let is_decided = !is_open && started_open && frame.cells[cell].origin.is_none();
    let set = |value| on(context.send, Action::SetCell { cell, value });
    let set_button =
        |value| html! { <Button text={format!("Set it to {value}")} onclick={set(Some(value))} /> };
    let pair = frame
        .pair_behind(cell)
        .map(|(instance, step)| Destination::Instance(Rc::new(instance), Move::To(step)));
    html! {
        <div class="row">
            if is_open {
                { Html::from_iter(domain.ranges().flatten().map(set_button)) }
            }
            if is_decided {
                <Button text="Free it" onclick={set(None)} />
            }
            if let Some(pair) = pair {
                <Button text="Open that pair" onclick={on(&context.navigator, pair)} />
            }
        </div>
    }
}
