//! The board of the workspace, its sentence and its transport. A slide shows the same stage.

use gaclex::unstable::check::Supports;
use gaclex::unstable::explain::picture::{BoardStyle, Reveal};
use gaclex::unstable::explain::{Reasons, Replay};
use yew::prelude::*;

use super::verdict;
use crate::content::EXAMPLES;
use crate::state::{Action, Layout, Mode, Move, Purpose, Shared, Subject, Workspace};
use crate::view::board::{Board, Overlay, Reach, Target};
use crate::view::editor::Editor;
use crate::view::hint::Hint;
use crate::view::narration::StepInWords;
use crate::view::timeline::{self, Segment};
use crate::view::tools::Tools;
use crate::view::transport::{Playback, Transport};
use crate::view::widgets::{Button, Icon, block, icon, maths, span, when};

/// Past this length, the hint does not look for an open variable.
const LONGEST_SEARCHED: usize = 1_000;

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub workspace: Shared<Workspace>,
    #[prop_or_default]
    pub reasons: Option<Reasons>,
    /// On a slide whose steps would give its question away.
    #[prop_or_default]
    pub is_still: bool,
    pub layout: Layout,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let StageProps { workspace, reasons, is_still, layout, playback, send } = props;
    let (lit, reach) = (use_state_eq(Vec::new), use_state_eq(|| None::<Reach>));
    let on_light = use_callback(lit.setter(), |variables, lit| lit.set(variables));
    let on_reach = use_callback(reach.setter(), |reached, reach| reach.set(reached));
    let (mode, hand) = (workspace.mode_in(*layout), workspace.hand(*layout));
    let (cursor, step, options) =
        (workspace.cursor, workspace.cursor.step, workspace.trace.options());
    let look = BoardStyle { is_narrow: layout.is_narrow, ..workspace.look() };
    let is_bare = layout.is_slide && *is_still;
    let reasons = reasons.as_ref().filter(|_| mode == Mode::Why);
    let chosen = match workspace.study.subject {
        Some(Subject::Value(variable, value)) => Some((variable, value)),
        _ => None,
    };
    let twins = reach
        .map(|reach| workspace.trace.slots().names.places(reach.target.variable))
        .filter(|places| places.len() > 1);
    let overlay = Overlay {
        chosen,
        reasons: reasons.cloned(),
        witness: chosen
            .filter(|_| mode == Mode::Why)
            .or(workspace.ring.filter(|ring| workspace.trace.slots().has(ring.0)))
            .and_then(|(variable, value)| {
                Supports::at(workspace.moment()).witness(variable, value)
            }),
        offers: (mode == Mode::ByHand).then(|| workspace.clone()),
        lit: lit.iter().copied().chain(twins.into_iter().flatten()).collect(),
    };
    let typed = chosen
        .filter(|(variable, _)| !variable.is_alpha() && !look.shows_each_value())
        .map(|(variable, value)| Target { variable, value: Some(value) });
    let hint = html! {
        <>
            <Hint replay={workspace.replay()} {step} {look} {hand} reach={*reach} {typed} refusal={workspace.refusal.clone()} invitation={invitation(workspace, *layout)} {send} />
            if step > 0 && !layout.is_presenting && !is_bare {
                { Button::new(html! { <>{ icon(Icon::First) }{ "Back to the start" }</> }).class("button quiet").sends(send, Move::First) }
            }
        </>
    };
    let pointed: Vec<_> =
        lit.iter().copied().chain(reach.map(|reach| reach.target.variable)).collect();
    let press_next =
        (step == 0 && cursor.last > 0 && mode == Mode::Watch && layout.shows_details())
            .then(|| "Press Next to prune their domains, a step at a time.".to_owned());
    html! {
        <div class="stage">
            <div class="card table">
                if !layout.is_presenting && !layout.is_embedded && !is_bare {
                    <Editor fields={workspace.draft.fields.clone()} remarks={workspace.draft.remarks.clone()} options={options.clone()} has_examples={!layout.is_slide} {send} />
                }
                <Board name="Board" replay={workspace.replay()} {step} {look} {hand} {overlay} {on_reach} {send} />
                if layout.is_presenting || is_bare {
                    <div class="footer">{ hint }</div>
                } else {
                    <Tools {workspace} settings={playback.settings} {send}>{ hint }</Tools>
                }
            </div>
            if !is_bare && workspace.reveal < Reveal::All {
                { verdict::without_alpha(workspace) }
            } else if !is_bare {
                <StepInWords replay={workspace.replay()} {step} opening={opening(workspace, *layout)} invitation={press_next}
                    closing={verdict::closing(workspace)} hides_total={mode.hides_future()} lit={pointed} {on_light} />
            }
            if !layout.is_presenting && !is_bare && mode != Mode::Predict {
                <Transport {cursor} segments={segments(workspace, mode, reasons)} playback={*playback} {send} />
            }
        </div>
    }
}

fn opening(workspace: &Workspace, layout: Layout) -> Html {
    let example =
        workspace.example.filter(|&number| number > 0 && !workspace.study.mode.hides_future());
    let question = example
        .map_or("Which of their values can A and B really take?", |number| EXAMPLES[number].watch);
    block(
        "opening",
        [maths(&workspace.trace.options().order()), when(!layout.is_slide, || span("", question))],
    )
}

/// Where the usual one would be of no use.
fn invitation(workspace: &Workspace, layout: Layout) -> Option<String> {
    let (moment, hand) = (workspace.moment(), workspace.hand(layout));
    let is_open = |variable| moment.bounds(variable).value().is_none();
    let is_all_fixed = || {
        moment.history.slots.longest() <= LONGEST_SEARCHED
            && !moment.history.slots.positions().any(is_open)
    };
    let text = match hand.purpose {
        _ if layout.is_presenting || workspace.reveal < Reveal::All => "",
        Purpose::Guess if !workspace.is_being_guessed() => "",
        Purpose::Nothing => "TAKE a numbered constraint to revise it.",
        Purpose::Choose if moment.is_conflict() && moment.choice_count() > 0 => {
            "Search would backtrack here. Undo takes back the last choice."
        }
        Purpose::Choose if moment.is_conflict() => {
            "There is nothing to choose. The domains can be changed at the start."
        }
        Purpose::Choose | Purpose::ChooseAtFixpoint if is_all_fixed() => {
            "A and B are fixed, so there is nothing to choose. Their domains can be changed at the start."
        }
        Purpose::Choose if hand.edits_alpha => {
            "TAKE an open value of A or B to choose it, or one in the bottom row to fix it from the start."
        }
        _ => return None,
    };
    Some(text.to_owned())
}

fn segments(workspace: &Workspace, mode: Mode, reasons: Option<&Reasons>) -> Vec<Segment> {
    let (trace, seen) = (&workspace.trace, workspace.last_seen(mode));
    let mark = |step| {
        let is_shown = step <= seen && workspace.shows(step);
        trace
            .badge(step)
            .filter(|_| is_shown && reasons.is_none_or(|reasons| reasons.may_include(step)))
    };
    let choices = trace
        .history()
        .choice_steps()
        .zip(trace.choices_made())
        .map(|(step, choice)| (step, choice.text()));
    timeline::segments(workspace.cursor, &choices.collect::<Vec<_>>(), mark)
}
