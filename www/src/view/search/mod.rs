//! The Search view: four stories about symmetry, the search step by step, and its totals.

mod matrix;
mod setup;
mod steps;
mod symmetry;
mod totals;
mod trees;

use gaclex::unstable::explain::{Badge, Tone};
use gaclex::unstable::words::capitalised;
use yew::prelude::*;

use self::matrix::Matrix;
use self::setup::Setup;
use self::totals::Totals;
use self::trees::Race;
use super::parts::Parts;
use super::transport::{Playback, Transport};
use super::widgets::{Button, Icon, block, card, icon, live, paragraph, remark, when};
use super::{narration, timeline, tools};
use crate::state::{Action, Layout, Part, SearchAction, Searching, Shared, View};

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
    let SearchViewProps { searching, part, layout, playback, send } = props;
    let is_open = use_state(|| searching.error.is_some());
    let toggle = use_callback(is_open.clone(), |_, is_open| is_open.set(!**is_open));
    let error =
        searching.error.as_ref().map(|error| remark(Tone::Failure, &capitalised(error.clone())));
    let content = match (part, &searching.race) {
        (Part::Totals, _) => {
            html! { <Totals tallies={&searching.tallies} title={searching.tree.problem.title_without_ordering()} {send} /> }
        }
        (Part::Race, Some(trees)) => {
            block("stage", [html! { <Race trees={trees.clone()} {send} /> }])
        }
        _ => stage(props),
    };
    html! {
        <div class="first-screen">
            if !layout.is_slide {
                <div class="row spread">
                    <Parts view={View::Search} current={*part} {send} />
                    if layout.shows_details() { { Button::new(html! { <>{ "Settings" }{ icon(Icon::Menu) }</> }).expanded(*is_open).calls(toggle) } }
                </div>
            }
            if layout.shows_details() && *is_open {
                <Setup form={searching.form.clone()} problem={searching.tree.problem.clone()} has_start={*part != Part::Chain} {send}>{ tools::speed(playback.settings, send) }</Setup>
            }
            { live("feedback", error.unwrap_or_default()) }
            { content }
        </div>
    }
}

fn stage(SearchViewProps { searching, part, layout, playback, send }: &SearchViewProps) -> Html {
    let (tree, shown, has_controls) =
        (&searching.tree, searching.shown(*part), !layout.is_presenting);
    let (shape, colour) = (tree.shape, shown.marked.first().map_or(0, |marked| marked.1));
    let sentence = shown.tone.map_or_else(
        || paragraph("sentence", &shown.sentence),
        |tone| block("sentence", [remark(tone, &shown.sentence)]),
    );
    let told = |heading: &str, offers| {
        narration::frame(colour, heading, offers, Html::default(), sentence.clone())
    };
    let transport = |cursor, mark: &dyn Fn(usize) -> Option<Badge>| {
        when(
            has_controls,
            || html! { <Transport {cursor} segments={timeline::segments(cursor, &[], mark)} playback={*playback} {send} /> },
        )
    };
    let ask = |action: fn(usize) -> SearchAction| send.reform(move |cell| action(cell).into());
    let (matrix, beside, under) = match (part, &searching.swapping) {
        (Part::Swap, Some(swapping)) => (
            html! { <Matrix {shape} shown={shown.clone()} on_cell={shape.sums.is_none().then(|| ask(SearchAction::Cycle))} on_line={send.reform(|(axis, number)| SearchAction::Pick(axis, number).into())} /> },
            symmetry::class(searching, swapping, send),
            told(
                "Press the numbers of two rows, or of two columns, to swap them.",
                Html::default(),
            ),
        ),
        (Part::Twins, Some(swapping)) => (
            html! { <Matrix {shape} shown={shown.clone()} /> },
            symmetry::survivors(searching, swapping, send),
            html! { <>{ told(&format!("Swap {} of {}", swapping.cursor.step, swapping.cursor.last), Html::default()) }{ transport(swapping.cursor, &|step| (step > 0).then_some(Badge::NONE)) }</> },
        ),
        (Part::Chain, _) => (
            html! { <Matrix {shape} shown={shown.clone()} /> },
            card(
                "",
                "The rows",
                [
                    paragraph(
                        "",
                        "Each row must be in order with the next, and each such pair is propagated on its own.",
                    ),
                    setup::start(&searching.form, 6, send),
                ],
            ),
            told("GAC on every pair is not GAC on the chain", Html::default()),
        ),
        _ => {
            let (frame, reached) = (searching.frame(), searching.cursor.reached);
            (
                html! { <Matrix {shape} shown={shown.clone()} chosen={searching.explained} on_cell={ask(SearchAction::Explain)} /> },
                html! { <>{ steps::tree_card(searching, &frame, has_controls, send) }{ steps::plane(searching, &frame) }</> },
                html! { <>{ told(&steps::heading(searching, &frame), steps::offers(searching, &frame, send)) }{ transport(searching.cursor, &|step| steps::mark(tree, step).filter(|_| step <= reached)) }</> },
            )
        }
    };
    let (encoding, title) = (tree.problem.encoding.clone(), tree.problem.title());
    let title = if encoding.is_alpha() {
        title
    } else {
        format!("{title}, by the {} encoding", encoding.title)
    };
    let rules =
        shape.rules().filter(|_| !layout.is_slide).map(|rules| paragraph("muted small", &rules));
    block(
        "stage",
        [
            block(
                "pair searching",
                [card("table cells", &title, [matrix, rules.unwrap_or_default()]), beside],
            ),
            under,
        ],
    )
}
