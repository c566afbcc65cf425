//! The buttons and the timeline that move through a run.

use gaclex::unstable::explain::Badge;
use yew::prelude::*;

use super::timeline::Timeline;
use super::widgets::{Button, Icon, block, group, icon, menu, span, use_narrowed};
use crate::state::{Action, Cursor, DeskAction, Move, SPEEDS, Settings};

#[derive(Clone, Copy, PartialEq)]
pub struct Playback {
    pub is_playing: bool,
    pub settings: Settings,
}

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub cursor: Cursor,
    pub marks: Vec<Option<Badge>>,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { cursor, marks, playback, send } = props;
    let (settings, on_move) = (playback.settings, use_narrowed::<Move, _>(send));
    let (at_start, at_end) = (cursor.step == 0, cursor.is_at_end());
    let (picture, verb) =
        if playback.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let speed = |(name, step_millis): (&str, u32)| {
        (
            name.to_owned(),
            step_millis == settings.step_millis,
            Settings { step_millis, ..settings }.into(),
        )
    };
    let parts = [
        block(
            "row buttons",
            [
                Button::icon(Icon::First, "First step").idle_if(at_start).sends(send, Move::First),
                Button::new(html! { <>{ icon(Icon::Back) }{ span("", "Previous") }</> })
                    .named("Previous step")
                    .idle_if(at_start)
                    .sends(send, Move::Back),
                Button::new(html! { <>{ "Next" }{ icon(Icon::Next) }</> })
                    .class("button primary")
                    .named("Next step")
                    .idle_if(at_end)
                    .sends(send, Move::Next),
                Button::icon(Icon::Last, "Last step").idle_if(at_end).sends(send, Move::Last),
            ],
        ),
        html! { <Timeline name="Timeline" cursor={*cursor} marks={marks.clone()} {on_move} /> },
        block(
            "row playing",
            [
                Button::icon(picture, verb).sends(send, DeskAction::TogglePlay),
                menu(send, "Speed", SPEEDS.map(speed).into()),
            ],
        ),
    ];
    group("card transport", "Steps", Html::from_iter(parts))
}
