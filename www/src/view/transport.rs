//! The buttons and the timeline that move through a run.

use yew::prelude::*;

use super::timeline::{Segment, Timeline};
use super::widgets::{Button, Icon, block, group, icon, span, use_narrowed};
use crate::state::{Action, Cursor, DeskAction, Move, Settings};

#[derive(Clone, Copy, PartialEq)]
pub struct Playback {
    pub is_playing: bool,
    pub settings: Settings,
}

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub cursor: Cursor,
    pub segments: Vec<Segment>,
    #[prop_or_default]
    pub children: Html,
    pub playback: Playback,
    pub send: Callback<Action>,
}

#[component]
pub fn Transport(props: &TransportProps) -> Html {
    let TransportProps { cursor, segments, children, playback, send } = props;
    let on_move = use_narrowed::<Move, _>(send);
    let (at_start, at_end) = (cursor.step == 0, cursor.is_at_end());
    let (picture, verb) =
        if playback.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    let parts = [
        block(
            "row buttons",
            [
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
        html! { <Timeline name="Timeline" cursor={*cursor} segments={segments.clone()} {on_move} /> },
        Button::icon(picture, verb).sends(send, DeskAction::TogglePlay),
        children.clone(),
    ];
    group("card transport", "Steps", Html::from_iter(parts))
}
