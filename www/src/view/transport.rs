//! The buttons and the timeline that move through a run.

use gaclex::internal::{Badge, Replay};
use yew::prelude::*;

use super::Ui;
use super::widgets::{Button, Icon, all, block, group, icon, menu, slider, span};
use crate::app::Message;
use crate::state::{Cursor, DeskAction, Move, SPEEDS, Settings};

/// A longer run is sampled.
const MAX_SEGMENTS: usize = 48;
/// More segments than this are too thin for labels.
const MAX_LABELS: usize = 30;

/// How a step looks on the timeline. `None` is a blank: hidden, unrelated, or of no constraint.
pub type Marks<'a> = &'a dyn Fn(usize) -> Option<Badge>;

pub fn view(ui: Ui, marks: Marks) -> Html {
    let (cursor, settings) = (ui.desk().cursor(), ui.state.settings);
    let (at_start, at_end) = (cursor.step == 0, cursor.is_at_end());
    let (picture, verb) =
        if ui.desk().is_playing { (Icon::Pause, "Pause") } else { (Icon::Play, "Play") };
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
                Button::icon(Icon::First, "First step").idle_if(at_start).sends(ui, Move::First),
                Button::new(html! { <>{ icon(Icon::Back) }{ span("", "Previous") }</> })
                    .named("Previous step")
                    .idle_if(at_start)
                    .sends(ui, Move::Back),
                Button::new(html! { <>{ "Next" }{ icon(Icon::Next) }</> })
                    .class("button primary")
                    .named("Next step")
                    .idle_if(at_end)
                    .sends(ui, Move::Next),
                Button::icon(Icon::Last, "Last step").idle_if(at_end).sends(ui, Move::Last),
            ],
        ),
        timeline(ui, "Timeline", cursor, marks, Box::new(|step| Move::To(step).into())),
        block(
            "row playing",
            [
                Button::icon(picture, verb).sends(ui, DeskAction::TogglePlay),
                menu(ui, "Speed", SPEEDS.map(speed).into()),
            ],
        ),
    ];
    group("card transport", "Steps", all(parts))
}

/// For one method of a comparison.
pub fn of_lane(ui: Ui, lane: usize, title: &str, cursor: Cursor, replay: &dyn Replay) -> Html {
    let step = |picture, name: &str, forward| {
        let button =
            Button::icon(picture, &format!("{name} of {title}")).idle_if(!cursor.can_move(forward));
        button.sends(ui, DeskAction::GoInLane(lane, Move::one_step(forward)))
    };
    let moved = Box::new(move |step| DeskAction::GoInLane(lane, Move::To(step)).into());
    block(
        "row lane-steps",
        [
            step(Icon::Back, "Previous step", false),
            step(Icon::Next, "Next step", true),
            timeline(
                ui,
                &format!("Timeline of {title}"),
                cursor,
                &|step| replay.badge(step),
                moved,
            ),
        ],
    )
}

fn timeline(
    ui: Ui,
    name: &str,
    cursor: Cursor,
    marks: Marks,
    moved: Box<dyn Fn(usize) -> Message>,
) -> Html {
    let count = (cursor.last + 1).min(MAX_SEGMENTS);
    let current = cursor.step * count / (cursor.last + 1);
    let segment = |number: usize| {
        let step = if number == current {
            cursor.step
        } else {
            (number * (cursor.last + 1)).div_ceil(count)
        };
        let mark = marks(step);
        let colour = mark.map_or("blank".to_owned(), |badge| format!("c{}", badge.colour));
        let time = ["past", "now", "future"][(number.cmp(&current) as i8 + 1) as usize];
        html! { <span class={format!("segment {colour} {time}")}>{ mark.filter(|_| count <= MAX_LABELS).map_or(' ', |badge| badge.label) }</span> }
    };
    html! {
        <div class="timeline" style={format!("--count:{count}")}>
            <div aria-hidden="true">{ all((0..count).map(segment)) }</div>
            { slider(ui, name, cursor.step, cursor.last, moved) }
        </div>
    }
}
