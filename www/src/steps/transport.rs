//! The buttons and the timeline that move through a run.

use yew::prelude::*;

use super::{Cursor, Move, Player, Segment, Timeline};
use crate::widgets::{Button, Icon, icon, on};

#[derive(PartialEq, Properties)]
pub struct TransportProps {
    pub cursor: Cursor,
    pub segments: Vec<Segment>,
    pub on_move: Callback<Move>,
}

#[component]
pub fn Transport(TransportProps { cursor, segments, on_move }: &TransportProps) -> Html {
    let player: Player = use_context().unwrap_or_default();
    let (picture, verb) =
        if player.is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
    html! {
        <div class="card transport" role="group" aria-label="Steps">
            <StepButtons
                is_at_start={cursor.is_at_start()}
                is_at_end={cursor.is_at_end()}
                {on_move}
            />
            <Timeline name="Timeline" cursor={*cursor} segments={segments.clone()} {on_move} />
            <Button icon={picture} name={verb} onclick={player.on_toggle} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct StepButtonsProps {
    is_at_start: bool,
    is_at_end: bool,
    on_move: Callback<Move>,
}

#[component]
fn StepButtons(StepButtonsProps { is_at_start, is_at_end, on_move }: &StepButtonsProps) -> Html {
    html! {
        <div class="row buttons">
            <Button
                icon={Icon::Back}
                text="Previous"
                name="Previous step"
                is_idle={is_at_start}
                onclick={on(on_move, Move::Back)}
            />
            <Button
                text="Next"
                name="Next step"
                class="button primary"
                is_idle={is_at_end}
                onclick={on(on_move, Move::Next)}
            >
                { icon(Icon::Next) }
            </Button>
            <Button
                icon={Icon::Last}
                name="Last step"
                is_idle={is_at_end}
                onclick={on(on_move, Move::Last)}
            />
        </div>
    }
}
