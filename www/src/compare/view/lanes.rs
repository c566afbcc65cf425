//! One of the methods that stand side by side, with its board and its own timeline.

use gaclex::unstable::explain::Listing;
use gaclex::unstable::explain::picture::BoardStyle;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use crate::board::{BoardPicture, ClickPurpose, ClickRules, Pointer, ShownBoard};
use crate::compare::method::MethodName;
use crate::compare::{Action, Lane};
use crate::derived::Shared;
use crate::encoding::FlawWarning;
use crate::layout::use_layout;
use crate::steps::{Move, Timeline, segments};
use crate::widgets::{Button, Card, Icon, explained, maths, on, remark, truth, use_narrowed};

/// The boards share their starting domains, so that is what a click changes, at any step.
pub fn click_rules(board: &ShownBoard) -> ClickRules {
    let just_edited = board.just_edited;
    ClickRules { purpose: ClickPurpose::EditStart, just_edited, ..ClickRules::default() }
}

#[derive(PartialEq, Properties)]
pub struct LaneCardProps {
    pub lane: Lane,
    pub style: BoardStyle,
    pub rules: ClickRules,
    pub on_point: Callback<Option<Pointer>>,
    pub send: Callback<Action>,
}

#[component]
pub fn LaneCard(LaneCardProps { lane, style, rules, on_point, send }: &LaneCardProps) -> Html {
    let is_presenting = use_layout().is_presenting;
    let to_board = use_narrowed::<crate::board::Action, _>(send);
    let method = &lane.of.method;
    let replay = Shared(lane.of.run.replay.clone());
    let step = lane.cursor.step;
    let narration = replay.narrate(step);
    let heading =
        format!("Step {} of {} · {}", grouped(step), grouped(lane.cursor.last), narration.heading);
    html! {
        <Card class="lane" title={lane.title()}>
            <p class="credit muted small">{ method.credit() }</p>
            <FlawWarning options={replay.history().options.clone()} />
            <BoardPicture
                name={format!("Board of {}", method.title())}
                replay={&replay}
                {step}
                style={*style}
                rules={*rules}
                {on_point}
                send={to_board}
            />
            if !is_presenting {
                { steps(lane, send) }
            }
            { replay.listing(step).map(listing) }
            <div
                class="told"
                role="status"
            >
                if lane.cursor.is_at_end() {
                    { remark(lane.of.ending.tone, &lane.of.ending.text) }
                }
                <p
                    class="muted small"
                >
                    { explained(&heading) }
                </p>
                { maths(&narration.formula()) }
                <p class="sentence">{ explained(&narration.prose()) }</p>
            </div>
        </Card>
    }
}

fn listing(Listing { lines, current }: Listing) -> Html {
    let line = |(number, line): (usize, &String)| {
        html! { <li aria-current={truth(Some(number) == current)}>{ line }</li> }
    };
    html! { <ol class="listing">{ for lines.iter().enumerate().map(line) }</ol> }
}

fn steps(Lane { of, cursor }: &Lane, send: &Callback<Action>) -> Html {
    let name = MethodName::of(&of.method);
    let title = of.method.title();
    let on_move = send.reform(move |to| Action::GoIn(name, to));
    html! {
        <div class="row lane-steps">
            <Button
                icon={Icon::Back}
                name={format!("Previous step of {title}")}
                is_idle={cursor.is_at_start()}
                onclick={on(&on_move, Move::Back)}
            />
            <Button
                icon={Icon::Next}
                name={format!("Next step of {title}")}
                is_idle={cursor.is_at_end()}
                onclick={on(&on_move, Move::Next)}
            />
            <Timeline
                name={format!("Timeline of {title}")}
                cursor={*cursor}
                on_move={&on_move}
                segments={segments(*cursor, &[], &|step| of.run.replay.badge(step))}
            />
        </div>
    }
}
