//! The methods side by side, each with its board and its own timeline.

use gaclex::unstable::explain::Listing;
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::state::{Action, Comparison, DeskAction, Hand, Lane, Move, Purpose, Shared};
use crate::view::board::{Board, Reach};
use crate::view::timeline::{self, Timeline};
use crate::view::widgets::{Button, Icon, block, card, ending, live, paragraph, span, truth, when};

/// The boards share their starting domains, so that is what a click changes, at any step.
pub const HAND: Hand =
    Hand { purpose: Purpose::EditStart, edits_alpha: false, can_ask: false, can_type: false };

#[derive(PartialEq, Properties)]
pub struct LanesProps {
    pub comparison: Shared<Comparison>,
    pub look: BoardStyle,
    pub on_reach: Callback<Option<Reach>>,
    pub is_presenting: bool,
    pub send: Callback<Action>,
}

#[component]
pub fn Lanes(props: &LanesProps) -> Html {
    block(
        "lanes",
        props
            .comparison
            .lanes
            .iter()
            .enumerate()
            .map(|(number, method)| lane(props, number, method)),
    )
}

fn lane(props: &LanesProps, number: usize, lane: &Lane) -> Html {
    let (replay, title, send) = (Shared(lane.run.replay.clone()), lane.method.title(), &props.send);
    let (step, narration) = (lane.cursor.step, replay.narrate(lane.cursor.step));
    let board = html! { <Board name={format!("Board of {title}")} {replay} {step} look={props.look} hand={HAND} on_reach={&props.on_reach} {send} /> };
    let listing = lane.run.replay.listing(step).map(|Listing { lines, current }| {
        let line = |(number, line): (usize, &String)| html! { <li aria-current={truth(Some(number) == current)}>{ line }</li> };
        html! { <ol class="listing">{ for lines.iter().enumerate().map(line) }</ol> }
    });
    let told = [
        when(lane.cursor.is_at_end(), || ending(&lane.ending)),
        paragraph(
            "muted small",
            &format!(
                "Step {} of {} · {}",
                grouped(step),
                grouped(lane.cursor.last),
                narration.heading
            ),
        ),
        span("maths", &narration.formula()),
        paragraph("sentence", &narration.prose()),
    ];
    card(
        "lane",
        &lane.title(),
        [
            paragraph("credit muted small", lane.method.credit()),
            board,
            when(!props.is_presenting, || {
                steps(lane, send.reform(move |to| DeskAction::GoInLane(number, to).into()))
            }),
            listing.unwrap_or_default(),
            live("told", Html::from_iter(told)),
        ],
    )
}

fn steps(lane: &Lane, on_move: Callback<Move>) -> Html {
    let (title, cursor) = (lane.method.title(), lane.cursor);
    let step = |picture, name: &str, forward| {
        let button = Button::icon(picture, &format!("{name} of {title}"));
        button.idle_if(!cursor.can_move(forward)).sends(&on_move, Move::one_step(forward))
    };
    html! {
        <div class="row lane-steps">
            { step(Icon::Back, "Previous step", false) }
            { step(Icon::Next, "Next step", true) }
            <Timeline name={format!("Timeline of {title}")} {cursor} on_move={&on_move}
                segments={timeline::segments(cursor, &[], |step| lane.run.replay.badge(step))} />
        </div>
    }
}
