//! The methods side by side, each with its board and its own timeline.

use gaclex::unstable::model::Interval;
use gaclex::unstable::words::{capitalised, grouped};
use yew::prelude::*;

use crate::state::{Action, Comparison, DeskAction, Lane, Move, Shared};
use crate::view::board::{Board, Click, Overlay};
use crate::view::timeline::{self, Timeline};
use crate::view::widgets::{Button, Icon, block, card, ending, live, paragraph, span, when};

#[derive(PartialEq, Properties)]
pub struct LanesProps {
    pub comparison: Shared<Comparison>,
    pub values: Interval,
    /// The position that the boards are held on.
    pub pan: Option<usize>,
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
    let centre = props.pan.or(replay.focus(step).map(|focus| focus.position)).unwrap_or(0);
    let overlay = Overlay { click: Click::EditVectors, ..Overlay::default() };
    let board = html! { <Board name={format!("Board of {title}")} {replay} {step} values={props.values} {centre} {overlay} {send} /> };
    let told = [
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
        when(lane.cursor.is_at_end(), || ending(&lane.ending)),
    ];
    card(
        "lane",
        &capitalised(format!("{title}{}", lane.method.encoding().map_or("", |_| " encoding"))),
        [
            paragraph("credit muted small", lane.method.credit()),
            board,
            when(!props.is_presenting, || {
                steps(lane, send.reform(move |to| DeskAction::GoInLane(number, to).into()))
            }),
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
                marks={timeline::marks(cursor, |step| lane.run.replay.badge(step))} />
        </div>
    }
}
