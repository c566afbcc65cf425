//! All of α in one strip, for a board that shows only part of it. Dragging it moves the board.

use std::ops::Range;

use gaclex::Variable;
use gaclex::unstable::explain::picture::Reveal;
use gaclex::unstable::words::grouped;
use yew::prelude::*;

use super::BoardProps;
use crate::state::DeskAction;
use crate::view::widgets::{block, path, slider, span};

const SAMPLES: usize = 300;

pub fn view(board: &BoardProps, window: &Range<usize>) -> Html {
    let (n, symbol) = (
        board.replay.history().slots.longest(),
        board.replay.symbol().filter(|_| board.look.reveal >= Reveal::Alpha),
    );
    let value_at = |sample: usize| {
        symbol.and_then(|_| {
            board
                .replay
                .history()
                .at(board.step)
                .bounds(Variable::Alpha(
                    (sample * n / (SAMPLES - 1)).min(board.replay.history().length()),
                ))
                .value()
        })
    };
    let samples: Vec<_> = (0..SAMPLES).map(value_at).collect();
    let mut start = 0;
    // Height as well as shade tells the three apart.
    let runs = samples.chunk_by(PartialEq::eq).map(|run| {
        let (class, top) =
            run[0].map_or(("open", 5), |value| if value == 1 { ("one", 0) } else { ("zero", 9) });
        start += run.len();
        path(class, format!("M{} {top}H{start}V12H{0}z", start - run.len()))
    });
    let left = ((window.start - 1) * SAMPLES / n).min(SAMPLES - 2);
    let right = ((window.end - 1) * SAMPLES / n).max(left + 2);
    let strip = html! {
        <svg viewBox={format!("0 0 {SAMPLES} 12")} preserveAspectRatio="none" aria-hidden="true">
            { for runs }
            { path("shown", format!("M{left} 0H{right}V12H{left}z")) }
        </svg>
    };
    let pan = slider(
        &format!("{}: part to show", board.name),
        board.centre().min(n),
        n,
        &board.send.reform(|position| DeskAction::Pan(position).into()),
    );
    let key = symbol.map_or(String::new(), |symbol| {
        format!(" · {symbol} is 1 where tall, open where grey, 0 where flat")
    });
    block(
        "overview",
        [
            block("strip", [strip, pan]),
            span(
                "muted small",
                &format!(
                    "{} to {} of {}{key}",
                    grouped(window.start),
                    grouped(window.end - 1),
                    grouped(n)
                ),
            ),
        ],
    )
}
