//! The Search view: a matrix beside its search tree, and what ordering saves.

mod gallery;
mod matrix;
mod setup;
mod totals;
mod tree;

use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::search::{Frame, Happening, MAX_NODES, Outcome, Tree};
use gaclex::unstable::words::{counted, grouped};
use yew::prelude::*;

use self::gallery::Twins;
pub use self::matrix::Matrix;
use self::setup::Setup;
use self::totals::Totals;
use self::tree::TreePicture;
use super::parts::Parts;
use super::transport::{Playback, Transport};
use super::widgets::{Button, block, card, paragraph, remark, use_narrowed, when};
use super::{narration, timeline, tools};
use crate::state::{Action, Layout, Move, Part, SearchAction, Searching, Shared, View};

#[derive(PartialEq, Properties)]
pub struct SearchViewProps {
    pub searching: Shared<Searching>,
    pub part: Part,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn SearchView(props: &SearchViewProps) -> Html {
    let SearchViewProps { searching, part, layout, send, .. } = props;
    let (tallies, on_move) = (&searching.tallies, use_narrowed::<Move, _>(send));
    html! {
        <div class="first-screen">
            if layout.shows_details() {
                <Setup form={searching.form.clone()} error={searching.error.clone()} problem={searching.tree.problem} {send} />
            }
            if !layout.is_slide { <Parts view={View::Search} current={*part} {send} /> }
            if *part == Part::Totals {
                <div class="pair">
                    <Totals {tallies} {send} />
                    <Twins {tallies} shape={searching.tree.shape} />
                </div>
            } else {
                { stage(props, on_move) }
            }
        </div>
    }
}

fn stage(props: &SearchViewProps, on_move: Callback<Move>) -> Html {
    let SearchViewProps { searching, layout, playback, send, .. } = props;
    let (recorded, frame, cursor) =
        (&searching.tree, &Shared::from(searching.frame()), searching.cursor);
    let segments = timeline::segments(cursor, &[], |step| mark(recorded, step));
    let has_controls = !layout.is_presenting;
    let jump = if recorded.is_by_hand {
        Button::text("Back to the search").sends(send, SearchAction::Automatic)
    } else {
        Button::text("Next solution")
            .idle_if(searching.next_solution().is_none())
            .sends(send, SearchAction::NextSolution)
    };
    let cap = format!(
        "Only the first {} nodes are recorded. Counting goes past them.",
        grouped(MAX_NODES)
    );
    block(
        "stage",
        [
            block(
                "pair searching",
                [
                    card(
                        "table",
                        &recorded.problem.model.title(),
                        [
                            html! { <Matrix {searching} {frame} {send} /> },
                            when(has_controls, || matrix::footer(searching, send)),
                        ],
                    ),
                    card(
                        "table",
                        if recorded.is_by_hand { "Your decisions" } else { "Search tree" },
                        [
                            html! { <TreePicture tree={recorded} {frame} {on_move} /> },
                            when(recorded.is_cut_short, || paragraph("muted small", &cap)),
                            when(has_controls, || {
                                block("footer", [paragraph("key muted small", tree::KEY), jump])
                            }),
                        ],
                    ),
                ],
            ),
            told(searching, frame),
            when(
                has_controls,
                || html! { <Transport {cursor} {segments} playback={*playback} {send}>{ tools::speed(playback.settings, send) }</Transport> },
            ),
        ],
    )
}

/// The timeline marks where each branch ends.
fn mark(tree: &Tree, step: usize) -> Option<Badge> {
    match tree.nodes[tree.node_at(step)].outcome {
        Outcome::Solution => Some(Badge { colour: 3, label: "✓" }),
        Outcome::Failure(_) => Some(Badge { colour: Badge::UNSUPPORTED.colour, label: "×" }),
        Outcome::Open(_) => (step > 0).then_some(Badge { colour: 0, label: " " }),
    }
}

fn told(searching: &Searching, frame: &Frame) -> Html {
    let (tree, cursor) = (&searching.tree, searching.cursor);
    let happening = match frame.happening {
        Happening::Start => "start",
        Happening::Decision => "decision",
        Happening::Pruning => "pruning",
        Happening::Failure => "failure",
        Happening::Solution => "solution",
        Happening::Backtrack => "backtrack",
    };
    let heading =
        format!("Step {} of {} · {happening}", grouped(cursor.step), grouped(cursor.last));
    let solutions = tree.nodes.iter().filter(|node| node.outcome == Outcome::Solution).count();
    let closing = match (tree.is_by_hand, tree.is_cut_short) {
        _ if !cursor.is_at_end() => Html::default(),
        (true, _) if frame.happening == Happening::Failure => {
            remark(Tone::Failure, "Click one of your own cells to free it.")
        }
        (true, _) => Html::default(),
        (_, true) => remark(Tone::Caution, "The recording stops here."),
        _ => remark(
            Tone::Gac,
            &format!(
                "Search is complete: {} in {}.",
                counted(solutions, "solution"),
                counted(tree.nodes.len(), "node")
            ),
        ),
    };
    let explained = searching
        .explained
        .and_then(|cell| Some((tree.shape.place(cell), frame.cells[cell].origin?)));
    let sentence = explained.map_or(frame.sentence.clone(), |((row, column), origin)| {
        format!("Cell ({row}, {column}) was fixed for this reason. {}.", frame.reason(origin))
    });
    let colour = frame.active.map_or(0, |origin| origin.badge.colour);
    narration::frame(colour, &heading, closing, Html::default(), paragraph("sentence", &sentence))
}
